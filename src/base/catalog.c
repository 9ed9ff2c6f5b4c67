#include "base/catalog.h"

#include "base/buffer.h"
#include "base/failure.h"
#include "base/text.h"

#include <string.h>

enum { BUCKET_COUNT = 1024 };

typedef struct Entry {
    struct Entry *next;
    const char *key, *text;
    size_t origin; /* which file defined it: a later file hides an earlier one's wordings */
} Entry;

typedef struct Catalog {
    Entry *buckets[BUCKET_COUNT]; /* newest entry first */
    LIST(TemplateFile) files;
    size_t origins;
} Catalog;

static size_t bucket_of(const char *key) {
    size_t hash = 0;
    while (*key)
        hash = hash * 31 + (unsigned char)*key++;
    return hash % BUCKET_COUNT;
}

static const char *next_line(const char *line) {
    const char *end = strchr(line, '\n');
    return end ? end + 1 : line + strlen(line);
}

/* Joins a value and its indented lines; one that starts with | begins a new line. */
static const char *read_value(Context *context, const char *start, const char *end) {
    char *value = NEW_ARRAY(context, char, (size_t)(end - start) + 1);
    size_t length = 0;
    for (const char *line = start; line < end; line = next_line(line)) {
        line += strspn(line, " \t");
        bool verbatim = *line == '|';
        if (length)
            value[length++] = verbatim ? '\n' : ' ';
        size_t span = strcspn(line + verbatim, "\r\n");
        memcpy(value + length, line + verbatim, span);
        length += span;
    }
    return value;
}

static void read_messages(Context *context, Catalog *catalog, const char *name, const char *text) {
    catalog->origins++;
    for (const char *line = text; *line;) {
        const char *end = next_line(line);
        if (!strchr("#\r\n", *line)) {
            size_t key_length = strcspn(line, " =\n");
            const char *equals = line + key_length + strspn(line + key_length, " ");
            if (key_length == 0 || *equals != '=')
                FAIL_AT(context, (&(Source){.text = text, .file = name}), (size_t)(line - text),
                        "template.syntax");
            while (*end == ' ' || *end == '\t')
                end = next_line(end);
            Entry *entry = NEW(context, Entry);
            entry->key = text_copy(context, line, key_length);
            entry->text = read_value(context, equals + 1, end);
            entry->origin = catalog->origins;
            Entry **bucket = &catalog->buckets[bucket_of(entry->key)];
            entry->next = *bucket;
            *bucket = entry;
        }
        line = end;
    }
}

void catalog_load(Context *context, const TemplateOverrides *overrides) {
    Catalog *catalog = NEW(context, Catalog);
    for (const TemplateFile *file = embedded_templates; file->name; file++) {
        const char *replacement = overrides ? overrides->read(context, file->name, overrides->data) : NULL;
        PUSH(context, catalog->files, (TemplateFile){file->name, replacement ? replacement : file->text});
        if (!text_starts_with(file->name, "messages/"))
            continue;
        read_messages(context, catalog, file->name, file->text);
        if (replacement)
            read_messages(context, catalog, file->name, replacement);
    }
    context->catalog = catalog;
}

const char *catalog_find(const Context *context, const char *key, size_t variant) {
    const Entry *wordings[8];
    size_t count = 0;
    const Entry *entry = context->catalog ? context->catalog->buckets[bucket_of(key)] : NULL;
    for (; entry && count < COUNT_OF(wordings); entry = entry->next) {
        if (text_equal(entry->key, key) && (count == 0 || entry->origin == wordings[0]->origin))
            wordings[count++] = entry;
    }
    return count ? wordings[count - 1 - variant % count]->text : NULL;
}

const char *catalog_pattern(Context *context, const char *key, size_t variant) {
    const char *pattern = catalog_find(context, key, variant);
    if (!pattern)
        FAIL(context, STATUS_ENVIRONMENT, "template.missing", key);
    return pattern;
}

const char *catalog_file(Context *context, const char *name) {
    for (size_t index = 0; index < context->catalog->files.count; index++) {
        if (text_equal(context->catalog->files.items[index].name, name))
            return context->catalog->files.items[index].text;
    }
    FAIL(context, STATUS_ENVIRONMENT, "template.missing", name);
}

const char *catalog_message(Context *context, const char *const *key_and_arguments) {
    size_t count = 0;
    while (key_and_arguments[count])
        count++;
    Buffer message = buffer_new(context);
    for (const char *at = catalog_pattern(context, key_and_arguments[0], 0); *at; at++) {
        if (at[0] == '#' && at[1] > '0' && (size_t)(at[1] - '0') < count)
            buffer_add(&message, key_and_arguments[*++at - '0']);
        else
            buffer_add_bytes(&message, at, 1);
    }
    return buffer_text(&message);
}

const char *catalog_fill(Context *context, const char *file, const char *const *names_and_values) {
    Buffer filled = buffer_new(context);
    const char *rest = catalog_file(context, file);
    for (const char *open = strstr(rest, "<<"); open; open = strstr(rest, "<<")) {
        buffer_add_bytes(&filled, rest, (size_t)(open - rest));
        rest = open + 2;
        const char *const *pair = names_and_values;
        while (*pair && !(text_starts_with(rest, *pair) && text_starts_with(rest + strlen(*pair), ">>")))
            pair += 2;
        buffer_add(&filled, *pair ? pair[1] : "<<");
        rest += *pair ? strlen(*pair) + 2 : 0;
    }
    buffer_add(&filled, rest);
    return buffer_text(&filled);
}
