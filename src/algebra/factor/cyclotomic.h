/* Cyclotomic polynomials, in one variable in characteristic 0. */
#ifndef POTENCE_ALGEBRA_FACTOR_CYCLOTOMIC_H
#define POTENCE_ALGEBRA_FACTOR_CYCLOTOMIC_H

#include "algebra/factor/factor.h"

typedef LIST(size_t) Orders;

size_t euler_totient(size_t integer);

const Poly *poly_cyclotomic(const Ring *ring, size_t order);

/* The orders, increasing, of those that divide a polynomial with integer coefficients; it is left with one
 * copy less of each. */
Orders poly_remove_cyclotomic(const Poly **poly);

#endif
