/* Buchberger's algorithm with no one listening, over Q and the prime fields. */
#ifndef POTENCE_ENGINE_FAST_BASIS_H
#define POTENCE_ENGINE_FAST_BASIS_H

#include "algebra/poly.h"

/* The reduced basis, greatest leading monomial first; false for coefficients that it does not handle. */
bool fast_groebner_basis(const Ring *ring, Polys generators, Polys *basis);

#endif
