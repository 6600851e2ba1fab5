#include "planner/cell/value.h"

#include "planner/words.h"

#include <stdlib.h>
#include <string.h>

static void clear(void *data)
{
    rb_value *value = data;
    g_free(value->yaml);
    g_free(value->text);
    g_free(value->samples);
    rb_column_choice_free(value->columns);
    rb_tolerances_free(value->tolerances);
    g_free((char *)value->place.source);
}

rb_value *rb_value_ref(rb_value *value)
{
    return value ? g_atomic_rc_box_acquire(value) : NULL;
}

void rb_value_unref(rb_value *value)
{
    if (value)
        g_atomic_rc_box_release_full(value, clear);
}

static void append_yaml(GString *yaml, const rb_node *node, bool is_text)
{
    if (node->kind == RB_NODE_LIST) {
        for (size_t i = 0; i < node->count; i++) {
            g_string_append(yaml, i ? ", " : "[");
            append_yaml(yaml, node->items[i], false);
        }
        g_string_append_c(yaml, ']');
    } else if (is_text || !g_ascii_isalnum(*node->text) || strpbrk(node->text, ",:#[]{}\n\t")) {
        rb_yaml_append_quoted(yaml, node->text);
    } else {
        g_string_append(yaml, node->text);
    }
}

static bool check_valid(const rb_key *key, double number, GError **error)
{
    const rb_range valid = key->valid;
    if ((number >= valid.low && number <= valid.high) || rb_within(number, valid))
        return true;
    const rb_dimension shown = key->dimension == RB_RATIO ? RB_NUMBER : key->dimension;
    const bool maybe_percent = key->dimension == RB_RATIO && rb_within(number / 100, valid);
    return rb_fail(error, "%s is outside the valid range, %s.%s",
                   rb_say_digits(number, shown, 6).text, rb_say_limits(valid, shown).text,
                   maybe_percent ? " Add % for a percentage." : "");
}

static bool is_pair(const rb_node *node)
{
    return node->kind == RB_NODE_LIST && node->count == 2 && node->items[0]->kind == RB_NODE_TEXT &&
           node->items[1]->kind == RB_NODE_TEXT;
}

static int by_temperature(const void *a, const void *b)
{
    const double x = ((const rb_sample *)a)->temperature, y = ((const rb_sample *)b)->temperature;
    return (x > y) - (x < y);
}

/* "1.5 W at 4.2 K" */
static bool is_rating(const rb_node *node)
{
    return node->kind == RB_NODE_TEXT && (strstr(node->text, " at ") || strchr(node->text, '@'));
}

static bool refuse_curve(const rb_key *key, GError **error)
{
    const char *unit = rb_dimension_unit(key->dimension);
    return rb_fail(
        error,
        "a curve is a list of [temperature, value] pairs, such as [[4 K, 1 %s], [7 K, 2 %s]].",
        unit, unit);
}

static bool parse_sample(const rb_key *key, const rb_node *node, rb_sample *sample, GError **error)
{
    if (!is_pair(node) && !is_rating(node))
        return refuse_curve(key, error);
    g_auto(GStrv) rating =
        is_pair(node) ? NULL : g_strsplit(node->text, strchr(node->text, '@') ? "@" : " at ", 2);
    if (!rb_parse_quantity(is_pair(node) ? node->items[0]->text : rating[1], RB_TEMPERATURE,
                           &sample->temperature, error) ||
        !rb_parse_quantity(is_pair(node) ? node->items[1]->text : rating[0], key->dimension,
                           &sample->value, error) ||
        !check_valid(key, sample->value, error))
        return false;
    return sample->temperature > 0 ||
           rb_fail(error, "a curve's temperatures must be above absolute zero.");
}

/* On failure `value->place` is that of the pair at fault. */
static bool parse_pairs(const rb_key *key, const rb_node *node, rb_value *value, GError **error)
{
    const rb_place whole = value->place;
    const bool is_list = node->kind == RB_NODE_LIST;
    value->count = is_list ? node->count : 1;
    value->samples = g_new0(rb_sample, value->count);
    for (size_t i = 0; i < value->count; i++) {
        const rb_node *pair = is_list ? node->items[i] : node;
        if (whole.line)
            value->place = (rb_place){whole.source, pair->line, pair->column};
        if (!parse_sample(key, pair, &value->samples[i], error))
            return false;
    }
    value->place = whole;
    if (value->count < (rb_is_load_curve(key) ? 1 : 2))
        return rb_fail(
            error, "a curve needs at least two pairs. For a constant, give the quantity alone.");
    qsort(value->samples, value->count, sizeof(rb_sample), by_temperature);
    for (size_t i = 1; i < value->count; i++)
        if (value->samples[i].temperature <= value->samples[i - 1].temperature * (1 + 1e-12))
            return rb_fail(error, "the curve has two values at %s. Keep one.",
                           rb_say(value->samples[i].temperature, RB_TEMPERATURE).text);
    return true;
}

static bool parse_numbers(const rb_key *key, const rb_node *node, rb_value *value, GError **error)
{
    rb_range *range = &value->range;
    bool parsed;
    if (node->kind == RB_NODE_LIST) {
        parsed = rb_parse_ends(node->items[0]->text, node->items[1]->text, key->dimension,
                               &range->low, &range->high, error);
    } else if (key->kind == RB_KEY_RANGE) {
        parsed = rb_parse_range(node->text, key->dimension, &range->low, &range->high, error);
    } else {
        value->relative = key->kind == RB_KEY_UNCERTAINTY && strchr(node->text, '%');
        parsed = rb_parse_quantity(node->text, value->relative ? RB_RATIO : key->dimension,
                                   &range->low, error);
        range->high = range->low;
    }
    if (parsed && key->kind == RB_KEY_CURVE) {
        value->count = 1;
        value->samples = g_memdup2(&(rb_sample){NAN, range->low}, sizeof(rb_sample));
    }
    return parsed && check_valid(key, range->low, error) && check_valid(key, range->high, error);
}

static bool parse(const rb_key *key, const rb_node *node, rb_value *value, GError **error)
{
    if (key->kind == RB_KEY_COLUMNS) {
        value->columns = rb_column_choice_parse(node, key->dimension, error);
        return value->columns != NULL;
    }
    if (key->kind == RB_KEY_CURVE && (node->kind == RB_NODE_LIST || is_rating(node)))
        return parse_pairs(key, node, value, error);
    if (key->kind == RB_KEY_CURVE && node->kind == RB_NODE_MAP)
        return refuse_curve(key, error);
    if (key->kind == RB_KEY_RANGE && node->kind != RB_NODE_TEXT && !is_pair(node))
        return rb_fail(error, "a range is one value, or its two ends as [low, high] or low..high.");
    if (key->kind != RB_KEY_RANGE && node->kind != RB_NODE_TEXT)
        return rb_fail(error, "expected one value, not a %s.%s",
                       node->kind == RB_NODE_LIST ? "list" : "section",
                       key->kind == RB_KEY_TEXT ? " Put the text in quotes." : "");
    if (key->kind == RB_KEY_TEXT)
        value->text = g_strdup(node->text);
    else if (key->kind == RB_KEY_NAME)
        value->text = g_strdup(rb_catalog_find(key->catalog, node->text, error).name);
    else
        return parse_numbers(key, node, value, error);
    return value->text != NULL;
}

rb_value *rb_value_parse(const rb_key *key, const rb_node *node, rb_place place, GError **error)
{
    g_autoptr(rb_value) value = g_atomic_rc_box_new0(rb_value);
    value->place = (rb_place){g_strdup(place.source), place.line, place.column};
    if (!parse(key, node, value, error)) {
        g_prefix_error(error, "%s: ", key->path);
        rb_locate(error, value->place);
        return NULL;
    }
    GString *yaml = g_string_new(NULL);
    if (value->columns)
        g_string_append(yaml, value->columns->yaml);
    else
        append_yaml(yaml, node, key->kind == RB_KEY_TEXT);
    value->yaml = g_string_free(yaml, FALSE);
    return g_steal_pointer(&value);
}

rb_value *rb_value_of_number(const rb_key *key, double number, rb_place place, GError **error)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_autofree char *text = g_strjoin(" ", g_ascii_formatd(digits, sizeof digits, "%.12g", number),
                                      rb_dimension_unit(key->dimension), NULL);
    const rb_node node = {.kind = RB_NODE_TEXT, .text = g_strchomp(text)};
    return rb_value_parse(key, &node, place, error);
}

rb_value *rb_value_of_tolerances(const rb_node *node, const rb_value *earlier, rb_place place,
                                 GError **error)
{
    g_autoptr(rb_value) value = g_atomic_rc_box_new0(rb_value);
    value->place = (rb_place){g_strdup(place.source), place.line, place.column};
    value->tolerances =
        rb_tolerances_parse(node, earlier ? earlier->tolerances : NULL, place, error);
    if (!value->tolerances)
        return NULL;
    value->yaml = rb_tolerances_yaml(value->tolerances);
    return g_steal_pointer(&value);
}

rb_value *rb_value_moved(const rb_key *key, const rb_value *value, double factor, double offset,
                         GError **error)
{
    g_autoptr(rb_value) moved = g_atomic_rc_box_new0(rb_value);
    moved->place.source = g_strdup("tolerances");
    moved->relative = value->relative;
    moved->range =
        (rb_range){factor * value->range.low + offset, factor * value->range.high + offset};
    moved->count = value->count;
    moved->samples = g_memdup2(value->samples, value->count * sizeof(rb_sample));
    bool valid = value->count || (check_valid(key, moved->range.low, error) &&
                                  check_valid(key, moved->range.high, error));
    for (size_t i = 0; i < value->count && valid; i++) {
        moved->samples[i].value = factor * value->samples[i].value + offset;
        valid = check_valid(key, moved->samples[i].value, error);
    }
    return valid ? g_steal_pointer(&moved) : NULL;
}
