#include "planner/study/margins.h"

#include "planner/cell/variation.h"
#include "planner/parallel.h"

#include <string.h>

static const double PLAYS_A_PART = 1e-3; /* in a slack */

static double rayleigh_of(double score)
{
    return isfinite(score) ? exp(score) : NAN;
}

/* The corner is known to make a cell, or is between others that do. */
static double score_at(const rb_doubts *doubts, const rb_cell *cell, rb_corner corner,
                       rb_verdict_id by)
{
    g_autoptr(rb_cell) moved = rb_corner_cell(doubts, cell, corner, NULL);
    return moved ? rb_corner_score(moved, by) : -INFINITY;
}

static void try_end(size_t index, void *context)
{
    rb_margins *m = context;
    rb_margin_row *row = &m->rows[index / 2];
    const guint32 bit = RB_ONLY(row->index);
    if (index % 2)
        row->rayleigh_high =
            rayleigh_of(score_at(m->doubts, m->cell, (rb_corner){0, bit}, RB_BY_RAYLEIGH));
    else
        row->rayleigh_low =
            rayleigh_of(score_at(m->doubts, m->cell, (rb_corner){bit, 0}, RB_BY_RAYLEIGH));
}

/* `point` is all zero if no state is usable. */
static void name_ends(rb_margin_row *row, const rb_cell *cell, const rb_point *point)
{
    const rb_doubt *doubt = &row->doubt;
    const double Nu = point->mean.cell ? point->heat.flow.nusselt : NAN,
                 spread = point->mean.cell ? point->helium_model_spread : NAN;
    row->ends = (rb_ends){RB_AS_FACTORS, {1 - doubt->share, 1 + doubt->share}, RB_NUMBER};
    if (doubt->tolerance)
        row->ends = rb_tolerance_ends(cell, doubt->tolerance);
    if (doubt->kind == RB_DOUBT_NUSSELT)
        row->ends.range = (rb_range){point->nusselt_band.low / Nu, point->nusselt_band.high / Nu};
    if (doubt->kind != RB_DOUBT_HELIUM)
        return;
    row->is_turned = spread < 0;
    row->ends.range = row->is_turned ? (rb_range){1 + spread, 1} : (rb_range){1, 1 + spread};
    if (row->is_turned) {
        const double own = row->rayleigh_low;
        row->rayleigh_low = row->rayleigh_high;
        row->rayleigh_high = own;
    }
}

/* An end with no Ra, beside one that has, is the widest effect of all. */
static double width_of(const rb_margin_row *row, double nominal)
{
    const double most = fmax(nominal, fmax(row->rayleigh_low, row->rayleigh_high));
    if (isnan(rb_row_least(row)))
        return isnan(most) ? 0 : INFINITY;
    return log(most / fmin(nominal, rb_row_least(row)));
}

static int widest_first(const void *a, const void *b, void *nominal)
{
    const double first = width_of(a, *(double *)nominal), second = width_of(b, *(double *)nominal);
    return (first < second) - (first > second);
}

/* At its highest Ra, and at the goal's. */
static void warn_of_state(rb_warnings *warnings, const rb_point *top, double wanted)
{
    const rb_mean_state *mean = &top->mean;

    rb_warn_of_design_point(warnings, top);
    if (wanted > mean->window.ra_min && wanted < top->heat.rayleigh) {
        const rb_point at_goal = rb_point_at(mean, rb_delta_t_at(mean, wanted));
        rb_warn_of_design_point(warnings, &at_goal);
    }
}

static void find_rows(rb_margins *m, rb_progress *progress)
{
    m->count = m->doubts->count;
    for (size_t i = 0; i < m->count; i++)
        m->rows[i] = (rb_margin_row){.index = i, .doubt = m->doubts->list[i]};
    rb_parallel(2 * m->count, try_end, m, progress, "moving each doubt");

    g_autoptr(rb_survey) survey = rb_survey_new(m->cell, 0);
    const rb_answer highest = rb_highest_for_goal(survey);
    const rb_point point =
        highest.mean.window.usable ? rb_answer_point(&highest, highest.rayleigh) : (rb_point){0};
    if (rb_is_found(&highest))
        warn_of_state(&m->warnings, &point, m->cell->goal.rayleigh);
    for (size_t i = 0; i < m->count; i++) {
        const rb_tolerance *t = m->rows[i].doubt.tolerance;
        name_ends(&m->rows[i], m->cell, &point);
        const double value = t && t->form == RB_BETWEEN ? rb_single_value(m->cell, t->key) : NAN;
        if (t && (value < t->ends.low || value > t->ends.high))
            rb_warn(&m->warnings,
                    &(rb_warning){.id = RB_WARN_OUTSIDE_TOLERANCE, .key = t->key->path});
        if (t && m->cell->wall.conductance.count && rb_shapes_wall(t->key))
            rb_warn(&m->warnings,
                    &(rb_warning){.id = RB_WARN_FIXED_CONDUCTANCE, .key = t->key->path});
    }
    g_autoptr(GArray) sorted = g_array_new(FALSE, FALSE, sizeof *m->rows);
    g_array_append_vals(sorted, m->rows, (guint)m->count);
    g_array_sort_with_data(sorted, widest_first, &m->outcome.rayleigh);
    memcpy(m->rows, sorted->data, m->count * sizeof *m->rows);
}

/* Puts back each doubt without which the corner fails as badly. */
static void explain(const rb_doubts *doubts, const rb_cell *cell, rb_worst_case *c)
{
    double greatest = 0;
    for (size_t i = 0; i < doubts->count; i++) {
        if (!((c->corner.low | c->corner.high) & RB_ONLY(i)))
            continue;
        const rb_corner without = {c->corner.low & ~RB_ONLY(i), c->corner.high & ~RB_ONLY(i)};
        const double score = score_at(doubts, cell, without, c->id), gain = score - c->slack;
        if (gain < PLAYS_A_PART && score < 0) {
            c->corner = without;
        } else if (gain > greatest) {
            greatest = gain;
            c->decisive = i;
        }
    }
}

typedef struct {
    const rb_doubts *doubts;
    const rb_cell *cell;
    rb_outcome *outcome;
    bool explained;
} judging;

static void judge_case(size_t index, void *context)
{
    const judging *job = context;
    rb_worst_case *c = &job->outcome->cases[index];
    c->cell = rb_corner_cell(job->doubts, job->cell, c->corner, NULL);
    c->assessment = rb_judge(c->cell, rb_decisive_verdicts(), 0);
    if (c->slack < 0 && job->explained)
        explain(job->doubts, job->cell, c);
}

static bool find_outcome(judging job, GError **error)
{
    rb_outcome *outcome = job.outcome;
    rb_worst_corners worst;
    if (!rb_find_worst_corners(job.doubts, job.cell, true, &worst, error))
        return false;
    outcome->rayleigh = rayleigh_of(rb_corner_score(job.cell, RB_BY_RAYLEIGH));
    outcome->worst_rayleigh = rayleigh_of(worst.by[RB_BY_RAYLEIGH].score);
    if (worst.by[RB_VERDICT_GOAL].score >= 0) /* so the corner to show is that of least Ra */
        worst.by[RB_VERDICT_GOAL].corner = worst.by[RB_BY_RAYLEIGH].corner;
    for (size_t i = 0; i < RB_VERDICT_COUNT; i++) {
        const rb_verdict_id id = (rb_verdict_id)((RB_VERDICT_GOAL + i) % RB_VERDICT_COUNT);
        if (worst.by[id].score < INFINITY)
            outcome->cases[outcome->case_count++] = (rb_worst_case){.id = id,
                                                                    .slack = worst.by[id].score,
                                                                    .corner = worst.by[id].corner,
                                                                    .decisive = G_MAXSIZE};
    }
    rb_parallel(outcome->case_count, judge_case, &job, NULL, NULL);
    g_autoptr(rb_assessment) as_drawn = rb_judge(job.cell, rb_decisive_verdicts(), 0);
    outcome->failing = outcome->failing_as_drawn = rb_barring_verdicts(as_drawn);
    for (size_t i = 0; i < outcome->case_count; i++)
        outcome->failing |= rb_barring_verdicts(outcome->cases[i].assessment);
    return true;
}

static bool try_other_onset(rb_margins *m, GError **error)
{
    if (!(rb_goal_conditions(m->cell) & RB_ONLY(RB_GOOD_CR)))
        return true;
    const bool is_late = rb_goal_conditions(m->cell) & RB_ONLY(RB_ABOVE_LATE_ONSET);
    m->outcome.onset = is_late ? "late" : "early";
    m->other_onset.onset = is_late ? "early" : "late";
    rb_spec *spec = rb_spec_copy(m->cell->spec);
    rb_spec_set(spec, is_late ? "goal.ultimate_regime=early" : "goal.ultimate_regime=late", NULL);
    g_autoptr(rb_cell) other = rb_cell_variant(m->cell, spec, error);
    return other && find_outcome((judging){m->doubts, other, &m->other_onset, false}, error);
}

/* What sinks a design that works as drawn; or else what takes most off Ra. */
static void choose_what_to_measure(rb_margins *m)
{
    const rb_outcome *outcome = &m->outcome;
    for (const rb_worst_case *c = outcome->cases; c < outcome->cases + outcome->case_count; c++)
        if (c->decisive != G_MAXSIZE && !outcome->failing_as_drawn &&
            (!m->at_stake || c->slack < m->at_stake->slack))
            m->at_stake = c;
    double least = (1 - RB_NEGLIGIBLE_LOSS) * outcome->rayleigh;
    for (const rb_margin_row *row = m->rows; row < m->rows + m->count; row++) {
        const double rayleigh = isnan(rb_row_least(row)) ? 0 : rb_row_least(row);
        if (m->at_stake ? row->index == m->at_stake->decisive : rayleigh < least) {
            m->to_measure = row;
            least = rayleigh;
        }
    }
}

rb_margins *rb_margins_new(const rb_cell *cell, rb_progress *progress, GError **error)
{
    g_autoptr(rb_margins) m = g_new0(rb_margins, 1);
    m->cell = cell;
    m->warnings = rb_warnings_new(cell);
    m->doubts = rb_doubts_new(cell, error);
    if (!m->doubts || !find_outcome((judging){m->doubts, cell, &m->outcome, true}, error) ||
        !try_other_onset(m, error))
        return NULL;
    find_rows(m, progress);
    for (size_t i = 0; i < m->count; i++) /* the least need not lie in a corner */
        if (isnan(rb_row_least(&m->rows[i])) ||
            rb_row_least(&m->rows[i]) < m->outcome.worst_rayleigh)
            m->outcome.worst_rayleigh = rb_row_least(&m->rows[i]);
    choose_what_to_measure(m);
    return g_steal_pointer(&m);
}

static void clear_outcome(rb_outcome *outcome)
{
    for (size_t i = 0; i < outcome->case_count; i++) {
        rb_assessment_free(outcome->cases[i].assessment);
        rb_cell_free(outcome->cases[i].cell);
    }
}

void rb_margins_free(rb_margins *margins)
{
    if (!margins)
        return;
    clear_outcome(&margins->outcome);
    clear_outcome(&margins->other_onset);
    rb_warnings_clear(&margins->warnings);
    rb_doubts_free(margins->doubts);
    g_free(margins);
}
