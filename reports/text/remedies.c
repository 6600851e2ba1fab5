#include "reports/text/remedies.h"

#include "planner/cell/rewrite.h"
#include "planner/design/remedy.h"
#include "planner/input/text.h"
#include "planner/study/slacks.h"
#include "reports/text/verdicts.h"

static bool endangers_a_part(const rb_remedy *remedy)
{
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (remedy->warn_anew & RB_ONLY(id) && rb_is_breaking_load(id))
            return true;
    return false;
}

static bool moves_heater(const rb_remedy *remedy)
{
    for (size_t i = 0; i < remedy->count; i++)
        if (g_str_has_suffix(remedy->changes[i].key->path, ".effective_thickness"))
            return true;
    return false;
}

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
    g_autofree char *price = rb_list_verdicts(remedy->warn_anew);
    g_string_append_printf(text, "%s%s%s.", *price ? "; " : "", price,
                           *price ? " would then warn" : "");
    if (endangers_a_part(remedy))
        g_string_append(text, " A part would lose its factor of safety.");
    g_autofree char *worse = rb_list_verdicts(remedy->worsened);
    if (*worse)
        g_string_append_printf(text, " It makes %s worse.", worse);
    if (moves_heater(remedy))
        g_string_append(
            text, " That thickness is how far the heater and the coolant lie from the fluid.");
}

static void append_attempts(GString *text, const rb_remedy *remedy, bool keeps_goal)
{
    g_string_append_printf(text, " No remedy%s was found with ",
                           keeps_goal ? " that keeps the goal" : "");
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

void rb_append_remedy(GString *text, const rb_remedy *remedy, bool keeps_goal)
{
    if (remedy->count)
        append_changes(text, remedy);
    else if (remedy->tried_count)
        append_attempts(text, remedy, keeps_goal);
}

/* Not where the goal's Ra is below the onset. One command serves both of that regime's verdicts. */
static bool may_seek_ultimate_regime(const rb_assessment *a, const rb_verdict *verdict)
{
    const rb_verdict *onset = rb_assessment_verdict(a, RB_VERDICT_ULTIMATE_REGIME);
    return !(a->cell->goal.rayleigh < verdict->point.ra_ultimate_early) &&
           (!onset || verdict == onset || !onset->remedy.further_count);
}

/* `size` seeks only what the goal and the loads ask. The setting that makes it seek this verdict:
 * "" where it needs none, and NULL where there is none. */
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
        return may_seek_ultimate_regime(assessment, verdict)
                   ? g_strdup("goal.ultimate_regime=early")
                   : NULL;
    return key ? g_strdup_printf(
                     "goal.%s=%s", key,
                     rb_say_number(rb_condition_bound(rule->quoted, assessment->cell)).text)
               : NULL;
}

static void add_words(GPtrArray *command, const char *option, const char *value)
{
    const bool is_plain = g_regex_match_simple("^[\\w./=+-]+$", value, 0, 0);
    g_autofree char *quoted = is_plain ? g_strdup(value) : g_shell_quote(value);
    g_ptr_array_add(command, g_strconcat(option, " ", quoted, NULL));
}

static bool varies(const rb_remedy *remedy, const rb_key *key)
{
    for (size_t i = 0; i < remedy->further_count; i++)
        if (remedy->further[i].key == key)
            return true;
    return false;
}

/* Another verdict that bars the design would bar every design of the search too. */
static void add_other_remedies(GPtrArray *command, const rb_assessment *a, const rb_remedy *own)
{
    for (const rb_verdict *v = a->verdicts; v < a->verdicts + a->verdict_count; v++)
        for (size_t i = 0; i < v->remedy.count && rb_barring_verdicts(a) & RB_ONLY(v->id); i++) {
            g_autofree char *setting = rb_change_setting(&v->remedy.changes[i]);
            if (!varies(own, v->remedy.changes[i].key))
                add_words(command, "--set", setting);
        }
}

static void add_cell(GPtrArray *command, const rb_spec *spec)
{
    const bool has_file = spec && !g_str_equal(spec->source, rb_source_name("-"));
    add_words(command, "rbplan size", has_file ? spec->source : "CELL");
    g_auto(GStrv) settings = spec ? rb_spec_settings(spec) : NULL;
    for (char **setting = settings; setting && *setting; setting++)
        add_words(command, "--set", *setting);
}

GStrv rb_further_command(const rb_assessment *assessment, const rb_verdict *verdict,
                         const rb_spec *typed)
{
    const rb_remedy *remedy = &verdict->remedy;
    g_autofree char *goal = remedy->further_count ? goal_for(assessment, verdict) : NULL;
    if (!goal)
        return NULL;
    GPtrArray *command = g_ptr_array_new();
    add_cell(command, typed);
    add_other_remedies(command, assessment, remedy);
    if (*goal)
        add_words(command, "--set", goal);
    for (const rb_variation *v = remedy->further; v < remedy->further + remedy->further_count;
         v++) {
        g_autofree char *range =
            g_strdup_printf("%s=%s..%s", v->key->path, rb_say(v->range.low, v->key->dimension).text,
                            rb_say(v->range.high, v->key->dimension).text);
        add_words(command, "--vary", range);
    }
    g_ptr_array_add(command, NULL);
    return (GStrv)g_ptr_array_free(command, FALSE);
}
