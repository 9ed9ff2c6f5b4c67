#include "trace/certify/proof.h"

void prove_symbolic_division(Certifier *certifier, const Task *task, Cursor *cursor) {
    (void)certifier;
    (void)cursor;
    event_refuse(&task->problem, "operation");
}

void prove_partial_fractions(Certifier *certifier, const Task *task, Cursor *cursor) {
    (void)certifier;
    (void)cursor;
    event_refuse(&task->problem, "operation");
}
