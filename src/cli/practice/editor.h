/* Reads the student's lines: with libedit on a terminal, and plainly from a pipe. */
#ifndef POTENCE_CLI_PRACTICE_EDITOR_H
#define POTENCE_CLI_PRACTICE_EDITOR_H

#include "base/context.h"

typedef struct Editor Editor;

/* The context owns the editor. */
Editor *editor_new(Context *context);

/* Without its end of line, and owned by the context; NULL at the end of the input or on Ctrl-C. What comes
 * from a pipe is echoed, so that the output reads as a dialogue. */
const char *editor_read(Editor *editor, const char *prompt);

#endif
