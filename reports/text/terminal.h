/* Results for a person at a terminal. */
#pragma once

#include "planner/cell/material.h"
#include "planner/data/fit.h"
#include "planner/design/plan.h"
#include "planner/point/quantities.h"
#include "planner/runs/schedule.h"
#include "planner/study/sizing.h"
#include "reports/text/verdicts.h"

#include <stdio.h>

/* One screen: the reach, then where each verdict holds. */
void rb_print_plan(FILE *file, const rb_plan *plan);
void rb_print_verdicts(FILE *file, const rb_assessment *assessment, rb_verdict_set wanted,
                       bool looks_further);
void rb_print_comparison(FILE *file, rb_plan *const *plans, size_t count);
void rb_print_sizing(FILE *file, const rb_sizing *sizing);
void rb_print_schedule(FILE *file, const rb_schedule *schedule);

void rb_print_reduction(FILE *file, const rb_reduction *reduction, bool with_rows);
void rb_print_fit(FILE *file, const rb_fit *fit);

/* Every defined quantity of a group. */
void rb_print_point(FILE *file, const rb_point *point, rb_group group);
void rb_print_substances(FILE *file);
void rb_print_sources(FILE *file, const rb_substance *substance, bool roche2004);
void rb_print_solids(FILE *file);
void rb_print_material(FILE *file, const rb_material *material);
