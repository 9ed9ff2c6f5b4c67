/* The steps for polynomials with integer coefficients. */
#include "algebra/rational.h"
#include "algebra/calculus.h"
#include "algebra/factor/criteria.h"
#include "algebra/factor/cyclotomic.h"
#include "algebra/factor/hensel.h"
#include "algebra/factor/integers.h"
#include "algebra/factor/tower.h"
#include "algebra/gcd.h"
#include "trace/certify/factor/ledger.h"

static const Poly *read_integral(Ledger *ledger, const Event *event) {
    const Poly *poly = event_poly(event, "polynome");
    REQUIRE(ledger, event, "polynome", poly_is_rational(poly) && !number_is_zero(poly_coefficient(poly, 0)));
    return poly;
}

static Number read_prime(Ledger *ledger, const Event *event) {
    Number prime = event_rational(event, "premier");
    REQUIRE(ledger, event, "premier", integer_is_small_prime(ledger->ring->context, prime));
    return prime;
}

/* What is irreducible over Q is still an open claim over a larger field. */
static void add_prime_over_rationals(Ledger *ledger, const Poly *poly, Claim claim) {
    if (ledger_is_over_rationals(ledger))
        ledger_settle(ledger, poly_tidy(poly), claim.exponent);
    else
        ledger_add(ledger, poly, claim);
}

void prove_eisenstein(Ledger *ledger, const Event *event, Claim claim) {
    const Poly *poly = read_integral(ledger, event);
    const Poly *moved = poly;
    if (event_has(event, "translation")) {
        Number shift = event_number(event, "translation");
        REQUIRE(ledger, event, "translation", number_is_integer(shift));
        moved = poly_substitute(poly, 0,
                                poly_add(poly_variable(poly->ring, 0), poly_constant(poly->ring, shift)));
        certify_equal(ledger->certifier, event, "translate", moved);
    }
    REQUIRE(ledger, event, "premier", meets_eisenstein(moved, read_prime(ledger, event)));
    ledger_settle(ledger, poly, claim.exponent);
}

void prove_cyclotomy(Ledger *ledger, const Event *event, Claim claim) {
    const Poly *poly = read_integral(ledger, event);
    Counts orders = event_counts(event, "ordres");
    const Poly *rest = event_has(event, "quotient") ? event_poly(event, "quotient") : poly_one(poly->ring);
    const Poly *product = rest;
    Polys factors = {0};
    for (size_t index = 0; index < orders.count; index++) {
        size_t order = orders.items[index];
        REQUIRE(ledger, event, "ordres",
                order > 0 && order <= UINT32_MAX &&
                    (long)euler_totient(order) <= poly_degree(poly) - poly_degree(product));
        PUSH(poly->ring->context, factors, poly_cyclotomic(poly->ring, order));
        product = poly_multiply(product, factors.items[index]);
        add_prime_over_rationals(ledger, factors.items[index], claim);
    }
    certify_equal_list(ledger->certifier, event, "cyclotomiques", factors);
    REQUIRE(ledger, event, "quotient", orders.count > 0 && poly_equal(product, poly));
    ledger->has_split |= orders.count > 1 || !poly_is_constant(rest);
    if (!poly_is_constant(rest))
        ledger_add(ledger, rest, claim);
}

void prove_modular_image(Ledger *ledger, const Event *event, Claim claim) {
    const Poly *poly = read_integral(ledger, event);
    const Poly *image = poly_reduce_modulo(poly, read_prime(ledger, event));
    REQUIRE(ledger, event, "premier", poly_degree(image) == poly_degree(poly));
    const Task *inner = certify_nested(ledger->certifier, ledger->cursor, "irreductible", POLYS(image));
    REQUIRE(ledger, &inner->result, "irreductible", event_flag(&inner->result, "irreductible"));
    ledger_settle(ledger, poly, claim.exponent);
}

void prove_undetermined_coefficients(Ledger *ledger, const Event *event, Claim claim) {
    Certifier *certifier = ledger->certifier;
    const Poly *poly = read_integral(ledger, event);
    REQUIRE(ledger, event, "polynome", poly_degree(poly) == 4 && number_is(poly->coefficients[0], 1));
    QuarticSearch search = search_quadratic_factors(poly);
    Events records = event_records(event, "essais");
    REQUIRE(ledger, event, "essais", records.count == search.trials.count && records.count > 0);
    for (size_t index = 0; index < records.count; index++) {
        const Event *record = &records.items[index];
        QuarticTrial trial = search.trials.items[index];
        certify_equal(certifier, record, "b", poly_constant(poly->ring, trial.b));
        certify_equal(certifier, record, "d", poly_constant(poly->ring, trial.d));
        certify_equal(certifier, record, "produit", poly_constant(poly->ring, trial.product));
        certify_equal_list(certifier, record, "a", trial.a);
        certify_equal_list(certifier, record, "c", trial.c);
        certify_equal_list(certifier, record, "valeurs", trial.values);
    }
    if (search.factors.count) {
        prove_split(ledger, event, claim);
        return;
    }
    REQUIRE(ledger, event, "facteurs", !event_has(event, "facteurs") && claim.tried_degree > 0);
    add_prime_over_rationals(ledger, poly, claim);
}

static Polys read_residues(Ledger *ledger, const Event *event, const char *field, const Poly *poly,
                           Number modulus) {
    Polys factors = event_polys(event, field);
    const Poly *product = poly_reduce_modulo(poly_constant(poly->ring, poly->coefficients[0]), modulus);
    for (size_t index = 0; index < factors.count; index++) {
        const Poly *factor = factors.items[index];
        REQUIRE(ledger, event, field,
                poly_degree(factor) > 0 && number_is(factor->coefficients[0], 1) &&
                    poly_is_rational(factor) && number_is(poly_rational_content(factor), 1));
        product = poly_multiply(product, poly_convert(factor, product->ring));
    }
    REQUIRE(ledger, event, field,
            poly_degree(product) == poly_degree(poly) &&
                poly_equal(product, poly_convert(poly, product->ring)));
    return factors;
}

void prove_hensel(Ledger *ledger, const Event *event, Claim claim) {
    Context *context = ledger->ring->context;
    const Poly *poly = read_integral(ledger, event);
    Number prime = read_prime(ledger, event);
    Lifting lifting = {prime.small, event_count(event, "puissance"),
                       read_residues(ledger, event, "modulaires", poly, prime)};
    certify_equal(ledger->certifier, event, "borne", poly_constant(poly->ring, hensel_bound(poly)));
    Number needed = rational_multiply(context, hensel_bound(poly), number_of(2));
    Number modulus = rational_power(context, prime, lifting.exponent);
    REQUIRE(ledger, event, "puissance",
            number_compare(modulus, needed) > 0 &&
                number_compare(rational_divide(context, modulus, prime), needed) <= 0);
    lifting.lifted = read_residues(ledger, event, "releves", poly, modulus);
    REQUIRE(ledger, event, "releves", lifting.lifted.count == lifting.modular.count);
    Polys images = {0};
    for (size_t index = 0; index < lifting.modular.count; index++) {
        const Poly *image = poly_reduce_modulo(lifting.modular.items[index], prime);
        REQUIRE(ledger, event, "modulaires",
                !polys_contain(images, image) && poly_is_irreducible_over_finite_field(image));
        REQUIRE(ledger, event, "releves",
                poly_equal(image, poly_convert(lifting.lifted.items[index], image->ring)));
        PUSH(context, images, image);
    }
    /* That no smaller product divides has no short certificate: the subsets are gone through again. */
    Factors factors = prove_product(ledger, event, poly);
    REQUIRE(ledger, event, "facteurs", factors.count == hensel_recombine(poly, &lifting).count);
    for (size_t index = 0; index < factors.count; index++)
        add_prime_over_rationals(ledger, factors.items[index].base, claim);
}
