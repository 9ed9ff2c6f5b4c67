#include "base/failure.h"
#include "engine/solvers.h"

void solve_symbolic_division(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}

void solve_partial_fractions(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}
