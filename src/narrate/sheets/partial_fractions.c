/* Partial fractions: the polynomial part, the form of the decomposition, then each polar part. */
#include "algebra/sheets/shift.h"
#include "narrate/sheets/elements.h"
#include "narrate/sheets/linear.h"
#include "narrate/sheets/unknowns.h"
#include "trace/sheets/radicals.h"

enum { MOST_UNKNOWNS_SHOWN = 10 };

typedef struct {
    Narrator *narrator;
    Cursor cursor;
    const Node *name; /* of the numerator of the proper fraction */
    const Poly *unit;
    Polys bases;
    Counts exponents;
} Telling;

static Polys read_fraction(const Task *task) {
    if (task->ring->variables.count != 1)
        event_refuse(&task->problem, "anneau");
    return task_operands(task, 2, false);
}

static Statement state_fractions(Narrator *narrator, const Task *task) {
    read_fraction(task);
    state_operands(narrator, task, operand_names(narrator, 2), false);
    return (Statement){"fractions.title",
                       SENTENCE(narrator, "fractions.question", math_coefficient_ring(narrator, task->ring))};
}

static void read_denominator(Telling *telling) {
    const Event *event = cursor_expect(&telling->cursor, "denominateur");
    const Ring *field =
        event->ring->ambient == AMBIENT_NONE ? event->ring : ring_of_records(event, "facteurs", "facteur");
    Events factors = event_records(event, "facteurs");
    telling->unit = event_poly_in(event, "unite", field);
    for (size_t index = 0; index < factors.count; index++) {
        const Poly *base = event_poly_in(&factors.items[index], "facteur", field);
        size_t exponent = event_count(&factors.items[index], "exposant");
        if (poly_is_constant(base) || exponent == 0 ||
            (long)exponent > poly_degree(read_fraction(telling->cursor.task).items[1]))
            event_refuse(event, "facteurs");
        PUSH(field->context, telling->bases, base);
        PUSH(field->context, telling->exponents, exponent);
    }
}

static const Node *math_cofactor(const Telling *telling, size_t skipped) {
    Polys bases = {0};
    Counts exponents = {0};
    for (size_t index = 0; index < telling->bases.count; index++) {
        if (index != skipped) {
            PUSH(telling->narrator->context, bases, telling->bases.items[index]);
            PUSH(telling->narrator->context, exponents, telling->exponents.items[index]);
        }
    }
    return math_factored(telling->narrator, telling->unit, bases, exponents);
}

static const Node *math_pole_power(const Poly *base, size_t exponent) {
    return exponent == 1 ? math_poly(base) : math_power(base, exponent);
}

static void tell_form(const Telling *telling, const Node *fraction) {
    Narrator *narrator = telling->narrator;
    size_t count = 0;
    for (size_t index = 0; index < telling->bases.count; index++)
        count += (size_t)poly_degree(telling->bases.items[index]) * telling->exponents.items[index];
    if (count > MOST_UNKNOWNS_SHOWN || (telling->bases.count == 1 && telling->exponents.items[0] == 1))
        return;
    const Node *const *names = unknown_names(narrator, count).items;
    Nodes terms = {0};
    for (size_t index = 0; index < telling->bases.count; index++) {
        const Poly *base = telling->bases.items[index];
        for (size_t exponent = 1; exponent <= telling->exponents.items[index]; exponent++) {
            PUSH(narrator->context, terms,
                 FORMULA(narrator, "\\frac{#1}{#2}",
                         math_unknown_polynomial(narrator, names, (size_t)poly_degree(base)),
                         math_pole_power(base, exponent)));
            names += poly_degree(base);
        }
    }
    SAY_MORE(narrator, "fractions.form");
    SHOW(narrator, "#1 = #2.", fraction, math_join(narrator, terms, "+"));
}

static void tell_simple_pole(Telling *telling, size_t index, const Poly *pole) {
    Narrator *narrator = telling->narrator;
    const Event *event = cursor_expect(&telling->cursor, "pole-simple");
    SAY(narrator, "fractions.simple", math_poly(pole), math_poly(telling->bases.items[index]), telling->name,
        math_cofactor(telling, index), math_field(narrator, event, "numerateur"),
        math_field(narrator, event, "cofacteur"));
}

static void tell_multiple_pole(Telling *telling, size_t index, const Poly *pole) {
    Narrator *narrator = telling->narrator;
    const Event *event = cursor_expect(&telling->cursor, "pole-multiple");
    size_t exponent = telling->exponents.items[index];
    const Ring *shifted = ring_shifted(pole->ring, poly_leading_coefficient(pole));
    const Poly *letter = poly_variable(shifted, 0);
    const Node *above = math_ascending(event_poly_in(event, "numerateur", shifted));
    const Node *below = math_ascending(event_poly_in(event, "cofacteur", shifted));
    SAY(narrator,
        exponent > 3   ? "fractions.multiple"
        : exponent > 2 ? "fractions.triple"
                       : "fractions.double",
        math_poly(pole), math_count(narrator, exponent));
    if (!poly_is_zero(pole))
        SAY_MORE(narrator, "fractions.shift", math_poly(letter), math_poly(telling->bases.items[index]),
                 telling->name, above);
    if (telling->bases.count == 1) {
        SAY_MORE(narrator, "fractions.termwise");
        return;
    }
    const Task *division = cursor_expect_task(&telling->cursor, "croissante");
    SAY_MORE(narrator, poly_is_zero(pole) ? "fractions.increasing-zero" : "fractions.increasing",
             math_cofactor(telling, index), below, math_count(narrator, exponent - 1), telling->name);
    tell_nested_potence(narrator, division);
    SAY(narrator, "fractions.quotient", math_ascending(event_poly(&division->result, "quotient")),
        math_power(letter, exponent));
}

static void tell_other_factor(Telling *telling, size_t index) {
    Narrator *narrator = telling->narrator;
    const Poly *base = telling->bases.items[index];
    const Node *power = math_pole_power(base, telling->exponents.items[index]);
    if (telling->bases.count > 1) {
        const Task *bezout = cursor_expect_task(&telling->cursor, "bezout");
        const Event *congruence = cursor_expect(&telling->cursor, "congruence");
        SAY(narrator, "fractions.bezout", power, math_cofactor(telling, index), telling->name);
        narrator->depth++;
        tell_bezout(narrator, bezout, NODES(FORMULA(narrator, "@M"), FORMULA(narrator, "@C")), true);
        narrator->depth--;
        SAY_MORE(narrator, "fractions.inverse", math_field(narrator, &bezout->result, "v"), telling->name,
                 math_field(narrator, congruence, "reste"));
    }
    Events divisions = cursor_run(&telling->cursor, "division");
    if (divisions.count > 0)
        SAY(narrator, "fractions.divisions", math_poly(base), math_count(narrator, divisions.count));
    for (size_t rank = 0; rank < divisions.count; rank++) {
        if (!divisions.items[rank].nested)
            event_refuse(&divisions.items[rank], "type");
        tell_nested_potence(narrator, divisions.items[rank].nested);
    }
}

static void tell_pole(Telling *telling, size_t index) {
    Narrator *narrator = telling->narrator;
    const Poly *base = telling->bases.items[index];
    size_t exponent = telling->exponents.items[index];
    const Poly *pole = poly_subtract(poly_variable(base->ring, 0), base);
    bool is_alone = telling->bases.count == 1;
    if (poly_degree(base) > 1)
        tell_other_factor(telling, index);
    else if (exponent > 1)
        tell_multiple_pole(telling, index, pole);
    else if (is_alone)
        cursor_expect(&telling->cursor, "pole-simple");
    else
        tell_simple_pole(telling, index, pole);
    Event part = event_in(cursor_expect(&telling->cursor, "partie-polaire"), base->ring);
    Polys numerators = event_polys_of(&part, "numerateurs", exponent);
    Nodes terms = {0};
    for (size_t rank = 0; rank < exponent; rank++) {
        if (!poly_is_zero(numerators.items[rank]))
            add_element(narrator, &terms, poly_expression(numerators.items[rank]), poly_expression(base),
                        rank + 1);
    }
    if (!is_alone) {
        SAY_MORE(narrator, exponent > 1 ? "fractions.part" : "fractions.element");
        SHOW(narrator, "#1.", math_elements(narrator, terms));
    }
    const Event *split = cursor_accept(&telling->cursor, "eclatement");
    if (split) {
        SAY(narrator, "fractions.split", math_poly(base), math_poly(numerators.items[0]),
            math_field(narrator, split, "residu"));
        SAY_MORE(narrator,
                 base->ring->ambient == AMBIENT_REAL ? "fractions.split-real" : "fractions.split-complex");
    } else if (is_alone && exponent == 1 && !event_has(&telling->cursor.task->result, "incomplet")) {
        SAY_MORE(narrator, "fractions.already");
    }
}

/* Returns the proper fraction that is left, or NULL if it is zero. */
static const Node *tell_proper_fraction(Telling *telling, Polys operands) {
    Narrator *narrator = telling->narrator;
    const Poly *numerator = operands.items[0];
    const Node *fraction = FORMULA(narrator, "\\frac{@A}{@B}");
    if (cursor_at(&telling->cursor, "division")) {
        const Task *division = cursor_expect_task(&telling->cursor, "division");
        numerator = event_poly(&division->result, "reste");
        SAY(narrator, "fractions.whole");
        tell_nested_potence(narrator, division);
        SAY(narrator, poly_is_zero(numerator) ? "fractions.polynomial" : "fractions.remainder",
            math_poly(event_poly(&division->result, "quotient")), math_poly(numerator));
        telling->name = FORMULA(narrator, "@R");
        fraction = FORMULA(narrator, "\\frac{@R}{@B}");
    } else {
        SAY(narrator, poly_is_zero(numerator) ? "fractions.null" : "fractions.proper");
    }
    const Event *common = cursor_accept(&telling->cursor, "facteur-commun");
    if (common) {
        SAY_MORE(narrator, "fractions.common", math_poly(event_poly(common, "facteur")), fraction,
                 math_poly(event_poly(common, "numerateur")), math_poly(event_poly(common, "denominateur")));
        telling->name = FORMULA(narrator, "@A_1");
        fraction = FORMULA(narrator, "\\frac{@A_1}{@B_1}");
    }
    return poly_is_zero(numerator) ? NULL : fraction;
}

static void explain_fractions(Narrator *narrator, const Task *task) {
    Telling telling = {narrator, {task, 0}, FORMULA(narrator, "@A")};
    const Node *fraction = tell_proper_fraction(&telling, read_fraction(task));
    if (!fraction)
        return;
    read_denominator(&telling);
    if (telling.bases.count > 1 || (telling.bases.count == 1 && telling.exponents.items[0] > 1))
        SAY(narrator, "fractions.factors", math_ring(narrator, task->ring),
            math_factored(narrator, telling.unit, telling.bases, telling.exponents));
    tell_form(&telling, fraction);
    for (size_t index = 0; index < telling.bases.count; index++)
        tell_pole(&telling, index);
}

static void conclude_fractions(Narrator *narrator, const Task *task) {
    const Poly *whole = event_poly(&task->result, "partie_entiere");
    Events elements = event_records(&task->result, "elements");
    Nodes terms = {0};
    if (!poly_is_zero(whole) || elements.count == 0)
        PUSH(narrator->context, terms, math_poly(whole));
    for (size_t index = 0; index < elements.count; index++)
        add_element(narrator, &terms, event_expression(&elements.items[index], "numerateur"),
                    event_expression(&elements.items[index], "denominateur"),
                    event_count(&elements.items[index], "exposant"));
    if (event_has(&task->result, "incomplet"))
        SAY(narrator, "fractions.incomplete", math_coefficient_ring(narrator, task->ring));
    CONCLUDE(narrator, "common.equality", FORMULA(narrator, "\\frac{@A}{@B}"),
             math_elements(narrator, terms));
}

const Story partial_fractions_story = {"elements-simples", state_fractions, explain_fractions,
                                       conclude_fractions};
