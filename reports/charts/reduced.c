#include "reports/charts/reduced.h"

#include "reports/charts/laws.h"
#include "reports/charts/marks.h"

#include <stdlib.h>

enum { MOST_MARKERS = 1500, FEW_MARKERS = 80 }; /* of one series */

static const double LAW_MARGIN = 1.5;   /* a factor in Ra, beyond the data */
static const double SHOWN_MARGIN = 1.2; /* and in Nu, so that a stray law does not shrink them */
static const double SAME_EKMAN = 1.1;   /* a ratio within which one curve serves all rows */

/* The rows to draw: all that were reduced, or an even sample of very many. */
static GArray *rows_shown(const rb_reduction *reduction, GString *caption)
{
    const size_t count = reduction->data->rows - reduction->remarks[RB_ROW_FAILS].count;
    const size_t stride = (count + MOST_MARKERS - 1) / MOST_MARKERS;
    if (count == 0) {
        rb_prose_add(caption, "No row could be reduced, so there is nothing to draw.");
        return NULL;
    }
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(rb_reduced));
    for (size_t i = 0, seen = 0; i < reduction->data->rows; i++)
        if (!isnan(reduction->rows[i].nusselt) && seen++ % stride == 0)
            g_array_append_val(rows, reduction->rows[i]);
    if (stride > 1)
        rb_prose_add(caption, "One row in %zu is drawn, and summed up here.", stride);
    return rows;
}

typedef double row_value(const rb_reduced *row);

static double rayleigh(const rb_reduced *row)
{
    return row->rayleigh;
}

static double prandtl(const rb_reduced *row)
{
    return row->prandtl;
}

static double ekman(const rb_reduced *row)
{
    return isnan(row->ekman) ? 0 : row->ekman;
}

static double onset(const rb_reduced *row)
{
    return row->ra_onset;
}

static double predicted_if_rotating(const rb_reduced *row)
{
    return row->ekman > 0 ? rb_compensated(row->nusselt_predicted, row->rayleigh) : NAN;
}

static double apparent(const rb_reduced *row)
{
    return rb_compensated(row->nusselt_apparent, row->rayleigh);
}

static double without_wall(const rb_reduced *row)
{
    return rb_compensated(row->nusselt_wall_corrected, row->rayleigh);
}

static double corrected(const rb_reduced *row)
{
    return rb_compensated(row->nusselt, row->rayleigh);
}

static double wall_share(const rb_reduced *row)
{
    return 1 - row->nusselt_wall_corrected / row->nusselt_apparent;
}

static double plate_share(const rb_reduced *row)
{
    return row->nusselt / row->nusselt_wall_corrected - 1;
}

static double residual(const rb_reduced *row)
{
    return row->nusselt / row->nusselt_predicted - 1;
}

static double *column_of(const GArray *rows, row_value *value)
{
    double *values = g_new(double, rows->len);
    for (guint i = 0; i < rows->len; i++)
        values[i] = value(&g_array_index(rows, rb_reduced, i));
    return values;
}

static int by_size(const void *a, const void *b)
{
    const double difference = *(const double *)a - *(const double *)b;
    return (difference > 0) - (difference < 0);
}

typedef struct {
    rb_range range;
    double median;
} spread;

static spread spread_of(const GArray *rows, row_value *value)
{
    g_autofree double *values = column_of(rows, value);
    qsort(values, rows->len, sizeof *values, by_size);
    return (spread){{values[0], values[rows->len - 1]},
                    (values[(rows->len - 1) / 2] + values[rows->len / 2]) / 2};
}

static void add_series(rb_axes *axes, const GArray *rows, row_value *value, rb_style style)
{
    g_autofree double *x = column_of(rows, rayleigh), *y = column_of(rows, value);
    style.marker_size = rows->len > FEW_MARKERS ? 3 : 4.5;
    rb_axes_markers(axes, x, y, rows->len, style);
}

static const double NEGLIGIBLE = 1e-4; /* as a share of Nu */

static void caption_correction(GString *caption, const char *what, const char *verb, spread share)
{
    if (share.range.high > 0 && share.range.low < NEGLIGIBLE)
        rb_prose_add(caption, "The %s correction %s Nu by at most %s.", what, verb,
                     RB_ROUGHLY(fmax(share.range.high, NEGLIGIBLE), RB_RATIO));
    else if (share.range.high > 0)
        rb_prose_add(caption, "The %s correction %s Nu by %s to %s.", what, verb,
                     RB_ROUGHLY(share.range.low, RB_RATIO), RB_ROUGHLY(share.range.high, RB_RATIO));
    else
        rb_prose_add(caption, "There is no %s correction.", what);
}

static void caption_laws(GString *caption, spread Pr, spread Ek, bool rates_differ)
{
    if (Ek.range.high > 0 && !rates_differ)
        rb_prose_add(caption, "The law is drawn at the median Pr, %s, and Ek, %s.",
                     RB_FIGURES(Pr.median), RB_FIGURES(Ek.median));
    else
        rb_prose_add(caption,
                     "The laws are drawn at the median Pr, %s, and the others only where their own "
                     "data reach.",
                     RB_FIGURES(Pr.median));
    if (rates_differ)
        rb_prose_add(caption,
                     "The rows differ in Ek, so the lines are for a cell at rest, and each "
                     "rotating row has a prediction of its own.");
    if (Ek.range.high > 0)
        rb_prose_add(caption, "The model of rotation is rough.%s",
                     rates_differ ? "" : " " RB_BAND_OF_WALL_MODES);
    rb_prose_add(caption, "The rows have Pr = %s.", rb_say_range(Pr.range, RB_NUMBER).text);
}

static rb_range shown_range(const GArray *rows, bool with_predictions)
{
    rb_range shown = {NAN, NAN};
    for (guint i = 0; i < rows->len; i++) {
        const rb_reduced *row = &g_array_index(rows, rb_reduced, i);
        const double predicted = with_predictions ? predicted_if_rotating(row) : NAN;
        shown.low = fmin(shown.low, fmin(without_wall(row), predicted));
        shown.high = fmax(fmax(shown.high, predicted), fmax(apparent(row), corrected(row)));
    }
    return (rb_range){shown.low / SHOWN_MARGIN, shown.high * SHOWN_MARGIN};
}

rb_axes *rb_plot_reduction(const rb_reduction *reduction, GString *caption)
{
    g_autoptr(GArray) rows = rows_shown(reduction, caption);
    if (!rows)
        return NULL;
    const spread Pr = spread_of(rows, prandtl), wall = spread_of(rows, wall_share),
                 plates = spread_of(rows, plate_share);
    const rb_range Ra = spread_of(rows, rayleigh).range;
    const spread Ek = spread_of(rows, ekman);
    const bool rates_differ = Ek.range.high > SAME_EKMAN * Ek.range.low;
    rb_axes *axes = rb_laws_axes(shown_range(rows, rates_differ));
    const rb_cell *cell = reduction->data->cell;
    rb_laws_add(axes, cell, (rb_range){Ra.low / LAW_MARGIN, Ra.high * LAW_MARGIN},
                (rb_flow_parameters){.prandtl = Pr.median,
                                     .ra_onset = cell->onset_at_rest.insulating,
                                     .ekman = rates_differ ? 0 : Ek.median,
                                     .ra_onset_bulk = rates_differ
                                                          ? cell->onset_at_rest.insulating
                                                          : spread_of(rows, onset).median});
    if (rates_differ)
        add_series(axes, rows, predicted_if_rotating,
                   (rb_style){.stroke = RB_BLACK,
                              .marker = RB_DIAMOND,
                              .legend = "predicted at the row's rotation"});
    add_series(axes, rows, apparent,
               (rb_style){.stroke = RB_GREY, .marker = RB_PLUS, .legend = "as measured"});
    if (wall.range.high > 0 && plates.range.high > 0)
        add_series(axes, rows, without_wall,
                   (rb_style){.stroke = RB_BLUE, .marker = RB_SQUARE, .legend = "wall corrected"});
    add_series(
        axes, rows, corrected,
        (rb_style){.stroke = RB_VERMILION, .fill = RB_VERMILION, .legend = "fully corrected"});
    rb_prose_add(caption, "Compensated Nu before and after each correction.");
    caption_correction(caption, "wall", "lowers", wall);
    caption_correction(caption, "plate", "raises", plates);
    caption_laws(caption, Pr, Ek, rates_differ);
    return axes;
}

rb_axes *rb_plot_residuals(const rb_reduction *reduction, GString *caption)
{
    g_autoptr(GArray) rows = rows_shown(reduction, caption);
    if (!rows)
        return NULL;
    const char *law = reduction->data->cell->law.name;
    const rb_quantity departure = {.symbol = "Nu/Nu_law − 1", .dimension = RB_RATIO};
    rb_axes *axes =
        rb_axes_new(&(rb_axes_setup){.x = rb_scale_of(rb_quantity_at("rayleigh"), 1, true),
                                     .y = rb_scale_of(&departure, 1, false)});
    rb_axes_rule_y(axes, 0, (rb_style){0});
    add_series(axes, rows, residual, (rb_style){.stroke = RB_VERMILION, .fill = RB_VERMILION});
    const spread found = spread_of(rows, residual);
    rb_prose_add(caption,
                 "The corrected Nu against %s at each row's own %s. The rows depart from it "
                 "by %s to %s, with a median of %s.",
                 law, spread_of(rows, ekman).range.high > 0 ? "Ra, Pr and rotation" : "Ra and Pr",
                 RB_ROUGHLY(found.range.low, RB_RATIO), RB_ROUGHLY(found.range.high, RB_RATIO),
                 RB_ROUGHLY(found.median, RB_RATIO));
    return axes;
}
