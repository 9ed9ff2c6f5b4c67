/* The syntax of a file of messages. It needs no context, as tools/embed.c also reads them, at build time. */
#ifndef POTENCE_BASE_CATALOG_SYNTAX_H
#define POTENCE_BASE_CATALOG_SYNTAX_H

#include <stdbool.h>
#include <string.h>

/* It points into the file. */
typedef struct {
    const char *key;
    size_t key_length;
    const char *value, *end; /* the value is NULL if the line is not "key = value" */
} Definition;

static inline const char *after_line(const char *line) {
    const char *end = strchr(line, '\n');
    return end ? end + 1 : line + strlen(line);
}

/* Moves on to the next definition, and is false when none is left. Start with `end` at the file's start. */
static inline bool definition_next(Definition *definition) {
    const char *line = definition->end;
    while (*line && strchr("#\r\n", *line))
        line = after_line(line);
    size_t key_length = strcspn(line, " =\n");
    const char *equals = line + key_length + strspn(line + key_length, " ");
    const char *end = after_line(line);
    while (*end == ' ' || *end == '\t')
        end = after_line(end);
    *definition = (Definition){line, key_length, key_length > 0 && *equals == '=' ? equals + 1 : NULL, end};
    return *line != '\0';
}

/* Joins a value and its indented lines; one that starts with | begins a new line. The text has room for the
 * whole definition. */
static inline void definition_unfold(const Definition *definition, char *text) {
    size_t length = 0;
    for (const char *line = definition->value; line < definition->end; line = after_line(line)) {
        line += strspn(line, " \t");
        bool verbatim = *line == '|';
        if (length)
            text[length++] = verbatim ? '\n' : ' ';
        size_t span = strcspn(line + verbatim, "\r\n");
        memcpy(text + length, line + verbatim, span);
        length += span;
    }
    text[length] = '\0';
}

#endif
