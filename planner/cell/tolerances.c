#include "planner/cell/tolerances.h"

#include <string.h>

#define EXAMPLE "{plates.rrr: 50..200, wall.thickness: 10 %%}"

static void clear(rb_tolerance *tolerance)
{
    g_free(tolerance->text);
    g_free((char *)tolerance->place.source);
}

void rb_tolerances_free(rb_tolerances *tolerances)
{
    for (size_t i = 0; tolerances && i < tolerances->count; i++)
        clear(&tolerances->list[i]);
    g_free(tolerances);
}

static void append_copy(rb_tolerances *all, rb_tolerance tolerance)
{
    tolerance.text = g_strdup(tolerance.text);
    tolerance.place.source = g_strdup(tolerance.place.source);
    all->list[all->count++] = tolerance;
}

static void take_out(rb_tolerances *all, const rb_key *key)
{
    size_t kept = 0;
    for (size_t i = 0; i < all->count; i++)
        if (all->list[i].key == key)
            clear(&all->list[i]);
        else
            all->list[kept++] = all->list[i];
    all->count = kept;
}

static const char *past_sign(const char *text)
{
    for (const char **sign = (const char *[]){"±", "+/-", "+-", "+/−", NULL}; *sign; sign++)
        if (g_str_has_prefix(text, *sign))
            return text + strlen(*sign);
    return text;
}

static bool parse_ends(rb_tolerance *t, GError **error)
{
    const char *amount = past_sign(t->text);
    const bool in_percent = strchr(amount, '%');
    const rb_dimension own = t->key->dimension,
                       difference = own == RB_TEMPERATURE ? RB_TEMPERATURE_DIFFERENCE : own;
    const bool is_signed = amount != t->text;
    double size;
    if (rb_parse_quantity(amount, in_percent ? RB_RATIO : difference, &size,
                          is_signed ? error : NULL)) {
        t->form = in_percent ? RB_BY_SHARE : RB_BY_AMOUNT;
        t->ends = (rb_range){-size, size};
        return size >= 0 || rb_fail(error, "a ± cannot be negative. For one side, give a range.");
    }
    t->form = RB_BETWEEN;
    t->relative = in_percent && t->key->kind == RB_KEY_UNCERTAINTY;
    return !is_signed &&
           rb_parse_range(amount, t->relative ? RB_RATIO : own, &t->ends.low, &t->ends.high, error);
}

static char *text_of(const rb_node *node)
{
    if (node->kind == RB_NODE_TEXT)
        return g_strdup(node->text);
    const bool is_pair = node->kind == RB_NODE_LIST && node->count == 2 &&
                         node->items[0]->kind == RB_NODE_TEXT &&
                         node->items[1]->kind == RB_NODE_TEXT;
    return is_pair ? g_strconcat(node->items[0]->text, " to ", node->items[1]->text, NULL) : NULL;
}

typedef struct {
    rb_tolerances *all;
    rb_place place;
    bool seen[RB_MAX_KEYS];
} reader;

static bool read_one(reader *r, const char *path, const rb_node *node, rb_place place,
                     GError **error)
{
    const rb_key *key = rb_key_lookup(path, error);
    if (!key)
        return false;
    if (!rb_is_numeric(key))
        return rb_fail(
            error, "%s is no quantity. Try each choice with --set, or use 'rbplan compare'.", path);
    if (r->seen[key - rb_keys])
        return rb_fail(error, "%s is repeated. Keep one.", path);
    r->seen[key - rb_keys] = true;
    take_out(r->all, key);
    if (node->kind == RB_NODE_EMPTY && !place.line)
        return true;
    if (r->all->count == RB_MAX_TOLERANCES)
        return rb_fail(error, "the limit is %d keys. Keep those that matter most.",
                       RB_MAX_TOLERANCES);
    g_autofree char *text = text_of(node);
    rb_tolerance tolerance = {.key = key, .text = text, .place = place};
    if (!text)
        return rb_fail(error, "%s needs a range, or a ± in %% or in its own unit.", path);
    if (!parse_ends(&tolerance, error)) {
        g_prefix_error(error, "%s: ", path);
        return false;
    }
    append_copy(r->all, tolerance);
    return true;
}

/* On failure `r->place` is that of the item at fault. */
static bool read_map(reader *r, const char *section, const rb_node *map, GError **error)
{
    for (size_t i = 0; i < map->count; i++) {
        const rb_node *item = map->items[i];
        if (r->place.line)
            r->place = (rb_place){r->place.source, item->key_line, item->key_column};
        g_autofree char *path = rb_key_child(section, item->key, error);
        if (!path || !(item->kind == RB_NODE_MAP && rb_is_section(path)
                           ? read_map(r, path, item, error)
                           : read_one(r, path, item, r->place, error)))
            return false;
    }
    return true;
}

rb_tolerances *rb_tolerances_parse(const rb_node *node, const rb_tolerances *earlier,
                                   rb_place place, GError **error)
{
    g_autoptr(rb_tolerances) all = g_new0(rb_tolerances, 1);
    for (size_t i = 0; earlier && i < earlier->count; i++)
        append_copy(all, earlier->list[i]);
    reader r = {all, place, {false}};
    if (node->kind == RB_NODE_MAP ? read_map(&r, "", node, error)
                                  : rb_fail(error, "expected keys, such as " EXAMPLE "."))
        return g_steal_pointer(&all);
    g_prefix_error(error, "tolerances: ");
    rb_prefix_place(error, r.place);
    return NULL;
}

char *rb_tolerances_yaml(const rb_tolerances *tolerances)
{
    GString *yaml = g_string_new("{");
    for (size_t i = 0; i < tolerances->count; i++) {
        const char *text = tolerances->list[i].text;
        g_string_append_printf(yaml, "%s%s: ", i ? ", " : "", tolerances->list[i].key->path);
        if (g_ascii_isdigit(*text) && !strpbrk(text, ",:#[]{}\n\t"))
            g_string_append(yaml, text);
        else
            rb_yaml_append_quoted(yaml, text);
    }
    return g_string_free(g_string_append_c(yaml, '}'), FALSE);
}
