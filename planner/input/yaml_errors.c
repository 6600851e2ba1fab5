#include "planner/input/yaml_errors.h"

#include "planner/input/fold.h"

#include <string.h>

enum { LONGEST_KEY = 40 };

char *rb_yaml_mend_spaces(const char *text)
{
    GString *mended = g_string_new(NULL);
    while (*text) {
        gunichar character = rb_next_character(&text);
        bool is_space = character >= 0x80 && g_unichar_isspace(character);
        g_string_append_unichar(mended, is_space ? ' ' : character);
    }
    for (char *line = mended->str; *line;) {
        size_t indent = strspn(line, " \t");
        if (line[indent] == '\n' || line[indent] == '#' || line[indent] == '\0')
            memset(line, ' ', indent);
        line += strcspn(line, "\n");
        line += *line == '\n';
    }
    return g_string_free(mended, FALSE);
}

rb_place rb_yaml_place(const char *source, yaml_mark_t mark)
{
    return (rb_place){source, (int)mark.line + 1, (int)mark.column + 1};
}

bool rb_yaml_check_colon(const char *text, rb_place place, GError **error)
{
    int length = 0;
    while (length < LONGEST_KEY &&
           (g_ascii_isalnum(text[length]) || text[length] == '_' || text[length] == '-'))
        length++;
    /* strchr also finds the end of the text; a slash makes it an address. */
    if (!g_ascii_isalpha(*text) || text[length] != ':' || strchr(" \t\n/", text[length + 1]))
        return true;
    place.column += length;
    return rb_fail_at(error, place,
                      "a space is missing after the colon. Write '%.*s: ' and then the value.",
                      length, text);
}

bool rb_yaml_check_tag(const char *tag, rb_place place, GError **error)
{
    static const char standard[] = "tag:yaml.org,2002:";
    static const char *const types[] = {"str", "int", "float",        "bool",           "null",
                                        "seq", "map", "python/tuple", "python/unicode", NULL};
    if (!tag || g_str_equal(tag, "!"))
        return true;
    const char *type = g_str_has_prefix(tag, standard) ? tag + strlen(standard) : NULL;
    if (type && g_strv_contains(types, type))
        return true;
    g_autofree char *quoted = rb_excerpt(type ? type : tag);
    return rb_fail_at(error, place,
                      "the tag %s%s is not supported. Write the value itself here; if this is "
                      "text, put it in quotes.",
                      type ? "!!" : "", quoted);
}

static const char *line_at(const char *text, int line)
{
    for (; line > 1 && strchr(text, '\n'); line--)
        text = strchr(text, '\n') + 1;
    return text;
}

/* The nearest line above that is neither empty nor a comment; `line` itself if there is none. */
static int line_above(const char *text, int line)
{
    int above = line;
    for (int i = 1; i < line && strchr(text, '\n'); i++) {
        if (!strchr("#\n", *rb_skip_spaces(text)))
            above = i;
        text = strchr(text, '\n') + 1;
    }
    return above;
}

static bool check_line(const char *text, const char *source, int line, GError **error)
{
    const char *start = line_at(text, line), *content = rb_skip_spaces(start);
    rb_place place = {source, line, (int)(content - start) + 1};
    if (*content == '\t')
        return rb_fail_at(error, place, "this line is indented with a tab. Indent with spaces.");
    if (strncmp(content, "```", 3) == 0)
        return rb_fail_at(error, place, "this line is a Markdown code fence. Remove it.");
    return rb_yaml_check_colon(content, place, error);
}

/* libyaml's reader gives a byte offset in place of a mark. */
static bool explain_character(const char *text, size_t offset, const char *source, GError **error)
{
    rb_place place = {source, 1, 1};
    for (const char *at = text; *at && at < text + offset; at = g_utf8_next_char(at)) {
        place.line += *at == '\n';
        place.column = *at == '\n' ? 1 : place.column + 1;
    }
    return rb_fail_at(error, place, "there is an invisible control character here. Delete it.");
}

static bool mentions(const char *message, const char *part)
{
    return message && strstr(message, part);
}

/* libyaml finds a colon where no key can end: inside a value, or on a line that the one above
 * runs on into. */
static bool explain_colon(const char *text, rb_place place, GError **error)
{
    const char *line = line_at(text, place.line), *colon = strchr(line, ':');
    if (colon && g_utf8_pointer_to_offset(line, colon) + 1 < place.column)
        return rb_fail_at(error, place,
                          "a value has a colon in it. Put the value in quotes, or start a new "
                          "line for a new key.");
    return rb_fail_at(error, place,
                      "this key continues the value on the line above. Line it up with the keys "
                      "beside it, and check that the line above has its colon.");
}

bool rb_yaml_explain(const yaml_parser_t *parser, const char *text, const char *source,
                     GError **error)
{
    if (parser->error == YAML_READER_ERROR)
        return explain_character(text, parser->problem_offset, source, error);
    rb_place found = rb_yaml_place(source, parser->problem_mark);
    rb_place begun = parser->context ? rb_yaml_place(source, parser->context_mark) : found;
    if (mentions(parser->problem, "',' or ']'") || mentions(parser->problem, "',' or '}'"))
        return rb_fail_at(error, begun,
                          "this bracket is not closed. Add the '%c', and put commas between "
                          "the items.",
                          mentions(parser->problem, "']'") ? ']' : '}');
    if (mentions(parser->context, "quoted scalar"))
        return rb_fail_at(
            error, begun, "%s",
            mentions(parser->problem, "unexpected")
                ? "this quote is not closed. Add the closing quote."
                : "a backslash in double quotes starts an escape. Use single quotes.");
    if (!check_line(text, source, found.line, error) ||
        !check_line(text, source, line_above(text, found.line), error))
        return false;
    if (mentions(parser->problem, "mapping values are not allowed"))
        return explain_colon(text, found, error);
    if (mentions(parser->problem, "expected ':'"))
        return check_line(text, source, begun.line, error) &&
               rb_fail_at(error, begun, "this line has no colon. Write it as 'key: value'.");
    if (mentions(parser->context, "flow node"))
        return rb_fail_at(error, found,
                          "a value is missing here, or a bracket above is not closed. Complete "
                          "the list.");
    return rb_fail_at(error, found,
                      "this is not valid YAML (%s). Line up the keys of a section, and put text "
                      "with special characters in quotes.",
                      parser->problem ? parser->problem : "out of memory");
}
