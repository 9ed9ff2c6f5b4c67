/* A sum of partial fractions, with no fraction above a bar and each minus in front of its bar. */
#ifndef POTENCE_NARRATE_SHEETS_ELEMENTS_H
#define POTENCE_NARRATE_SHEETS_ELEMENTS_H

#include "narrate/notation.h"

/* Adds numerator / base^exponent to the row, after its sign. */
void add_element(Narrator *narrator, Nodes *row, const Expression *numerator, const Expression *base,
                 size_t exponent);

/* The row, or 0 if it is empty. */
const Node *math_elements(Narrator *narrator, Nodes row);

#endif
