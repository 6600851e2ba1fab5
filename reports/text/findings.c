#include "reports/text/findings.h"

void rb_append_reading(GString *text, const char *where, const rb_verdict *verdict)
{
    g_autofree char *reading = rb_word_reading(verdict->reading);
    g_string_append_printf(text, "%s%s %s.", text->len ? " " : "", where, reading);
}

void rb_append_nearest_miss(GString *text, const char *within, const rb_verdict *verdict)
{
    const rb_point *p = &verdict->point;
    const bool tells_rayleigh = verdict->reading.value == p->heat.rayleigh ||
                                rb_easier_end(verdict->reading.condition) == RB_ANYWHERE;
    const bool is_onset = verdict->reading.condition == RB_ABOVE_EARLY_ONSET ||
                          verdict->reading.condition == RB_ABOVE_LATE_ONSET;
    g_autofree char *where =
        g_strdup_printf("At best%s, at %s%s%s,", within, rb_say_state(&p->mean).text,
                        tells_rayleigh || is_onset ? "" : " and Ra = ",
                        tells_rayleigh || is_onset ? "" : rb_say_number(p->heat.rayleigh).text);
    rb_append_reading(text, where, verdict);
}

void rb_append_error_source(GString *text, const rb_verdict *verdict)
{
    const char *source = verdict->point.mean.cell ? verdict->point.errors.nusselt_source : NULL;
    if (source && verdict->status != RB_PASS)
        g_string_append_printf(text, " The largest part of the error there is from %s.",
                               rb_say_error_source(source).text);
}

char *rb_join_verdicts(rb_verdict_set set, const char *separator)
{
    GString *text = g_string_new(NULL);
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (set & RB_ONLY(id))
            g_string_append_printf(text, "%s%s", text->len ? separator : "",
                                   rb_verdict_rules[id].name);
    return g_string_free(text, FALSE);
}

char *rb_list_verdicts(rb_verdict_set set)
{
    const char *names[RB_VERDICT_COUNT];
    size_t count = 0;
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (set & RB_ONLY(id))
            names[count++] = rb_verdict_rules[id].name;
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(text, "%s%s", rb_list_separator(i, count), names[i]);
    return g_string_free(text, FALSE);
}
