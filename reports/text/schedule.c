#include "reports/text/schedule.h"

#include "reports/text/phrases.h"

const char *rb_barred_name(const rb_barred *barred)
{
    return barred->cause == RB_PAST_A_LIMIT      ? rb_limit_name(barred->limit)
           : barred->cause == RB_NO_SUCH_PRANDTL ? "prandtl"
                                                 : "window";
}

char *rb_word_barred(const rb_schedule *schedule, const rb_barred *barred)
{
    const rb_range prandtl = schedule->request.prandtl;
    if (barred->cause == RB_NO_USABLE_STATE)
        return g_strdup("no state is usable; 'rbplan check' says why");
    if (barred->cause == RB_NO_SUCH_PRANDTL)
        return g_strdup_printf("no usable state has Pr %s; one has %s",
                               rb_say_range(prandtl, RB_NUMBER).text,
                               rb_say_number(barred->nearest).text);
    const bool too_high = barred->rayleigh > barred->nearest;
    /* A reach that was copied as printed may have been rounded up. */
    const bool is_close =
        g_str_equal(rb_say_number(barred->rayleigh).text, rb_say_number(barred->nearest).text);
    return g_strdup_printf(
        "%s (%s) allows no %s than %s%s", rb_limit_phrase(barred->limit), rb_barred_name(barred),
        too_high ? "more" : "less",
        rb_say_rounded(barred->nearest, RB_NUMBER, is_close ? 5 : 3, too_high ? -1 : +1).text,
        isnan(prandtl.low) ? "" : " at the Pr asked for");
}
