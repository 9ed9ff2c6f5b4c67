/* The short lists that a student goes through. Polynomials are tidy. */
#ifndef POTENCE_ALGEBRA_FACTOR_CRITERIA_H
#define POTENCE_ALGEBRA_FACTOR_CRITERIA_H

#include "algebra/factor/factor.h"

/* Where the roots can be: every element of a small finite field; with integer coefficients, the fractions of
 * a divisor of the last one over a divisor of the first, and 0 if it is a root. Empty if they are too many.
 */
Numbers root_candidates(const Poly *poly);
/* Also at a rational, for a polynomial over Z. */
Numbers poly_values(const Poly *poly, Numbers points);
/* The tidy polynomial of degree 1 that has this root. */
const Poly *poly_with_root(const Ring *ring, Number root);

/* The monic irreducibles of that degree over a finite field; empty if they are too many to try. */
Polys trial_divisors(const Ring *ring, size_t degree);

bool meets_eisenstein(const Poly *poly, Number prime);

/* One way to write the constant of a monic quartic as b d in (X^2 + aX + b)(X^2 + cX + d). The terms in X^3
 * and X^2 then give a + c and a c, and the term in X must be a d + b c. */
typedef struct {
    Number b, d, product;
    Polys a, c, values; /* constants: for each solution in integers, and the a d + b c that it gives */
} QuarticTrial;

typedef struct {
    LIST(QuarticTrial) trials; /* up to the first that succeeds; empty if they are too many */
    Factors factors;           /* empty if none does */
} QuarticSearch;

QuarticSearch search_quadratic_factors(const Poly *quartic);

#endif
