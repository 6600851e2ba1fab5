#include "reports/text/terminal.h"

#include "reports/text/layout.h"
#include "reports/text/margins.h"

static const double NOTABLY_THICKER = 1.05; /* than the least that holds */

/* Rounded inward like the ends of its interval, so that it lies between them as printed. */
static rb_words say_design(const rb_sizing *sizing, size_t key)
{
    const GArray *intervals = sizing->intervals[key];
    const bool at_top =
        intervals->len && sizing->design[key] >= g_array_index(intervals, rb_range, 0).high;
    return rb_say_rounded(sizing->design[key], sizing->varied[key].key->dimension, 6,
                          at_top ? -1 : +1);
}

static void print_sizing_headline(FILE *file, const rb_sizing *sizing)
{
    const rb_aim *aim = &sizing->aim;
    g_autofree char *goal = rb_goal_describe(sizing->cell);
    const char *corners = aim->robust ? " at every corner of its doubts" : "";
    if (!sizing->feasible) {
        rb_print_wrapped(file, 0,
                         "No design in these ranges %s%s%sholds together%s. The nearest miss:",
                         *goal ? "meets the goal (" : "", goal, *goal ? ") and " : "", corners);
        return;
    }
    g_autoptr(GString) subject = g_string_new("least design");
    if (aim->key)
        g_string_printf(subject, "design of least %s", aim->key->path);
    if (aim->quantity)
        g_string_printf(
            subject, "design of least %s (%s)", aim->quantity->key,
            rb_say_quantity(aim->quantity, rb_design_point(sizing->assessment), 3).text);
    rb_print_wrapped(file, 0, "The %s that works%s%s%s%s holds %s of fluid:", subject->str,
                     *goal ? " and meets the goal (" : "", goal, *goal ? ")" : "", corners,
                     rb_say_volume(rb_cell_volume(sizing->cell)).text);
}

static bool has_spare_thickness(const rb_sizing *sizing)
{
    for (size_t i = 0; i < sizing->count && !sizing->aim.quantity; i++)
        if (g_str_has_suffix(sizing->varied[i].key->path, ".thickness") &&
            sizing->intervals[i]->len &&
            sizing->design[i] >
                NOTABLY_THICKER * g_array_index(sizing->intervals[i], rb_range, 0).low)
            return true;
    return false;
}

void rb_print_sizing(FILE *file, const rb_sizing *sizing)
{
    const rb_assessment *assessment = sizing->assessment;
    print_sizing_headline(file, sizing);
    rb_columns *table = rb_columns_new();
    for (size_t i = 0; i < sizing->count; i++) {
        const rb_key *key = sizing->varied[i].key;
        rb_columns_add(table, "", key->path, say_design(sizing, i).text, NULL);
        for (guint k = 0; k < sizing->intervals[i]->len; k++)
            rb_columns_addf(
                table, "%s %s",
                k                                                                ? "and from"
                : rb_is_single(g_array_index(sizing->intervals[i], rb_range, k)) ? "works only at"
                                                                                 : "works from",
                rb_say_limits(g_array_index(sizing->intervals[i], rb_range, k), key->dimension)
                    .text);
        rb_columns_end_row(table);
    }
    rb_columns_print(table, file);
    g_autofree char *unsafe = rb_word_unsafe(rb_unsafe_verdicts(assessment));
    if (sizing->feasible && unsafe)
        rb_print_wrapped(file, 0, "%s", unsafe);
    else if (sizing->feasible && has_spare_thickness(sizing))
        rb_print_wrapped(file, 0, "A thinner part would hold, but without its factor of safety.");
    fputc('\n', file);
    rb_print_verdicts(file, assessment,
                      sizing->feasible ? ~rb_verdicts_with(assessment, RB_PASS)
                                       : rb_barring_verdicts(assessment),
                      false);
    if (sizing->margins && !rb_barring_verdicts(assessment))
        rb_print_worst(file, sizing->margins);
}
