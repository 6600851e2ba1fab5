#include "reports/text/reduction.h"

#include "models/rotation.h"
#include "planner/data/plateaus/log.h"
#include "planner/point/quantities.h"
#include "reports/text/file_remarks.h"

const char rb_unsettled_note[] = "it has not settled, so fit leaves it out.";

typedef struct {
    const char *of_one, *of_many;
} predicate;

static const predicate DISAGREE = {"has columns that disagree", "have columns that disagree"};
static const predicate REMARKS[RB_REMARK_COUNT] = {
    [RB_ROW_BREAKS_LIMITS] = {"lies outside the cell's limits", "lie outside the cell's limits"},
    [RB_ROW_STRAYS_FROM_LAW] = {"is far from the cell's law", "are far from the cell's law"},
    [RB_ROW_STRAYS_FROM_SHEET] = {"is far from its set_rayleigh",
                                  "are far from their set_rayleigh"},
    [RB_ROW_LACKS_ROTATION] = {"gives no rotation, and takes the cell's",
                               "give no rotation, and take the cell's"},
    [RB_ROW_UNSETTLED] = {"has not settled, and fit leaves it out",
                          "have not settled, and fit leaves them out"},
    [RB_ROW_FAILS] = {"could not be reduced", "could not be reduced"},
};

static const char *rows_noun(const rb_measurements *data)
{
    return data->log ? "plateaus" : "rows";
}

/* What there is to say of the first row that has a remark. The caller frees it. */
static char *detail(const rb_measurements *data, size_t row, rb_remark which)
{
    rb_point p;
    g_autoptr(GError) reason = NULL;
    if (!rb_reduce_row(data, row, &p, &reason))
        return g_strdup(reason->message);
    g_autofree char *limits = rb_quantity_text(rb_quantity_at("violations"), &p);
    if (which == RB_ROW_BREAKS_LIMITS)
        return g_strdup_printf("it breaks %s.", limits);
    if (which == RB_ROW_STRAYS_FROM_SHEET)
        return g_strdup_printf("Ra is %s, where %s was set. Check its numbers and their units.",
                               rb_say_number(p.heat.rayleigh).text,
                               rb_say_number(data->set_rayleigh[row]).text);
    if (which == RB_ROW_LACKS_ROTATION)
        return g_strdup_printf(
            "it is reduced at %s. If that is wrong, give every row its rate.",
            rb_say(rb_rotates(&p.mean) ? p.mean.rotation.rate : 0, RB_ROTATION).text);
    if (which == RB_ROW_STRAYS_FROM_LAW)
        return g_strdup_printf(
            "Nu is %s, where the law gives %s. Check its numbers and their units.",
            rb_say_number(p.heat.flow.nusselt).text,
            rb_say_number(p.reduced.nusselt_predicted).text);
    return g_strdup_printf("ΔT drifts by %s from %s to %s. Hold the setting for longer.",
                           rb_say_digits(p.plateau.drift, RB_RATIO, 2).text,
                           rb_say(p.plateau.time_start, RB_TIME).text,
                           rb_say(p.plateau.time_end, RB_TIME).text);
}

/* Takes over `text`, which is about the first of the rows. */
static void add_remark(rb_sentences *sentences, const rb_measurements *data, rb_tally rows,
                       predicate remark, char *text)
{
    rb_sentences_add(
        sentences, "%s: %zu of %zu %s %s. %s is on line %d: %s", data->source, rows.count,
        data->rows, rows_noun(data), rows.count == 1 ? remark.of_one : remark.of_many,
        rows.count == 1 ? "It" : "The first", rb_measurements_line(data, rows.first), text);
    g_free(text);
}

static void add_foreign_sheet(rb_sentences *sentences, const rb_measurements *data)
{
    const rb_foreign_sheet *sheet = &data->foreign;
    rb_sentences_add(sentences,
                     "%s was made for another cell, or for this one before a change. On line %d it "
                     "sets Ra = %s and %s; in this cell that ΔT gives Ra = %s and needs %s.",
                     data->source, rb_measurements_line(data, sheet->row),
                     rb_say_number(sheet->set_rayleigh).text,
                     rb_say(sheet->set_power, RB_POWER).text, rb_say_number(sheet->rayleigh).text,
                     rb_say(sheet->power, RB_POWER).text);
}

rb_sentences *rb_word_reduction(const rb_reduction *reduction)
{
    const rb_measurements *data = reduction->data;
    rb_sentences *sentences = rb_word_warnings(&reduction->warnings);
    rb_word_file_remarks(sentences, data);
    if (data->foreign.is_found)
        add_foreign_sheet(sentences, data);
    for (size_t i = 0; i < data->check_count; i++) {
        const rb_tally rows = reduction->conflicts[i];
        if (rows.count)
            add_remark(sentences, data, rows, DISAGREE,
                       rb_word_conflict(data, &data->checks[i], rows.first));
    }
    for (rb_remark which = 0; which < RB_REMARK_COUNT; which++) {
        const rb_tally rows = reduction->remarks[which];
        const bool is_the_error = which == RB_ROW_FAILS && rows.count == data->rows;
        if (rows.count && !is_the_error)
            add_remark(sentences, data, rows, REMARKS[which], detail(data, rows.first, which));
    }
    return sentences;
}

char *rb_sum_up_reduction(const rb_reduction *reduction)
{
    const rb_measurements *data = reduction->data;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "Reduced %zu of %zu %s. ",
                    data->rows - reduction->remarks[RB_ROW_FAILS].count, data->rows,
                    rows_noun(data));
    if (data->log)
        g_string_append_printf(
            text,
            "Of the log's %zu rows, %zu were averaged, %zu dropped as settling "
            "or between plateaus, %zu set aside as spikes and %zu not readable. ",
            data->log->rows, data->log->averaged, rb_log_settling_rows(data->log),
            data->log->spikes.count, data->log->unreadable.count);
    g_string_append_printf(text, "Corrections: %s.", rb_say_corrections(reduction).text);
    return g_string_free(text, FALSE);
}

rb_words rb_say_corrections(const rb_reduction *reduction)
{
    const rb_cell *cell = reduction->data->cell;
    const bool losses = cell->losses.conductance.count || cell->losses.power != 0;
    const bool depth = rb_cell_has_deep_thermometers(cell);
    /* An apparent Nu comes with these taken off already. */
    const bool by_power = !rb_measurements_use(reduction->data, RB_READ_NUSSELT_APPARENT);
    rb_words words;
    g_snprintf(words.text, sizeof words.text, "adiabatic gradient%s%s%s%s, wall %s, plates %s",
               depth ? ", thermometer depth" : "", losses ? ", losses" : "",
               by_power && rb_counts_leaks(cell) ? ", heat leaks" : "",
               by_power && reduction->has_radiation ? ", radiation" : "", cell->wall_model->name,
               cell->plate_model.name);
    return words;
}

void rb_word_fit(rb_sentences *sentences, const rb_fit *fit)
{
    if (fit->below_onset > 0)
        rb_sentences_add(sentences, "The fit leaves out %zu row%s below the onset of convection%s.",
                         fit->below_onset, fit->below_onset > 1 ? "s" : "",
                         fit->has_rotation ? " in the bulk" : "");
    if (fit->rotating > 0)
        rb_sentences_add(sentences,
                         "Rotation affects %zu of the %zu rows fitted (Ro < %g), at Ek = %s. Nu "
                         "then depends on Ek too, so the exponent is not that of a cell at rest. "
                         "Fit rows of one Ek or one Ro, and those at rest apart.",
                         fit->rotating, fit->rows, RB_ROSSBY_AFFECTED,
                         rb_say_range(fit->ekman, RB_NUMBER).text);
}
