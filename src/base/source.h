/* A stretch of users' text that remembers where it came from, so that an error can point at it. */
#ifndef POTENCE_BASE_SOURCE_H
#define POTENCE_BASE_SOURCE_H

#include "base/memory.h"

typedef struct {
    const char *text; /* the whole file or argument, borrowed; NULL for an absent value */
    const char *file; /* NULL unless the text is a file's */
    size_t start, end;
} Source;

typedef LIST(Source) Sources;

typedef struct {
    size_t line, column; /* from 1; columns count characters */
} SourcePosition;

Source source_of(const char *text);

/* The part between two offsets in source->text, less its surrounding white space. */
Source source_slice(const Source *source, size_t start, size_t end);

/* The trimmed parts between separators. A separator after a backslash (LaTeX's \;) does not count. */
Sources source_split(Context *context, const Source *source, char separator);

/* A copy owned by the context, or NULL for an absent value. */
const char *source_text(Context *context, const Source *source);

SourcePosition source_position(const Source *source, size_t offset);

#endif
