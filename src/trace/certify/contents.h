/* A gcd of two elements by contents and primitive parts. */
#ifndef POTENCE_TRACE_CERTIFY_CONTENTS_H
#define POTENCE_TRACE_CERTIFY_CONTENTS_H

#include "trace/certify/proof.h"

void prove_gcd_by_contents(Certifier *certifier, Cursor *cursor, const Poly *first, const Poly *second);

#endif
