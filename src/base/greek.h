/* The Greek letters, by the names that LaTeX and other algebra systems give them. */
#ifndef POTENCE_BASE_GREEK_H
#define POTENCE_BASE_GREEK_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *name;
    uint32_t character;
} GreekLetter;

/* Ends with a NULL name. */
extern const GreekLetter greek_letters[];

/* NULL if there is none. The variant forms (varphi) give the plain letter. */
const GreekLetter *greek_by_name(const char *name, size_t length);
const GreekLetter *greek_by_character(uint32_t character);

#endif
