/* The words of a remedy. */
#pragma once

#include "planner/design/verdicts.h"

/* Adds what to change; or else what was tried. */
void rb_append_remedy(GString *text, const rb_remedy *remedy, bool keeps_goal);

/* Where no remedy was found, the `size` command that looks further, or NULL. Each piece is an
 * option with its value, quoted for a shell. It names the file and settings of `typed`; with NULL,
 * just CELL. The caller frees it. */
GStrv rb_further_command(const rb_assessment *assessment, const rb_verdict *verdict,
                         const rb_spec *typed);

/* What stands before that command. */
#define RB_TO_LOOK_FURTHER "There may be none. To look further:"
