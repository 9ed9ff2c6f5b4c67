/* A fuzz target defines fuzz_input. Any failure is an acceptable answer; a crash, a leak or a hang is not. */
#ifndef POTENCE_TESTS_FUZZ_HARNESS_H
#define POTENCE_TESTS_FUZZ_HARNESS_H

#include "trace/booklet.h"

void fuzz_input(Context *context, const char *bytes, size_t length);

/* Narrates, and renders in every format. */
void fuzz_render(Context *context, const Booklet *booklet);

/* Runs the target in a context with small limits. This is libFuzzer's entry point. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

#endif
