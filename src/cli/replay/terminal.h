/* The whole terminal, read key by key. It is given back as it was found, whatever ends or suspends the
 * program.
 */
#ifndef POTENCE_CLI_REPLAY_TERMINAL_H
#define POTENCE_CLI_REPLAY_TERMINAL_H

#include "base/text.h"

/* Any other key is its byte. */
enum {
    KEY_LEFT = 256,
    KEY_RIGHT,
    KEY_SHIFT_LEFT,
    KEY_SHIFT_RIGHT,
    KEY_UP,
    KEY_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_UNKNOWN,
    KEY_REDRAW, /* the window has changed, or the program has been resumed */
    KEY_CLOSED  /* there will be no more keys */
};

typedef struct {
    size_t columns, rows;
} TerminalSize;

typedef struct Terminal Terminal;
typedef void TerminalTask(Context *context, Terminal *terminal, void *data);

/* Runs the task on a screen of its own; false, without running it, if there is no capable terminal. Keys come
 * from standard input, or from the controlling terminal if that input has been used up. */
bool terminal_run(Context *context, bool input_is_used, TerminalTask *task, void *data);

int terminal_read_key(Terminal *terminal);
bool terminal_has_key(const Terminal *terminal);
TerminalSize terminal_size(void);

/* One line a row, in the form that text_finish takes. What is too wide is cut. */
void terminal_draw(Context *context, Texts lines);

#endif
