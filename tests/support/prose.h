/* What no page may hold. */
#ifndef POTENCE_TESTS_SUPPORT_PROSE_H
#define POTENCE_TESTS_SUPPORT_PROSE_H

#include "support/test.h"

/* On terminal text: no 1X, + -, exponent 1, empty bracket, leftover placeholder or plural after 1. */
void assert_well_written(const char *text);

#endif
