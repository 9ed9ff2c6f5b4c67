/* The ring of a problem, from its name, its operands, or both. */
#ifndef POTENCE_INPUT_RING_RESOLVE_H
#define POTENCE_INPUT_RING_RESOLVE_H

#include "algebra/expression.h"
#include "algebra/ring.h"

/* With an absent name the ring is inferred. A field named without variables takes the operands', and R and C
 * take in the roots and the parameters that occur. Letters in exponents do not count.
 * With needs_variable, operands that are all numbers give Q[X] rather than Z. */
const Ring *ring_resolve(Context *context, const Source *name, MonomialOrder order, Expressions operands,
                         bool needs_variable);

/* A ring from its name alone. */
const Ring *ring_parse(Context *context, const char *name, MonomialOrder order);

#endif
