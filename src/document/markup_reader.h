/* Shared by the two halves of the markup reader. */
#ifndef POTENCE_DOCUMENT_MARKUP_READER_H
#define POTENCE_DOCUMENT_MARKUP_READER_H

#include "base/source.h"
#include "document/node.h"

typedef struct {
    Context *context;
    const Source *source;
    const Node *const *arguments; /* NULL in a user's text */
    size_t offset, depth;
} MarkupReader;

bool markup_at_end(const MarkupReader *reader);
const char *markup_ahead(const MarkupReader *reader);
bool markup_accept(MarkupReader *reader, const char *text);
/* At a #. */
const Node *markup_read_argument(MarkupReader *reader);
/* Mathematics, up to a closing brace or the end of math mode. */
const Node *markup_read_row(MarkupReader *reader);

#endif
