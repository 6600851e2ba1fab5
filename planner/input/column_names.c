/* Names and units that a header runs together. */
#include "planner/input/names.h"
#include "planner/input/table.h"
#include "planner/input/unit.h"

#include <string.h>

enum { LONGEST_NAME = 80 };

/* Where a name cannot hold a slash, people write kg_m3 or kg_per_m3, and R writes kg.m3. */
static char *unit_from_suffix(const char *suffix)
{
    g_autofree char *unit = g_strstrip(g_strdup(suffix));
    if (g_ascii_isdigit(*unit)) /* a sensor's number, as in t_top_1_K */
        return NULL;
    if (rb_is_unit(unit) && !g_str_has_suffix(unit, "."))
        return g_steal_pointer(&unit);
    g_strstrip(g_strdelimit(unit, "_.", ' '));
    char *space = strchr(unit, ' ');
    if (space && !rb_is_unit(unit))
        *space = '/';
    return rb_is_unit(unit) ? g_steal_pointer(&unit) : NULL;
}

bool rb_split_suffix(const char *name, char **stem, char **unit)
{
    static const char marks[] = RB_SUFFIX_MARKS;
    if (strlen(name) > LONGEST_NAME)
        return false;
    for (const char *at = name + strcspn(name, marks); *at; at += strcspn(at, marks)) {
        const char *end = at;
        at += strspn(at, marks);
        const char *suffix = at + (g_str_has_prefix(at, "in ") ? strlen("in ") : 0);
        /* In T_c and T_f the letter is a subscript. */
        const bool is_subscript =
            end == name + 1 && *end == '_' && *suffix && strchr("cfk", *suffix) && !suffix[1];
        if (end > name && !is_subscript && (*unit = unit_from_suffix(suffix))) {
            *stem = g_strndup(name, (size_t)(end - name));
            return true;
        }
    }
    return false;
}

char *rb_channel_label(const char *name)
{
    const char *label = name + strspn(name, "0123456789");
    if (label == name)
        return NULL;
    label += *label == ' ';
    if (!(*label == '<' && g_str_has_suffix(label, ">")) &&
        !(*label == '(' && g_str_has_suffix(label, ")")))
        return NULL;
    return g_strndup(label + 1, strlen(label) - 2);
}

bool rb_is_called(const rb_column *column, const char *wanted)
{
    if (rb_same_name(column->header, wanted) || rb_same_name(column->name, wanted))
        return true;
    g_autofree char *label = rb_channel_label(column->name), *stem = NULL, *unit = NULL;
    if (!label)
        return rb_split_suffix(column->name, &stem, &unit) && rb_same_name(stem, wanted);
    g_autofree char *channel = g_strndup(column->name, strspn(column->name, "0123456789"));
    return rb_same_name(label, wanted) || g_str_equal(channel, wanted);
}
