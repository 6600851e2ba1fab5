#include "planner/cell/rewrite.h"

#include "planner/words.h"

#include <string.h>

/* A new value under an anchor also changes its aliases, which a further round puts right. */
enum { ROUNDS = 3, DIGITS = 7, INDENT = 2, FLOW = -1 };

static bool same_number(double a, double b)
{
    return fabs(a - b) <= 1e-11 * fabs(a) || (isnan(a) && isnan(b));
}

static bool same_value(const rb_key *key, const rb_value *a, const rb_value *b)
{
    if (!a || !b)
        return a == b;
    if (key->kind >= RB_KEY_TEXT)
        return a->text ? g_str_equal(a->text, b->text) : g_str_equal(a->yaml, b->yaml);
    bool same = a->count == b->count && a->relative == b->relative &&
                same_number(a->range.low, b->range.low) &&
                same_number(a->range.high, b->range.high);
    for (size_t i = 0; same && i < a->count; i++)
        same = same_number(a->samples[i].temperature, b->samples[i].temperature) &&
               same_number(a->samples[i].value, b->samples[i].value);
    return same;
}

static bool reads_as(const char *text, const rb_key *key, double number)
{
    double read;
    return rb_parse_quantity(text, key->dimension, &read, NULL) && same_number(number, read);
}

/* A number that was computed goes in the unit of the text that it replaces, if a few digits of that
 * are exact; or else in one that suits it. */
static char *value_text(const rb_key *key, const rb_value *value, const char *replaced)
{
    if (!g_str_equal(value->place.source, "--vary"))
        return g_strdup(value->yaml);
    const double number = value->range.low;
    const char *unit_text = replaced ? replaced + strspn(replaced, "+-0123456789.,eE") : "";
    rb_unit unit = {1, 0};
    if (*unit_text && key->kind != RB_KEY_UNCERTAINTY)
        rb_parse_unit(unit_text + strspn(unit_text, " "), key->dimension, &unit, NULL);
    g_autofree char *own =
        g_strconcat(rb_say_digits((number - unit.offset) / unit.scale, RB_NUMBER, DIGITS).text,
                    unit_text, NULL);
    const rb_words usual = rb_say_digits(number, key->dimension, DIGITS);
    return g_strdup(reads_as(own, key, number)          ? own
                    : reads_as(usual.text, key, number) ? usual.text
                                                        : value->yaml);
}

static bool is_at_or_inside(const char *path, const char *section)
{
    return g_str_equal(path, section) || rb_path_inside(path, section);
}

static size_t count_values(const rb_spec *spec, const char *path)
{
    size_t count = 0;
    for (const rb_key *key = rb_keys; key->path; key++)
        count += spec->values[key - rb_keys] && is_at_or_inside(key->path, path);
    return count;
}

/* The path of the item of `section` that is or holds a key. The caller frees it. */
static char *child_toward(const char *section, const rb_key *key)
{
    const size_t start = strlen(section) + (*section ? 1 : 0);
    return g_strndup(key->path, start + strcspn(key->path + start, "."));
}

static void append_entry(GString *text, const rb_spec *spec, const char *path, int indent);

/* What follows the colon of a key or a section whose name is at `indent`, or in braces. */
static void append_value(GString *text, const rb_spec *spec, const char *path, int indent,
                         const char *replaced)
{
    const bool is_name_alone = g_str_equal(path, "fluid") && count_values(spec, path) == 1;
    const rb_key *own = rb_key_at(is_name_alone                               ? "fluid.name"
                                  : replaced && g_str_equal(path, "rotation") ? "rotation.rate"
                                                                              : path);
    if (own && spec->values[own - rb_keys]) {
        g_autofree char *value = value_text(own, spec->values[own - rb_keys], replaced);
        g_string_append_printf(text, " %s", value);
        return;
    }
    g_autofree char *previous = NULL;
    for (const rb_key *key = rb_keys; key->path; key++) {
        if (!spec->values[key - rb_keys] || !rb_path_inside(key->path, path) ||
            (previous && is_at_or_inside(key->path, previous)))
            continue;
        if (indent == FLOW)
            g_string_append(text, previous ? ", " : " {");
        else
            g_string_append_printf(text, "\n%*s", indent + INDENT, "");
        g_free(previous);
        previous = child_toward(path, key);
        append_entry(text, spec, previous, indent == FLOW ? FLOW : indent + INDENT);
    }
    g_string_append(text, indent == FLOW ? "}" : "");
}

static void append_entry(GString *text, const rb_spec *spec, const char *path, int indent)
{
    g_string_append_printf(text, "%s:", strrchr(path, '.') ? strrchr(path, '.') + 1 : path);
    append_value(text, spec, path, indent, NULL);
}

/* The places in a tree hold until the text is next changed. */
typedef struct {
    const rb_spec *spec;
    GString *text;
} editor;

static size_t offset_of(const editor *e, int line, int column)
{
    const char *at = e->text->str;
    for (; line > 1 && strchr(at, '\n'); line--)
        at = strchr(at, '\n') + 1;
    for (; column > 1 && *at; column--)
        at = g_utf8_next_char(at);
    return (size_t)(at - e->text->str);
}

static size_t key_start(const editor *e, const rb_node *item)
{
    return offset_of(e, item->key_line, item->key_column);
}

/* Past its anchor, if it has one. */
static size_t value_start(const editor *e, const rb_node *node)
{
    const char *at = e->text->str + offset_of(e, node->written.line, node->written.column);
    if (*at == '&') {
        at += strcspn(at, " \n");
        at += strspn(at, " ");
    }
    return (size_t)(at - e->text->str);
}

static bool is_flow(const editor *e, const rb_node *node)
{
    return strchr("{[", e->text->str[value_start(e, node)]);
}

static bool is_alias(const editor *e, const rb_node *node)
{
    return e->text->str[value_start(e, node)] == '*';
}

/* Not one that an alias or a merge brought in; NULL if there is none. */
static const rb_node *last_own_item(const rb_node *node)
{
    for (size_t i = node->count; i-- > 0;)
        if (node->items[i]->written.line)
            return node->items[i];
    return NULL;
}

/* The parser ends a block at the next key, past the comments that belong to that. */
static size_t value_end(const editor *e, const rb_node *node)
{
    if (last_own_item(node) && !is_flow(e, node))
        return value_end(e, last_own_item(node));
    size_t end = offset_of(e, node->written.end_line, node->written.end_column);
    while (end > 0 && g_ascii_isspace(e->text->str[end - 1]))
        end--;
    return end;
}

static size_t line_start(const editor *e, size_t offset)
{
    while (offset > 0 && e->text->str[offset - 1] != '\n')
        offset--;
    return offset;
}

/* Comments in a list or a map that goes are moved above its first line. */
static void replace(editor *e, const rb_node *old, size_t from, size_t to, const char *text)
{
    const size_t line = line_start(e, from);
    g_autoptr(GString) comments = g_string_new(NULL);
    for (size_t at = from; old->count && at < to; at++)
        if (e->text->str[at] == '#' && g_ascii_isspace(e->text->str[at - 1])) {
            const size_t length = strcspn(e->text->str + at, "\n");
            if (at + length < to)
                g_string_append_printf(comments, "%*s%.*s\n", (int)strspn(e->text->str + line, " "),
                                       "", (int)length, e->text->str + at);
            at += length;
        }
    g_string_erase(e->text, (gssize)from, (gssize)(to - from));
    g_string_insert(e->text, (gssize)from, text);
    g_string_insert(e->text, (gssize)line, comments->str);
}

static void replace_value(editor *e, const rb_node *item, const char *path)
{
    g_autoptr(GString) value = g_string_new(NULL);
    append_value(value, e->spec, path, FLOW, item->text);
    const size_t start = value_start(e, item), end = value_end(e, item);
    const char quote = e->text->str[start];
    if ((quote == '"' || quote == '\'') && !strpbrk(value->str, "\"'\\[{"))
        g_string_append_c(g_string_insert_c(value, 1, quote), quote);
    const bool in_place = start < end && (is_flow(e, item) || !last_own_item(item));
    const size_t colon = key_start(e, item) + strcspn(e->text->str + key_start(e, item), ":") + 1;
    replace(e, item, in_place ? start : colon, MAX(end, colon), value->str + in_place);
}

static void remove_item(editor *e, const rb_node *map, const rb_node *item)
{
    const char *text = e->text->str;
    size_t from = key_start(e, item), to = value_end(e, item);
    to += strspn(text + to, " ");
    if (is_flow(e, map) && text[to] == ',')
        to += 1 + strspn(text + to + 1, " ");
    const size_t line = line_start(e, from);
    if (text[to] == '\n' && strspn(text + line, " ") == from - line) {
        from = line;
        to++;
    } else if (text[to] == '}' && from >= 2 && g_str_has_prefix(text + from - 2, ", ")) {
        from -= 2;
    }
    replace(e, item, from, to, "");
}

/* In the place of a key that it excludes; or else last. */
static void insert_item(editor *e, const rb_node *map, const char *section, const rb_key *key)
{
    const rb_node *last = last_own_item(map);
    const int indent = is_flow(e, map) ? FLOW : last->key_column - 1;
    g_autofree char *path = child_toward(section, key);
    g_autoptr(GString) entry = g_string_new(NULL);
    append_entry(entry, e->spec, path, indent);
    for (size_t i = 0; i < map->count; i++) {
        const rb_node *item = map->items[i];
        g_autofree char *other = rb_key_child(section, item->key, NULL);
        if (item->written.line && other && rb_key_at(other) &&
            rb_keys_are_rivals(key, rb_key_at(other))) {
            replace(e, item, key_start(e, item), value_end(e, item), entry->str);
            return;
        }
    }
    const size_t end = value_end(e, last);
    const bool is_spaced = !*section && strstr(e->text->str, "\n\n");
    g_autofree char *lead = indent == FLOW
                                ? g_strdup(", ")
                                : g_strdup_printf("%s\n%*s", is_spaced ? "\n" : "", indent, "");
    g_string_insert(e->text,
                    (gssize)(end + (indent == FLOW ? 0 : strcspn(e->text->str + end, "\n"))),
                    g_string_prepend(entry, lead)->str);
}

/* The item that comes nearest to being a key. */
typedef struct {
    const rb_node *map, *item;
    char *path;
    bool is_open; /* a section of its own, which may take one more item */
} nearest;

static void find(const editor *e, const rb_node *map, const char *section, const rb_key *key,
                 nearest *found)
{
    for (size_t i = 0; i < map->count; i++) {
        const rb_node *item = map->items[i];
        g_autofree char *path = item->written.line ? rb_key_child(section, item->key, NULL) : NULL;
        if (!path || !is_at_or_inside(key->path, path))
            continue;
        const bool is_open = item->kind == RB_NODE_MAP && !is_alias(e, item) &&
                             last_own_item(item) && !g_str_equal(path, key->path) &&
                             count_values(e->spec, path);
        if (strlen(path) > strlen(found->path)) {
            g_free(found->path);
            *found = (nearest){map, item, g_strdup(path), is_open};
        }
        if (is_open)
            find(e, item, path, key, found);
    }
}

static bool has_merged_items(const rb_node *map)
{
    return !map->items[map->count - 1]->written.line;
}

static void edit(editor *e, const rb_key *key)
{
    g_autoptr(rb_node) tree = rb_tree_parse(e->text->str, e->spec->source, NULL);
    if (!tree || !last_own_item(tree))
        return;
    nearest found = {NULL, tree, g_strdup(""), true};
    find(e, tree, "", key, &found);
    if (found.is_open && e->spec->values[key - rb_keys])
        insert_item(e, found.item, found.path, key);
    else if (found.map && !count_values(e->spec, found.path))
        remove_item(e, found.map, found.item);
    else if (found.map && (!found.is_open || has_merged_items(found.item)))
        replace_value(e, found.item, found.path);
    g_free(found.path);
}

char *rb_spec_rewrite(const rb_spec *spec)
{
    g_autoptr(GString) text = g_string_new(spec->text);
    editor e = {spec, text};
    for (int round = 0; round <= ROUNDS; round++) {
        g_autoptr(rb_errors) errors = rb_errors_new();
        g_autoptr(rb_spec) now = rb_spec_read(text->str, spec->source, NULL, errors);
        size_t edits = 0;
        /* New values first, so that one can take the place of a key that goes. */
        for (int is_given = 1; now && is_given >= 0; is_given--)
            for (size_t i = 0; rb_keys[i].path; i++)
                if ((spec->values[i] != NULL) == is_given &&
                    !same_value(&rb_keys[i], spec->values[i], now->values[i])) {
                    edit(&e, &rb_keys[i]);
                    edits++;
                }
        if (!edits)
            return now && rb_errors_report(errors, NULL) ? g_strdup(text->str) : NULL;
    }
    return NULL;
}

GStrv rb_spec_settings(const rb_spec *spec)
{
    g_autoptr(rb_errors) errors = rb_errors_new();
    g_autoptr(rb_spec) file = rb_spec_read(spec->text, spec->source, NULL, errors);
    GPtrArray *settings = g_ptr_array_new();
    for (size_t i = 0; file && rb_keys[i].path; i++) {
        const rb_key *key = &rb_keys[i];
        const rb_value *value = spec->values[i];
        if (!same_value(key, value, file->values[i]) && (value || !rb_spec_rival(spec, key)))
            g_ptr_array_add(settings, g_strconcat(key->path, "=",
                                                  !value                     ? ""
                                                  : key->kind == RB_KEY_TEXT ? value->text
                                                                             : value->yaml,
                                                  NULL));
    }
    g_ptr_array_add(settings, NULL);
    return (GStrv)g_ptr_array_free(settings, FALSE);
}
