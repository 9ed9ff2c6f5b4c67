/* The syntax of lessons and copies: one "key: value" a line, # for a comment, and an indented line to
 * continue the one above. */
#ifndef POTENCE_INPUT_RECORDS_H
#define POTENCE_INPUT_RECORDS_H

#include "base/source.h"

typedef struct {
    /* Folded, with hyphens for spaces; NULL for a line without a key, whose text is then in both sources. */
    const char *key;
    Source written_key;
    Source value;
} Record;

typedef LIST(Record) Records;

/* Never fails on the text: the caller reports the lines that it cannot use. A value wholly in quotes loses
 * them. Everything belongs to the context. */
Records records_read(Context *context, const Source *file);

#endif
