#include "base/failure.h"
#include "engine/solvers.h"

void solve_symbolic_division(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}

void solve_diophantine(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}

void solve_chinese(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}

void solve_power(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}

void solve_partial_fractions(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}

Field divisibility_conditions(const Problem *problem, const Poly *remainder) {
    (void)problem;
    (void)remainder;
    return (Field){0};
}
