/* How each verdict is reached and worded. Private to planner/design/. */
#pragma once

#include "planner/design/assessment.h"
#include "planner/design/remedy.h"
#include "planner/point/phrases.h"

/* A verdict that holds over a range of Ra. */
typedef struct {
    const char *id, *title;
    rb_conditions set;
    rb_condition decisive; /* the one whose number is quoted */
} rb_range_rule;

enum { RB_RANGE_RULES = 7 };
extern const rb_range_rule rb_range_rules[RB_RANGE_RULES];

/* These need the assessment's points and its range of Ra. */
rb_verdict rb_judge_range(const rb_range_rule *rule, const rb_survey *survey,
                          const rb_assessment *assessment);
rb_verdict rb_judge_window(const rb_survey *survey, const rb_assessment *assessment);
rb_verdict rb_judge_goal(const rb_assessment *assessment, const rb_goal_result *result);

/* Each has no id where it does not apply. */
rb_verdict rb_judge_wall_stress(const rb_point *loaded);
rb_verdict rb_judge_plate_bow(const rb_point *loaded);

/* Appends "f(W) = 9.1 % against at most 2 %". */
void rb_append_reading(GString *text, rb_reading reading);

/* Appends "; a wall of 0.1 mm would mend it." or that no one change would. */
void rb_append_remedy(GString *text, const rb_assessment *assessment, rb_aim aim);

/* The sentence owed wherever Cr decides a verdict. */
#define RB_CR_CAVEAT                                                                               \
    " Cr is a hypothesis: a later Grenoble cell kept its transition with a poor plate."
