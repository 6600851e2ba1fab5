/* The words of verdicts, goals and remedies. The caller frees each string. */
#pragma once

#include "planner/design/verdicts.h"
#include "reports/text/phrases.h"

static inline const char *rb_verdict_name(const rb_verdict *verdict)
{
    return rb_verdict_rules[verdict->id].name;
}

/* The ids of a set, with `separator` between them. */
char *rb_join_verdicts(rb_verdict_set set, const char *separator);

/* What holds, in a few words: "f(W) ≤ 2 %". */
rb_words rb_verdict_title(const rb_cell *cell, rb_verdict_id id);

/* Where it holds, or its number: for a load, beside its limit. */
rb_words rb_verdict_extent(const rb_verdict *verdict);

/* What was found, and what to change. */
char *rb_verdict_message(const rb_assessment *assessment, const rb_verdict *verdict);

/* "Ra = 1e14, Pr 0.7 to 2, above the early onset with Cr ≥ 0.6" */
char *rb_goal_describe(const rb_cell *cell);

/* The key of the goal that asks for a condition. It is not to be freed. */
const char *rb_goal_part(rb_condition missed);

/* The sentence owed wherever Cr decides a verdict. */
#define RB_CR_IS_A_HYPOTHESIS                                                                      \
    "Cr is a hypothesis: a later Grenoble cell kept its transition with a poor plate."

/* "a, b and c". */
char *rb_list_verdicts(rb_verdict_set set);

/* That a design which works has these unsafe parts; NULL for none. */
char *rb_word_unsafe(rb_verdict_set parts);
