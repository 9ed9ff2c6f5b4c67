/* Rational functions of parameters, in lowest terms, with a monic denominator. */
#include "algebra/gcd.h"

static Number reduce(const Domain *domain, const Poly *numerator, const Poly *denominator) {
    if (poly_is_zero(numerator))
        return number_of(0);
    if (!poly_is_constant(denominator)) {
        const Poly *common = poly_gcd(numerator, denominator);
        numerator = poly_divide_exactly(numerator, common);
        denominator = poly_divide_exactly(denominator, common);
    }
    Number leading = poly_leading_coefficient(denominator);
    return number_lower(domain, poly_unscale(numerator, leading), poly_unscale(denominator, leading));
}

static Number add(const Domain *domain, Number left, Number right) {
    const Poly *left_below = number_lift_denominator(domain, left);
    const Poly *right_below = number_lift_denominator(domain, right);
    if (poly_equal(left_below, right_below))
        return reduce(domain, poly_add(number_lift(domain, left), number_lift(domain, right)), left_below);
    const Poly *numerator = poly_add(poly_multiply(number_lift(domain, left), right_below),
                                     poly_multiply(number_lift(domain, right), left_below));
    return reduce(domain, numerator, poly_multiply(left_below, right_below));
}

static Number multiply(const Domain *domain, Number left, Number right) {
    return reduce(
        domain, poly_multiply(number_lift(domain, left), number_lift(domain, right)),
        poly_multiply(number_lift_denominator(domain, left), number_lift_denominator(domain, right)));
}

static Number negate(const Domain *domain, Number number) {
    return number_lower(domain, poly_negate(number_lift(domain, number)),
                        number_lift_denominator(domain, number));
}

static bool divide(const Domain *domain, Number dividend, Number divisor, Number *quotient) {
    *quotient =
        reduce(domain, poly_multiply(number_lift(domain, dividend), number_lift_denominator(domain, divisor)),
               poly_multiply(number_lift_denominator(domain, dividend), number_lift(domain, divisor)));
    return true;
}

static const DomainMethods methods = {add, multiply, negate, divide};

const Domain *domain_fractions(const Domain *base, Texts parameters) {
    Domain *domain = NEW(base->context, Domain);
    *domain = (Domain){.context = base->context,
                       .kind = DOMAIN_FRACTIONS,
                       .methods = &methods,
                       .is_field = true,
                       .characteristic = base->characteristic,
                       .base = base,
                       .ring = ring_new(base, parameters, ORDER_GRLEX)};
    return domain;
}
