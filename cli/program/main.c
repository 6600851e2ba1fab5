#include "cli/command.h"
#include "cli/output.h"
#include "cli/progress_bar.h"
#include "planner/input/names.h"
#include "reports/text/layout.h"

#include <gsl/gsl_errno.h>

static const rb_command *find_command(const char *typed, GError **error)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const rb_command *const *command = rb_commands; *command; command++) {
        if (rb_same_name((*command)->name, typed))
            return *command;
        g_ptr_array_add(names, (char *)(*command)->name);
    }
    g_ptr_array_add(names, NULL);
    g_autofree char *printable = g_utf8_make_valid(typed, -1);
    g_autofree char *advice = rb_name_advice(printable, (const char *const *)names->pdata);
    if (g_file_test(typed, G_FILE_TEST_IS_REGULAR))
        rb_fail(error, "a command must come first. Did you mean 'rbplan plan %s'?", printable);
    else
        rb_fail(error, "unknown command '%s'. %s", printable, advice);
    return NULL;
}

static rb_exit dispatch(char **words, GError **error)
{
    if (!*words) {
        rb_print_overview(stderr);
        return RB_STOPPED;
    }
    if (rb_name_in(*words, "version|V")) {
        puts("rbplan " RB_VERSION);
        return RB_DONE;
    }
    const bool wants_help = rb_name_in(*words, "help|h|?");
    if (wants_help && !words[1]) {
        rb_print_overview(stdout);
        return RB_DONE;
    }
    const rb_command *command = find_command(words[wants_help], error);
    g_auto(rb_arguments) arguments = {0};
    if (!command || !rb_arguments_parse(command, words + wants_help, &arguments, error))
        return RB_STOPPED;
    if (wants_help || arguments.given[RB_HELP]) {
        rb_print_help(stdout, command);
        return RB_DONE;
    }
    return command->run(&arguments, error);
}

/* The locale is left at "C" on purpose: input and output are the same everywhere. */
int main(int argc G_GNUC_UNUSED, char **argv)
{
    gsl_set_error_handler_off();
    rb_outputs_guard();
    rb_progress_start();
    g_autoptr(GError) error = NULL;
    rb_exit status = dispatch(argv + 1, &error);
    rb_progress_erase();
    if (!error)
        rb_flush(stdout, "standard output", &error);
    if (error) {
        g_autofree char *message = rb_printable(error->message, TRUE);
        fprintf(stderr, "%s\n", message);
        status = RB_STOPPED;
    }
    rb_outputs_discard();
    return (int)status;
}
