#include "reports/text/margins.h"

#include "reports/text/layout.h"
#include "reports/text/verdicts.h"

static const struct {
    const char *name, *title, *to_measure;
} DOUBTS[RB_DOUBT_KINDS] = {
    [RB_DOUBT_PLATES] = {"plate_conductivity", "plates' conductivity", "the plates' conductivity"},
    [RB_DOUBT_TOP_PLATE] = {"top_plate_conductivity", "top plate's conductivity",
                            "the top plate's conductivity"},
    [RB_DOUBT_BOTTOM_PLATE] = {"bottom_plate_conductivity", "bottom plate's conductivity",
                               "the bottom plate's conductivity"},
    [RB_DOUBT_WALL] = {"wall_conductivity", "wall's conductivity", "the wall's conductivity"},
    [RB_DOUBT_FLUID] = {"fluid_properties", "fluid's properties",
                        "the fluid's expansion, viscosity and diffusivity"},
    [RB_DOUBT_HELIUM] = {"helium_model", "helium model",
                         "helium's expansion, on which the two models differ"},
    [RB_DOUBT_NUSSELT] = {"nusselt_band", "Nu band", "Nu, in a cell like this one"},
};

const char *rb_doubt_name(const rb_doubt *doubt)
{
    return doubt->tolerance ? doubt->tolerance->key->path : DOUBTS[doubt->kind].name;
}

const char *rb_doubt_title(const rb_doubt *doubt)
{
    return doubt->tolerance ? doubt->tolerance->key->path : DOUBTS[doubt->kind].title;
}

rb_words rb_say_end(const rb_margins *margins, const rb_margin_row *row, bool high)
{
    const double end = high ? row->ends.range.high : row->ends.range.low;
    const rb_cell *model = high != row->is_turned ? margins->doubts->other_helium : margins->cell;
    rb_words words = rb_say_digits(end, row->ends.dimension, 4);
    if (row->doubt.kind == RB_DOUBT_HELIUM)
        g_strlcpy(words.text, model->models.helium, sizeof words.text);
    else if (isnan(end))
        g_strlcpy(words.text, high ? "high" : "low", sizeof words.text);
    else if (row->ends.kind == RB_AS_FACTORS)
        g_snprintf(words.text, sizeof words.text, "× %s", rb_say_number(end).text);
    else if (row->ends.kind == RB_AS_OFFSETS && high)
        g_snprintf(words.text, sizeof words.text, "+%s",
                   rb_say_digits(end, row->ends.dimension, 4).text);
    return words;
}

rb_words rb_say_outcome_rayleigh(const rb_margins *margins, double rayleigh)
{
    const double change = rayleigh / margins->outcome.rayleigh - 1;
    rb_words words = isnan(rayleigh) ? (rb_words){"none"} : rb_say_number(rayleigh);
    if (fabs(change) >= RB_NEGLIGIBLE_LOSS)
        g_snprintf(words.text, sizeof words.text, "%s (%+.0f %%)", rb_say_number(rayleigh).text,
                   100 * change);
    return words;
}

char *rb_word_nominal(const rb_margins *margins)
{
    const rb_cell *cell = margins->cell;
    const double rayleigh = margins->outcome.rayleigh;
    const bool has_rest = rb_rest_of_goal(cell);
    g_autofree char *goal = rb_goal_describe(cell);
    GString *text = g_string_new(NULL);
    if (*goal)
        g_string_append_printf(text, "The goal is: %s. ", goal);
    const char *what = !has_rest                    ? "a state is usable"
                       : isnan(cell->goal.rayleigh) ? "it holds"
                                                    : "the rest of it holds";
    if (isnan(rayleigh))
        g_string_append_printf(text, "As drawn, there is no Ra at which %s.", what);
    else
        g_string_append_printf(text, "As drawn, the highest Ra at which %s is %s.", what,
                               rb_say_number(rayleigh).text);
    if (margins->doubts->other_helium && !rb_is_single(rb_cell_fill_range(cell)))
        g_string_append(text, " Each end has its own best state. At one fixed state the helium "
                              "models may differ by far more.");
    return g_string_free(text, FALSE);
}

/* "With geometry.height at 450 mm and the helium model at roche2004", or "As drawn". */
static char *word_corner(const rb_margins *margins, rb_corner corner)
{
    size_t count = 0, done = 0;
    for (size_t i = 0; i < margins->count; i++)
        count += rb_row_end(&margins->rows[i], corner) != 0;
    GString *text = g_string_new(count ? "With " : "As drawn");
    for (const rb_margin_row *row = margins->rows; row < margins->rows + margins->count; row++)
        if (rb_row_end(row, corner))
            g_string_append_printf(text, "%s%s%s %s%s", rb_list_separator(done++, count),
                                   row->doubt.tolerance ? "" : "the ", rb_doubt_title(&row->doubt),
                                   row->ends.kind == RB_AS_VALUES ? "at " : "",
                                   rb_say_end(margins, row, rb_row_end(row, corner) > 0).text);
    return g_string_free(text, FALSE);
}

static void add_failure(rb_sentences *sentences, const rb_margins *margins, const rb_worst_case *c)
{
    const rb_assessment *a = c->assessment;
    const rb_verdict *verdict = rb_assessment_verdict(a, a->has_best ? c->id : RB_VERDICT_WINDOW);
    if (!verdict || !(rb_barring_verdicts(a) & RB_ONLY(verdict->id)) ||
        (!a->has_best && c->id != RB_VERDICT_GOAL))
        return;
    g_autofree char *corner = word_corner(margins, c->corner),
                    *message = rb_verdict_message(a, verdict);
    rb_sentences_add(sentences, "%s, it fails %s: %s", corner, rb_verdict_name(verdict), message);
}

static void add_loads(rb_sentences *sentences, const rb_outcome *outcome)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (size_t i = 1; i < outcome->case_count; i++)
        g_string_append_printf(list, "%s%s %s", rb_list_separator(i - 1, outcome->case_count - 1),
                               rb_verdict_rules[outcome->cases[i].id].name,
                               rb_say_digits(exp(-outcome->cases[i].slack), RB_RATIO, 3).text);
    if (list->len)
        rb_sentences_add(
            sentences, "Each load in its own worst corner, as a share of what breaks the part: %s.",
            list->str);
}

static void add_other_onset(rb_sentences *sentences, const rb_outcome *other)
{
    g_autofree char *failing = rb_join_verdicts(other->failing, ", ");
    if (isnan(other->rayleigh))
        rb_sentences_add(sentences, "Under the %s onset the goal is out of reach, even as drawn.",
                         other->onset);
    else
        rb_sentences_add(
            sentences,
            "Under the %s onset, Ra is %s as drawn and %s at worst, and the design %s%s.",
            other->onset, rb_say_number(other->rayleigh).text,
            isnan(other->worst_rayleigh) ? "none" : rb_say_number(other->worst_rayleigh).text,
            other->failing ? "fails " : "works", failing);
}

rb_sentences *rb_word_worst(const rb_margins *margins)
{
    const rb_outcome *outcome = &margins->outcome;
    rb_sentences *sentences = rb_sentences_new();
    g_autofree char *failing = rb_join_verdicts(outcome->failing, ", "),
                    *as_drawn = rb_join_verdicts(outcome->failing_as_drawn, ", ");
    rb_sentences_add(sentences, "With the adverse ends together, %s%s. The design %s%s.",
                     isnan(outcome->worst_rayleigh) ? "there is no such Ra" : "Ra is ",
                     isnan(outcome->worst_rayleigh)
                         ? ""
                         : rb_say_outcome_rayleigh(margins, outcome->worst_rayleigh).text,
                     outcome->failing ? "does not survive: it fails " : "still works", failing);
    if (outcome->failing_as_drawn)
        rb_sentences_add(
            sentences, "It fails %s even as drawn: 'rbplan check' says what to change.", as_drawn);
    for (size_t i = 0; i < outcome->case_count; i++)
        if (!(outcome->failing_as_drawn & RB_ONLY(outcome->cases[i].id)))
            add_failure(sentences, margins, &outcome->cases[i]);
    add_loads(sentences, outcome);
    if (outcome->onset)
        add_other_onset(sentences, &margins->other_onset);
    return sentences;
}

char *rb_word_what_to_measure(const rb_margins *margins)
{
    const rb_margin_row *row = margins->to_measure;
    const double nominal = margins->outcome.rayleigh;
    if (!row && isnan(nominal))
        return g_strdup("Nothing is worth measuring until the design works as drawn.");
    if (!row)
        return g_strdup_printf(
            "No one doubt takes %s off Ra, so none is worth measuring before building.",
            rb_say(RB_NEGLIGIBLE_LOSS, RB_RATIO).text);
    GString *text = g_string_new("Before building, the thing most worth measuring is ");
    g_string_append(text, row->doubt.tolerance ? rb_doubt_title(&row->doubt)
                                               : DOUBTS[row->doubt.kind].to_measure);
    if (margins->at_stake && margins->at_stake->id == RB_VERDICT_GOAL)
        g_string_append(text, rb_goal_conditions(margins->cell)
                                  ? ": it does most to put the goal out of reach."
                                  : ": it does most to close the window.");
    else if (margins->at_stake)
        g_string_append_printf(text, ": it does most to fail %s.",
                               rb_verdict_rules[margins->at_stake->id].name);
    else if (isnan(rb_row_least(row)))
        g_string_append(text, ": alone, it can leave no Ra that will do.");
    else
        g_string_append_printf(text, ": alone, it can take %s off Ra.",
                               rb_say_digits(1 - rb_row_least(row) / nominal, RB_RATIO, 2).text);
    return g_string_free(text, FALSE);
}

void rb_print_worst(FILE *file, const rb_margins *margins)
{
    g_autoptr(rb_sentences) worst = rb_word_worst(margins);
    for (guint i = 0; i < worst->len; i++)
        rb_print_wrapped(file, 2, "%s", (const char *)worst->pdata[i]);
}

void rb_print_margins(FILE *file, const rb_margins *margins)
{
    g_autofree char *nominal = rb_word_nominal(margins), *advice = rb_word_what_to_measure(margins);
    rb_print_wrapped(file, 0, "%s", nominal);
    fputc('\n', file);
    rb_columns *table = rb_columns_new();
    rb_columns_add(table, "doubt", "low", "Ra", "high", "Ra", NULL);
    for (const rb_margin_row *row = margins->rows; row < margins->rows + margins->count; row++) {
        rb_columns_end_row(table);
        rb_columns_add(table, rb_doubt_title(&row->doubt), rb_say_end(margins, row, false).text,
                       rb_say_outcome_rayleigh(margins, row->rayleigh_low).text,
                       rb_say_end(margins, row, true).text,
                       rb_say_outcome_rayleigh(margins, row->rayleigh_high).text, NULL);
    }
    rb_columns_print(table, file);
    fputc('\n', file);
    rb_print_worst(file, margins);
    rb_print_wrapped(file, 2, "%s", advice);
}

static json_t *json_worst(const rb_margins *margins, const rb_outcome *outcome)
{
    json_t *corners = json_object();
    for (const rb_worst_case *c = outcome->cases; c < outcome->cases + outcome->case_count; c++) {
        json_t *ends = json_object();
        for (const rb_margin_row *row = margins->rows; row < margins->rows + margins->count; row++)
            if (rb_row_end(row, c->corner))
                json_object_set_new(ends, rb_doubt_name(&row->doubt),
                                    json_string(rb_row_end(row, c->corner) > 0 ? "high" : "low"));
        json_object_set_new(
            corners, rb_verdict_rules[c->id].name,
            json_pack("{so so}", "ends", ends, "load",
                      rb_json_number(c->id == RB_VERDICT_GOAL ? NAN : exp(-c->slack))));
    }
    return json_pack("{so sb so so}", "rayleigh", rb_json_number(outcome->worst_rayleigh),
                     "feasible", !outcome->failing, "failing",
                     rb_json_verdict_ids(outcome->failing), "corners", corners);
}

json_t *rb_json_worst(const rb_margins *margins)
{
    return json_worst(margins, &margins->outcome);
}

json_t *rb_json_margins(const rb_margins *margins)
{
    static const char *const KINDS[] = {
        [RB_AS_VALUES] = "values", [RB_AS_FACTORS] = "factors", [RB_AS_OFFSETS] = "offsets"};
    json_t *rows = json_array(), *onsets = margins->outcome.onset ? json_object() : json_null();
    for (const rb_margin_row *row = margins->rows; row < margins->rows + margins->count; row++)
        json_array_append_new(
            rows, json_pack("{ss so so so so ss}", "key", rb_doubt_name(&row->doubt), "low",
                            rb_json_number(row->ends.range.low), "high",
                            rb_json_number(row->ends.range.high), "rayleigh_low",
                            rb_json_number(row->rayleigh_low), "rayleigh_high",
                            rb_json_number(row->rayleigh_high), "ends", KINDS[row->ends.kind]));
    const rb_outcome *both[] = {&margins->outcome, &margins->other_onset};
    for (size_t i = 0; i < RB_COUNT(both) && both[i]->onset; i++)
        json_object_set_new(onsets, both[i]->onset,
                            json_pack("{so so}", "rayleigh", rb_json_number(both[i]->rayleigh),
                                      "worst", json_worst(margins, both[i])));
    g_autofree char *advice = rb_word_what_to_measure(margins);
    return json_pack("{so so so so ss? ss}", "rayleigh", rb_json_number(margins->outcome.rayleigh),
                     "rows", rows, "worst", rb_json_worst(margins), "onsets", onsets, "measure",
                     margins->to_measure ? rb_doubt_name(&margins->to_measure->doubt) : NULL,
                     "message", advice);
}
