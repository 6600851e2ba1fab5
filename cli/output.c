#include "cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_OUTPUTS = 2 };

typedef struct {
    FILE *file;
    char *name;               /* as typed */
    char *target;             /* with links followed */
    char *volatile temporary; /* NULL for a device or a pipe, which is written as it is */
} output;

static output outputs[MAX_OUTPUTS];
static size_t count;
static bool stdout_taken, is_committed;
static GArray *other_inputs; /* of struct stat */

static const int INTERRUPTS[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGQUIT};

static void remove_temporaries(void)
{
    for (size_t i = 0; i < MAX_OUTPUTS; i++)
        if (outputs[i].temporary)
            unlink(outputs[i].temporary);
}

static void interrupted(int number)
{
    remove_temporaries();
    signal(number, SIG_DFL);
    raise(number);
}

/* GLib would abort where memory runs out, or where Pango cannot have a thread to load fonts. */
static void exhausted(const char *domain G_GNUC_UNUSED, GLogLevelFlags level G_GNUC_UNUSED,
                      const char *message, void *unused G_GNUC_UNUSED)
{
    remove_temporaries();
    fprintf(stderr, "cannot go on: %s. Check the limits that 'ulimit -a' lists.\n", message);
    _exit(RB_STOPPED);
}

void rb_outputs_guard(void)
{
    struct sigaction action = {.sa_handler = interrupted}, before;
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < RB_COUNT(INTERRUPTS); i++)
        if (sigaction(INTERRUPTS[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(INTERRUPTS[i], &action, NULL);
    signal(SIGXFSZ, SIG_IGN);
    g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL, exhausted, NULL);
}

static bool cannot_write(const char *name, int cause, GError **error)
{
    return rb_fail(error, "%s: cannot write: %s.%s", name, g_strerror(cause),
                   cause == ENOENT ? " Make its folder first." : "");
}

void rb_outputs_protect(const char *path)
{
    if (!other_inputs)
        other_inputs = g_array_new(FALSE, FALSE, sizeof(struct stat));
    struct stat input;
    if (stat(path, &input) == 0)
        g_array_append_val(other_inputs, input);
}

static bool same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_an_input(const rb_arguments *arguments, const struct stat *existing)
{
    for (guint i = 0; other_inputs && i < other_inputs->len; i++)
        if (same_file(&g_array_index(other_inputs, struct stat, i), existing))
            return true;
    for (size_t i = 0; i < arguments->count; i++) {
        const char *path = arguments->operands[i];
        struct stat input;
        const int failed =
            g_str_equal(path, "-") ? fstat(STDIN_FILENO, &input) : stat(path, &input);
        if (!failed && same_file(&input, existing))
            return true;
    }
    return false;
}

/* The real path of a file, or of one to be made in a folder that exists; else NULL. */
static char *real_path(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path), *name = g_path_get_basename(path);
    char *whole = realpath(path, NULL), *parent = whole ? NULL : realpath(folder, NULL);
    char *real = whole ? g_strdup(whole) : parent ? g_build_filename(parent, name, NULL) : NULL;
    free(whole);
    free(parent);
    return real;
}

static FILE *open_beside(output *out, const struct stat *existing)
{
    g_autofree char *folder = g_path_get_dirname(out->target);
    out->temporary = g_build_filename(folder, ".rbplan-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(out->temporary, O_WRONLY, 0666);
    if (descriptor < 0)
        return NULL;
    if (existing)
        fchmod(descriptor, existing->st_mode & 0777);
    return fdopen(descriptor, "wb");
}

bool rb_output_open(const rb_arguments *arguments, const char *path, FILE **file, GError **error)
{
    *file = NULL;
    if (!path)
        return true;
    if (g_str_equal(path, "-") || g_str_equal(path, "/dev/stdout")) {
        if (stdout_taken || arguments->given[RB_JSON])
            return rb_fail(error, "two results would go to standard output. Send one to a file.");
        stdout_taken = true;
        *file = stdout;
        return true;
    }
    struct stat existing;
    const bool exists = stat(path, &existing) == 0, special = exists && !S_ISREG(existing.st_mode);
    if (exists && !special && is_an_input(arguments, &existing))
        return rb_fail(
            error, "%s is an input of this command, and is never overwritten. Choose another name.",
            path);
    if (!*path || (exists && access(path, W_OK) != 0))
        return cannot_write(path, *path ? errno : EINVAL, error);

    output *out = &outputs[count++];
    out->name = g_strdup(path);
    out->target = special ? NULL : real_path(path);
    if (count > 1 && out->target && g_strcmp0(out->target, outputs[0].target) == 0)
        return rb_fail(error, "%s is named for two outputs. Give each its own file.", path);
    out->file = special       ? fopen(path, "wb")
                : out->target ? open_beside(out, exists ? &existing : NULL)
                              : NULL;
    *file = out->file;
    return *file || cannot_write(path, errno, error);
}

bool rb_outputs_use_stdout(void)
{
    return stdout_taken;
}

bool rb_flush(FILE *file, const char *name, GError **error)
{
    if (!ferror(file))
        return fflush(file) == 0 || cannot_write(name, errno, error);
    /* The cause is long gone, perhaps with another thread. One more write brings it back. */
    const bool fails_again = fputc('\n', file) == EOF || fflush(file) != 0;
    return cannot_write(name, fails_again ? errno : EIO, error);
}

static bool finish(output *out, GError **error)
{
    if (!rb_flush(out->file, out->name, error))
        return false;
    if ((out->temporary && fsync(fileno(out->file)) != 0) ||
        fclose(g_steal_pointer(&out->file)) != 0)
        return cannot_write(out->name, errno, error);
    return true;
}

bool rb_outputs_commit(GError **error)
{
    for (size_t i = 0; i < count; i++)
        if (!finish(&outputs[i], error))
            return false;
    if (stdout_taken && !rb_flush(stdout, "standard output", error))
        return false;
    for (size_t i = 0; i < count; i++)
        if (outputs[i].temporary && rename(outputs[i].temporary, outputs[i].target) != 0)
            return cannot_write(outputs[i].name, errno, error);
    is_committed = true;
    return true;
}

char *rb_word_outputs(void)
{
    if (!is_committed || !count)
        return g_strdup("");
    g_autofree char *names =
        g_strjoin(" and ", outputs[0].name, count > 1 ? outputs[1].name : NULL, NULL);
    g_autofree char *valid = g_utf8_make_valid(names, -1);
    return g_strdup_printf("Wrote %s.", valid);
}

void rb_outputs_discard(void)
{
    is_committed = false;
    for (; count > 0; count--) {
        output *out = &outputs[count - 1];
        g_autofree char *temporary = out->temporary;
        if (out->file)
            fclose(out->file);
        if (temporary)
            unlink(temporary); /* gone already if it was committed */
        out->temporary = NULL;
        g_free(out->name);
        g_free(out->target);
    }
}
