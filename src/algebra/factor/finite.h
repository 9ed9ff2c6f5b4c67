/* Polynomials in one variable over a finite field of q elements. */
#ifndef POTENCE_ALGEBRA_FACTOR_FINITE_H
#define POTENCE_ALGEBRA_FACTOR_FINITE_H

#include "algebra/factor/factor.h"

/* The product of the irreducible factors that have one degree. */
typedef struct {
    const Poly *product;
    size_t degree;
} DegreePart;

typedef LIST(DegreePart) DegreeParts;

/* Of a monic square-free polynomial, by increasing degree. */
DegreeParts finite_degree_parts(const Poly *poly);

typedef struct {
    const Poly *witness, *value, *divisor;
} EqualSplit;

/* Cantor and Zassenhaus's method, on a part of two factors or more. The witnesses are always the same. */
EqualSplit finite_split_part(DegreePart part);

/* The irreducible factors. */
Polys finite_split_parts(DegreeParts parts);

/* The polynomial whose p-th power this is; its derivative must be zero. */
const Poly *finite_pth_root(const Poly *poly);

/* The monic polynomials of one degree, numbered from 0 with the constant as the last digit. */
const Poly *finite_monic(const Ring *ring, size_t degree, size_t rank);

/* The sum of mu(d) q^(degree/d) over the divisors d of the degree, divided by the degree. */
Number finite_irreducible_count(const Domain *domain, size_t degree);

typedef struct {
    Polys divisors;    /* the irreducibles of at most half the degree */
    size_t *struck_by; /* for each rank: 0 for an irreducible, else the first of them that divides, from 1 */
    size_t size;
    Polys irreducibles;
} Sieve;

/* Its size, q^degree, counts against the limit on steps. */
Sieve finite_sieve(const Ring *ring, size_t degree);

#endif
