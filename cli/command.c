#include "cli/command.h"

#include "reports/text/layout.h"

extern const rb_command rb_plan_command, rb_point_command, rb_check_command, rb_size_command,
    rb_sweep_command, rb_margins_command, rb_runs_command, rb_compare_command, rb_reduce_command,
    rb_fit_command, rb_fluid_command, rb_material_command, rb_new_command, rb_schema_command;

const rb_command *const rb_commands[] = {
    &rb_new_command,      &rb_plan_command,   &rb_point_command,
    &rb_check_command,    &rb_size_command,   &rb_sweep_command,
    &rb_margins_command,  &rb_runs_command,   &rb_compare_command,
    &rb_reduce_command,   &rb_fit_command,    &rb_fluid_command,
    &rb_material_command, &rb_schema_command, NULL,
};

const rb_option rb_options[RB_OPTION_COUNT] = {
    [RB_OPTION_OUTPUT] = {"output", 'o', "FILE", "Draw to a .pdf, or one chart to a .svg or .png",
                          false},
    [RB_OPTION_DESIGN] = {"output", 'o', "FILE", "Write the cell file with the design's values",
                          false},
    [RB_OPTION_CSV] = {"csv", 0, "FILE", "Write the rows as CSV, in SI units", false},
    [RB_OPTION_GRID] = {"grid", 0, "N", "States along each range, from 8 to 2000 (200)", false},
    [RB_OPTION_CHART] = {"chart", 0, "NAME", "Draw one chart alone, at a journal's column width",
                         false},
    [RB_OPTION_PAPER] = {"paper", 0, "SIZE", "a4 (the default) or letter", false},
    [RB_OPTION_TEMPERATURE] = {"temperature", 'T', "Q", "Mean temperature, such as '5.5 K' or 40C",
                               false},
    [RB_OPTION_DENSITY] = {"density", 0, "Q", "Density, such as '70 kg/m3'", false},
    [RB_OPTION_PRESSURE] = {"pressure", 0, "Q", "Absolute pressure, such as '2.5 bar'", false},
    [RB_OPTION_DELTA_T] = {"delta-t", 0, "Q", "Temperature difference (the greatest allowed)",
                           false},
    [RB_OPTION_RAYLEIGH] = {"rayleigh", 0, "N", "Rayleigh number, in place of ΔT", false},
    [RB_OPTION_POWER] = {"power", 0, "Q", "Heater power, in place of ΔT", false},
    [RB_OPTION_ROTATION] = {"rotation", 0, "Q", "Rotation rate, such as '30 rpm' (the cell's)",
                            false},
    [RB_OPTION_EKMAN] = {"ekman", 0, "N", "Ekman number, in place of a rotation rate", false},
    [RB_OPTION_RRR] = {"rrr", 0, "N", "Copper's residual resistance ratio (100)", false},
    [RB_OPTION_VARY] = {"vary", 0, "KEY=LO..HI", "A key to vary, and its range; up to six", true},
    [RB_OPTION_MINIMIZE] = {"minimize", 0, "KEY", "A varied key, or a goal point's (fluid_volume)",
                            false},
    [RB_OPTION_ROBUST] = {"robust", 0, NULL, "Work at the worst corners that 'margins' finds",
                          false},
    [RB_OPTION_SWEPT] = {"vary", 0, "KEY=LO..HI", "A key to vary, and its range; one or two", true},
    [RB_OPTION_STEPS] = {"points", 0, "N", "Values of each key, evenly spaced (15)", false},
    [RB_OPTION_RA_RANGE] = {"rayleigh", 0, "LO..HI", "The first and last set points", false},
    [RB_OPTION_PRANDTL] = {"prandtl", 0, "N", "Pr within 10 %, or LO..HI (the goal's, or any)",
                           false},
    [RB_OPTION_POINTS] = {"points", 0, "N", "Set points, up to 1000 (10)", false},
    [RB_OPTION_SETTLE] = {"settle", 0, "Q", "Least time for a point to settle (2 h)", false},
    [RB_OPTION_AVERAGE] = {"average", 0, "Q", "Least time to average a point (1 h)", false},
    [RB_OPTION_FILL_TIME] = {"fill-time", 0, "Q", "Time for each fill (24 h)", false},
    [RB_OPTION_FIT_PRANDTL] = {"prandtl", 0, NULL, "Fit an exponent of Pr as well", false},
    [RB_OPTION_PLATEAUS] = {"plateaus", 0, NULL, "DATA is a log: average each steady stretch",
                            false},
    [RB_OPTION_LOG] = {"log", 0, "FILE", "Write a short sheet to fill in and give to reduce",
                       false},
    [RB_OPTION_LAB_UNITS] = {"lab-units", 0, NULL,
                             "Write that sheet in °C, bar, rpm and hours, not SI", false},
    [RB_SET] = {"set", 0, "KEY=VALUE", "Override a key of the cell; no value removes it", true},
    [RB_JSON] = {"json", 0, NULL, "Print the results as JSON, in SI units", false},
    [RB_HELP] = {"help", 'h', NULL, "Show the options and an example", false},
};

char *rb_option_synopsis(rb_option_id id)
{
    const rb_option *option = &rb_options[id];
    const char letter[] = {'-', option->letter, ',', ' ', '\0'};
    return g_strconcat(option->letter ? letter : "", "--", option->name, option->value ? " " : NULL,
                       option->value, NULL);
}

void rb_print_overview(FILE *file)
{
    fputs("rbplan plans Rayleigh-Bénard convection cells.\n\nUsage: rbplan COMMAND [ARGUMENTS]\n\n",
          file);
    rb_columns *table = rb_columns_new();
    for (const rb_command *const *command = rb_commands; *command; command++) {
        rb_columns_add(table, "", (*command)->name, (*command)->question, NULL);
        rb_columns_end_row(table);
    }
    rb_columns_print(table, file);
    fputs("\nExample:\n  rbplan new grenoble-mini > cell.yaml && rbplan plan cell.yaml\n\n"
          "'rbplan COMMAND --help' shows a command's options; 'rbplan --version', the release.\n"
          "Exit status: 0 done, 1 the aim is out of reach, 2 bad input or a failed write.\n",
          file);
}

void rb_print_help(FILE *file, const rb_command *command)
{
    fprintf(file, "Usage: rbplan %s%s%s%s\n\n%s\n\n", command->name, *command->operands ? " " : "",
            command->operands, command->options[0] ? " [OPTIONS]" : "", command->question);
    rb_columns *table = rb_columns_new();
    for (const rb_option_id *id = command->options; *id; id++) {
        g_autofree char *synopsis = rb_option_synopsis(*id);
        rb_columns_add(table, "", synopsis, rb_options[*id].description, NULL);
        rb_columns_end_row(table);
    }
    rb_columns_print(table, file);
    fprintf(file, "%sExample:\n  %s\n", command->options[0] ? "\n" : "", command->example);
}
