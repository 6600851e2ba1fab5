/* The words of a remedy. */
#pragma once

#include "planner/design/verdicts.h"

/* Appends what to change; or else what was tried, and the command that looks further. */
void rb_append_remedy(GString *text, const rb_assessment *assessment, const rb_verdict *verdict);
