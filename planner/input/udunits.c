#include "planner/input/udunits.h"

#include <locale.h>
#include <math.h>
#include <udunits2.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ut_unit, ut_free)

/* UDUNITS-2 keeps its parser, status and message handler in globals. */
static GMutex lock;
static bool load_tried;
static locale_t c_locale;
static ut_system *database;

/* What the calling program had set, to be put back. */
typedef struct {
    locale_t locale;
    ut_error_message_handler handler;
} caller_state;

/* The library reads numbers with strtod, in its database too, so it must run in the C locale. */
static caller_state enter(void)
{
    g_mutex_lock(&lock);
    if (!load_tried)
        c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    caller_state caller = {uselocale(c_locale), ut_set_error_message_handler(ut_ignore)};
    if (!load_tried && c_locale)
        database = ut_read_xml(NULL);
    load_tried = true;
    return caller;
}

static void leave(caller_state caller)
{
    ut_set_error_message_handler(caller.handler);
    uselocale(caller.locale);
    g_mutex_unlock(&lock);
}

bool rb_udunits_load(GError **error)
{
    caller_state caller = enter();
    ut_status source;
    bool loaded = database || rb_fail(error,
                                      "cannot read the database of units, %s. Install UDUNITS-2's "
                                      "data (libudunits2-data), or set UDUNITS2_XML_PATH to its "
                                      "udunits2.xml.",
                                      ut_get_path_xml(NULL, &source));
    leave(caller);
    return loaded;
}

static bool has_dimension(const char *word)
{
    g_autoptr(ut_unit) unit = ut_get_unit_by_symbol(database, word);
    if (!unit)
        unit = ut_get_unit_by_name(database, word);
    return unit && !ut_is_dimensionless(unit);
}

bool rb_udunits_knows(const char *word)
{
    caller_state caller = enter();
    bool known = database && has_dimension(word);
    leave(caller);
    return known;
}

static double convert_value(ut_unit *from, ut_unit *to, double value)
{
    cv_converter *converter = ut_get_converter(from, to);
    if (!converter)
        return NAN;
    double converted = cv_convert_double(converter, value);
    cv_free(converter);
    return converted;
}

/* ut_are_convertible also accepts reciprocal and logarithmic units. The quotient tells them
 * apart: it is a pure number only for a true multiple, and it is free of any offset. */
static bool convert(const char *from_text, const char *to_text, rb_unit *unit)
{
    g_autoptr(ut_unit) from = ut_parse(database, from_text, UT_ASCII);
    g_autoptr(ut_unit) to = ut_parse(database, to_text, UT_ASCII);
    g_autoptr(ut_unit) quotient = from && to ? ut_divide(from, to) : NULL;
    if (!quotient || !ut_is_dimensionless(quotient))
        return false;
    g_autoptr(ut_unit) one = ut_get_dimensionless_unit_one(database);
    *unit = (rb_unit){convert_value(quotient, one, 1), convert_value(from, to, 0)};
    return isnormal(unit->scale) && isfinite(unit->offset);
}

bool rb_udunits_convert(const char *from, const char *to, rb_unit *unit)
{
    caller_state caller = enter();
    bool converted = database && convert(from, to, unit);
    leave(caller);
    return converted;
}
