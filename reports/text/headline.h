/* What the terminal's summary and the report's first page both add to the reach. */
#pragma once

#include "planner/design/plan.h"
#include "reports/text/warnings.h"

/* What stops the highest Ra and what nearly does; what is unchecked; and the range of rotation.
 * For a plan that has a reach. No sentence holds a user's text. */
rb_sentences *rb_word_headline(const rb_plan *plan);
