#include "narrate/sheets/elements.h"

#include "algebra/sheets/parameters.h"
#include "input/evaluate.h"
#include "input/sheets/formula.h"

typedef struct {
    bool negative;
    const Expression *above, *below; /* the second is an integer, or NULL */
} Cleared;

static Cleared clear_fractions(const Ring *ring, const Expression *numerator) {
    if (!formula_is_in_radicals(numerator)) {
        Cleared cleared = {numerator->kind == EXPRESSION_NEGATION, numerator};
        cleared.above = cleared.negative ? numerator->operands.items[0] : numerator;
        const Expression *const *parts = cleared.above->operands.items;
        if (cleared.above->kind == EXPRESSION_QUOTIENT && parts[1]->kind == EXPRESSION_INTEGER)
            cleared = (Cleared){cleared.negative, parts[0], parts[1]};
        return cleared;
    }
    const Poly *value = evaluate(formula_ring(ring, EXPRESSIONS(numerator)), numerator);
    const Expression *written = poly_expression(value);
    const Expression *first = written->kind == EXPRESSION_SUM ? written->operands.items[0] : written;
    bool negative = first->kind == EXPRESSION_NEGATION;
    Number below = integer_denominator(value);
    return (Cleared){negative, poly_expression(poly_scale(negative ? poly_negate(value) : value, below)),
                     number_is(below, 1) ? NULL : number_expression(ring->context, below)};
}

void add_element(Narrator *narrator, Nodes *row, const Expression *numerator, const Expression *base,
                 size_t exponent) {
    Context *context = narrator->context;
    Cleared cleared = clear_fractions(narrator->ring, numerator);
    if (exponent != 1)
        base =
            expression_pair(context, EXPRESSION_POWER, base,
                            expression_leaf(context, EXPRESSION_INTEGER, text_of_count(context, exponent)));
    if (cleared.below)
        base = expression_pair(context, EXPRESSION_PRODUCT, cleared.below, base);
    if (cleared.negative || row->count > 0)
        PUSH(context, *row, node_symbol(context, cleared.negative ? "-" : "+"));
    PUSH(context, *row,
         math_expression(context, expression_pair(context, EXPRESSION_QUOTIENT, cleared.above, base)));
}

const Node *math_elements(Narrator *narrator, Nodes row) {
    return row.count ? node_list(narrator->context, NODE_ROW, row) : math_count(narrator, 0);
}
