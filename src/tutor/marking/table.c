#include "tutor/marking/table.h"

#include "base/failure.h"

#include <csv.h>
#include <string.h>

enum { MOST_TITLE_ROWS = 30, LONGEST_HEADING = 200 };

static const char separators[] = ",;\t|";

typedef struct {
    Context *context;
    const Source *file;
    struct csv_parser *parser;
    char separator;
    size_t offset, cell_start;
    Locator locator;
    TableRow row;
    bool row_ended;
} Reader;

/* From the strictest: each is tried when the one before makes no sense of a row. */
typedef enum { QUOTES_STRICT, QUOTES_LOOSE, QUOTES_IGNORED } Quoting;

static void take_cell(void *bytes, size_t length, void *data) {
    Reader *reader = data;
    Source cell = source_of(length ? text_copy(reader->context, bytes, length) : "");
    cell = source_slice(&cell, 0, cell.end);
    const char *text = cell.end < length ? source_text(reader->context, &cell) : cell.text + cell.start;
    text += text[0] == '\'' && text[1] && strchr("=+-@", text[1]);
    PUSH(reader->context, reader->row.cells,
         (TableCell){text, locator_place(&reader->locator, reader->cell_start)});
    reader->cell_start = reader->offset;
}

static void end_row(int terminator, void *data) {
    (void)terminator;
    ((Reader *)data)->row_ended = true;
}

/* libcsv would otherwise take a tab for a space. */
static int is_blank(unsigned char byte) {
    return byte == ' ';
}

static void release_parser(void *parser) {
    csv_free(parser);
}

static void restart_parser(Reader *reader, Quoting quoting) {
    csv_free(reader->parser);
    csv_init(reader->parser, CSV_REPALL_NL | CSV_STRICT_FINI | (quoting == QUOTES_LOOSE ? 0 : CSV_STRICT));
    csv_set_delim(reader->parser, (unsigned char)reader->separator);
    csv_set_quote(reader->parser, quoting == QUOTES_IGNORED ? '\0' : '"');
    csv_set_space_func(reader->parser, is_blank);
}

/* The text is fed up to each separator, since libcsv does not say where a cell was. Only a row that is
 * quoted by the rules may take several lines. */
static bool try_row(Reader *reader, Quoting quoting) {
    const char *text = reader->file->text;
    restart_parser(reader, quoting);
    while (!reader->row_ended && reader->offset < reader->file->end) {
        size_t start = reader->offset;
        size_t end = start;
        while (end + 1 < reader->file->end && text[end] != reader->separator && text[end] != '\n')
            end++;
        reader->offset = end + 1;
        /* Its buffer grows by this much at a time: a fixed step would make a long cell quadratic. */
        csv_set_blk_size(reader->parser, 128 + reader->offset - reader->cell_start);
        if (csv_parse(reader->parser, text + start, end + 1 - start, take_cell, end_row, reader) <=
            end - start)
            return false;
        if (text[end] == '\n' && quoting != QUOTES_STRICT)
            return reader->row_ended;
    }
    csv_set_opts(reader->parser, CSV_STRICT | CSV_STRICT_FINI);
    return reader->row_ended || csv_fini(reader->parser, take_cell, end_row, reader) == 0;
}

/* The next row that is not empty; false at the end of the file. */
static bool read_row(Reader *reader, TableRow *row) {
    while (reader->offset < reader->file->end) {
        reader->cell_start = reader->offset;
        reader->row = (TableRow){0};
        reader->row_ended = false;
        Reader start = *reader;
        for (Quoting quoting = QUOTES_STRICT; !try_row(reader, quoting); quoting++) {
            if (quoting == QUOTES_IGNORED)
                FAIL(reader->context, STATUS_LIMIT, "memory.exhausted");
            *reader = start;
            reader->row.has_stray_quote = quoting == QUOTES_LOOSE;
        }
        *row = reader->row;
        while (row->cells.count && !*row->cells.items[row->cells.count - 1].text)
            row->cells.count--;
        if (row->cells.count)
            return true;
    }
    return false;
}

static Reader reader_start(Context *context, const Source *file, char separator) {
    Reader reader = {.context = context,
                     .file = file,
                     .parser = NEW(context, struct csv_parser),
                     .separator = separator,
                     .offset = file->start,
                     .locator = locator_start(file)};
    csv_init(reader.parser, 0);
    memory_adopt(context, reader.parser, release_parser);
    return reader;
}

static IdentityField field_of(Context *context, const char *heading) {
    IdentityField field = IDENTITY_COUNT;
    bool found = strlen(heading) <= LONGEST_HEADING && identity_field_find(context, heading, &field);
    return found ? field : IDENTITY_COUNT;
}

static bool names_students(Context *context, const TableRow *row) {
    for (size_t index = 0; index < row->cells.count; index++) {
        if (field_of(context, row->cells.items[index].text) <= IDENTITY_USER)
            return true;
    }
    return false;
}

typedef struct {
    char separator;
    size_t rank, width; /* of the header among the rows; the width is 0 if there is none */
} Shape;

static Shape find_shape(Context *context, const Source *file) {
    Shape best = {.separator = strchr(file->text, '\t') ? '\t' : strchr(file->text, ';') ? ';' : ','};
    for (const char *separator = separators; *separator; separator++) {
        Scope scope = scope_open(context);
        Reader reader = reader_start(context, file, *separator);
        TableRow row;
        for (size_t rank = 0; rank <= MOST_TITLE_ROWS && read_row(&reader, &row); rank++) {
            if (!names_students(context, &row))
                continue;
            if (row.cells.count > best.width)
                best = (Shape){*separator, rank, row.cells.count};
            /* A lone word such as "Élève" may be a title. */
            if (row.cells.count > 1)
                break;
        }
        scope_close(&scope);
    }
    return best;
}

Table table_read(Context *context, const Source *file) {
    Shape shape = find_shape(context, file);
    Reader reader = reader_start(context, file, shape.separator);
    Table table = {.fields = NEW_ARRAY(context, IdentityField, shape.width)};
    for (size_t rank = 0; shape.width && rank <= shape.rank; rank++)
        read_row(&reader, &table.header);
    for (size_t column = 0; column < table.header.cells.count; column++)
        table.fields[column] = field_of(context, table.header.cells.items[column].text);
    for (TableRow row; read_row(&reader, &row);)
        PUSH(context, table.rows, row);
    return table;
}

Identity table_identity(Context *context, const Table *table, const TableRow *row) {
    Identity identity = {0};
    for (size_t column = 0; column < row->cells.count && column < table->header.cells.count; column++) {
        IdentityField field = table->fields[column];
        const char *text = row->cells.items[column].text;
        if (field != IDENTITY_COUNT && !identity.values[field] && !text_equal(text, "-"))
            identity.values[field] = identity_clean(context, text);
    }
    identity_complete(context, &identity);
    return identity;
}
