#include "trace/certify/proof.h"

void prove_factorisation(Certifier *certifier, const Task *task, Cursor *cursor) {
    (void)certifier;
    (void)cursor;
    event_refuse(&task->problem, "operation");
}

void prove_irreducibility(Certifier *certifier, const Task *task, Cursor *cursor) {
    (void)certifier;
    (void)cursor;
    event_refuse(&task->problem, "operation");
}

void prove_irreducibles(Certifier *certifier, const Task *task, Cursor *cursor) {
    (void)certifier;
    (void)cursor;
    event_refuse(&task->problem, "operation");
}

void prove_roots(Certifier *certifier, const Task *task, Cursor *cursor) {
    (void)certifier;
    (void)cursor;
    event_refuse(&task->problem, "operation");
}

void prove_by_factors(Certifier *certifier, const Task *task, Cursor *cursor) {
    (void)certifier;
    (void)cursor;
    event_refuse(&task->problem, "operation");
}
