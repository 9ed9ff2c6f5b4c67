/* The factors of a denominator, and the elements of those that square roots cannot write. */
#include "engine/sheets/poles.h"

#include "algebra/calculus.h"
#include "algebra/euclid.h"
#include "algebra/factor/identity.h"
#include "algebra/print.h"
#include "algebra/sheets/parameters.h"
#include "engine/sheets/wording.h"
#include "input/evaluate.h"
#include "input/sheets/formula.h"

/* Adds the factors of one source as poles if they are all in radicals, else the source itself. */
static void add_source(Poles *found, ClosedFactors factors) {
    const Poly *source = factors.items[0].source;
    Context *context = source->ring->context;
    size_t before = found->poles.count;
    for (size_t index = 0; index < factors.count; index++) {
        const ClosedFactor *factor = &factors.items[index];
        const Poly *base = factor->root ? expression_in_radicals(source->ring, factor->factor) : NULL;
        if (!base) {
            found->poles.count = before;
            PUSH(context, found->poles, (Pole){source, factor->exponent, factors});
            return;
        }
        PUSH(context, found->poles, (Pole){base, factor->exponent});
    }
}

Poles poles_of(const Poly *denominator) {
    Poles found = {.field = denominator->ring};
    Context *context = found.field->context;
    if (found.field->ambient == AMBIENT_NONE) {
        Factors factors = poly_factorise(denominator).factors;
        for (size_t index = 0; index < factors.count; index++)
            PUSH(context, found.poles, (Pole){factors.items[index].base, factors.items[index].exponent});
        return found;
    }
    ClosedFactors all = poly_closed_factors(denominator);
    for (size_t first = 0, end = 0; first < all.count; first = end) {
        while (end < all.count && all.items[end].source == all.items[first].source)
            end++;
        add_source(&found, (ClosedFactors){.items = all.items + first, .count = end - first});
    }
    Expressions bases = {0};
    for (size_t index = 0; index < found.poles.count; index++)
        PUSH(context, bases, poly_expression(found.poles.items[index].base));
    found.field = formula_ring(found.field, bases);
    for (size_t index = 0; index < found.poles.count; index++)
        found.poles.items[index].base = evaluate(found.field, bases.items[index]);
    return found;
}

Fields element_record(Context *context, const Expression *numerator, const Expression *denominator,
                      size_t exponent) {
    return fields_keep(context, FIELDS(expression_field("numerateur", numerator),
                                       expression_field("denominateur", denominator),
                                       count_field("exposant", exponent)));
}

/* A factor as a polynomial in X and in new letters, one for each number that the field does not hold. */
typedef struct {
    const Ring *ring;
    Expressions atoms; /* what the letters after X stand for */
} Lettered;

enum { MOST_ATOMS = 8 };

static const Poly *with_letters(Lettered *lettered, const Ring *field, const Expression *part) {
    const Ring *ring = lettered->ring;
    Context *context = ring->context;
    const Expression *const *operands = part->operands.items;
    if (formula_is_in_radicals(part) && formula_value(field, part, 0))
        return poly_convert(formula_value(field, part, 0), ring);
    if (part->kind == EXPRESSION_NEGATION)
        return poly_negate(with_letters(lettered, field, operands[0]));
    if (part->kind == EXPRESSION_QUOTIENT && operands[1]->kind == EXPRESSION_INTEGER)
        return poly_unscale(with_letters(lettered, field, operands[0]),
                            evaluate_rational(context, operands[1]));
    if (part->kind == EXPRESSION_SUM || part->kind == EXPRESSION_PRODUCT) {
        const Poly *value = with_letters(lettered, field, operands[0]);
        for (size_t index = 1; index < part->operands.count; index++)
            value = (part->kind == EXPRESSION_SUM ? poly_add : poly_multiply)(
                value, with_letters(lettered, field, operands[index]));
        return value;
    }
    size_t place = 0;
    while (
        place < lettered->atoms.count &&
        !text_equal(expression_text(context, lettered->atoms.items[place]), expression_text(context, part)))
        place++;
    if (place == MOST_ATOMS)
        limit_fail(context, LIMIT_VARIABLES);
    if (place == lettered->atoms.count)
        PUSH(context, lettered->atoms, part);
    return poly_variable(ring, place + 1);
}

static const Expression *without_letters(const Lettered *lettered, const Poly *poly) {
    const Ring *ring = lettered->ring;
    Context *context = ring->context;
    Number below = integer_denominator(poly);
    Expressions terms = {0};
    for (size_t index = 0; index < poly->length; index++) {
        Expressions factors = {0};
        /* X, the first letter, goes last. */
        for (size_t rank = 1; rank <= lettered->atoms.count + 1; rank++) {
            size_t letter = rank % (lettered->atoms.count + 1);
            long exponent = poly_exponents(poly, index)[letter];
            const Expression *atom =
                letter ? lettered->atoms.items[letter - 1] : poly_expression(poly_variable(ring, 0));
            if (exponent > 0)
                PUSH(context, factors, exponent > 1 ? word_power(context, atom, 0, exponent) : atom);
        }
        const Poly *number =
            poly_constant(ring, number_multiply(ring->domain, poly->coefficients[index], below));
        word_add_product(context, &terms, poly_signed_term(number, 0), factors);
    }
    SignedTerm sum = word_sum(context, terms);
    if (!number_is(below, 1))
        sum.magnitude =
            expression_pair(context, EXPRESSION_QUOTIENT, sum.magnitude, number_expression(context, below));
    return sum.negative ? expression_negation(context, sum.magnitude) : sum.magnitude;
}

/* The elements c(z)/(X - z) at the roots of a factor P add up to (c P' mod P)/P. */
static const Expression *closed_numerator(const Poly *residue, const Expression *factor) {
    const Ring *field = residue->ring;
    Texts letters = text_words(field->context, field->variables.items[0]);
    for (size_t index = 0; index < MOST_ATOMS; index++)
        PUSH(field->context, letters, text_format(field->context, "atom%zu", index));
    Lettered lettered = {.ring = ring_new(field->domain, letters, ORDER_LEX)};
    const Poly *base = with_letters(&lettered, field, factor);
    const Poly *product = poly_multiply(poly_convert(residue, lettered.ring), poly_derivative(base, 0));
    return without_letters(&lettered, poly_divide(product, base).remainder);
}

/* At the fifth roots of unity, z^4 reads better than -z^3 - z^2 - z - 1. */
static const Poly *as_one_term(const Poly *residue, const Poly *modulus) {
    for (size_t degree = 0; degree < 4 * (size_t)poly_degree(modulus); degree++) {
        const Poly *power = poly_power_term(residue->ring, number_of(1), 0, degree);
        const Poly *ratio = poly_divide_exactly(residue, euclidean_remainder(power, modulus));
        if (ratio && poly_is_constant(ratio))
            return poly_multiply(ratio, power);
    }
    return residue;
}

bool split_closed_pole(Tracer *tracer, const Poly *numerator, const Pole *pole, FieldRecords *elements) {
    Context *context = tracer->context;
    for (size_t index = 0; index < pole->closed.count; index++) {
        if (!pole->closed.items[index].root || pole->exponent > 1)
            return false;
    }
    const Poly *inverse = euclid_bezout(poly_derivative(pole->base, 0), pole->base).u;
    const Poly *residue =
        as_one_term(euclidean_remainder(poly_multiply(numerator, inverse), pole->base), pole->base);
    FieldRecords own = {0};
    for (size_t index = 0; index < pole->closed.count; index++) {
        const Expression *factor = pole->closed.items[index].factor;
        PUSH(context, own, element_record(context, closed_numerator(residue, factor), factor, 1));
        PUSH(context, *elements, own.items[index]);
    }
    TRACE(tracer, "eclatement", poly_field("residu", residue), records_field("elements", own));
    return true;
}
