#include "base/failure.h"
#include "engine/solvers.h"

void solve_factorisation(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}

void solve_irreducibility(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}

void solve_irreducibles(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}

void solve_roots(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}

void solve_by_factors(Tracer *tracer, const Problem *problem) {
    FAIL(tracer->context, STATUS_INPUT, "cli.unknown-operation", problem->operation);
}
