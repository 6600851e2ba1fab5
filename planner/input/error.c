#include "planner/input/error.h"

enum { MOST_REPORTED = 10 };

GQuark rb_error_quark(void)
{
    return g_quark_from_static_string("rbplan-error");
}

void rb_set_error(GError **error, rb_place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(RB_ERROR, 0, format, arguments));
    va_end(arguments);
    rb_prefix_place(error, place);
}

void rb_prefix_place(GError **error, rb_place place)
{
    if (place.line > 0 && place.column > 0)
        g_prefix_error(error, "%s:%d:%d: ", place.source, place.line, place.column);
    else if (place.line > 0)
        g_prefix_error(error, "%s:%d: ", place.source, place.line);
    else if (place.source)
        g_prefix_error(error, "%s: ", place.source);
}

static void free_error(void *error)
{
    if (error)
        g_error_free(error);
}

rb_errors *rb_errors_new(void)
{
    return g_ptr_array_new_with_free_func(free_error);
}

GError **rb_errors_next(rb_errors *errors)
{
    if (errors->len == 0 || errors->pdata[errors->len - 1])
        g_ptr_array_add(errors, NULL);
    return (GError **)&errors->pdata[errors->len - 1];
}

bool rb_errors_report(const rb_errors *errors, GError **error)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    guint count = 0;
    for (; count < errors->len && errors->pdata[count]; count++) {
        const GError *one = errors->pdata[count];
        if (count < MOST_REPORTED)
            g_string_append_printf(lines, "%s%s", count ? "\n" : "", one->message);
    }
    if (count > MOST_REPORTED)
        g_string_append_printf(lines, "\nAnd %u more.", count - MOST_REPORTED);
    return count == 0 || rb_fail(error, "%s", lines->str);
}
