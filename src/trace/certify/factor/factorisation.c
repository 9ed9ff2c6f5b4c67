/* The operations "factoriser" and "irreductible", and the gcd and the lcm by factors. */
#include "algebra/calculus.h"
#include "algebra/divide.h"
#include "algebra/factor/quadratic_integers.h"
#include "algebra/print.h"
#include "trace/certify/factor/ledger.h"

static Ledger prove_steps(Certifier *certifier, const Task *task, Cursor *cursor, const Poly *element,
                          bool stops_early) {
    Ledger ledger = {certifier, cursor, task->ring, stops_early};
    if (poly_is_zero(element))
        return ledger;
    if (ring_is_integers(task->ring))
        prove_integer_steps(&ledger, element->coefficients[0]);
    else if (ring_is_gaussian(task->ring))
        prove_gaussian_steps(&ledger, element);
    else
        prove_polynomial_steps(&ledger, element);
    bool is_cut_short = stops_early && ledger.has_split;
    certify_require(certifier, &task->result, stops_early ? "irreductible" : "facteurs",
                    is_cut_short || ledger.open.count == 0);
    if (event_has(&task->result, "probables") || (ledger.probable.count && !is_cut_short))
        certify_equal_list(certifier, &task->result, "probables", ledger.probable);
    return ledger;
}

/* The unit times the normalised, distinct factors must be the element. */
static Factors prove_expansion(Certifier *certifier, const Event *result, const Poly *element) {
    Events records = event_records(result, "facteurs");
    Factors factors = {0};
    for (size_t index = 0; index < records.count; index++) {
        Factor factor = {event_poly(&records.items[index], "facteur"),
                         event_count(&records.items[index], "exposant")};
        certify_require(certifier, result, "facteurs",
                        factor.exponent > 0 && !poly_is_zero(factor.base) &&
                            poly_equal(factor.base, poly_normalise(factor.base)) &&
                            !poly_is_one(factor.base) && !factors_exponent(factors, factor.base));
        factors_add(&factors, factor.base, factor.exponent);
    }
    const Poly *unit = event_poly(result, "unite");
    certify_require(certifier, result, "unite",
                    poly_degree(unit) == 0 && number_is_unit(unit->ring->domain, unit->coefficients[0]));
    certify_require(certifier, result, "facteurs",
                    poly_equal(poly_multiply(unit, factors_product(element->ring, factors)), element));
    return factors;
}

static bool same_factors(Factors left, Factors right) {
    bool same = left.count == right.count;
    for (size_t index = 0; same && index < left.count; index++)
        same = factors_exponent(right, left.items[index].base) == left.items[index].exponent;
    return same;
}

static void prove_all_factorisations(Certifier *certifier, const Task *task, Cursor *cursor,
                                     const Poly *element) {
    prove_divisors_by_norm(certifier, cursor, element);
    Factorisations all = all_factorisations(element);
    Events records = event_records(&task->result, "factorisations");
    certify_require(certifier, &task->result, "factorisations", records.count == all.count);
    for (size_t index = 0; index < records.count; index++)
        certify_require(certifier, &task->result, "factorisations",
                        same_factors(prove_expansion(certifier, &records.items[index], element),
                                     all.items[index].factors));
}

static void prove_closed_expansion(Certifier *certifier, const Task *task, const Poly *element) {
    Context *context = task->ring->context;
    Events records = event_records(&task->result, "facteurs");
    Expressions powers = {0};
    for (size_t index = 0; index < records.count; index++) {
        Number exponent = number_of((long)event_count(&records.items[index], "exposant"));
        PUSH(context, powers,
             expression_pair(context, EXPRESSION_POWER, event_expression(&records.items[index], "facteur"),
                             number_expression(context, exponent)));
    }
    require_identity(&(Ledger){certifier, NULL, task->ring}, &task->result, "facteurs",
                     expression_list(context, EXPRESSION_PRODUCT, powers),
                     poly_expression(poly_normalise(element)));
}

void prove_factorisation(Certifier *certifier, const Task *task, Cursor *cursor) {
    const Ring *ring = task->ring;
    const Poly *element = task_operands(task, 1, false).items[0];
    require_well_posed(task, !poly_is_zero(element) &&
                                 (ring_can_factorise(ring) || ring_is_imaginary_quadratic(ring)));
    if (ring_is_imaginary_quadratic(ring)) {
        prove_all_factorisations(certifier, task, cursor, element);
        return;
    }
    Ledger ledger = cursor ? prove_steps(certifier, task, cursor, element, false) : (Ledger){0};
    if (!cursor)
        trust_missing_steps(certifier, task);
    if (ring->ambient == AMBIENT_NONE) {
        Factors factors = prove_expansion(certifier, &task->result, element);
        certify_require(certifier, &task->result, "facteurs",
                        !cursor || same_factors(factors, ledger.irreducibles));
        return;
    }
    certify_equal(certifier, &task->result, "unite", poly_constant(ring, element->coefficients[0]));
    if (cursor)
        prove_closed_result(&ledger, &task->result);
    else
        prove_closed_expansion(certifier, task, element);
}

void prove_irreducibility(Certifier *certifier, const Task *task, Cursor *cursor) {
    const Ring *ring = task->ring;
    const Poly *element = task_operands(task, 1, false).items[0];
    require_well_posed(task, ring_can_factorise(ring) || ring_is_imaginary_quadratic(ring));
    bool stated = event_flag(&task->result, "irreductible");
    if (ring_is_imaginary_quadratic(ring) || ring->ambient != AMBIENT_NONE) {
        if (ring->ambient == AMBIENT_NONE)
            prove_divisors_by_norm(certifier, cursor, element);
        else if (cursor && ring->ambient == AMBIENT_REAL && poly_degree(element) == 2)
            certify_equal(certifier, cursor_expect(cursor, "signe-du-discriminant"), "discriminant",
                          poly_constant(ring, poly_discriminant(element)));
        certify_require(certifier, &task->result, "irreductible", stated == poly_is_irreducible(element));
    } else if (cursor) {
        Ledger ledger = prove_steps(certifier, task, cursor, element, true);
        certify_require(certifier, &task->result, "irreductible",
                        stated == (!ledger.has_split && ledger.irreducibles.count == 1));
    } else {
        trust_missing_steps(certifier, task);
    }
}

typedef LIST(Factors) FactorLists;

static const Poly *prove_exponents(Certifier *certifier, Cursor *cursor, const Ring *ring, FactorLists lists,
                                   bool is_gcd) {
    Polys bases = {0};
    for (size_t index = 0; index < lists.count; index++) {
        for (size_t rank = 0; rank < lists.items[index].count; rank++) {
            if (!polys_contain(bases, lists.items[index].items[rank].base))
                PUSH(ring->context, bases, lists.items[index].items[rank].base);
        }
    }
    polys_sort(bases);
    Factors kept = {0};
    for (size_t index = 0; index < bases.count; index++) {
        const Event *event = cursor_expect(cursor, "exposants");
        certify_equal(certifier, event, "facteur", bases.items[index]);
        Counts exponents = event_counts(event, "exposants");
        size_t extreme = event_count(event, "retenu");
        bool is_reached = false;
        certify_require(certifier, event, "exposants", exponents.count == lists.count);
        for (size_t rank = 0; rank < lists.count; rank++) {
            size_t exponent = factors_exponent(lists.items[rank], bases.items[index]);
            certify_require(certifier, event, "exposants", exponents.items[rank] == exponent);
            certify_require(certifier, event, "retenu", is_gcd ? extreme <= exponent : extreme >= exponent);
            is_reached |= exponent == extreme;
        }
        certify_require(certifier, event, "retenu", is_reached);
        factors_add(&kept, bases.items[index], extreme);
    }
    return poly_normalise(factors_product(ring, kept));
}

void prove_by_factors(Certifier *certifier, const Task *task, Cursor *cursor) {
    require_well_posed(task, ring_can_factorise(task->ring));
    bool is_gcd = text_equal(task->operation, "pgcd");
    if (!cursor) {
        (is_gcd ? prove_gcd : prove_lcm)(certifier, task, NULL);
        return;
    }
    Polys operands = task_operands(task, 2, true);
    const Ring *ring = task->ring->ambient == AMBIENT_NONE
                           ? task->ring
                           : ring_univariate(task->ring->domain, task->ring->variables.items[0]);
    bool is_zero_lcm = !is_gcd && polys_contain(operands, poly_zero(ring));
    FactorLists lists = {0};
    for (size_t index = 0; !is_zero_lcm && index < operands.count; index++) {
        const Poly *element = poly_convert(operands.items[index], ring);
        if (!poly_is_zero(element))
            PUSH(ring->context, lists,
                 certified_factors(certify_nested(certifier, cursor, "factoriser", POLYS(element)), ring));
    }
    certify_equal(certifier, &task->result, is_gcd ? "pgcd" : "ppcm",
                  lists.count ? prove_exponents(certifier, cursor, ring, lists, is_gcd) : poly_zero(ring));
}
