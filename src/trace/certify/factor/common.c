/* The steps that serve over several kinds of field. */
#include "algebra/calculus.h"
#include "algebra/euclid.h"
#include "algebra/factor/criteria.h"
#include "algebra/factor/cyclotomic.h"
#include "algebra/factor/splitting.h"
#include "algebra/factor/tower.h"
#include "algebra/print.h"
#include "trace/certify/factor/ledger.h"

void prove_monomial(Ledger *ledger, const Event *event, Claim claim) {
    Factors factors = prove_split(ledger, event, claim);
    REQUIRE(ledger, event, "facteurs",
            factors.count <= 2 && poly_equal(factors.items[0].base, poly_variable(ledger->wide, 0)));
}

Polys prove_table(Certifier *certifier, const Event *event, const Poly *poly) {
    Numbers candidates = root_candidates(poly);
    Numbers values = poly_values(poly, candidates);
    certify_require(certifier, event, "candidats", candidates.count > 0);
    require_numbers(certifier, event, "candidats", candidates);
    require_numbers(certifier, event, "valeurs", values);
    Polys divisors = {0};
    for (size_t index = 0; index < values.count; index++) {
        if (number_is_zero(values.items[index]))
            PUSH(poly->ring->context, divisors, poly_with_root(poly->ring, candidates.items[index]));
    }
    return divisors;
}

void prove_candidates(Ledger *ledger, const Event *event, Claim claim) {
    const Poly *poly = event_poly(event, "polynome");
    prove_divisions(ledger, poly, claim, prove_table(ledger->certifier, event, poly), 1);
}

void prove_low_degree(Ledger *ledger, const Event *event, Claim claim) {
    const Poly *poly = event_poly(event, "polynome");
    REQUIRE(ledger, event, "polynome", (size_t)poly_degree(poly) / 2 <= claim.tried_degree);
    ledger_settle(ledger, poly, claim.exponent);
}

void prove_repeated_factors(Ledger *ledger, const Event *event, Claim claim) {
    const Ring *ring = ledger->ring;
    const Poly *poly = event_poly_in(
        event, "polynome", ring->domain->is_field ? ring : ring_over(ring, domain_rationals(ring->context)));
    const Poly *derivative = poly_derivative(poly, 0);
    certify_equal(ledger->certifier, event, "derivee", derivative);
    certify_equal(ledger->certifier, event, "pgcd", poly_tidy(euclid_gcd(poly, derivative)));
    prove_split(ledger, event, claim);
    if (cursor_at(ledger->cursor, "pgcd"))
        certify_nested(ledger->certifier, ledger->cursor, "pgcd", POLYS(poly, derivative));
}

void prove_evident_root(Ledger *ledger, const Event *event, Claim claim) {
    const Poly *divisor = event_poly(event, "diviseur");
    REQUIRE(ledger, event, "diviseur",
            cursor_at(ledger->cursor, "division") && poly_equal(divisor, poly_tidy(divisor)) &&
                (poly_degree(divisor) == 1 || poly_equal(divisor, poly_cyclotomic(ledger->ring, 3)) ||
                 poly_equal(divisor, poly_cyclotomic(ledger->ring, 4))));
    prove_divisions(ledger, event_poly(event, "polynome"), claim, POLYS(divisor), 0);
}

static Substitution read_substitution(Ledger *ledger, const Event *event, size_t ratio) {
    Context *context = ledger->ring->context;
    const char *text = expression_text(context, event_expression(event, "variable"));
    Substitution known[] = {substitution_power(ledger->ring, ratio), substitution_reciprocal(ledger->ring, 1),
                            substitution_reciprocal(ledger->ring, -1)};
    size_t index = 0;
    while (index < COUNT_OF(known) &&
           !text_equal(text, expression_text(context, substitution_expression(known[index]))))
        index++;
    REQUIRE(ledger, event, "variable", index < COUNT_OF(known));
    return known[index % COUNT_OF(known)];
}

void prove_change(Ledger *ledger, const Event *event, Claim claim) {
    Factors factors = prove_split(ledger, event, claim);
    const Poly *poly = ledger_read(ledger, event, "polynome");
    ledger->wide = substitution_ring(ledger->wide);
    Factors images = ledger_read_factors(ledger, event, "facteurs_reduits");
    const Poly *reduced = ledger_read(ledger, event, "reduit");
    REQUIRE(ledger, event, "reduit", poly_degree(reduced) > 0);
    Substitution substitution =
        read_substitution(ledger, event, (size_t)(poly_degree(poly) / poly_degree(reduced)));
    REQUIRE(ledger, event, "reduit", poly_equal(substitution_apply(substitution, reduced), poly));
    REQUIRE(ledger, event, "facteurs_reduits", images.count == factors.count);
    for (size_t index = 0; index < images.count; index++)
        REQUIRE(ledger, event, "facteurs_reduits",
                images.items[index].exponent == factors.items[index].exponent &&
                    poly_equal(substitution_apply(substitution, images.items[index].base),
                               factors.items[index].base));
    REQUIRE(ledger, event, "discriminant", event_has(event, "discriminant") == (poly_degree(reduced) == 2));
    if (poly_degree(reduced) == 2)
        REQUIRE(ledger, event, "discriminant",
                poly_equal(ledger_read(ledger, event, "discriminant"),
                           poly_constant(reduced->ring, poly_discriminant(reduced))));
}

void prove_squares(Ledger *ledger, const Event *event, Claim claim) {
    Context *context = ledger->ring->context;
    Factors factors = prove_split(ledger, event, claim);
    REQUIRE(ledger, event, "facteurs", factors.count == 2);
    const Expression *two = number_expression(context, number_of(2));
    const Expression *first =
        expression_pair(context, EXPRESSION_POWER, event_expression(event, "premier"), two);
    const Expression *second =
        expression_pair(context, EXPRESSION_POWER, event_expression(event, "second"), two);
    const Expression *whole =
        expression_pair(context, EXPRESSION_SUM, first,
                        event_flag(event, "somme") ? second : expression_negation(context, second));
    if (event_has(event, "echelle"))
        whole = expression_pair(context, EXPRESSION_PRODUCT, event_expression(event, "echelle"), whole);
    require_identity(ledger, event, "premier", whole, event_expression(event, "polynome"));
}
