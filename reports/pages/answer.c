/* The first page: what the cell reaches, and whether that is what was wanted. */
#include "reports/pages/review.h"

#include "reports/charts/marks.h"
#include "reports/text/headline.h"

static const double NEGLIGIBLE_SPREAD = 5e-4;

static void describe_cell(rb_document *document, const rb_cell *cell)
{
    g_autofree char *description = rb_markup_escape(cell->description);
    if (*description)
        rb_page_paragraph(document->flow, description);
    g_autofree char *fluid = rb_markup_escape(cell->fluid->substance->name);
    g_autoptr(GString) text = g_string_new("The fluid is ");
    g_string_append_printf(text, "%s,", fluid);
    rb_prose_add(text, "at %s and %s.",
                 rb_say_range(cell->envelope.temperature, RB_TEMPERATURE).text,
                 rb_say_range(rb_cell_fill_range(cell), rb_cell_fill_dimension(cell)).text);
    rb_page_paragraph(document->flow, text->str);
}

static void add_headline(GString *text, const rb_plan *plan)
{
    const rb_reach *first = &plan->reach[0], *last = &plan->reach[plan->reach_count - 1];
    g_autoptr(GString) bold = g_string_new(NULL);
    rb_prose_add(bold, "The cell reaches Ra = %s at Pr = %s",
                 RB_FIGURES(first->point.heat.rayleigh),
                 RB_FIGURES(first->point.mean.fluid.prandtl));
    if (last->point.heat.rayleigh > first->point.heat.rayleigh)
        rb_prose_add(bold, "and Ra = %s at Pr = %s", RB_FIGURES(last->point.heat.rayleigh),
                     RB_FIGURES(last->point.mean.fluid.prandtl));
    g_string_append_printf(text, "<b>%s.</b>", bold->str);
    g_autoptr(rb_sentences) sentences = rb_word_headline(plan);
    for (guint i = 0; i < sentences->len; i++)
        rb_prose_add(text, "%s", (const char *)sentences->pdata[i]);
    if (last->has_strict)
        rb_prose_add(text,
                     "Under strict limits, which halve the allowed αΔT and variation of "
                     "properties, the most is %s.",
                     RB_FIGURES(last->strict_point.heat.rayleigh));
    else
        rb_prose_add(text, "Under strict limits, which halve the allowed αΔT and variation of "
                           "properties, no state is usable.");
}

/* Whether another part that bars the design asks for more of the same key. */
static bool is_outbid(const rb_assessment *a, const rb_remedy *remedy)
{
    for (const rb_verdict *v = a->verdicts; v < a->verdicts + a->verdict_count; v++)
        if (rb_barring_verdicts(a) & RB_ONLY(v->id) && v->id != RB_VERDICT_GOAL &&
            remedy->count == 1 && v->remedy.count == 1 &&
            v->remedy.changes->key == remedy->changes->key &&
            v->remedy.changes->number > remedy->changes->number)
            return true;
    return false;
}

static void add_failures(GString *text, const rb_assessment *assessment)
{
    for (size_t i = 0; i < assessment->verdict_count; i++) {
        const rb_verdict *verdict = &assessment->verdicts[i];
        if (!(rb_barring_verdicts(assessment) & RB_ONLY(verdict->id)) ||
            verdict->id == RB_VERDICT_GOAL)
            continue;
        if (!text->len)
            g_string_append(text, rb_assessment_fails(assessment)
                                      ? "<b>The design fails.</b>"
                                      : "<b>The cell cannot be pumped out.</b>");
        rb_verdict told = *verdict;
        if (is_outbid(assessment, &verdict->remedy))
            told.remedy = (rb_remedy){.count = 0};
        g_autofree char *message = rb_verdict_message(assessment, &told);
        rb_prose_add(text, "%s", message);
    }
    const rb_verdict_set unsafe = rb_unsafe_verdicts(assessment);
    g_autofree char *names = rb_list_verdicts(unsafe);
    if (!unsafe || text->len)
        return;
    g_string_append(text, "<b>The design is not shown to be safe to build.</b>");
    rb_prose_add(text, "See the verdict%s on %s.", unsafe & (unsafe - 1) ? "s" : "", names);
}

static void state_goal(rb_document *document, const rb_assessment *assessment)
{
    const rb_verdict *verdict = rb_assessment_verdict(assessment, RB_VERDICT_GOAL);
    if (!verdict)
        return;
    g_autofree char *goal = rb_goal_describe(assessment->cell);
    g_autoptr(GString) text = g_string_new(
        verdict->status == RB_FAIL ? "<b>The goal is not met:</b>" : "<b>The goal is met:</b>");
    g_autofree char *message = rb_verdict_message(assessment, verdict);
    rb_prose_add(text, "%s. %s", goal, message);
    rb_page_paragraph(document->flow, text->str);
}

static void add_reach_row(rb_cells *cells, const char *name, const rb_point *point)
{
    rb_cells_add(cells, "%s", name);
    rb_cells_add_value(cells, point->heat.rayleigh, RB_NUMBER);
    rb_cells_add_value(cells, point->mean.fluid.prandtl, RB_NUMBER);
    const rb_state_words state = rb_quote_state(&point->mean, point->heat.rayleigh);
    rb_cells_add(cells, "%s", state.both.text);
    const bool at_top = point->heat.rayleigh > (1 - RB_FINE) * point->mean.window.ra_max;
    if (at_top)
        rb_cells_add(cells, "%s", state.delta_t_max.text);
    else
        rb_cells_add_value(cells, point->heat.delta_t, RB_TEMPERATURE_DIFFERENCE);
    rb_cells_add_value(cells, point->heat.heater_power, RB_POWER);
    rb_cells_add_markup(cells, at_top ? rb_limit_line(point->mean.window.limited_by).legend : "—");
}

static void add_reach_table(rb_document *document, const rb_plan *plan)
{
    rb_cells *cells = rb_cells_new();
    rb_cells_add_row(cells, "Reach|Ra|Pr|State|ΔT|Q|Stopped by");
    for (size_t i = 0; i < plan->reach_count; i++) {
        const rb_reach *row = &plan->reach[i];
        const char *role =
            i + 1 == plan->reach_count && !plan->assessment->has_goal_point ? ": best point" : "";
        g_autofree char *name =
            isinf(row->prandtl_max)
                ? g_strconcat("any Pr", role, NULL)
                : g_strdup_printf("Pr ≤ %s%s", RB_FIGURES(row->prandtl_max), role);
        add_reach_row(cells, name, &row->point);
        if (row->has_strict)
            add_reach_row(cells, "\u2003strict", &row->strict_point);
        else
            rb_cells_add_row(cells, "\u2003strict|—|—|none is usable|—|—|");
    }
    if (plan->assessment->has_goal_point) {
        add_reach_row(cells, "goal point", &plan->assessment->goal_point);
        add_reach_row(cells, "best point", &plan->assessment->best);
    }
    rb_document_table(document, "lrrlrrl", cells);
}

static void add_helium_spread(GString *text, const rb_plan *plan)
{
    double most = 0;
    for (size_t i = 0; i < plan->reach_count; i++)
        most = fmax(most, fabs(plan->reach[i].point.helium_model_spread));
    const double at_best = plan->assessment->best.helium_model_spread;
    if (fmax(most, fabs(at_best)) < NEGLIGIBLE_SPREAD)
        rb_prose_add(text, "The two helium models agree on Ra at these states.");
    else if (plan->reach_count == 1 && !plan->assessment->has_goal_point)
        rb_prose_add(text, "The other helium model changes Ra by %s%s at the best point.",
                     at_best > 0 ? "+" : "", RB_ROUGHLY(at_best, RB_RATIO));
    else
        rb_prose_add(text,
                     "The other helium model changes Ra by %s%s at the best point, and by up to %s "
                     "in the table's main rows.",
                     at_best > 0 ? "+" : "", RB_ROUGHLY(at_best, RB_RATIO),
                     RB_ROUGHLY(most, RB_RATIO));
    rb_prose_add(text, "That spread is a lower bound on the uncertainty: both models share one "
                       "viscosity, which Roche et al. doubt by 7 %%.");
}

static void add_caveats(rb_document *document, const rb_plan *plan)
{
    const rb_assessment *assessment = plan->assessment;
    g_autoptr(GString) text = g_string_new(NULL);
    if (assessment->has_goal_point)
        rb_prose_add(text, "The best point is the highest Ra of the states that meet the goal.");
    if (rb_on_critical_margin(&assessment->highest.mean))
        rb_prose_add(text, "The highest Ra lies on the edge of the near-critical region, so the "
                           "margin chosen for that region sets it.");
    if (plan->cell->fluid->substance == &rb_helium)
        add_helium_spread(text, plan);
    if (assessment->warnings.list->len || plan->cell->notes->len)
        rb_prose_add(text, "Read these numbers with the warnings that follow the verdicts.");
    rb_page_small_print(document->flow, text->str);
}

void rb_review_answer(rb_document *document, const rb_chart_data *data)
{
    const rb_plan *plan = data->plan;
    describe_cell(document, plan->cell);
    rb_page_heading(document->flow, "The answer");
    g_autoptr(GString) text = g_string_new(NULL);
    add_failures(text, plan->assessment);
    if (text->len)
        rb_page_paragraph(document->flow, text->str);
    if (plan->reach_count) {
        add_headline(g_string_truncate(text, 0), plan);
        rb_page_paragraph(document->flow, text->str);
    }
    state_goal(document, plan->assessment);
    if (plan->reach_count) {
        add_reach_table(document, plan);
        add_caveats(document, plan);
    }
}

void rb_review_verdicts(rb_document *document, const rb_assessment *assessment)
{
    rb_cells *cells = rb_cells_new();
    rb_cells_add_row(cells, "Criterion|Verdict|Finding");
    for (size_t i = 0; i < assessment->verdict_count; i++) {
        rb_cells_add(cells, "%s",
                     rb_verdict_title(assessment->cell, assessment->verdicts[i].id).text);
        rb_cells_add_status(cells, assessment->verdicts[i].status);
        g_autofree char *message = rb_verdict_message(assessment, &assessment->verdicts[i]);
        rb_cells_add(cells, "%s", message);
    }
    rb_document_table(document, "lll", cells);
}
