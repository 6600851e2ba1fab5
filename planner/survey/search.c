/* In each patch of the survey, the best of each isotherm is one maximum along its fills, and the
 * best of those is one maximum across temperatures. */
#include "planner/survey/search.h"

/* The maxima along isotherms are the values of the search across them, so they must be the finer.
 */
static const double INNER_TOLERANCE = 0.25;
static const double RIPPLE = 0.03; /* about the ridge, a second peak can be narrower than a step */
static const double DRAFT_TOLERANCE = 0.01;
static const double NEGLIGIBLE = 10;   /* tolerances */
static const double RESOLUTION = 1e-6; /* as a share of a line */

double rb_higher_rayleigh(const rb_mean_state *mean G_GNUC_UNUSED, double rayleigh,
                          const void *context G_GNUC_UNUSED)
{
    return log(rayleigh);
}

double rb_lower_rayleigh(const rb_mean_state *mean G_GNUC_UNUSED, double rayleigh,
                         const void *context G_GNUC_UNUSED)
{
    return -log(rayleigh);
}

double rb_higher_window(const rb_mean_state *mean, double rayleigh G_GNUC_UNUSED,
                        const void *context G_GNUC_UNUSED)
{
    return log(fmax(mean->window.ra_min, mean->window.ra_max));
}

double rb_window_slack(const rb_window *window, rb_range rayleigh)
{
    return log(
        fmin(rayleigh.low / window->ra_min, fmax(window->ra_min, window->ra_max) / rayleigh.high));
}

typedef struct {
    const rb_survey *survey;
    const rb_question *question;
    bool with_strict;
    double tolerance, enough;
    rb_answer best;
    rb_side side;             /* of the patch that is being searched */
    const rb_fill_line *line; /* and its isotherm */
} search;

static rb_trial try_state(search *s, const rb_mean_state *mean, double x)
{
    const rb_question *q = s->question;
    const rb_hold hold = rb_holding(mean, q->conditions, q->end);
    if (isnan(hold.rayleigh))
        return (rb_trial){x, NAN, RB_HOPELESS};
    rb_trial trial = {x, q->objective ? q->objective(mean, hold.rayleigh, q->context) : 0,
                      hold.slack};
    const double Pr = mean->fluid.prandtl;
    if (q->prandtl.high > 0)
        trial.slack = fmin(trial.slack, log(fmin(Pr / q->prandtl.low, q->prandtl.high / Pr)));
    if (q->rayleigh.high > 0)
        trial.slack = fmin(trial.slack, rb_window_slack(&mean->window, q->rayleigh));
    if (rb_beats(trial, (rb_trial){0, s->best.value, s->best.slack}))
        s->best = (rb_answer){*mean, hold.rayleigh, trial.value, trial.slack};
    return trial;
}

static bool is_enough(const search *s)
{
    return rb_is_found(&s->best) && s->best.value >= s->enough;
}

static rb_trial maximise(search *s, rb_trial (*evaluate)(double, void *), double tolerance,
                         const rb_trial *samples, size_t count)
{
    if (count == 0)
        return (rb_trial){0, NAN, RB_HOPELESS};
    const bool is_draft = s->survey->options & RB_DRAFT;
    const rb_line line = {evaluate,
                          s,
                          tolerance,
                          RESOLUTION * (samples[count - 1].x - samples[0].x),
                          rb_is_found(&s->best) ? s->best.value : -INFINITY,
                          s->enough,
                          is_draft ? 0 : RIPPLE,
                          NEGLIGIBLE * (is_draft ? tolerance : fmin(tolerance, RB_FINE))};
    return rb_maximise(&line, samples, count);
}

static rb_trial try_fill(double x, void *context)
{
    search *s = context;
    const rb_mean_state mean = rb_fill_line_state(s->line, x, s->with_strict);
    return try_state(s, &mean, x);
}

/* The caller frees them. */
static rb_trial *try_samples(search *s, const rb_sampled_line *sampled)
{
    rb_trial *trials = g_new(rb_trial, sampled->count);
    for (size_t i = 0; i < sampled->count; i++)
        trials[i] = try_state(s, &sampled->states[i], sampled->x[i]);
    return trials;
}

static rb_trial best_of_isotherm(search *s, const rb_sampled_line *sampled, const rb_trial *trials)
{
    s->line = &sampled->line;
    rb_trial best = maximise(s, try_fill, INNER_TOLERANCE * s->tolerance, trials, sampled->count);
    best.x = rb_line_temperature(sampled);
    return best;
}

static rb_trial try_temperature(double temperature, void *context)
{
    search *s = context;
    g_auto(rb_sampled_line) sampled = {0};
    rb_sampled_line_init(&sampled, s->survey, s->side, temperature, s->with_strict);
    g_autofree rb_trial *trials = try_samples(s, &sampled);
    return best_of_isotherm(s, &sampled, trials);
}

rb_answer rb_search(const rb_survey *survey, rb_question question)
{
    search s = {
        .survey = survey,
        .question = &question,
        .with_strict = question.conditions & RB_ONLY(RB_STRICT_LIMITS),
        .tolerance =
            fmax(question.tolerance, survey->options & RB_DRAFT ? DRAFT_TOLERANCE : RB_FINE),
        .enough = question.enough      ? *question.enough
                  : question.objective ? INFINITY
                                       : 0,
        .best = {.rayleigh = NAN, .value = NAN, .slack = 2 * RB_HOPELESS},
    };
    g_assert(survey->options & RB_WITH_STRICT || !s.with_strict);
    for (size_t i = 0; i < RB_COUNT(question.starts); i++) {
        if (!question.starts[i] || !question.starts[i]->mean.cell)
            continue;
        rb_mean_state mean = question.starts[i]->mean;
        if (s.with_strict)
            rb_find_strict_window(&mean);
        try_state(&s, &mean, 0);
    }
    if (is_enough(&s))
        return s.best;

    /* Every sample first, and then every isotherm: each stage tells the next what is worth
     * refining. */
    g_autoptr(GPtrArray) trials = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < survey->line_count; i++)
        g_ptr_array_add(trials, try_samples(&s, &survey->lines[i]));
    g_autofree rb_trial *isotherms = g_new(rb_trial, survey->line_count);
    for (size_t i = 0; i < survey->line_count && !is_enough(&s); i++)
        isotherms[i] = best_of_isotherm(&s, &survey->lines[i], trials->pdata[i]);
    for (guint i = 0; i < survey->patches->len && !is_enough(&s); i++) {
        const rb_patch *patch = &g_array_index(survey->patches, rb_patch, i);
        s.side = patch->side;
        maximise(&s, try_temperature, s.tolerance, &isotherms[patch->first], patch->count);
    }
    return s.best;
}
