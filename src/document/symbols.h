/* The mathematical signs that a document can hold. Statements may use these and no others, which is what
 * keeps a stranger's lesson from reaching TeX. */
#ifndef POTENCE_DOCUMENT_SYMBOLS_H
#define POTENCE_DOCUMENT_SYMBOLS_H

#include <stddef.h>

typedef enum {
    SYMBOL_ORDINARY,
    SYMBOL_BINARY,
    SYMBOL_RELATION,
    SYMBOL_OPEN,
    SYMBOL_CLOSE,
    SYMBOL_PUNCTUATION,
    SYMBOL_SPACE,
    SYMBOL_FUNCTION
} SymbolRole;

typedef struct {
    const char *latex;
    const char *unicode;
    SymbolRole role;
    double width; /* in digits, without the space around it */
} Symbol;

/* Ends with a NULL entry. */
extern const Symbol symbols[];

/* By either spelling, or by a synonym such as \le; NULL if there is none. */
const Symbol *symbol_find(const char *spelling, size_t length);

#endif
