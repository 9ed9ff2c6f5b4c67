/* Factorisation in Z, Z[i] and Z[i sqrt(d)]. */
#include "algebra/factor/integers.h"

#include "algebra/radical.h"
#include "algebra/rational.h"
#include "narrate/factor/teller.h"

#include <string.h>

/* Below this, a student knows the primes. */
enum { LARGEST_KNOWN_PRIME = 100, TALLEST_LADDER = 24, MOST_CERTIFICATES_SHOWN = 2 };
enum { LONGEST_REPEATED_NUMBER = 12 };

/* A long operand is called by its name. */
static const Node *number_mention(const Teller *teller, const Event *event, const char *field) {
    const char *digits = event_text(event, field);
    return strlen(digits) > LONGEST_REPEATED_NUMBER && text_equal(digits, teller->namings.items[0].text)
               ? teller->name
               : math_field(event, field);
}

static void show_ladder(Teller *teller, Events rungs, const Node *start, const Event *last_prime) {
    Narrator *narrator = teller->narrator;
    Context *context = narrator->context;
    Grid *grid = grid_new(context, GRID_PLAIN, "r|l");
    Fold fold = rungs.count > TALLEST_LADDER ? narrator_fold(narrator, rungs.count) : (Fold){0};
    const Node *rest = start;
    for (size_t index = 0; index < rungs.count; index++) {
        const Event *rung = &rungs.items[index];
        Power power = {event_expression(rung, "premier"), event_count(rung, "exposant")};
        const Node *divisor = math_powers(narrator, NULL, (Powers){&power, 1, 0});
        const Node *quotient = math_field(rung, "quotient");
        const Node *line = FORMULA(narrator, "#1 = #2 \\times #3", rest, divisor, quotient);
        if (!fold_row(narrator, fold, index, grid)) {
            GridRow *row = GRID_ROW(context, grid, narrator_step(narrator, line), rest, divisor);
            PUSH(context, row->lines, line);
        }
        rest = quotient;
    }
    if (last_prime)
        GRID_ROW(context, grid, narrator_step(narrator, NULL), rest, rest);

    GRID_ROW(context, grid, narrator_current_step(narrator), last_prime ? math_count(narrator, 1) : rest);
    narrator_add_grid(narrator, grid);
    fold_mention(narrator, fold, "common.folded-rows");
    teller->continues = false;
}

static void tell_small_prime(Teller *teller, const Event *event) {
    Narrator *narrator = teller->narrator;
    const Node *number = number_mention(teller, event, "nombre");
    if (text_in_words(event_text(event, "borne"), "1 2")) {
        TELL(teller, "integer.tiny-prime", number);
        return;
    }
    Nodes divisors = math_fields(narrator, event, "diviseurs");
    TELL(teller, "integer.square-root", number, math_field(event, "borne"));
    if (divisors.count)
        show_table(narrator, SENTENCE(narrator, "factor.divisor"), divisors,
                   SENTENCE(narrator, "factor.remainder"), math_fields(narrator, event, "restes"));
    TELL(teller, "integer.no-divisor", number);
}

static void tell_pratt(Teller *teller, Events certificates) {
    Narrator *narrator = teller->narrator;
    TELL(teller, "integer.pratt", number_mention(teller, &certificates.items[0], "nombre"));
    size_t shown = 0;
    for (; shown < certificates.count && (narrator->complete || shown < MOST_CERTIFICATES_SHOWN); shown++) {
        const Event *event = &certificates.items[shown];
        Powers powers = event_powers(event, "facteurs");
        Nodes primes = {0};
        for (size_t index = 0; index < powers.count; index++)
            PUSH(narrator->context, primes, math_expression(narrator->context, powers.items[index].base));
        SAY(narrator, shown ? "integer.pratt-next" : "integer.pratt-first",
            number_mention(teller, event, "nombre"), math_powers(narrator, NULL, powers),
            math_field(event, "temoin"));
        Nodes residues = math_fields(narrator, event, "residus");
        Grid *grid = grid_new(narrator->context, GRID_TABLE, "rr");
        size_t step = narrator_current_step(narrator);
        GRID_ROW(narrator->context, grid, step, FORMULA(narrator, "q"),
                 FORMULA(narrator, "a^{(p - 1)/q} \\bmod p"));
        for (size_t index = 0; index < primes.count && index < residues.count; index++)
            GRID_ROW(narrator->context, grid, step, primes.items[index], residues.items[index]);
        narrator_add_grid(narrator, grid);
    }
    if (shown < certificates.count)
        TELL(teller, "integer.pratt-more", math_count(narrator, certificates.count - shown));
    TELL(teller, certificates.count > 1 ? "integer.pratt-others" : "integer.pratt-small",
         number_mention(teller, &certificates.items[0], "nombre"));
}

static void tell_large(Teller *teller) {
    Narrator *narrator = teller->narrator;
    Cursor *cursor = &teller->cursor;
    const Event *event = NULL;
    if (cursor_at(cursor, "pratt")) {
        Events run = cursor_run(&(Cursor){cursor->task, cursor->next}, "pratt");
        /* Each certificate is followed by one for each large prime that it names. */
        size_t count = 1;
        for (size_t index = 0; index < count && index < run.count; index++) {
            Events factors = event_records(&run.items[index], "facteurs");
            for (size_t rank = 0; rank < factors.count; rank++)
                count += number_compare(event_rational(&factors.items[rank], "facteur"),
                                        number_of((long)TRIAL_DIVISION_BOUND * TRIAL_DIVISION_BOUND)) > 0;
        }
        run.count = count < run.count ? count : run.count;
        cursor->next += run.count;
        tell_pratt(teller, run);
    } else if ((event = cursor_accept(cursor, "petit-premier"))) {
        tell_small_prime(teller, event);
    } else if ((event = cursor_accept(cursor, "premier-probable"))) {
        TELL(teller, "integer.probable", number_mention(teller, event, "nombre"));
    } else if ((event = cursor_accept(cursor, "puissance-parfaite"))) {
        TELL(teller, "integer.power", number_mention(teller, event, "nombre"), math_field(event, "base"),
             math_count(narrator, event_count(event, "exposant")));
    } else if ((event = cursor_accept(cursor, "temoin-de-fermat"))) {
        TELL(teller, "integer.fermat", number_mention(teller, event, "nombre"), math_field(event, "temoin"),
             math_field(event, "residu"));
    } else {
        event = cursor_expect(cursor, "rho");
        size_t rank = event_count(event, "rang");
        TELL(teller, "integer.rho", number_mention(teller, event, "nombre"),
             math_count(narrator, event_count(event, "increment")));
        TELL(teller, "integer.rho-found", math_count(narrator, rank), math_count(narrator, 2 * rank),
             math_field(event, "simple"), math_field(event, "double"), math_field(event, "diviseur"));
        SHOW(narrator, "#1 = #2 \\times #3.", number_mention(teller, event, "nombre"),
             math_field(event, "diviseur"), math_field(event, "quotient"));
    }
    teller->continues = false;
}

void tell_integer(Teller *teller) {
    Narrator *narrator = teller->narrator;
    Number value = poly_leading_coefficient(task_operands(teller->task, 1, false).items[0]);
    const Node *size = math_number(narrator, rational_absolute(narrator->context, value));
    if (rational_sign(value) < 0)
        TELL(teller, "integer.sign", size);
    Events rungs = cursor_run(&teller->cursor, "barreau");
    if (rungs.count && text_equal(teller->task->operation, "irreductible")) {
        TELL(teller, "integer.divisible", size, math_field(&rungs.items[0], "premier"),
             math_field(&rungs.items[0], "quotient"));
        return;
    }
    const Event *last = rungs.count ? cursor_accept(&teller->cursor, "petit-premier") : NULL;
    if (rungs.count) {
        TELL(teller, "integer.ladder");
        show_ladder(teller, rungs, size, last);
    }
    if (last && number_compare(event_rational(last, "nombre"), number_of(LARGEST_KNOWN_PRIME)) > 0)
        TELL(teller, "integer.last-rung", math_field(last, "nombre"), math_field(last, "borne"));
    if (!cursor_at_end(&teller->cursor) && !cursor_at(&teller->cursor, "petit-premier"))
        TELL(teller, "integer.no-small-factor",
             rungs.count ? SENTENCE(narrator, "integer.last-quotient") : teller->name,
             math_count(narrator, TRIAL_DIVISION_BOUND));
    while (!cursor_at_end(&teller->cursor))
        tell_large(teller);
}

/* a^2 + d b^2, with the parts of the operand. */
static const Node *norm_formula(Teller *teller, const Node *value) {
    Narrator *narrator = teller->narrator;
    const Ring *ring = teller->task->ring;
    Number element = poly_leading_coefficient(task_operands(teller->task, 1, false).items[0]);
    Number parts[] = {radical_first_part(ring->domain, element), radical_second_part(ring->domain, element)};
    Nodes terms = {0};
    for (size_t index = 0; index < COUNT_OF(parts); index++) {
        Power square = {
            number_expression(narrator->context, rational_absolute(narrator->context, parts[index])), 2};
        Number weight = index ? rational_negate(narrator->context, ring->domain->radicand) : number_of(1);
        if (!number_is_zero(parts[index]))
            PUSH(
                narrator->context, terms,
                math_powers(narrator, number_expression(narrator->context, weight), (Powers){&square, 1, 0}));
    }
    return FORMULA(narrator, terms.count > 1 ? "N(#1) = #2 = #3" : "N(#1) = #3", teller->name,
                   math_join(narrator, terms, "+"), value);
}

static void tell_gaussian_prime(Teller *teller, const Event *event) {
    Narrator *narrator = teller->narrator;
    Events records = event_records(event, "facteurs");
    if (records.count == 0)
        event_refuse(event, "facteurs");
    const Node *prime = math_field(event, "premier");
    const Node *first = math_field(&records.items[0], "facteur");
    teller->continues = false;
    if (records.count > 1)
        TELL(teller, "gaussian.split", prime, first, math_field(&records.items[1], "facteur"));
    else
        TELL(teller, text_equal(prime->text, "2") ? "gaussian.ramified" : "gaussian.inert", prime, first);
    TELL(teller, "gaussian.divide", math_powers(narrator, NULL, event_powers(event, "facteurs")),
         math_field(event, "quotient"));
}

void tell_gaussian(Teller *teller) {
    Narrator *narrator = teller->narrator;
    const Task *norm = cursor_expect_task(&teller->cursor, "factoriser");
    Powers primes = event_powers(&norm->result, "facteurs");
    const Node *value = math_poly(task_operands(norm, 1, false).items[0]);
    bool is_prime = primes.count == 1 && primes.items[0].exponent == 1;
    TELL(teller, "gaussian.norm",
         norm_formula(teller,
                      is_prime ? value
                               : FORMULA(narrator, "#1 = #2", value, math_powers(narrator, NULL, primes))));
    if (is_prime) {
        TELL(teller, "gaussian.prime-norm", teller->name);
        return;
    }
    TELL(teller, "gaussian.method", teller->name);
    Events steps = cursor_run(&teller->cursor, "premier-de-gauss");
    for (size_t index = 0; index < steps.count; index++)
        tell_gaussian_prime(teller, &steps.items[index]);
    TELL(teller, "gaussian.unit");
}

static const Node *up_to_sign(Narrator *narrator, Nodes elements) {
    return elements.count ? math_join(narrator, elements, ",\\ ") : SENTENCE(narrator, "quadratic.none");
}

void tell_divisors_by_norm(Teller *teller) {
    Narrator *narrator = teller->narrator;
    Context *context = narrator->context;
    const Domain *domain = teller->task->ring->domain;
    const Event *event = cursor_expect(&teller->cursor, "diviseurs-par-norme");
    Events norms = event_records(event, "normes");
    TELL(teller, "quadratic.norm", math_number(narrator, rational_negate(context, domain->radicand)),
         norm_formula(teller, math_field(event, "norme")));
    if (norms.count == 0) {
        TELL(teller, "gaussian.prime-norm", teller->name);
        return;
    }
    TELL(teller, "quadratic.search", teller->name, math_field(event, "norme"));
    Grid *grid = grid_new(context, GRID_TABLE, "rll");
    GRID_ROW(context, grid, narrator_current_step(narrator), SENTENCE(narrator, "quadratic.norm-heading"),
             SENTENCE(narrator, "quadratic.elements"),
             SENTENCE(narrator, "quadratic.divisors", teller->name));
    Fold fold = norms.count > TALLEST_LADDER ? narrator_fold(narrator, norms.count) : (Fold){0};
    bool has_divisor = false;
    for (size_t index = 0; index < norms.count; index++) {
        Nodes divisors = math_fields(narrator, &norms.items[index], "diviseurs");
        Nodes elements = math_fields(narrator, &norms.items[index], "elements");
        has_divisor |= divisors.count > 0;
        if (!fold_row(narrator, fold, index, grid))
            GRID_ROW(context, grid, narrator_step(narrator, NULL), math_field(&norms.items[index], "norme"),
                     up_to_sign(narrator, elements), elements.count ? up_to_sign(narrator, divisors) : NULL);
    }
    narrator_add_grid(narrator, grid);
    fold_mention(narrator, fold, "common.folded-rows");
    Nodes irreducibles = math_fields(narrator, event, "irreductibles");
    if (!has_divisor)
        TELL(teller, "quadratic.irreducible", teller->name);
    else if (text_equal(teller->task->operation, "irreductible") && irreducibles.count)
        TELL(teller, "quadratic.reducible", teller->name, irreducibles.items[0]);
    else
        TELL(teller, "quadratic.irreducibles", math_count(narrator, irreducibles.count),
             prose_list(narrator, irreducibles), teller->name);
}
