/* The change to a cell that makes a verdict pass. */
#pragma once

#include "planner/design/verdicts.h"

/* The least change of one key that will do; failing that, of several. It is rounded to the safe
 * side, and then checked on the whole changed cell: the verdict passes, none fails or bars the
 * design that did not before, and the cell keeps its purpose. For a goal that is not met, meeting
 * it may have to do. */
rb_remedy rb_find_remedy(const rb_assessment *assessment, const rb_verdict *verdict);

/* "wall.thickness=0.25 mm", for --set. The caller frees it. */
char *rb_change_setting(const rb_change *change);
