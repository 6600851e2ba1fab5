#include "cli/command.h"

#include "planner/input/names.h"
#include "planner/input/text.h"

#include <string.h>

static const rb_option *option_named(const rb_command *command, const char *name)
{
    for (const rb_option_id *id = command->options; *id; id++)
        if (rb_stands_for(name, rb_options[*id].name))
            return &rb_options[*id];
    return rb_same_name(name, rb_options[RB_HELP].name) ? &rb_options[RB_HELP] : NULL;
}

static bool refuse_option(const rb_command *command, const char *name, GError **error)
{
    const char *names[RB_MAX_OPTIONS + 1] = {NULL};
    for (size_t i = 0; command->options[i]; i++)
        names[i] = rb_options[command->options[i]].name;
    g_autofree char *printable = g_utf8_make_valid(name, -1);
    const char *nearest = rb_nearest_name(printable, names);
    return rb_fail(error,
                   "rbplan %s has no option --%s. %s%s%s'rbplan %s --help' lists its options.",
                   command->name, printable, nearest ? "Did you mean --" : "",
                   nearest ? nearest : "", nearest ? "? " : "", command->name);
}

static const rb_option *option_lettered(const rb_command *command, const char *word)
{
    for (const rb_option_id *id = command->options; *id && word[0] == '-' && word[1]; id++)
        if (rb_options[*id].letter == word[1])
            return &rb_options[*id];
    return NULL;
}

/* A value may start with a dash, as -5C does, but may not be an option itself. */
static bool check_value(const rb_command *command, const rb_option *option, const char *next,
                        GError **error)
{
    const bool is_option = next && (g_str_has_prefix(next, "--") || g_str_equal(next, "-h") ||
                                    (option_lettered(command, next) && !next[2]));
    if (next && !is_option)
        return true;
    return rb_fail(error, "--%s needs its value, %s, after it. 'rbplan %s --help' has an example.",
                   option->name, option->value, command->name);
}

/* Spells each option in full as the table does, so that --Delta_T is --delta-t and -T40C is
 * --temperature=40C. */
static bool respell(const rb_command *command, char **words, GError **error)
{
    for (; *words && !g_str_equal(*words, "--"); words++) {
        const rb_option *option = option_lettered(command, *words);
        const char *rest = option ? *words + 2 : *words + strcspn(*words, "=");
        if (g_str_has_prefix(*words, "--")) {
            g_autofree char *name = g_strndup(*words + 2, (size_t)(rest - *words) - 2);
            option = option_named(command, name);
            if (!option)
                return refuse_option(command, name, error);
        }
        if (!option)
            continue;
        const bool takes_next = option->value && !*rest;
        if (takes_next && !check_value(command, option, words[1], error))
            return false;
        char *typed = *words;
        *words = g_strconcat("--", option->name, *rest && *rest != '=' ? "=" : "", rest, NULL);
        g_free(typed);
        words += takes_next;
    }
    return true;
}

/* Values are taken as bytes, since GLib would otherwise judge them by the locale. */
static GOptionEntry entry_for(rb_option_id id, rb_arguments *arguments)
{
    const rb_option *option = &rb_options[id];
    return (GOptionEntry){.long_name = option->name,
                          .short_name = option->letter,
                          .arg = option->value ? G_OPTION_ARG_FILENAME_ARRAY : G_OPTION_ARG_NONE,
                          .arg_data = option->value ? (void *)&arguments->values[id]
                                                    : &arguments->given[id]};
}

static bool check_counts(const rb_command *command, rb_arguments *arguments, GError **error)
{
    size_t from_stdin = 0;
    for (size_t i = 0; i < arguments->count; i++)
        from_stdin += g_str_equal(arguments->operands[i], "-");
    for (rb_option_id id = 0; id < RB_OPTION_COUNT; id++) {
        arguments->given[id] |= arguments->values[id] != NULL;
        if (arguments->values[id] && arguments->values[id][1] && !rb_options[id].repeats)
            return rb_fail(error, "--%s is given twice. Keep one.", rb_options[id].name);
    }
    if (arguments->given[RB_HELP])
        return true;
    if (arguments->count > command->most)
        return rb_fail(error,
                       "rbplan %s did not expect '%s'. If it is a unit, put it in quotes with its "
                       "number, as in -T '5.5 K'.",
                       command->name, arguments->operands[command->most]);
    if (arguments->count < command->least)
        return rb_fail(error, "rbplan %s needs %s. For example:\n  %s", command->name,
                       command->operands, command->example);
    return from_stdin < 2 || rb_fail(error, "only one file can come from standard input.");
}

bool rb_arguments_parse(const rb_command *command, char **words, rb_arguments *arguments,
                        GError **error)
{
    GOptionEntry entries[RB_MAX_OPTIONS + 3] = {
        entry_for(RB_HELP, arguments),
        {.long_name = G_OPTION_REMAINING,
         .arg = G_OPTION_ARG_FILENAME_ARRAY,
         .arg_data = &arguments->operands},
    };
    for (size_t i = 0; command->options[i]; i++)
        entries[i + 2] = entry_for(command->options[i], arguments);
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, entries, NULL);

    g_auto(GStrv) copy = g_strdupv(words);
    g_autoptr(GError) cause = NULL;
    if (!respell(command, copy + 1, error))
        return false;
    if (!g_option_context_parse_strv(context, &copy, &cause))
        return rb_fail(error, "%s. 'rbplan %s --help' lists the options.", cause->message,
                       command->name);
    arguments->count = arguments->operands ? g_strv_length(arguments->operands) : 0;
    return check_counts(command, arguments, error);
}

void rb_arguments_clear(rb_arguments *arguments)
{
    g_strfreev(arguments->operands);
    for (rb_option_id id = 0; id < RB_OPTION_COUNT; id++)
        g_strfreev(arguments->values[id]);
}

const char *rb_argument(const rb_arguments *arguments, rb_option_id id)
{
    return arguments->values[id] ? arguments->values[id][0] : NULL;
}

/* One quantity if `high` is NULL, else a range. */
static bool parse(const rb_arguments *arguments, rb_option_id id, rb_dimension dimension,
                  double *low, double *high, GError **error)
{
    const char *typed = rb_argument(arguments, id);
    if (!typed)
        return true;
    g_autofree char *source = g_strconcat("--", rb_options[id].name, NULL);
    g_autofree char *text = rb_decode_text(typed, strlen(typed), source, error);
    if (!text)
        return false;
    const bool parsed = high ? rb_parse_range(text, dimension, low, high, error)
                             : rb_parse_quantity(text, dimension, low, error);
    return parsed || rb_locate(error, (rb_place){source, 0, 0});
}

bool rb_argument_quantity(const rb_arguments *arguments, rb_option_id id, rb_dimension dimension,
                          double *value, GError **error)
{
    return parse(arguments, id, dimension, value, NULL, error);
}

bool rb_argument_range(const rb_arguments *arguments, rb_option_id id, rb_dimension dimension,
                       rb_range *range, GError **error)
{
    return parse(arguments, id, dimension, &range->low, &range->high, error);
}

bool rb_argument_count(const rb_arguments *arguments, rb_option_id id, size_t least, size_t most,
                       size_t *count, GError **error)
{
    double value = (double)*count;
    if (!rb_argument_quantity(arguments, id, RB_NUMBER, &value, error))
        return false;
    if (value != floor(value) || value < (double)least || value > (double)most)
        return rb_fail(error, "--%s: %s is past the limit. Give a whole number from %zu to %zu.",
                       rb_options[id].name, rb_argument(arguments, id), least, most);
    *count = (size_t)value;
    return true;
}
