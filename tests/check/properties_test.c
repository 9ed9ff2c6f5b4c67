/* On seeded problems of every operation: no right answer is refused, and no wrong one accepted. */
#include "algebra/divide.h"
#include "algebra/print.h"
#include "check/submissions.h"
#include "input/evaluate.h"
#include "input/ring_resolve.h"

enum { PROBLEMS = 200, SWEPT_PROBLEMS = 5 };

typedef struct {
    const char *operation, *ring;
    size_t operands, terms;
    long degree;
    const char *options;
} Family;

static const Family families[] = {
    {"division", "Q[X]", 2, 5, 5},
    {"division", "F7[X]", 2, 5, 6},
    {"division", "Q(i)[X]", 2, 3, 3},
    {"division", "Q(a)[X]", 2, 2, 2},
    {"division", "Z", 2, 4},
    {"division", "Z", 2, 4, 0, "reste: maximal"},
    {"division", "Z[i]", 2, 3},
    {"division", "Q[x,y]", 3, 3, 3},
    {"division", "F5[x,y,z]", 4, 3, 2, "strategie: tour"},
    {"division", "Q[x,y]", 3, 3, 3, "strategie: epuisement"},
    {"croissante", "Q[X]", 2, 4, 2, "ordre: 3"},
    {"pgcd", "Q[X]", 2, 3, 3},
    {"pgcd", "Z", 3, 3},
    {"pgcd", "Z[i]", 2, 3},
    {"pgcd", "Z[x,y]", 2, 2, 2},
    {"ppcm", "Z", 2, 3},
    {"ppcm", "F5[X]", 3, 3, 3},
    {"bezout", "Z", 2, 4},
    {"bezout", "Z", 2, 4, 0, "reste: minimal"},
    {"bezout", "Q[X]", 2, 3, 3},
    {"bezout", "Z[i]", 2, 2},
    {"bezout", "F3[X]", 3, 4, 4},
    {"inverse", "Z", 2, 3},
    {"inverse", "F5[X]", 2, 4, 4},
    {"inverse", "Z[i]", 2, 2},
    {"groebner", "F7[x,y]", 2, 3, 2},
    {"groebner", "Q[x,y]", 2, 2, 2},
    {"appartenance", "F5[x,y]", 3, 2, 2},
    {"appartenance", "Z", 3, 2},
    {"ordonner", "Q[x,y,z]", 1, 5, 3},
    {"spolynome", "Q[x,y]", 2, 3, 3},
    {"formes-normales", "F5[x,y]", 3, 2, 2},
    {"confluence", "Q[x,y]", 2, 2, 2},
    {"gauss", "Q[x,y,z]", 3, 4, 1},
    {"interpolation", "Q[X]", 6, 2, 0},
    {"factoriser", "Q[X]", 1, 3, 2},
    {"factoriser", "F3[X]", 1, 4, 4},
    {"factoriser", "Z", 1, 3},
    {"factoriser", "Z[i]", 1, 2},
    {"factoriser", "Z[X]", 1, 2, 2},
    {"irreductible", "F5[X]", 1, 3, 2},
    {"racines", "F7[X]", 1, 3, 3},
    {"racines", "Q[X]", 1, 2, 2},
    {"diophante", "Z", 3, 2},
    {"diophante", "F5[X]", 3, 3, 3},
    {"chinois", "Z", 4, 2},
    {"puissance", "Z", 3, 3},
    {"elements-simples", "Q[X]", 2, 2, 2},
};

static const Poly *random_operand(Random *random, const Family *family, const Ring *ring) {
    const Poly *operand = random_nonzero(random, ring, family->terms, family->degree);
    if (text_in_words(family->operation, "factoriser racines elements-simples") &&
        random_between(random, 0, 2))
        return poly_multiply(operand, random_nonzero(random, ring, family->terms, family->degree));
    if (!text_equal(family->operation, "gauss"))
        return operand;
    const Poly *row = poly_of_integer(ring, random_between(random, -3, 3));
    for (size_t variable = 0; variable < ring->variables.count; variable++)
        row = poly_add(row,
                       poly_scale(poly_variable(ring, variable), number_of(random_between(random, -1, 2))));
    return row;
}

typedef struct {
    const char *description;
    const Task *task;
} Draw;

static void solve(Context *context, void *data) {
    Draw *draw = data;
    draw->task = test_solve(context, draw->description);
}

/* Draws again where the engine refuses the problem, as for a repeated abscissa. */
static Draw random_problem(Context *context, Random *random, const Family *family) {
    for (size_t tries = 0;; tries++) {
        const Ring *ring = ring_parse(context, family->ring, (MonomialOrder)random_between(random, 0, 2));
        Polys operands = {0};
        while (operands.count < family->operands) {
            const Poly *operand = random_operand(random, family, ring);
            PUSH(context, operands, operand);
        }
        Draw draw = {test_describe(family->operation, operands, family->options ? family->options : "")};
        if (context_try(context, solve, &draw))
            return draw;
        ck_assert_int_ne(context->failure.status, STATUS_ENVIRONMENT);
        ck_assert_msg(tries < 100, "%s", context->failure.message);
    }
}

typedef struct {
    const char *name;
    Texts items;
    const char *separator;
} Entry;

typedef LIST(Entry) Entries;

static const char *item_text(Context *context, const cJSON *item) {
    if (cJSON_IsBool(item))
        return cJSON_IsTrue(item) ? "oui" : "non";
    if (cJSON_IsNumber(item))
        return text_of_count(context, (size_t)item->valueint);
    if (cJSON_IsString(item))
        return item->valuestring;
    Event record = {.object = item};
    if (event_has(&record, "racine"))
        return text_format(context, "%s (%zu)", event_text(&record, "racine"),
                           event_count(&record, "multiplicite"));
    if (event_has(&record, "facteur"))
        return text_format(context, "(%s)^%zu", event_text(&record, "facteur"),
                           event_count(&record, "exposant"));
    return text_format(context, "(%s)/(%s)^%zu", event_text(&record, "numerateur"),
                       event_text(&record, "denominateur"), event_count(&record, "exposant"));
}

/* The engine's result as a student would give it, its unordered lists shuffled. */
static Entries right_entries(Context *context, Random *random, const Judge *judge, const Task *task) {
    Entries entries = {0};
    for (const cJSON *field = task->result.object->child; field; field = field->next) {
        if (!judge_find_field(judge, field->string))
            continue;
        Entry entry = {field->string, .separator = text_equal(field->string, "facteurs") ? "*" : " ; "};
        for (const cJSON *item = cJSON_IsArray(field) ? field->child : field; item;
             item = item == field ? NULL : item->next)
            PUSH(context, entry.items, item_text(context, item));
        for (size_t index = entry.items.count;
             index > 1 && text_in_words(entry.name, "base formes facteurs racines elements libres");
             index--) {
            size_t other = (size_t)random_between(random, 0, (long)index - 1);
            const char *moved = entry.items.items[other];
            entry.items.items[other] = entry.items.items[index - 1];
            entry.items.items[index - 1] = moved;
        }
        PUSH(context, entries, entry);
    }
    return entries;
}

static const char *entries_text(Context *context, Entries entries) {
    Texts parts = {0};
    for (size_t index = 0; index < entries.count; index++) {
        const Entry *entry = &entries.items[index];
        PUSH(context, parts,
             text_format(context, "%s: %s", entry->name,
                         entry->items.count ? text_join(context, entry->items, entry->separator) : "{}"));
    }
    return text_join(context, parts, " | ");
}

static const char **item_of(Entries entries, const char *name, size_t index) {
    for (size_t entry = 0; entry < entries.count; entry++) {
        if (text_equal(entries.items[entry].name, name) && index < entries.items[entry].items.count)
            return &entries.items[entry].items.items[index];
    }
    return NULL;
}

/* Adds k (second, -first) to two coefficients of a combination of first and second. */
static void shift_pair(Random *random, Entries entries, const char *u, const char *v, Polys elements) {

    const char **left = item_of(entries, u, 0);
    const char **right = item_of(entries, v, text_equal(u, v));
    const Poly *factor = random_poly(random, elements.items[0]->ring, 2, 1);
    if (!left || !right)
        return;
    *left = poly_text(poly_add(poly_parse(factor->ring, *left), poly_multiply(factor, elements.items[1])));
    *right = poly_text(poly_subtract_product(poly_parse(factor->ring, *right), factor, elements.items[0]));
}

/* A division in which each move is drawn from all those that are open. Returns its lines. */
static Polys divide_at_random(Random *random, const Problem *problem, Entries entries) {
    const Ring *ring = problem->ring;
    Polys divisors = polys_from(problem->operands, 1);
    Polys quotients = polys_zero(ring, divisors.count);
    Polys lines = {0};
    for (const Poly *line = problem->operands.items[0];;) {
        const Poly *chosen = NULL;
        size_t by = 0;
        for (size_t move = 0, open = 0; move < line->length * divisors.count; move++) {
            const Poly *term =
                lead_quotient(poly_term(line, move / divisors.count), divisors.items[move % divisors.count]);
            if (term && random_between(random, 0, (long)open++) == 0) {
                chosen = term;
                by = move % divisors.count;
            }
        }
        *item_of(entries, "reste", 0) = poly_text(line);
        if (!chosen)
            break;
        quotients.items[by] = poly_add(quotients.items[by], chosen);
        line = poly_subtract_product(line, chosen, divisors.items[by]);
        PUSH(ring->context, lines, line);
    }
    for (size_t index = 0; index < divisors.count; index++)
        *item_of(entries, "quotients", index) = poly_text(quotients.items[index]);
    return lines;
}

/* Some are skipped: a student may do two steps in one line. */
static Polys engine_lines(Random *random, const Task *task) {
    Polys lines = {0};
    bool skipped = false;
    const Poly *gcd =
        event_has(&task->result, "pgcd") ? event_poly(&task->result, "pgcd") : poly_one(task->ring);
    for (size_t index = 0; index < task->steps.count; index++) {
        const Event *step = &task->steps.items[index];
        bool reduces =
            text_equal(step->type, "reduction") && text_in_words(task->operation, "division croissante");
        if (!reduces && !text_equal(step->type, "euclide"))
            continue;
        const Poly *line = event_poly(step, reduces ? "apres" : "reste");
        /* The gcd itself is never left out. */
        bool is_gcd = !reduces && poly_equal(poly_normalise(line), gcd);
        skipped = !skipped && !is_gcd && random_between(random, 0, 3) == 0;
        if (!skipped)
            PUSH(task->ring->context, lines, line);
    }
    return lines;
}

/* Turns the entries into another right answer, where there is one, and returns right lines for it. */
static Polys vary(Random *random, const Problem *problem, const Task *task, Entries entries) {
    shift_pair(random, entries, "u", "v", problem->operands);
    shift_pair(random, entries, "x", "y", problem->operands);
    shift_pair(random, entries, "coefficients", "coefficients",
               polys_from(problem->operands, text_equal(problem->operation, "appartenance")));
    if (item_of(entries, "quotients", 0) && !problem->options[OPTION_STRATEGY])
        return divide_at_random(random, problem, entries);
    return engine_lines(random, task);
}

/* Changes one value by an amount that no choice of answer can absorb. False if the draw offers none. */
static bool spoil(Context *context, Random *random, Entries entries) {
    Entry *entry = &entries.items[random_between(random, 0, (long)entries.count - 1)];
    if (entry->items.count == 0 && text_equal(entry->name, "racines"))
        PUSH(context, entry->items, "0");
    /* A witness has many normal forms, so that a change may well give another. */
    if (entry->items.count == 0 || (item_of(entries, "temoin", 0) && !text_equal(entry->name, "confluent")))
        return false;
    const char **item = &entry->items.items[random_between(random, 0, (long)entry->items.count - 1)];
    if (text_in_words(*item, "oui non"))
        *item = text_equal(*item, "oui") ? "non" : "oui";
    else if (text_equal(entry->name, "multidegre"))
        *item = text_format(context, "1%s", *item);
    else if (text_equal(entry->name, "base") && text_equal(*item, "1"))
        *item = "x";
    else
        *item = text_format(context, "(1 + %s)", *item);
    if (text_equal(entry->name, "racines"))
        *item = text_copy(context, *item + 1, strlen(*item) - 2);
    return true;
}

static void assert_right(Context *context, const Judge *judge, const char *problem, const char *answer,
                         bool is_right) {
    Assessment assessment = assess_text(context, judge, answer);
    ck_assert_msg((assessment.verdict == VERDICT_RIGHT) == is_right &&
                      assessment.verdict != VERDICT_UNREADABLE,
                  "%.500s\n%.1200s\n%.1200s", problem, answer, assessment_text(context, &assessment, false));
    ck_assert((assessment.diagnostics.count == 0) == is_right);
}

TEST(right_answers_pass_and_wrong_ones_do_not) {
    Random random = {1000 + (uint64_t)iteration};
    for (size_t count = 0; count < PROBLEMS; count++) {
        context->eager_sweeps = count < SWEPT_PROBLEMS;
        Scope scope = scope_open(context);
        Draw draw = random_problem(context, &random, &families[iteration]);
        const Problem *problem = test_problem(context, draw.description);
        const Judge *judge = judge_new(problem);
        Entries entries = right_entries(context, &random, judge, draw.task);
        assert_right(context, judge, draw.description, entries_text(context, entries), true);
        Polys lines = vary(&random, problem, draw.task, entries);
        assert_right(context, judge, draw.description,
                     text_format(context, "%s | etapes: %s", entries_text(context, entries),
                                 polys_text(context, lines)),
                     true);
        while (!spoil(context, &random, entries))
            continue;
        assert_right(context, judge, draw.description, entries_text(context, entries), false);
        scope_close(&scope);
    }
}

static const char *nonsense(Context *context, Random *random, const Ring *ring) {
    static const char *const scraps[] = {"0",   "1",   "-1",    "oui", "non",     "{}",      ";", "(",
                                         "x =", "1/0", "1/X",   "i",   "±",       "2 (0)",   "=", "\xff",
                                         "k",   "X^n", "(1,2)", "0^0", "sqrt(2)", "1/(1/X)", ":", "$"};
    Texts items = {0};
    for (long count = random_between(random, -2, 3); count > 1 || items.count == 0; count--) {
        const char *item = random_between(random, 0, 3)
                               ? poly_text(random_poly(random, ring, 2, 2))
                               : scraps[random_between(random, 0, COUNT_OF(scraps) - 1)];
        PUSH(context, items, item);
    }
    return text_join(context, items, " ; ");
}

TEST(any_submission_gets_a_verdict_and_its_reason) {
    Random random = {2000 + (uint64_t)iteration};
    for (size_t count = 0; count < PROBLEMS / 10; count++) {
        context->eager_sweeps = count == 0;
        const Problem *problem =
            test_problem(context, random_problem(context, &random, &families[iteration]).description);
        const Judge *judge = judge_new(problem);
        Texts fields = judge_fields(judge);
        for (size_t attempt = 0; attempt < 20; attempt++) {
            Scope scope = scope_open(context);
            Texts parts = {0};
            for (size_t index = 0; index <= fields.count; index++) {
                const char *part =
                    text_format(context, "%s: %s", index < fields.count ? fields.items[index] : "etapes",
                                nonsense(context, &random, problem->ring));
                if (random_between(&random, 0, 2))
                    PUSH(context, parts, part);
            }
            Assessment assessment = assess_text(context, judge, text_join(context, parts, " | "));
            ck_assert((assessment.verdict == VERDICT_RIGHT) == (assessment.diagnostics.count == 0));
            ck_assert_uint_le(assessment.right_steps, assessment.step_count);
            assert_lacks(assessment_text(context, &assessment, attempt % 2), "modèle");
            scope_close(&scope);
        }
    }
}

void test_register(TCase *tests) {
    tcase_add_loop_test(tests, right_answers_pass_and_wrong_ones_do_not, 0, COUNT_OF(families));
    tcase_add_loop_test(tests, any_submission_gets_a_verdict_and_its_reason, 0, COUNT_OF(families));
}
