#include "reports/charts/laws.h"

#include "reports/charts/marks.h"

enum { STEPS = 121 };

rb_axes *rb_laws_axes(rb_range shown)
{
    return rb_axes_new(&(rb_axes_setup){
        .x = rb_scale_of(rb_quantity_at("rayleigh"), 1, true),
        .y = {.title = rb_prose("Nu Ra^{-1/3}").text, .min = shown.low, .max = shown.high}});
}

typedef struct {
    const rb_cell *cell;
    double rayleigh[STEPS];
    rb_flow_parameters at[STEPS];
} sweep;

/* The part of a law that is inside its data, or the part that is not. */
static void add_law(rb_axes *axes, const sweep *along, const rb_law *law, bool covered,
                    rb_style style)
{
    double y[STEPS];
    for (size_t i = 0; i < STEPS; i++) {
        const double Ra = along->rayleigh[i];
        const bool wanted = rb_law_covers(law, along->at[i]) == covered;
        y[i] = wanted ? rb_compensated(rb_law_bridged(law, along->at[i]).nusselt, Ra) : NAN;
    }
    rb_axes_line(axes, along->rayleigh, y, STEPS, style);
}

static void add_band(rb_axes *axes, const sweep *along)
{
    double low[STEPS], high[STEPS];
    for (size_t i = 0; i < STEPS; i++) {
        const double Ra = along->rayleigh[i];
        const rb_range band = rb_nusselt_band(&along->cell->law, along->at[i]);
        low[i] = rb_compensated(band.low, Ra);
        high[i] = rb_compensated(band.high, Ra);
    }
    rb_axes_band(axes, along->rayleigh, low, high, STEPS,
                 (rb_style){.fill = RB_PALE_GREY, .legend = "band of <i>Nu</i>"});
}

void rb_laws_add(rb_axes *axes, const rb_cell *cell, rb_range rayleigh, rb_flow_parameters at)
{
    sweep along = {.cell = cell};
    for (size_t i = 0; i < STEPS; i++) {
        along.rayleigh[i] = at.rayleigh = rb_along_log(rayleigh, (double)i / (STEPS - 1));
        along.at[i] = at;
    }
    add_band(axes, &along);
    for (size_t i = 0; rb_laws[i]; i++) {
        rb_style style = rb_style_series(i);
        style.width = 0.9;
        style.legend = rb_laws[i]->name;
        if (!g_str_equal(rb_laws[i]->name, cell->law.name))
            add_law(axes, &along, rb_laws[i], true, style);
    }
    g_autofree char *chosen = g_strconcat(cell->law.name, " (chosen)", NULL);
    g_autofree char *beyond = g_strconcat(cell->law.name, " outside its data", NULL);
    add_law(axes, &along, &cell->law, true, (rb_style){.width = 1.8, .legend = chosen});
    add_law(axes, &along, &cell->law, false,
            (rb_style){.width = 1.8, .dash = RB_DOTTED, .legend = beyond});
}
