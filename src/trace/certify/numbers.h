/* The steps of a division in Z or in Z[i]. */
#ifndef POTENCE_TRACE_CERTIFY_NUMBERS_H
#define POTENCE_TRACE_CERTIFY_NUMBERS_H

#include "trace/certify/proof.h"

void prove_number_steps(Certifier *certifier, Cursor *cursor, const Poly *dividend, const Poly *divisor);

#endif
