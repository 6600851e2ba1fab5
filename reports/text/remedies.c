#include "reports/text/remedies.h"

#include "reports/text/phrases.h"

/* The command that looks further goes this many times past what was tried. */
static const double FURTHER = 4;

static void append_changes(GString *text, const rb_remedy *remedy)
{
    g_string_append(text, " To mend it, ");
    for (size_t i = 0; i < remedy->count; i++) {
        const rb_change *c = &remedy->changes[i];
        g_string_append(text, rb_list_separator(i, remedy->count));
        if (c->name && !*c->name)
            g_string_append_printf(text, "remove %s", c->key->path);
        else
            g_string_append_printf(text, "set %s to %s", c->key->path,
                                   c->name ? c->name
                                           : rb_say_digits(c->number, c->dimension, 4).text);
    }
    g_string_append_c(text, '.');
}

static void append_attempts(GString *text, const rb_remedy *remedy)
{
    g_string_append(text, " No remedy was found with ");
    for (size_t i = 0; i < remedy->tried_count; i++) {
        const rb_attempt *a = &remedy->tried[i];
        g_string_append_printf(text, "%s%s %s %s",
                               i == 0                        ? ""
                               : i + 1 < remedy->tried_count ? ", "
                                                             : " or ",
                               a->to.key->path,
                               a->to.name               ? "set to"
                               : a->to.number > a->from ? "up to"
                                                        : "down to",
                               a->to.name ? a->to.name
                                          : rb_say(a->to.number, a->to.dimension).text);
    }
    g_string_append_c(text, '.');
}

/* `size` seeks only what the goal and the loads ask. NULL where it cannot be made to seek this. */
static char *goal_for(const rb_assessment *assessment, const rb_verdict *verdict)
{
    const rb_verdict_rule *rule = &rb_verdict_rules[verdict->id];
    const char *key = rule->quoted == RB_SMALL_WALL     ? "wall_correction"
                      : rule->quoted == RB_SMALL_PLATES ? "plate_correction"
                      : rule->quoted == RB_SMALL_ERROR  ? "precision"
                                                        : NULL;
    if (!rule->conditions)
        return verdict->status == RB_FAIL ? g_strdup("") : NULL;
    if (rule->of_ultimate_regime && rule->quoted != RB_CARRIES_TRANSITION)
        return g_strdup(" --set goal.ultimate_regime=early");
    return key ? g_strdup_printf(
                     " --set goal.%s=%s", key,
                     rb_say_number(rb_condition_bound(rule->quoted, assessment->cell)).text)
               : NULL;
}

static rb_words without_spaces(double value, const rb_key *key)
{
    rb_words words = rb_say(rb_clamp(value, key->valid.low, key->valid.high), key->dimension);
    g_auto(GStrv) parts = g_strsplit(words.text, " ", -1);
    g_autofree char *joined = g_strjoinv("", parts);
    g_strlcpy(words.text, joined, sizeof words.text);
    return words;
}

static void append_command(GString *text, const char *goal, const rb_remedy *remedy)
{
    enum { MOST_KEYS = 3 }; /* the last that were tried, which change the most */
    size_t shown = 0;
    for (size_t i = remedy->tried_count; i-- > 0 && shown < MOST_KEYS;) {
        const rb_attempt *a = &remedy->tried[i];
        rb_range range = {fmin(a->from, a->to.number / FURTHER),
                          fmax(a->from, a->to.number * FURTHER)};
        if (a->to.name || a->to.dimension != a->to.key->dimension ||
            (i + 1 < remedy->tried_count && a[1].to.key == a->to.key))
            continue;
        if (i > 0 && a[-1].to.key == a->to.key) /* it was tried both ways */
            range = (rb_range){fmin(range.low, a[-1].to.number / FURTHER),
                               fmax(range.high, a[-1].to.number * FURTHER)};
        else
            range = a->to.number > a->from ? (rb_range){a->from, range.high}
                                           : (rb_range){range.low, a->from};
        if (shown == 0)
            g_string_append_printf(
                text, " To look further, with your own --set too: rbplan size CELL%s", goal);
        g_string_append_printf(text, " --vary %s=%s..%s", a->to.key->path,
                               without_spaces(range.low, a->to.key).text,
                               without_spaces(range.high, a->to.key).text);
        shown++;
    }
}

void rb_append_remedy(GString *text, const rb_assessment *assessment, const rb_verdict *verdict)
{
    const rb_remedy *remedy = &verdict->remedy;
    if (remedy->count) {
        append_changes(text, remedy);
    } else if (remedy->tried_count) {
        append_attempts(text, remedy);
        g_autofree char *goal = goal_for(assessment, verdict);
        if (goal)
            append_command(text, goal, remedy);
    }
}
