/* The commands and their options. The parser, --help, the manual page and the completion all read
 * these tables. */
#pragma once

#include "models/constants.h"
#include "planner/input/quantity.h"

#include <stdio.h>

typedef enum { RB_DONE = 0, RB_OUT_OF_REACH = 1, RB_STOPPED = 2 } rb_exit;

typedef enum {
    RB_END_OF_OPTIONS,
    RB_OPTION_OUTPUT,
    RB_OPTION_DESIGN,
    RB_OPTION_CSV,
    RB_OPTION_GRID,
    RB_OPTION_CHART,
    RB_OPTION_PAPER,
    RB_OPTION_TEMPERATURE,
    RB_OPTION_DENSITY,
    RB_OPTION_PRESSURE,
    RB_OPTION_DELTA_T,
    RB_OPTION_RAYLEIGH,
    RB_OPTION_POWER,
    RB_OPTION_ROTATION,
    RB_OPTION_EKMAN,
    RB_OPTION_RRR,
    RB_OPTION_VARY,
    RB_OPTION_MINIMIZE,
    RB_OPTION_ROBUST,
    RB_OPTION_SWEPT,
    RB_OPTION_STEPS,
    RB_OPTION_RA_RANGE,
    RB_OPTION_PRANDTL,
    RB_OPTION_POINTS,
    RB_OPTION_SETTLE,
    RB_OPTION_AVERAGE,
    RB_OPTION_FILL_TIME,
    RB_OPTION_FIT_PRANDTL,
    RB_OPTION_PLATEAUS,
    RB_OPTION_LOG,
    RB_OPTION_LAB_UNITS,
    RB_SET,
    RB_JSON,
    RB_HELP,
    RB_OPTION_COUNT
} rb_option_id;

typedef struct {
    const char *name;
    char letter;
    const char *value; /* what it takes; NULL for a flag */
    const char *description;
    bool repeats;
} rb_option;

extern const rb_option rb_options[RB_OPTION_COUNT];

typedef struct {
    char **operands;
    size_t count;
    gboolean given[RB_OPTION_COUNT];
    char **values[RB_OPTION_COUNT];
} rb_arguments;

enum { RB_MAX_OPTIONS = 16 };
#define RB_ANY_NUMBER ((size_t)-1)

typedef struct {
    const char *name;
    const char *operands; /* as the usage line shows them */
    size_t least, most;
    const char *question;
    const char *example;
    rb_option_id options[RB_MAX_OPTIONS]; /* --help is always there */
    rb_exit (*run)(const rb_arguments *arguments, GError **error);
} rb_command;

/* Every command, then NULL. */
extern const rb_command *const rb_commands[];

/* `words` start with the command's own name. */
bool rb_arguments_parse(const rb_command *command, char **words, rb_arguments *arguments,
                        GError **error);
void rb_arguments_clear(rb_arguments *arguments);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(rb_arguments, rb_arguments_clear)

/* An option's value as typed, or NULL. */
const char *rb_argument(const rb_arguments *arguments, rb_option_id id);

/* Each leaves its result as it was if the option is not given. */
bool rb_argument_quantity(const rb_arguments *arguments, rb_option_id id, rb_dimension dimension,
                          double *value, GError **error);
bool rb_argument_range(const rb_arguments *arguments, rb_option_id id, rb_dimension dimension,
                       rb_range *range, GError **error);
bool rb_argument_count(const rb_arguments *arguments, rb_option_id id, size_t least, size_t most,
                       size_t *count, GError **error);

/* "-o, --output FILE". The caller frees it. */
char *rb_option_synopsis(rb_option_id id);

void rb_print_overview(FILE *file);
void rb_print_help(FILE *file, const rb_command *command);
