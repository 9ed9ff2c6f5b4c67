/* Raising a failure leaves the task at once, for the nearest context_try. Nothing leaks, since the context
 * owns all memory. The key, a string literal, names a message in templates/messages; the strings that
 * follow it replace #1, #2... */
#ifndef POTENCE_BASE_FAILURE_H
#define POTENCE_BASE_FAILURE_H

#include "base/context.h"
#include "base/source.h"

#define FAIL(context, status, ...) failure_raise(context, status, (const char *const[]){__VA_ARGS__, NULL})

/* Bad input, shown with a caret at a byte offset in source->text. */
#define FAIL_AT(context, source, offset, ...)                                                                \
    failure_raise_at(context, source, offset, (const char *const[]){__VA_ARGS__, NULL})

_Noreturn void failure_raise(Context *context, Status status, const char *const *key_and_arguments);
_Noreturn void failure_raise_at(Context *context, const Source *source, size_t offset,
                                const char *const *key_and_arguments);

/* Passes on the failure that context_try has just caught. */
_Noreturn void failure_propagate(Context *context);

typedef LIST(Failure) Failures;

/* Like context_try, but bad input or a passed limit is added to the list, so that one run can report them
 * all. A failure without a place takes the start of the source. */
bool failure_collect(Context *context, void (*task)(Context *context, void *data), void *data,
                     const Source *place, Failures *failures);

#endif
