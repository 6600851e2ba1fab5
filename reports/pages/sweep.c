/* Where a design works, against one or two keys. */
#include "reports/pages/document.h"

#include "reports/charts/design_space.h"
#include "reports/text/sweep.h"

/* Points. Of a stack, the first panel also holds the legend, and the last the axis's title. */
static const double HEIGHT = 420, LEGEND_SPACE = 18, TITLE_SPACE = 13;

static void draw_stack(rb_axes **panels, size_t count, rb_canvas *canvas, rb_box box)
{
    const double each = (box.bottom - box.top - LEGEND_SPACE - TITLE_SPACE) / (double)count;
    for (size_t i = 0; i < count; i++) {
        box.bottom =
            box.top + each + (i == 0 ? LEGEND_SPACE : 0) + (i + 1 == count ? TITLE_SPACE : 0);
        rb_axes_draw(panels[i], canvas, box);
        rb_axes_free(panels[i]);
        box.top = box.bottom;
    }
}

static void describe_goal(rb_document *document, const rb_sweep *sweep)
{
    bool is_varied = false;
    for (size_t i = 0; i < sweep->count; i++)
        is_varied |= rb_path_inside(sweep->varied[i].key->path, "goal") ||
                     g_str_equal(sweep->varied[i].key->path, "limits.plate_criterion");
    g_autofree char *goal = rb_goal_describe(sweep->cell);
    const bool is_told = *goal && !is_varied;
    rb_document_say(
        document,
        "A design works if it %s%s%s%s%sfails no verdict, and neither breaks nor buckles "
        "when it is pumped out. Warnings do not count.",
        sweep->has_goal ? "meets the goal" : "", is_told ? " (" : "", is_told ? goal : "",
        is_told ? ")" : "", sweep->has_goal ? ", " : "");
}

GBytes *rb_draw_sweep(const rb_sweep *sweep, const rb_drawing *drawing, GError **error)
{
    g_autoptr(rb_regions) regions = rb_regions_new(sweep, drawing->progress);
    g_autoptr(GString) caption = g_string_new(NULL);
    rb_axes *panels[RB_MOST_PANELS];
    const size_t count = rb_plot_sweep(sweep, regions, panels, caption);
    if (rb_is_one_chart(drawing)) {
        rb_box box;
        g_autoptr(rb_canvas) canvas =
            rb_chart_canvas(drawing, sweep->cell->name, caption->str, &box);
        draw_stack(panels, count, canvas, box);
        return rb_canvas_finish(canvas, error);
    }
    rb_document document = rb_document_begin(drawing, sweep->cell->name, "The design space");
    describe_goal(&document, sweep);
    draw_stack(panels, count, document.canvas, rb_document_figure(&document, HEIGHT, caption->str));
    g_autoptr(rb_sentences) warnings = rb_word_sweep_warnings(sweep);
    if (sweep->least && (warnings->len || sweep->least->warning)) {
        g_autofree char *design = rb_word_design(sweep, sweep->least->values),
                        *unsafe = rb_word_unsafe(sweep->least->warning);
        rb_document_say(&document, "On the sweep's own steps the least design has %s.%s %s", design,
                        warnings->len ? " Any figures below are that design's." : "",
                        unsafe ? unsafe : "");
    }
    rb_document_warnings(&document, sweep->cell, warnings, NULL);
    return rb_document_end(&document, error);
}
