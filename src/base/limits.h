/* The bounds on one piece of work. Passing one is a failure of status 3 that names it. */
#ifndef POTENCE_BASE_LIMITS_H
#define POTENCE_BASE_LIMITS_H

#include <stddef.h>

struct Context;

typedef enum {
    LIMIT_INPUT_MEGABYTES,
    LIMIT_NESTING,
    LIMIT_EXPONENT,
    LIMIT_VARIABLES,
    LIMIT_DIGITS,
    LIMIT_STEPS,
    LIMIT_GRAPH_NODES,
    LIMIT_MEMORY_MEGABYTES,
    LIMIT_SECONDS,
    LIMIT_COUNT
} Limit;

typedef struct {
    size_t values[LIMIT_COUNT];
} Limits;

typedef struct {
    const char *option; /* that changes it; also the key of its message */
    const char *alias;
    size_t initial;
    size_t ceiling; /* beyond it the stack or a machine word would overflow */
} LimitRule;

const LimitRule *limit_rule(Limit limit);
Limits limits_default(void);

/* The amount is a double so that an estimate cannot overflow on its way here. */
void limit_check(struct Context *context, Limit limit, double amount);
_Noreturn void limit_fail(struct Context *context, Limit limit);

#endif
