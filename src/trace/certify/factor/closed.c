/* Quadratics, number fields, and the factors over R and C, which are formulas. */
#include "algebra/calculus.h"
#include "algebra/divide.h"
#include "algebra/factor/criteria.h"
#include "algebra/factor/cyclotomic.h"
#include "algebra/factor/identity.h"
#include "algebra/factor/surd.h"
#include "algebra/factor/tower.h"
#include "algebra/print.h"
#include "algebra/rational.h"
#include "input/parse.h"
#include "trace/certify/factor/ledger.h"

static const Expression *parsed(Context *context, const char *text) {
    Source *source = NEW(context, Source);
    *source = source_of(text);
    return parse_expression(context, source);
}

static const Expression *factor_for(const Ledger *ledger, const Expression *root) {
    return linear_factor(ledger->ring->context, poly_expression(poly_variable(ledger->ring, 0)), root);
}

/* A field that must be a number, in parentheses, to be put into a formula. */
static const char *constant_text(Ledger *ledger, const Event *event, const char *field) {
    const Expression *value = event_expression(event, field);
    REQUIRE(ledger, event, field, !expression_find_symbol(value, ledger->ring->variables.items[0]));
    return text_format(ledger->ring->context, "(%s)", expression_text(ledger->ring->context, value));
}

static void require_formula(Ledger *ledger, const Event *event, const char *field, const char *left,
                            const Expression *right) {
    require_identity(ledger, event, field, parsed(ledger->ring->context, left), right);
}

static void require_positive(Ledger *ledger, const Event *event, const char *field) {
    Signs signs = expression_signs(ledger->ring->context,
                                   parsed(ledger->ring->context, constant_text(ledger, event, field)));
    REQUIRE(ledger, event, field, signs.real > 0 && signs.imaginary == 0);
}

/* The event's "racines" must be all those of the polynomial. */
static void prove_closed_roots(Ledger *ledger, const Event *event, const Poly *poly, size_t exponent) {
    Context *context = ledger->ring->context;
    Texts roots = event_texts(event, "racines");
    REQUIRE(ledger, event, "racines", (long)roots.count == poly_degree(poly));
    Expressions factors = {0};
    for (size_t index = 0; index < roots.count; index++) {
        const Expression *root = parsed(context, roots.items[index]);
        REQUIRE(ledger, event, "racines", !expression_find_symbol(root, ledger->ring->variables.items[0]));
        PUSH(context, factors, factor_for(ledger, root));
        PUSH(context, ledger->closed, (ClosedClaim){factors.items[index], exponent});
    }
    require_identity(ledger, event, "racines", expression_list(context, EXPRESSION_PRODUCT, factors),
                     poly_expression(poly_normalise(poly)));
}

/* Of a polynomial over a field. */
static bool has_square_discriminant(const Ledger *ledger, const Poly *poly) {
    const Domain *field = poly->ring->domain;
    Number discriminant = poly_discriminant(poly);
    Number root;
    if (ledger->ring->ambient != AMBIENT_NONE)
        return ledger->ring->ambient == AMBIENT_COMPLEX || !poly_is_real(poly) ||
               tower_sign(field, discriminant) >= 0;
    if (!ledger_is_finite(ledger))
        return tower_square_root(field, discriminant, &root);
    Number half =
        rational_floor(field->context, rational_divide(field->context, domain_size(field), number_of(2)));
    return number_is_zero(discriminant) ||
           poly_is_one(poly_power_modulo(poly_constant(poly->ring, discriminant), half,
                                         poly_variable(poly->ring, 0)));
}

static void prove_roots_in_field(Ledger *ledger, const Event *event, const Poly *poly, size_t exponent) {
    const Ring *ring = poly->ring;
    Event in_field = event_in_ring(event, ring);
    Polys roots = event_polys_of(&in_field, "racines", 2);
    const Poly *gap = poly_scale(poly_subtract(roots.items[0], roots.items[1]), poly->coefficients[0]);
    certify_equal(ledger->certifier, event, "delta", gap);
    const Poly *product = poly_one(ring);
    for (size_t index = 0; index < roots.count; index++) {
        REQUIRE(ledger, event, "racines", poly_is_constant(roots.items[index]));
        product = poly_multiply(product, poly_subtract(poly_variable(ring, 0), roots.items[index]));
        ledger_settle(ledger, poly_with_root(ledger->ring, poly_leading_coefficient(roots.items[index])),
                      exponent);
    }
    REQUIRE(ledger, event, "racines", poly_equal(product, poly_normalise(poly)));
}

void prove_discriminant(Ledger *ledger, const Event *event, Claim claim) {
    Context *context = ledger->ring->context;
    const Poly *own = ledger_read(ledger, event, "polynome");
    const Poly *stated = ledger_read(ledger, event, "discriminant");
    const Poly *poly =
        own->ring->domain->is_field ? ledger_lift(ledger, own) : poly_over(own, domain_rationals(context));
    const Domain *field = poly->ring->domain;
    Number discriminant = poly_discriminant(poly);
    REQUIRE(ledger, event, "polynome", poly_degree(poly) == 2 && !number_is(field->characteristic, 2));
    REQUIRE(ledger, event, "discriminant", poly_equal(stated, poly_constant(poly->ring, discriminant)));
    REQUIRE(ledger, event, "racines", event_has(event, "racines") == has_square_discriminant(ledger, poly));
    if (!event_has(event, "racines")) {
        ledger_settle(ledger, own, claim.exponent);
        return;
    }
    ledger->has_split = true;
    if (event_has(event, "module")) {
        REQUIRE(ledger, event, "module", !ledger_is_finite(ledger));
        require_positive(ledger, event, "module");
        require_formula(ledger, event, "module",
                        text_format(context, "%s^2", constant_text(ledger, event, "module")),
                        number_expression(context, number_multiply(field, discriminant,
                                                                   tower_conjugate(field, discriminant))));
    }
    if (ledger->ring->ambient == AMBIENT_NONE) {
        prove_roots_in_field(ledger, event, poly, claim.exponent);
        return;
    }
    require_formula(ledger, event, "delta",
                    text_format(context, "%s^2", constant_text(ledger, event, "delta")),
                    number_expression(context, discriminant));
    prove_closed_roots(ledger, event, poly, claim.exponent);
}

/* A polynomial whose norm is irreducible is irreducible. */
void prove_norm(Ledger *ledger, const Event *event, Claim claim) {
    const Poly *poly = event_poly(event, "polynome");
    REQUIRE(ledger, event, "polynome", poly->ring->domain->base != NULL);
    size_t shift = event_count(event, "translation");
    const Poly *norm = poly_shifted_norm(poly, shift);
    Factors primes = certified_factors(
        certify_nested(ledger->certifier, ledger->cursor, "factoriser", POLYS(norm)), norm->ring);
    Events records = event_records(event, "facteurs");
    Factors factors = prove_product(ledger, event, poly);
    for (size_t index = 0; index < factors.count; index++) {
        const Poly *factor = event_poly(&records.items[index], "facteur");
        REQUIRE(ledger, event, "facteurs",
                factors_exponent(primes, poly_normalise(poly_shifted_norm(factor, shift))) == 1);
        if (ledger->ring->ambient == AMBIENT_NONE)
            ledger_settle(ledger, factor, claim.exponent);
        else
            ledger_add(ledger, factor, claim);
    }
}

void prove_binomial(Ledger *ledger, const Event *event, Claim claim) {
    Context *context = ledger->ring->context;
    const Poly *poly = ledger_read(ledger, event, "polynome");
    const char *centre = event_has(event, "centre") ? constant_text(ledger, event, "centre") : "0";
    require_formula(ledger, event, "valeur",
                    text_format(context, "(%s - %s)^%ld - %s", poly->ring->variables.items[0], centre,
                                poly_degree(poly), constant_text(ledger, event, "valeur")),
                    poly_expression(poly_normalise(poly)));
    require_positive(ledger, event, "rayon");
    require_formula(ledger, event, "argument",
                    text_format(context, "%s^%ld*exp(i*%s)", constant_text(ledger, event, "rayon"),
                                poly_degree(poly), constant_text(ledger, event, "argument")),
                    event_expression(event, "valeur"));
    prove_closed_roots(ledger, event, poly, claim.exponent);
}

void prove_geometric_sum(Ledger *ledger, const Event *event, Claim claim) {
    const Poly *poly = ledger_read(ledger, event, "polynome");
    const Poly *multiplier = ledger_read(ledger, event, "multiplicateur");
    const Poly *product = ledger_read(ledger, event, "produit");
    REQUIRE(
        ledger, event, "produit",
        multiplier->length == 2 && product->length == 2 &&
            poly_equal(product, poly_multiply(ledger_lift(ledger, poly), ledger_lift(ledger, multiplier))));
    prove_closed_roots(ledger, event, poly, claim.exponent);
}

void prove_primitive_roots(Ledger *ledger, const Event *event, Claim claim) {
    const Poly *poly = event_poly(event, "polynome");
    size_t order = event_count(event, "ordre");
    REQUIRE(ledger, event, "ordre",
            order > 0 && order <= UINT32_MAX && (long)euler_totient(order) == poly_degree(poly) &&
                poly_equal(poly, poly_cyclotomic(poly->ring, order)));
    prove_closed_roots(ledger, event, poly, claim.exponent);
}

void prove_unsplit(Ledger *ledger, const Event *event, Claim claim) {
    const Poly *poly = event_poly(event, "polynome");
    size_t count = poly_real_root_count(poly);
    REQUIRE(ledger, event, "racines_reelles", event_count(event, "racines_reelles") == count);
    PUSH(ledger->ring->context, ledger->closed,
         (ClosedClaim){poly_expression(poly_normalise(poly)), claim.exponent, true, count});
}

/* Takes every entry that is written like the factor or, failing that, the first that equals it. */
static ClosedClaim take_closed(Ledger *ledger, const Event *event, const char *field,
                               const Expression *factor) {
    Context *context = ledger->ring->context;
    const char *text = expression_text(context, factor);
    ClosedClaim taken = {0};
    for (int pass = 0; pass < 2 && taken.exponent == 0; pass++) {
        for (size_t index = 0; index < ledger->closed.count; index++) {
            ClosedClaim *entry = &ledger->closed.items[index];
            if (entry->exponent == 0 ||
                (pass ? taken.exponent || !expressions_identical(context, factor, entry->factor)
                      : !text_equal(text, expression_text(context, entry->factor))))
                continue;
            entry->exponent += taken.exponent;
            taken = *entry;
            entry->exponent = 0;
        }
    }
    REQUIRE(ledger, event, field, taken.exponent > 0);
    return taken;
}

void prove_conjugates(Ledger *ledger, const Event *event) {
    Context *context = ledger->ring->context;
    Events pairs = event_records(event, "paires");
    for (size_t index = 0; index < pairs.count; index++) {
        const Event *pair = &pairs.items[index];
        ClosedClaim above =
            take_closed(ledger, event, "racine", factor_for(ledger, event_expression(pair, "racine")));
        ClosedClaim below =
            take_closed(ledger, event, "conjuguee", factor_for(ledger, event_expression(pair, "conjuguee")));
        REQUIRE(ledger, event, "conjuguee",
                above.exponent == below.exponent && !above.is_unsplit && !below.is_unsplit);
        const Expression *factor = event_expression(pair, "facteur");
        require_identity(ledger, event, "facteur",
                         expression_pair(context, EXPRESSION_PRODUCT, above.factor, below.factor), factor);
        PUSH(context, ledger->closed, (ClosedClaim){factor, above.exponent});
    }
}

void prove_closed_result(Ledger *ledger, const Event *result) {
    const Ring *ring = ledger->ring;
    Events records = event_records(result, "facteurs");
    for (size_t index = 0; index < records.count; index++) {
        const Event *record = &records.items[index];
        ClosedClaim entry = take_closed(ledger, result, "facteur", event_expression(record, "facteur"));
        REQUIRE(ledger, result, "exposant", event_count(record, "exposant") == entry.exponent);
        REQUIRE(ledger, result, "non_decompose", event_has(record, "non_decompose") == entry.is_unsplit);
        if (entry.is_unsplit) {
            REQUIRE(ledger, result, "non_decompose", event_flag(record, "non_decompose"));
            REQUIRE(ledger, result, "racines_reelles",
                    event_count(record, "racines_reelles") == entry.real_roots);
        } else if (ring->ambient == AMBIENT_REAL) {
            Shape shape = expression_shape(ring->context, entry.factor, ring->variables.items[0]);
            REQUIRE(ledger, result, "facteur",
                    shape.is_real && (shape.degree == 1 || shape.discriminant_sign < 0));
        }
    }
    for (size_t index = 0; index < ledger->closed.count; index++)
        REQUIRE(ledger, result, "facteurs", ledger->closed.items[index].exponent == 0);
}
