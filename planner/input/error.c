#include "planner/input/error.h"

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
