#include "planner/input/error.h"

GQuark rb_error_quark(void)
{
    return g_quark_from_static_string("rbplan-error");
}

static void set_error(GError **error, const char *format, va_list arguments) G_GNUC_PRINTF(2, 0);

static void set_error(GError **error, const char *format, va_list arguments)
{
    g_propagate_error(error, g_error_new_valist(RB_ERROR, 0, format, arguments));
}

bool rb_fail(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_error(error, format, arguments);
    va_end(arguments);
    return false;
}

bool rb_fail_at(GError **error, rb_place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_error(error, format, arguments);
    va_end(arguments);
    return rb_locate(error, place);
}

bool rb_locate(GError **error, rb_place place)
{
    if (place.line > 0 && place.column > 0)
        g_prefix_error(error, "%s:%d:%d: ", place.source, place.line, place.column);
    else if (place.line > 0)
        g_prefix_error(error, "%s:%d: ", place.source, place.line);
    else if (place.source)
        g_prefix_error(error, "%s: ", place.source);
    return false;
}
