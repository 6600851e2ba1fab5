#include "planner/input/tree.h"
#include "tests/support/check.h"

/* A tree on one line, with '|' between items. */
static void describe(const rb_node *node, GString *text)
{
    if (node->key)
        g_string_append_printf(text, "%s=", node->key);
    if (node->kind == RB_NODE_EMPTY || node->kind == RB_NODE_TEXT) {
        g_string_append(text, node->kind == RB_NODE_TEXT ? node->text : "(empty)");
        return;
    }
    g_string_append(text, node->kind == RB_NODE_MAP ? "{" : "[");
    for (size_t i = 0; i < node->count; i++) {
        g_string_append(text, i > 0 ? "|" : "");
        describe(node->items[i], text);
    }
    g_string_append(text, node->kind == RB_NODE_MAP ? "}" : "]");
}

static void check_refused(const char *yaml, const char *message)
{
    g_autoptr(GError) error = NULL;
    if (rb_tree_parse(yaml, "f", &error))
        fail_msg("this was accepted:\n%.200s", yaml);
    assert_contains(error->message, message);
}

static void reads_documents(void **state)
{
    static const char *const cases[][2] = {
        {"", "(empty)"},
        {"# nothing\n", "(empty)"},
        {"---\na: 1\n---\n", "{a=1}"},
        {"a:\nb: ~\nc: null\nd: 'null'\ne: ''", "{a=(empty)|b=(empty)|c=(empty)|d=null|e=}"},
        {"a: 1\na: 2", "{a=1|a=2}"},
        {"a:\n  - 1\n  - [2, 3]", "{a=[1|[2|3]]}"},
        {"a:\n\u00A0\u00A0b:\u00A020\u00A0mm", "{a={b=20 mm}}"},
        {"a: 1\n\t\n\t# note\nb:\t2", "{a=1|b=2}"},
        {"a: doi:10.1/x\nb:\n  https://example.org", "{a=doi:10.1/x|b=https://example.org}"},
        {"a: &x {b: 1}\nc: *x", "{a={b=1}|c={b=1}}"},
        {"a: &x {b_c: 1, d: 2}\ne: {<<: *x, B-C: 3}", "{a={b_c=1|d=2}|e={B-C=3|d=2}}"},
        {"- &x {a: 1}\n- &y {a: 2, b: 2}\n- <<: [*x, *y]", "[{a=1}|{a=2|b=2}|{a=1|b=2}]"},
        {"a: {<<: &x {b: 1}}\nc: *x", "{a={b=1}|c={b=1}}"},
        {"[4,2 K, 7 K]", "[4,2 K|7 K]"},
        {"[4,2, 7,5 K]", "[4,2|7,5 K]"},
        {"[1,250,000, 2]", "[1,250,000|2]"},
        {"[[4,5 K, 128,3 uW/K],[5 K,\n 147,0 uW/K]]", "[[4,5 K|128,3 uW/K]|[5 K|147,0 uW/K]]"},
        {"[4,7 K]", "[4|7 K]"},
        {"[4,2 K,7 K]", "[4|2 K|7 K]"},
        {"['4',2, 7]", "[4|2|7]"},
        {"a: 4,2 K", "{a=4,2 K}"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(rb_node) root = rb_tree_parse(cases[i][0], "f", &error);
        g_autoptr(GString) text = g_string_new(root ? "" : error->message);
        if (root)
            describe(root, text);
        assert_string_equal(text->str, cases[i][1]);
    }
}

static void keeps_places(void **state)
{
    g_autoptr(rb_node) root = rb_tree_parse("# cell\nwall:\n\u00A0 é:  1 mm\n", "f", NULL);
    const rb_node *item = root->items[0]->items[0];
    assert_int_equal(item->key_line, 3);
    assert_int_equal(item->key_column, 3);
    assert_int_equal(item->line, 3);
    assert_int_equal(item->column, 7);
}

static void explains_errors(void **state)
{
    static const char *const cases[][2] = {
        {"a:\n\tb: 1\n", "f:2:1: this line is indented with a tab"},
        {"a:\n  b: 1\n\tc: 2\n", "f:3:1: this line is indented with a tab"},
        {"a:\n  b:1\n  c: 2\n", "f:2:4: a space is missing after the colon. Write 'b: '"},
        {"a:\n  b: 1\n  c:2\nd: 3\n", "f:3:4: a space is missing"},
        {"a: !include b.yaml\n", "f:1:4: the tag !include is not supported"},
        {"a: !!set {b}\n", "f:1:4: the tag !!set"},
        {"!cell\na: 1\n", "f:1:1: the tag !cell"},
        {"a: {b:1}\n", "f:1:6: a space is missing"},
        {"name: Cell: the second\n", "f:1:11: a value has a colon in it. Put the value in quotes"},
        {"a: 1\n  b: 2\n", "f:2:4: this key continues the value"},
        {"a: 1\nb 2\nc: 3\n", "f:2:1: this line has no colon"},
        {"a: [1, 2\nb: 3\n", "f:1:4: this bracket is not closed. Add the ']'"},
        {"a: {b: 1\n", "f:1:4: this bracket is not closed. Add the '}'"},
        {"a: [1,\n", "a bracket above is not closed"},
        {"a: \"b\nc: 1\n", "f:1:4: this quote is not closed"},
        {"a: \"C:\\data\"\n", "Use single quotes"},
        {"a: \"1\\0 m\"\n", "NUL"},
        {"a:\n    b: 1\n  c: 2\n", "f:3:3: this is not valid YAML"},
        {"a: 1\nb: é\x01\n", "f:2:5: there is an invisible control character"},
        {"```yaml\na: 1\n```\n", "f:1:1: this line is a Markdown code fence"},
        {"a: {b: 0,5}\n", "decimal point"},
        {"a: 1\n---\nb: 2\n", "f:3:1: a second document"},
        {"[a]: 1\n", "a key must be a name"},
        {"a: *x\n", "f:1:4: the alias *x has no anchor"},
        {"a: &x [*x]\n", "inside what it repeats"},
        {"<<: 1\n", "merges a section"},
        {"<<: {a: 1}\n<<: {b: 1}\n", "'<<' is repeated"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        check_refused(cases[i][0], cases[i][1]);
}

static char *nest(size_t levels, const char *inside)
{
    g_autofree char *open = g_strnfill(levels, '['), *close = g_strnfill(levels, ']');
    return g_strconcat(open, inside, close, NULL);
}

static void limits_depth(void **state)
{
    g_autofree char *full = nest(32, "1"), *over = nest(33, "1"), *endless = nest(500000, "");
    g_autoptr(rb_node) root = rb_tree_parse(full, "f", NULL);
    assert_non_null(root);
    check_refused(over, "more than 32 levels");
    check_refused(endless, "more than 32 levels");
    g_autofree char *anchored = nest(20, "1"), *alias = nest(20, "*x");
    g_autofree char *stacked = g_strdup_printf("a: &x %s\nb: %s", anchored, alias);
    check_refused(stacked, "more than 32 levels");
}

static void limits_nodes(void **state)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (int i = 1; i < 100000; i++)
        g_string_append(list, "- 1\n");
    g_autoptr(rb_node) root = rb_tree_parse(list->str, "f", NULL);
    assert_int_equal(root->count, 99999);
    check_refused(g_string_append(list, "- 1\n")->str, "more than 100,000 nodes");
}

static void limits_what_aliases_repeat(void **state)
{
    g_autoptr(GString) laughs = g_string_new("- &a0 ha\n");
    for (int i = 0; i < 30; i++)
        g_string_append_printf(laughs, "- &a%d [*a%d, *a%d, *a%d]\n", i + 1, i, i, i);
    check_refused(laughs->str, "more than 100,000 nodes");

    g_autofree char *word = g_strnfill(500000, 'a');
    g_autoptr(GString) echoes = g_string_new(NULL);
    g_string_printf(echoes, "- &a %s\n", word);
    for (int i = 0; i < 50000; i++)
        g_string_append(echoes, "- *a\n");
    check_refused(echoes->str, "more than 16 MB of text");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_documents), cmocka_unit_test(keeps_places),
        cmocka_unit_test(explains_errors), cmocka_unit_test(limits_depth),
        cmocka_unit_test(limits_nodes),    cmocka_unit_test(limits_what_aliases_repeat),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
