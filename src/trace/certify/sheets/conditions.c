/* The conditions and the remainder's coefficients are combinations of each other, so they vanish together. */
#include "algebra/sheets/parameters.h"
#include "trace/certify/facts.h"

void prove_conditions(Certifier *certifier, const Task *task, Cursor *cursor) {
    (void)cursor;
    const Ring *ring = task->ring;
    certify_require(certifier, &task->result, "conditions",
                    text_equal(task->operation, "division") && ring->domain->kind == DOMAIN_FRACTIONS &&
                        ring->variables.count > 0 && event_texts(&task->problem, "operandes").count == 2);
    bool with_n = task_is_symbolic(task);
    Event result = task->result;
    result.ring = parameter_ring(ring->domain, with_n);
    Polys equations =
        remainder_equations(event_poly_in(&result, "reste", with_n ? ring_with_n(ring) : ring), result.ring);
    Polys rebuilt = polys_zero(result.ring, equations.count);
    Events records = event_records(&result, "conditions");
    for (size_t index = 0; index < records.count; index++) {
        const Event *record = &records.items[index];
        const Poly *condition =
            poly_combination(result.ring, event_polys_of(record, "origine", equations.count), equations);
        certify_equal(certifier, record, "polynome", condition);
        Polys quotients = event_polys_of(record, "quotients", equations.count);
        for (size_t equation = 0; equation < equations.count; equation++)
            rebuilt.items[equation] =
                poly_add(rebuilt.items[equation], poly_multiply(quotients.items[equation], condition));
    }
    for (size_t equation = 0; equation < equations.count; equation++)
        certify_require(certifier, &result, "conditions",
                        poly_equal(rebuilt.items[equation], equations.items[equation]));
}
