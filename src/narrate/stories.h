/* How each operation is told. A story may rely on nothing in the trace but what the accessors check. */
#ifndef POTENCE_NARRATE_STORIES_H
#define POTENCE_NARRATE_STORIES_H

#include "narrate/notation.h"
#include "trace/task.h"

typedef struct {
    const char *title;    /* a key */
    const Node *question; /* unless the lesson has its own */
} Statement;

typedef struct {
    const char *operation;
    /* Gives the data as they were understood. It reads the problem alone. */
    Statement (*state)(Narrator *narrator, const Task *task);
    void (*explain)(Narrator *narrator, const Task *task);
    /* Boxes the result. It reads the problem and the result alone. */
    void (*conclude)(Narrator *narrator, const Task *task);
} Story;

extern const Story division_story, increasing_story, gcd_story, lcm_story, bezout_story, inverse_story,
    groebner_story, membership_story, ordering_story, s_polynomial_story, normal_forms_story,
    confluence_story, gauss_story, interpolation_story;

/* In factor/. The function explains a "pgcd" or a "ppcm" by the method "facteurs". */
extern const Story factorisation_story, irreducibility_story, irreducibles_story, roots_story;
void explain_by_factors(Narrator *narrator, const Task *task);

/* In sheets/. The function tells the field "conditions" of a division's result, if it has one. */
extern const Story symbolic_division_story, diophantine_story, chinese_story, power_story,
    partial_fractions_story;
void tell_conditions(Narrator *narrator, const Task *task);

/* "Dans Q[X], on pose A = ... et B = ...", with the monomial order where it matters. A NULL name skips an
 * operand. */
void state_operands(Narrator *narrator, const Task *task, Nodes names, bool with_order);
/* The same from formulas. */
void state_definitions(Narrator *narrator, const Task *task, Nodes definitions, bool with_order);
/* "name = as written = value" */
const Node *operand_definition(Narrator *narrator, const Task *task, size_t index, const Node *name,
                               const Node *value);

/* A and B for two operands, else A_1, A_2...; in lower case for numbers, and f, g in several variables. */
Nodes operand_names(Narrator *narrator, size_t count);
/* f, then f_1, f_2... */
Nodes dividend_and_divisor_names(Narrator *narrator, size_t count);
size_t operand_count(const Task *task);

#endif
