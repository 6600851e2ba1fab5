/* Between two samples, a function is taken to lie under the two secants beside them, continued
 * until they meet. That holds wherever it is concave, kinks included, and their apex closes in on a
 * kink as quickly as a secant does on a root. So each step takes the interval that promises most:
 *
 *   feasible at both ends    tries the apex of the value
 *   at one end               finds the edge as a root of the slack, if the value rises toward it
 *   at neither               tries the apex of the slack, where a narrow feasible stretch would be
 *
 * GSL's minimisers know no constraint and no maximum at an end, and creep toward a kink. Here
 * nearly every maximum is one of those three. */
#include "planner/maximum.h"

#include "models/root.h"

enum { MAX_STEPS = 100 };

/* A function need not be concave, so an interval is still tried if it might gain this share of what
 * it would then lack. */
static const double DOUBT = 0.25;

/* Nor need the far secant be steep enough. So the near one is trusted to run on over this share of
 * the interval, unless the gain would be negligible; and is tried at least this far. */
static const double RUN_ON = 0.7, PROBE = 0.3;

/* A value may itself come from a search, and be this far off. A secant that rises less, over less
 * than this share of the interval beside it, could have any slope. */
static const double NOISE = 2e-3, TOO_CLOSE = 0.15;

static const double SLACK_TOLERANCE = 2e-5;
static const double EDGE_TOLERANCE = 0.05; /* as a share of the value's */
static const double INSET = 0.1;           /* the least share of an interval beside a new trial */

typedef struct {
    rb_trial trial;
    bool is_given; /* not added by the search */
} sample;

typedef struct {
    const rb_line *line;
    bool every_edge; /* whatever the values are */
    GArray *samples;
    rb_trial best;
    double greatest_slack;
} search;

static bool feasible(rb_trial trial)
{
    return trial.slack >= 0;
}

static rb_trial record(search *s, rb_trial trial)
{
    trial.slack = fmax(trial.slack, RB_HOPELESS);
    if (rb_beats(trial, s->best))
        s->best = trial;
    s->greatest_slack = fmax(s->greatest_slack, trial.slack);
    return trial;
}

static rb_trial try_at(search *s, double x)
{
    return record(s, s->line->evaluate(x, s->line->context));
}

static sample *sample_at(const search *s, size_t index)
{
    return &g_array_index(s->samples, sample, index);
}

/* The most that a function might reach in an interval, and how far along it. */
typedef struct {
    double height, share;
} apex;

/* The sample that makes a secant with `end`, on the side away from `other`; or NULL. */
static const rb_trial *outer_sample(const search *s, size_t end, size_t other)
{
    const rb_trial *near = &sample_at(s, end)->trial;
    const double width = fabs(sample_at(s, other)->trial.x - near->x);
    for (size_t k = end; end < other ? k > 0 : k + 1 < s->samples->len;) {
        k = end < other ? k - 1 : k + 1;
        const rb_trial *far = &sample_at(s, k)->trial;
        if (fabs(far->x - near->x) > TOO_CLOSE * width || !(fabs(far->value - near->value) < NOISE))
            return far;
    }
    return NULL;
}

/* Of the interval after sample `i`. */
static apex apex_of(const search *s, size_t i, bool of_slack)
{
    const rb_trial *const trials[] = {outer_sample(s, i, i + 1), &sample_at(s, i)->trial,
                                      &sample_at(s, i + 1)->trial, outer_sample(s, i + 1, i)};
    double x[4] = {0}, y[4] = {NAN, NAN, NAN, NAN};
    for (size_t k = 0; k < 4; k++) {
        if (!trials[k])
            continue;
        x[k] = trials[k]->x;
        /* Past an edge, the value tells nothing of its course on the feasible side. */
        const bool past_edge =
            (k == 0 || k == 3) && !feasible(*trials[k]) && feasible(*trials[k ? 2 : 1]);
        y[k] = of_slack ? trials[k]->slack : past_edge ? NAN : trials[k]->value;
    }
    const double first = isnan(y[1]) ? y[2] : y[1], last = isnan(y[2]) ? y[1] : y[2];
    const double width = x[2] - x[1], rise = last - first;
    /* How far each secant departs from the chord, over the interval; NAN where there is none. */
    const double left = fabs(width * (y[1] - y[0]) / (x[1] - x[0]) - rise);
    const double right = fabs(width * (y[3] - y[2]) / (x[3] - x[2]) - rise);
    if (isnan(left) && isnan(right))
        return (apex){INFINITY, 0.5};
    const double share = isnan(left) ? 0 : isnan(right) ? 1 : right / (left + right + G_MINDOUBLE);
    const double height = first + share * rise + (isnan(left) ? right : share * left);
    const apex tent = {fmax(height, fmax(first, last)), share};

    /* Beside a sample that tops both its neighbours, the secant that climbs to it may run on. */
    const bool at_left = first >= last;
    double climb = at_left ? (y[1] - y[0]) / (x[1] - x[0]) : (y[2] - y[3]) / (x[3] - x[2]);
    if (isnan(climb) && of_slack) /* at an end, take it to be as steep as the fall */
        climb = fabs(rise) / width;
    const double beyond =
        fmax(first, last) + RUN_ON * width * climb - (of_slack ? 0 : s->line->negligible);
    if (!(beyond > tent.height))
        return tent;
    return (apex){beyond, at_left ? fmax(share, PROBE) : fmin(share, 1 - PROBE)};
}

/* What to do in one interval. */
typedef struct {
    double promise; /* −INFINITY if nothing */
    double share;   /* where to try; NAN to find the edge */
    double offset;  /* the edge is where the slack is between none and twice this */
} step;

/* A feasible sample on an edge, with no feasible one beside it, does not tell on which side the
 * rest of its stretch lies. */
static bool is_lone_edge(const search *s, size_t i)
{
    return sample_at(s, i)->trial.slack <= 2 * EDGE_TOLERANCE * s->line->tolerance &&
           !(i > 0 && feasible(sample_at(s, i - 1)->trial)) &&
           !(i + 1 < s->samples->len && feasible(sample_at(s, i + 1)->trial));
}

/* Where another constraint is only just met, the slack lies flat at zero, and shows no edge. */
static bool lies_flat(const search *s, size_t i, double offset)
{
    bool flat = false;
    for (size_t k = i ? i - 1 : i + 1; k <= i + 1 && k < s->samples->len; k += 2)
        flat |= feasible(sample_at(s, k)->trial) && sample_at(s, k)->trial.slack <= 2 * offset;
    return flat;
}

/* Whether the interval after sample `i` is still over half of one between two given samples. */
static bool is_wide(const search *s, size_t i)
{
    size_t from = i, to = i + 1;
    while (!sample_at(s, from)->is_given)
        from--;
    while (!sample_at(s, to)->is_given)
        to++;
    return 2 * (sample_at(s, i + 1)->trial.x - sample_at(s, i)->trial.x) >
           (1 + INSET) * (sample_at(s, to)->trial.x - sample_at(s, from)->trial.x);
}

/* Beyond an edge, or beside a sample that is all but feasible, a ripple may open a stretch. */
static bool may_hide_a_stretch(const search *s, size_t i, rb_trial better, rb_trial worse)
{
    const rb_line *line = s->line;
    return line->ripple > 0 && !feasible(worse) && better.slack > -line->ripple &&
           better.slack <= 2 * EDGE_TOLERANCE * line->tolerance && is_wide(s, i);
}

static step plan_step(const search *s, size_t i)
{
    const step none = {-INFINITY, 0, 0};
    const rb_trial a = sample_at(s, i)->trial, b = sample_at(s, i + 1)->trial;
    if (b.x - a.x <= s->line->resolution)
        return none;
    const rb_trial better = rb_beats(a, b) ? a : b, worse = rb_beats(a, b) ? b : a;
    if (may_hide_a_stretch(s, i, better, worse))
        return (step){0, 0.5, 0};
    if (!feasible(better) || is_lone_edge(s, feasible(a) ? i : i + 1)) {
        const apex slack = apex_of(s, i, true);
        const double gain = slack.height - better.slack;
        return gain > SLACK_TOLERANCE + DOUBT * fmax(0, -slack.height)
                   ? (step){slack.height, slack.share, 0}
                   : none;
    }
    if (s->every_edge) {
        const double offset = EDGE_TOLERANCE * s->line->tolerance;
        if (feasible(worse))
            return none;
        if (better.slack > 2 * offset)
            return (step){0, NAN, offset};
        return lies_flat(s, feasible(a) ? i : i + 1, offset) ? (step){0, 0.5, 0} : none;
    }
    apex value = apex_of(s, i, false);
    if (sample_at(s, i)->is_given && sample_at(s, i + 1)->is_given &&
        value.height < better.value + s->line->ripple)
        value = (apex){better.value + s->line->ripple, 0.5};
    const double shortfall = fmax(s->line->rival, s->best.value) - value.height;
    const double tolerance = s->line->tolerance + DOUBT * fmax(0, shortfall);
    const double offset =
        EDGE_TOLERANCE * tolerance * fmin(1, fabs((a.slack - b.slack) / (a.value - b.value)));
    if (!(value.height - better.value > tolerance) ||
        (!feasible(worse) && better.slack <= 2 * offset))
        return none;
    const bool rises_to_edge = !feasible(worse) && !(worse.value < better.value);
    return (step){value.height, rises_to_edge ? NAN : value.share, offset};
}

/* In its place, after sample `i`, unless a sample is there already. */
static void insert(search *s, size_t i, rb_trial trial)
{
    while (i + 2 < s->samples->len && sample_at(s, i + 1)->trial.x < trial.x)
        i++;
    if (trial.x > sample_at(s, i)->trial.x && trial.x < sample_at(s, i + 1)->trial.x)
        g_array_insert_vals(s->samples, (guint)i + 1, &(sample){trial, false}, 1);
}

/* The nearest trials on either side of an edge, and the first few on the way to it. */
typedef struct {
    search *search;
    rb_trial inside, outside;
    double offset; /* moves the root to the feasible side */
    rb_trial early[4];
    size_t early_count;
} edge;

static double slack_past_edge(double x, void *context)
{
    edge *e = context;
    const rb_trial trial = try_at(e->search, x);
    if (e->early_count < RB_COUNT(e->early))
        e->early[e->early_count++] = trial;
    if (feasible(trial))
        e->inside = trial;
    else
        e->outside = trial;
    return fabs(e->inside.x - e->outside.x) <= e->search->line->resolution
               ? 0
               : trial.slack - e->offset;
}

static void find_edge(search *s, size_t i, double offset)
{
    const rb_trial a = sample_at(s, i)->trial, b = sample_at(s, i + 1)->trial;
    edge e = {.search = s,
              .inside = feasible(a) ? a : b,
              .outside = feasible(a) ? b : a,
              .offset = offset};
    rb_root_in(slack_past_edge, &e, (rb_bracket){a.x, a.slack - e.offset, b.x, b.slack - e.offset},
               e.offset);
    insert(s, i, e.inside);
    if (e.inside.slack > 2 * offset) /* it is a jump, which only its other side can close */
        insert(s, i, e.outside);
    for (size_t k = 0; k < e.early_count; k++) /* those far from the edge show the shape */
        if (fabs(e.early[k].x - e.inside.x) > INSET * (b.x - a.x))
            insert(s, i, e.early[k]);
}

static search run(const rb_line *line, bool every_edge, const rb_trial *samples, size_t count)
{
    search s = {line,
                every_edge,
                g_array_sized_new(FALSE, FALSE, sizeof(sample), 2 * (guint)count + 8),
                {NAN, NAN, -INFINITY},
                -INFINITY};
    for (size_t i = 0; i < count; i++)
        g_array_append_vals(s.samples, &(sample){record(&s, samples[i]), true}, 1);
    for (int steps = 0; steps < MAX_STEPS && !(feasible(s.best) && s.best.value >= line->enough);
         steps++) {
        step next = {-INFINITY, 0, 0};
        size_t where = 0;
        for (size_t i = 0; i + 1 < s.samples->len; i++) {
            const step candidate = plan_step(&s, i);
            if (candidate.promise > next.promise) {
                next = candidate;
                where = i;
            }
        }
        if (next.promise == -INFINITY)
            break;
        if (isnan(next.share)) {
            find_edge(&s, where, next.offset);
            continue;
        }
        const rb_range interval = {sample_at(&s, where)->trial.x,
                                   sample_at(&s, where + 1)->trial.x};
        const rb_trial trial =
            try_at(&s, rb_along(interval, rb_clamp(next.share, INSET, 1 - INSET)));
        insert(&s, where, trial);
    }
    return s;
}

rb_trial rb_maximise(const rb_line *line, const rb_trial *samples, size_t count)
{
    const search s = run(line, false, samples, count);
    g_array_unref(s.samples);
    return (rb_trial){s.best.x, s.best.value, s.greatest_slack};
}

GArray *rb_feasible_ranges(const rb_line *line, const rb_trial *samples, size_t count)
{
    const search s = run(line, true, samples, count);
    GArray *ranges = g_array_new(FALSE, FALSE, sizeof(rb_range));
    for (size_t i = 0; i < s.samples->len; i++) {
        const rb_trial trial = sample_at(&s, i)->trial;
        if (feasible(trial) && i > 0 && feasible(sample_at(&s, i - 1)->trial))
            g_array_index(ranges, rb_range, ranges->len - 1).high = trial.x;
        else if (feasible(trial))
            g_array_append_vals(ranges, &(rb_range){trial.x, trial.x}, 1);
    }
    g_array_unref(s.samples);
    return ranges;
}
