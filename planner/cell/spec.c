#include "planner/cell/spec.h"

#include "planner/input/names.h"
#include "planner/input/text.h"

#include <string.h>

/* Pairs of keys or sections of which a cell has one at most. */
static const char *const RIVALS[][2] = {
    {"geometry.aspect_ratio", "geometry.diameter"},
    {"geometry.aspect_ratio", "geometry.width"},
    {"geometry.aspect_ratio", "geometry.depth"},
    {"geometry.diameter", "geometry.width"},
    {"geometry.diameter", "geometry.depth"},
    {"geometry.aspect_ratio", "geometry.width_ratio"},
    {"geometry.aspect_ratio", "geometry.depth_ratio"},
    {"geometry.diameter", "geometry.width_ratio"},
    {"geometry.diameter", "geometry.depth_ratio"},
    {"geometry.width", "geometry.width_ratio"},
    {"geometry.depth", "geometry.depth_ratio"},
    {"fluid.table", "fluid.density"},
    {"fluid.table", "fluid.alpha"},
    {"fluid.table", "fluid.cp"},
    {"fluid.table", "fluid.viscosity"},
    {"fluid.table", "fluid.kinematic_viscosity"},
    {"fluid.table", "fluid.conductivity"},
    {"fluid.viscosity", "fluid.kinematic_viscosity"},
    {"wall.outside_pressure", "wall.balanced"},
    {"envelope.density", "envelope.pressure"},

    {"plates.correction", "plates.correction.a"},
    {"plates.correction", "plates.correction.b"},
    {"models.nusselt", "models.nusselt.prefactor"},
    {"models.nusselt", "models.nusselt.exponent"},
    {"models.nusselt", "models.nusselt.prandtl_exponent"},
};

/* A file, or one setting. */
typedef struct {
    rb_spec *spec;
    const char *source;
    bool is_setting;
    rb_errors *errors;
    GHashTable *seen; /* path → line */
} reader;

static rb_value **slot(rb_spec *spec, const rb_key *key)
{
    return &spec->values[key - rb_keys];
}

const rb_value *rb_spec_get(const rb_spec *spec, const char *path)
{
    const rb_key *key = rb_key_at(path);
    g_assert(key);
    return spec->values[key - rb_keys];
}

rb_place rb_spec_place(const rb_spec *spec, const char *path)
{
    const rb_value *value = rb_spec_get(spec, path);
    const int line = spec->section_lines[rb_key_at(path) - rb_keys];
    return value ? value->place : (rb_place){spec->source, line ? line : 1, 1};
}

void rb_spec_remove(rb_spec *spec, const char *path)
{
    for (const rb_key *key = rb_keys; key->path; key++)
        if (g_str_equal(key->path, path) || rb_path_inside(key->path, path))
            g_clear_pointer(slot(spec, key), rb_value_unref);
}

/* Takes over `value`. A rival is an error in a file, and gives way to a setting. */
static bool store(rb_spec *spec, const rb_key *key, rb_value *value, bool replaces, GError **error)
{
    if (!value)
        return false;
    rb_value_unref(*slot(spec, key));
    *slot(spec, key) = value;
    for (size_t i = 0; i < 2 * RB_COUNT(RIVALS); i++) {
        const char *rival = RIVALS[i / 2][1 - i % 2];
        if (!g_str_equal(RIVALS[i / 2][i % 2], key->path) || !rb_spec_get(spec, rival))
            continue;
        g_clear_pointer(slot(spec, rb_key_at(rival)), rb_value_unref);
        if (!replaces)
            return rb_fail_at(error, value->place, "%s and %s are both given. Keep one.", rival,
                              key->path);
    }
    return true;
}

static rb_place place_in(const reader *r, int line, int column)
{
    return r->is_setting ? (rb_place){r->source, 0, 0} : (rb_place){r->source, line, column};
}

/* "" spoils every key. */
static void spoil(rb_spec *spec, const char *path)
{
    for (const rb_key *key = rb_keys; key->path; key++)
        spec->spoiled[key - rb_keys] |=
            g_str_equal(key->path, path) || rb_path_inside(key->path, path);
}

bool rb_spec_is_spoiled(const rb_spec *spec, const char *sections)
{
    for (const rb_key *key = rb_keys; key->path; key++) {
        if (!spec->spoiled[key - rb_keys])
            continue;
        g_autofree char *section = g_strndup(key->path, strcspn(key->path, "."));
        if (rb_name_in(section, sections))
            return true;
    }
    return false;
}

static void read_node(reader *r, const char *path, const rb_node *node);

static void read_section(reader *r, const char *section, const rb_node *map)
{
    for (const rb_key *key = rb_keys; key->path && !r->is_setting; key++)
        if (rb_path_inside(key->path, section))
            r->spec->section_lines[key - rb_keys] = map->key_line;
    for (size_t i = 0; i < map->count; i++) {
        const rb_node *item = map->items[i];
        const rb_place place = place_in(r, item->key_line, item->key_column);
        GError **error = rb_errors_next(r->errors);
        char *path = rb_key_child(section, item->key, error);
        if (!path) { /* it may be any key, misspelt or misplaced */
            rb_prefix_place(error, place);
            spoil(r->spec, "");
            continue;
        }
        const int first = GPOINTER_TO_INT(g_hash_table_lookup(r->seen, path));
        if (g_hash_table_replace(r->seen, path, GINT_TO_POINTER(item->key_line))) {
            read_node(r, path, item);
            continue;
        }
        rb_set_error(error, place, "%s is repeated: it was given on line %d. Keep one.", path,
                     first);
        spoil(r->spec, "");
    }
}

/* A table that is set in its place must not take that fluid's name or melting point. */
static void forget_the_files_fluid(rb_spec *spec)
{
    for (const rb_key *key = rb_keys; key->path; key++)
        if (rb_path_inside(key->path, "fluid") && *slot(spec, key) &&
            (*slot(spec, key))->place.line)
            g_clear_pointer(slot(spec, key), rb_value_unref);
}

static bool read_value(reader *r, const char *path, const rb_node *node, GError **error)
{
    const rb_place place = place_in(r, node->line, node->column);
    if (rb_is_section(path) && !r->is_setting && !rb_tree_check_colon(node, r->source, error))
        return false;
    if (g_str_equal(path, "fluid")) { /* a name alone */
        rb_spec_remove(r->spec, path);
        path = "fluid.name";
    }
    if (g_str_equal(path, "rotation") && node->kind == RB_NODE_TEXT) /* its only key */
        path = "rotation.rate";
    if (r->is_setting && g_str_equal(path, "fluid.table") && node->kind != RB_NODE_EMPTY &&
        !rb_spec_get(r->spec, path))
        forget_the_files_fluid(r->spec);
    const rb_key *key = rb_key_at(path);
    if (node->kind == RB_NODE_EMPTY) {
        if (key && key->kind != RB_KEY_TEXT && key->kind != RB_KEY_TOLERANCES && !r->is_setting)
            return rb_fail_at(error, place_in(r, node->key_line, node->key_column),
                              "%s has no value. Give one, or remove the line.", path);
        rb_spec_remove(r->spec, path);
        return true;
    }
    if (!key)
        return rb_key_lookup(path, error) || rb_locate(error, place);
    rb_value *value = key->kind == RB_KEY_TOLERANCES
                          ? rb_value_of_tolerances(node, *slot(r->spec, key), place, error)
                          : rb_value_parse(key, node, place, error);
    return store(r->spec, key, value, r->is_setting, error);
}

static void read_node(reader *r, const char *path, const rb_node *node)
{
    if (node->kind == RB_NODE_MAP && rb_is_section(path))
        read_section(r, path, node);
    else if (!read_value(r, path, node, rb_errors_next(r->errors)))
        spoil(r->spec, path);
}

static void read_tree(reader *r, const char *path, const rb_node *tree)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    r->seen = seen;
    read_node(r, path, tree);
}

/* Checked first, since a later format's keys would be reported as unknown. */
static bool check_format(const rb_node *tree, const char *source, GError **error)
{
    for (size_t i = 0; i < tree->count; i++) {
        const rb_node *item = tree->items[i];
        double format;
        if (rb_same_name(item->key, "format") && item->kind == RB_NODE_TEXT &&
            rb_parse_quantity(item->text, RB_NUMBER, &format, NULL) && format != RB_FORMAT)
            return rb_fail_at(
                error, (rb_place){source, item->line, item->column},
                "format %s is not known to rbplan " RB_VERSION ", which reads format %d.%s",
                item->text, RB_FORMAT, format > RB_FORMAT ? " Use a later release." : "");
    }
    return true;
}

rb_spec *rb_spec_read(const char *text, const char *source, const char *const *settings,
                      rb_errors *errors)
{
    GError **error = rb_errors_next(errors);
    g_autoptr(rb_node) tree = rb_tree_parse(text, source, error);
    if (!tree)
        return NULL;
    if (tree->kind != RB_NODE_MAP) {
        rb_fail_at(error, (rb_place){source, MAX(tree->line, 1), MAX(tree->column, 1)},
                   "%s. A cell file has geometry, fluid, wall, plates and envelope; 'rbplan new' "
                   "lists examples.",
                   tree->kind == RB_NODE_EMPTY ? "the file is empty"
                                               : "this is not a list of keys");
        return NULL;
    }
    if (!check_format(tree, source, error))
        return NULL;
    rb_spec *spec = g_new0(rb_spec, 1);
    spec->source = g_strdup(source);
    spec->text = g_ref_string_new(text);
    read_tree(&(reader){spec, source, false, errors, NULL}, "", tree);
    for (; settings && *settings; settings++)
        if (!rb_spec_set(spec, *settings, rb_errors_next(errors)))
            spoil(spec, "");
    return spec;
}

rb_spec *rb_spec_parse(const char *text, const char *source, GError **error)
{
    g_autoptr(rb_errors) errors = rb_errors_new();
    g_autoptr(rb_spec) spec = rb_spec_read(text, source, NULL, errors);
    return rb_errors_report(errors, error) ? g_steal_pointer(&spec) : NULL;
}

/* "columns.t_top.unit=K" changes one part of a value. Cuts the part off `path`, and returns the
 * whole new value; or NULL for any other path. */
static char *merge_part(const rb_spec *spec, char *path, const char *value)
{
    char *dot = strrchr(path, '.');
    g_autofree char *parent = g_strndup(path, dot ? (size_t)(dot - path) : 0);
    const rb_key *key = rb_key_lookup(parent, NULL);
    if (!dot || !key || key->kind != RB_KEY_COLUMNS)
        return NULL;
    *dot = '\0';
    const rb_value *before = rb_spec_get(spec, key->path);
    return g_strdup_printf("<<: %s\n%s: %s", before ? before->yaml : "{}", dot + 1, value);
}

/* The same for "tolerances.plates.rrr=10 %", whose new value is added to the old. */
static char *one_tolerance(char *path, const char *value)
{
    char *dot = strchr(path, '.');
    g_autofree char *first = g_strndup(path, dot ? (size_t)(dot - path) : 0);
    if (!dot || !rb_same_name(first, "tolerances"))
        return NULL;
    *dot = '\0';
    GString *yaml = g_string_new(NULL);
    rb_yaml_append_quoted(yaml, dot + 1);
    g_string_append_printf(yaml, ": %s", value);
    return g_string_free(yaml, FALSE);
}

bool rb_spec_set(rb_spec *spec, const char *setting, GError **error)
{
    g_autofree char *text = rb_decode_text(setting, strlen(setting), "--set", error);
    if (!text)
        return false;
    char *value = strchr(text, '=');
    if (!value)
        return rb_fail(error,
                       "--set %s: there is no '='. Write --set key.path=value, such as --set "
                       "'geometry.height=20 cm'.",
                       text);
    *value++ = '\0';
    g_strstrip(value);
    g_autofree char *merged = merge_part(spec, text, value);
    merged = merged ? merged : one_tolerance(text, value);
    value = merged ? merged : value;
    g_autofree char *path = rb_key_child("", text, error);
    if (!path)
        return rb_locate(error, (rb_place){"--set", 0, 0});

    const rb_key *key = rb_key_at(path);
    const bool is_text = key && key->kind == RB_KEY_TEXT && *value;
    const rb_node plain = {.kind = *value ? RB_NODE_TEXT : RB_NODE_EMPTY, .text = value};
    g_autoptr(rb_node) tree = NULL;
    if (!is_text && *value && !(tree = rb_tree_parse(value, "--set", error)))
        return false;
    g_autoptr(rb_errors) errors = rb_errors_new();
    read_tree(&(reader){spec, "--set", true, errors, NULL}, path, tree ? tree : &plain);
    if (!rb_errors_report(errors, error))
        return false;
    const rb_value *format = rb_spec_get(spec, "format");
    return !format || format->range.low == RB_FORMAT ||
           rb_fail(error, "--set: format must be %d.", RB_FORMAT);
}

rb_spec *rb_spec_of_settings(const char *const *settings, const char *const *used, GError **error)
{
    g_autoptr(rb_spec) spec = rb_spec_parse("{}", "--set", error);
    if (!spec)
        return NULL;
    for (; settings && *settings; settings++)
        if (!rb_spec_set(spec, *settings, error))
            return NULL;
    for (const rb_key *key = rb_keys; key->path; key++) {
        if (rb_spec_get(spec, key->path) && !g_strv_contains(used, key->path)) {
            g_autofree char *list = g_strjoinv(" and ", (char **)used);
            rb_fail(error, "--set: %s has no bearing on this command, which takes %s.", key->path,
                    list);
            return NULL;
        }
    }
    return g_steal_pointer(&spec);
}

bool rb_spec_set_number(rb_spec *spec, const rb_key *key, double number, GError **error)
{
    return store(spec, key, rb_value_of_number(key, number, (rb_place){"--vary", 0, 0}, error),
                 true, error);
}

void rb_spec_put(rb_spec *spec, const rb_key *key, rb_value *value)
{
    store(spec, key, value, true, NULL);
}

bool rb_keys_are_rivals(const rb_key *a, const rb_key *b)
{
    for (size_t i = 0; i < 2 * RB_COUNT(RIVALS); i++)
        if (g_str_equal(RIVALS[i / 2][i % 2], a->path) &&
            g_str_equal(RIVALS[i / 2][1 - i % 2], b->path))
            return true;
    return false;
}

const rb_key *rb_spec_rival(const rb_spec *spec, const rb_key *key)
{
    for (const rb_key *other = rb_keys; other->path; other++)
        if (spec->values[other - rb_keys] && rb_keys_are_rivals(key, other))
            return other;
    return NULL;
}

rb_spec *rb_spec_copy(const rb_spec *spec)
{
    rb_spec *copy = g_memdup2(spec, sizeof *spec);
    copy->source = g_strdup(spec->source);
    copy->text = g_ref_string_acquire(spec->text);
    for (size_t i = 0; i < RB_MAX_KEYS; i++)
        rb_value_ref(copy->values[i]);
    return copy;
}

void rb_spec_free(rb_spec *spec)
{
    if (!spec)
        return;
    for (size_t i = 0; i < RB_MAX_KEYS; i++)
        rb_value_unref(spec->values[i]);
    g_free(spec->source);
    g_ref_string_release(spec->text);
    g_free(spec);
}

char *rb_spec_write(const rb_spec *spec)
{
    GString *yaml = g_string_new(NULL);
    g_string_printf(yaml, "format: %d\n", RB_FORMAT);
    g_auto(GStrv) previous = g_new0(char *, 1);
    for (const rb_key *key = rb_keys; key->path; key++) {
        const rb_value *value = spec->values[key - rb_keys];
        if (!value || g_str_equal(key->path, "format"))
            continue;
        char **names = g_strsplit(key->path, ".", -1);
        int depth = 0;
        while (previous[depth] && names[depth + 1] && g_str_equal(previous[depth], names[depth]))
            depth++;
        for (; names[depth + 1]; depth++)
            g_string_append_printf(yaml, "%*s%s:\n", 2 * depth, "", names[depth]);
        g_string_append_printf(yaml, "%*s%s: %s\n", 2 * depth, "", names[depth], value->yaml);
        g_strfreev(previous);
        previous = names;
    }
    return g_string_free(yaml, FALSE);
}
