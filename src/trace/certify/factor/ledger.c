#include "trace/certify/factor/ledger.h"

#include "algebra/calculus.h"
#include "algebra/divide.h"
#include "algebra/factor/identity.h"
#include "algebra/factor/tower.h"
#include "algebra/print.h"
#include "algebra/rational.h"
#include "base/catalog.h"

bool ledger_is_finite(const Ledger *ledger) {
    return !number_is_zero(ledger->ring->domain->characteristic);
}

bool ledger_is_over_rationals(const Ledger *ledger) {
    return ledger->ring->ambient == AMBIENT_NONE && !ledger->ring->domain->base && !ledger_is_finite(ledger);
}

void ledger_settle(Ledger *ledger, const Poly *poly, size_t exponent) {
    if (ledger->ring->ambient == AMBIENT_NONE)
        factors_add(&ledger->irreducibles, poly_normalise(poly), exponent);
    else
        PUSH(ledger->ring->context, ledger->closed,
             (ClosedClaim){poly_expression(poly_normalise(poly)), exponent});
}

void ledger_add(Ledger *ledger, const Poly *poly, Claim like) {
    poly = poly_tidy(poly);
    if (poly_degree(poly) == 1 || factors_exponent(ledger->irreducibles, poly_normalise(poly))) {
        ledger_settle(ledger, poly, like.exponent);
        return;
    }
    like.text = poly_text(poly);
    for (size_t index = 0; index < ledger->open.count; index++) {
        if (text_equal(ledger->open.items[index].text, like.text)) {
            ledger->open.items[index].exponent += like.exponent;
            return;
        }
    }
    PUSH(ledger->ring->context, ledger->open, like);
}

Claim ledger_take(Ledger *ledger, const Event *event) {
    const char *text = poly_text(ledger_read(ledger, event, "polynome"));
    size_t index = 0;
    while (index < ledger->open.count && !text_equal(ledger->open.items[index].text, text))
        index++;
    REQUIRE(ledger, event, "polynome", index < ledger->open.count);
    Claim claim = ledger->open.items[index];
    ledger->open.items[index] = ledger->open.items[--ledger->open.count];
    return claim;
}

const Poly *ledger_read(Ledger *ledger, const Event *event, const char *field) {
    if (ledger->ring->ambient == AMBIENT_NONE)
        return event_poly_in(event, field, ledger->wide);
    const Poly *poly = expression_in_radicals(ledger->wide, event_expression(event, field));
    if (!poly)
        event_refuse(event, field);
    ledger->wide = poly->ring;
    return poly;
}

const Poly *ledger_lift(const Ledger *ledger, const Poly *poly) {
    return poly_over(poly, ledger->wide->domain);
}

Factors ledger_read_factors(Ledger *ledger, const Event *event, const char *field) {
    Events records = event_records(event, field);
    Factors factors = {0};
    for (size_t index = 0; index < records.count; index++) {
        Factor factor = {ledger_read(ledger, &records.items[index], "facteur"),
                         event_count(&records.items[index], "exposant")};
        REQUIRE(ledger, event, field,
                poly_degree(factor.base) > 0 && factor.exponent > 0 &&
                    !factors_exponent(factors, factor.base));
        limit_check(ledger->ring->context, LIMIT_EXPONENT, (double)factor.exponent);
        factors_add(&factors, factor.base, factor.exponent);
    }
    for (size_t index = 0; index < factors.count; index++)
        factors.items[index].base = ledger_lift(ledger, factors.items[index].base);
    return factors;
}

Factors prove_product(Ledger *ledger, const Event *event, const Poly *poly) {
    const Poly *constant =
        event_has(event, "constante") ? ledger_read(ledger, event, "constante") : poly_one(ledger->wide);
    Factors factors = ledger_read_factors(ledger, event, "facteurs");
    double degree = 0;
    for (size_t index = 0; index < factors.count; index++) {
        degree += (double)poly_degree(factors.items[index].base) * (double)factors.items[index].exponent;
        ledger->has_split |= index > 0 || factors.items[index].exponent > 1;
    }
    REQUIRE(
        ledger, event, "facteurs",
        degree == (double)poly_degree(poly) &&
            poly_equal(poly_multiply(ledger_lift(ledger, constant), factors_product(ledger->wide, factors)),
                       ledger_lift(ledger, poly)));
    return factors;
}

Factors prove_split(Ledger *ledger, const Event *event, Claim claim) {
    Factors factors = prove_product(ledger, event, ledger_read(ledger, event, "polynome"));
    for (size_t index = 0; index < factors.count; index++)
        ledger_add(ledger, factors.items[index].base,
                   (Claim){.exponent = claim.exponent * factors.items[index].exponent, claim.tried_degree});
    return factors;
}

void prove_divisions(Ledger *ledger, const Poly *poly, Claim claim, Polys divisors, size_t degree) {
    Cursor *cursor = ledger->cursor;
    while (cursor_at(cursor, "division")) {
        Event problem = event_in_ring(&cursor->task->steps.items[cursor->next].nested->problem, ledger->ring);
        const Poly *divisor = event_polys_of(&problem, "operandes", 2).items[1];
        REQUIRE(ledger, &problem, "operandes",
                polys_contain(divisors, divisor) && poly_degree(divisor) < poly_degree(poly));
        const Task *division = certify_nested(ledger->certifier, cursor, "division", POLYS(poly, divisor));
        certify_equal(ledger->certifier, &division->result, "reste", poly_zero(ledger->ring));
        poly = event_poly_in(&division->result, "quotient", ledger->ring);
        ledger->has_split = true;
        if (ledger_is_finite(ledger) || ledger_is_over_rationals(ledger))
            ledger_settle(ledger, divisor, claim.exponent);
        else
            ledger_add(ledger, divisor, (Claim){.exponent = claim.exponent});
    }
    bool is_clear = degree == claim.tried_degree + 1;
    for (size_t index = 0; is_clear && index < divisors.count; index++)
        is_clear = poly_degree(poly) <= (long)degree || !poly_divide_exactly(poly, divisors.items[index]);
    claim.tried_degree += is_clear;
    if (ledger_is_finite(ledger) && polys_contain(divisors, poly))
        ledger_settle(ledger, poly, claim.exponent);
    else
        ledger_add(ledger, poly, claim);
}

void require_identity(Ledger *ledger, const Event *event, const char *field, const Expression *left,
                      const Expression *right) {
    Context *context = ledger->ring->context;
    Identity identity = expressions_identical(context, left, right);
    REQUIRE(ledger, event, field, identity != IDENTITY_FALSE);
    if (identity == IDENTITY_NUMERICAL)
        certify_trusted(ledger->certifier, MESSAGE(context, "factor.trusted-numerical"));
}

Number read_natural(Certifier *certifier, const Event *event, const char *field) {
    Number number = event_rational(event, field);
    certify_require(certifier, event, field, number_is_integer(number) && rational_sign(number) >= 0);
    return number;
}

Event event_in_ring(const Event *event, const Ring *ring) {
    Event moved = *event;
    moved.ring = ring;
    return moved;
}

void require_numbers(Certifier *certifier, const Event *event, const char *field, Numbers expected) {
    const Ring *ring = event->ring;
    ring = ring->domain->is_field ? ring : ring_over(ring, domain_rationals(ring->context));
    Polys constants = {0};
    for (size_t index = 0; index < expected.count; index++)
        PUSH(ring->context, constants, poly_constant(ring, expected.items[index]));
    certify_equal_list(certifier, event, field, constants);
}

Factors certified_factors(const Task *task, const Ring *ring) {
    Events records = event_records(&task->result, "facteurs");
    Factors factors = {0};
    for (size_t index = 0; index < records.count; index++)
        factors_add(&factors, event_poly_in(&records.items[index], "facteur", ring),
                    event_count(&records.items[index], "exposant"));
    return factors;
}
