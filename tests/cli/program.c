#include "tests/cli/program.h"

#include <glib/gstdio.h>
#include <stdlib.h>
#include <sys/wait.h>

static char *scratch;

void outcome_clear(outcome *o)
{
    g_free(o->out);
    g_free(o->err);
}

static outcome run(const char *command)
{
    outcome o;
    char *words[] = {"bash", "-o", "pipefail", "-c", (char *)command, NULL};
    assert_true(g_spawn_sync(NULL, words, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &o.out, &o.err,
                             &o.status, NULL));
    o.status = WIFEXITED(o.status) ? WEXITSTATUS(o.status) : 128 + WTERMSIG(o.status);
    return o;
}

#define FORMAT_COMMAND(command, format)                                                            \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    g_autofree char *(command) = g_strdup_vprintf(format, arguments);                              \
    va_end(arguments)

outcome shell(const char *format, ...)
{
    FORMAT_COMMAND(command, format);
    return run(command);
}

char *output_of(int status, const char *format, ...)
{
    FORMAT_COMMAND(command, format);
    g_auto(outcome) o = run(command);
    if (o.status != status)
        fail_msg("%s\nexited with %d, not %d:\n%s%s", command, o.status, status, o.out, o.err);
    return g_steal_pointer(&o.out);
}

void refuse(const char *cause, const char *format, ...)
{
    FORMAT_COMMAND(command, format);
    g_auto(outcome) o = run(command);
    if (o.status != 2 || *o.out)
        fail_msg("%s\nexited with %d:\n%s%s", command, o.status, o.out, o.err);
    assert_contains(o.err, cause);
}

json_t *parse_document(char *text)
{
    json_t *document = json_loads(text, JSON_REJECT_DUPLICATES, NULL);
    g_free(text);
    assert_int_equal(json_integer_value(at(document, "format")), 1);
    assert_true(json_is_array(at(document, "warnings")));
    return document;
}

json_t *at(json_t *document, const char *path)
{
    g_auto(GStrv) names = g_strsplit(path, ".", -1);
    for (char **name = names; *name; name++)
        document = json_is_array(document) ? json_array_get(document, strtoul(*name, NULL, 10))
                                           : json_object_get(document, *name);
    if (!document)
        fail_msg("the document has no %s", path);
    return document;
}

double number_at(json_t *document, const char *path)
{
    return json_is_number(at(document, path)) ? json_number_value(at(document, path)) : NAN;
}

int enter_scratch(void **unused)
{
    g_autofree char *path = g_strconcat(RB_BINARY_DIR ":", g_getenv("PATH"), NULL);
    g_setenv("PATH", path, TRUE);
    g_setenv("SOURCE", RB_SOURCE_DIR, TRUE);
    scratch = g_dir_make_tmp("rbplan-test-XXXXXX", NULL);
    if (!scratch || g_chdir(scratch) != 0)
        return -1;
    succeed("cp \"$SOURCE\"/tests/reference/helium-mini.yaml helium.yaml && cp "
            "\"$SOURCE\"/tests/reference/water-half-metre.yaml water.yaml");
    return 0;
}

int leave_scratch(void **unused)
{
    g_autofree char *quoted = g_shell_quote(scratch);
    g_free(scratch);
    succeed("rm -r %s", quoted);
    return 0;
}
