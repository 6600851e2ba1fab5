#include "reports/text/headline.h"

#include "reports/text/phrases.h"

static void add_limits(rb_sentences *sentences, const char *subject, const rb_point *point,
                       unsigned close)
{
    rb_sentences_add(sentences, "%s is stopped at ΔT = %s by %s.", subject,
                     rb_quote_state(&point->mean, NAN).delta_t_max.text,
                     rb_limit_phrase(point->mean.window.limited_by));
    g_autofree char *others = rb_word_close_limits(&point->mean, close);
    if (others)
        rb_sentences_add(sentences, "Also within %s: %s.", rb_say(RB_CLOSE_LIMIT, RB_RATIO).text,
                         others);
}

static void add_warning(rb_sentences *sentences, const rb_plan *plan, rb_warning_id id)
{
    const rb_warning *warning = rb_warning_find(&plan->assessment->warnings, id);
    if (warning)
        g_ptr_array_add(sentences, rb_word_warning(warning));
}

static void add_rotation(rb_sentences *sentences, const rb_plan *plan, const rb_point *top)
{
    rb_sentences_add(sentences,
                     "At %s, Ek is %s there, and the flow is %s. The usable states run from %s "
                     "times the bulk onset.",
                     rb_say(top->mean.rotation.rate, RB_ROTATION).text,
                     rb_say_number(top->mean.rotation.ekman).text,
                     top->rotation.supercriticality > 1
                         ? rb_quantity_at("rotation_regime")->name(top)
                         : "in wall modes alone",
                     rb_say_range(plan->supercriticality, RB_NUMBER).text);
}

rb_sentences *rb_word_headline(const rb_plan *plan)
{
    rb_sentences *sentences = rb_sentences_new();
    const rb_assessment *a = plan->assessment;
    const rb_reach *top = &plan->reach[plan->reach_count - 1];
    if (rb_is_liquefied(&top->point))
        rb_sentences_add(sentences, "The fluid is a liquid there.");
    add_limits(sentences, "The highest Ra", &top->point, top->close_limits);
    if (rb_rotates(&top->point.mean))
        add_rotation(sentences, plan, &top->point);
    if (rb_best_is_apart(plan)) {
        g_autofree char *subject = g_strdup_printf(
            "The best state %s the goal reaches %s, and",
            isnan(plan->cell->goal.rayleigh) ? "that meets" : "whose window takes in",
            rb_say_number(a->best.heat.rayleigh).text);
        add_limits(sentences, subject, &a->best, a->close_limits);
    }
    if (rb_warning_find(&a->warnings, RB_WARN_PHASE_UNCHECKED))
        rb_sentences_add(sentences, "The plates are then at %s and %s.",
                         rb_say_digits(top->point.t_top, RB_TEMPERATURE, 3).text,
                         rb_say_digits(top->point.t_bottom, RB_TEMPERATURE, 3).text);
    add_warning(sentences, plan, RB_WARN_PHASE_UNCHECKED);
    add_warning(sentences, plan, RB_WARN_NEAR_PHASE_CHANGE);
    return sentences;
}
