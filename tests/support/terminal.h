/* A program on a pseudo-terminal of 80 columns and 24 rows. The caller closes the master and waits for the
 * child. */
#ifndef POTENCE_TESTS_SUPPORT_TERMINAL_H
#define POTENCE_TESTS_SUPPORT_TERMINAL_H

#include "base/buffer.h"

#include <sys/types.h>

typedef struct {
    int master;
    pid_t child;
    Buffer output;
    size_t seen;
} Terminal;

/* The arguments end with NULL. */
Terminal terminal_start(Context *context, const char *const *arguments);

/* Returns what was written from the end of the last wait to the end of the expected text. */
const char *terminal_await(Terminal *terminal, const char *expected);
const char *terminal_press(Terminal *terminal, const char *keys, const char *expected);

/* Whether the terminal is as a shell leaves it: by lines, with echo. */
bool terminal_reads_lines(const Terminal *terminal);

#endif
