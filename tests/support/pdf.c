#include "tests/support/pdf.h"

#include "tests/support/check.h"

#include <glib/gstdio.h>
#include <stdbool.h>

char *read_with(const char *command, GBytes *pdf)
{
    g_autofree char *path = NULL;
    assert_true(g_close(g_file_open_tmp("rbplan-XXXXXX.pdf", &path, NULL), NULL));
    assert_true(g_file_set_contents(path, g_bytes_get_data(pdf, NULL),
                                    (gssize)g_bytes_get_size(pdf), NULL));
    g_autofree char *quoted = g_shell_quote(path);
    g_autofree char *line = g_strdup_printf(command, quoted);
    char *output = NULL;
    g_autofree char *complaints = NULL;
    int status = -1;
    const bool ran = g_spawn_command_line_sync(line, &output, &complaints, &status, NULL);
    g_unlink(path);
    if (!ran || status != 0 || *complaints)
        fail_msg("%s: %s", line, ran ? complaints : "install poppler-utils");
    return output;
}
