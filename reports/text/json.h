/* Results as JSON, in SI units. Each function returns a new reference. */
#pragma once

#include "planner/cell/material.h"
#include "planner/data/fit.h"
#include "planner/design/plan.h"
#include "planner/point/quantities.h"
#include "planner/runs/schedule.h"
#include "planner/study/sizing.h"
#include "reports/text/warnings.h"

#include <jansson.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

/* Enough that a printed state or setting, typed back in, is the same point. */
#define RB_JSON_FLAGS JSON_REAL_PRECISION(12)

/* null unless finite. */
static inline json_t *rb_json_number(double value)
{
    return isfinite(value) ? json_real(value + 0.0) : json_null();
}

/* [low, high], or null. */
static inline json_t *rb_json_range(rb_range range)
{
    return isnan(range.low)
               ? json_null()
               : json_pack("[oo]", rb_json_number(range.low), rb_json_number(range.high));
}

/* The names of limits, from bits 1 << rb_limit. */
json_t *rb_json_limits(unsigned bits);

json_t *rb_json_verdict_ids(rb_verdict_set set);
json_t *rb_json_point(const rb_point *point, rb_group group);
json_t *rb_json_cell(const rb_cell *cell);

/* Takes over `body`, and adds `format` and `warnings`. */
json_t *rb_json_document(json_t *body, const rb_sentences *warnings);

/* The bodies of the commands' documents. */
json_t *rb_json_check(const rb_assessment *assessment);
json_t *rb_json_plan(const rb_plan *plan);
json_t *rb_json_comparison(rb_plan *const *plans, size_t count);
json_t *rb_json_sizing(const rb_sizing *sizing);
json_t *rb_json_schedule(const rb_schedule *schedule);
json_t *rb_json_fit(const rb_fit *fit);
json_t *rb_json_substance(const rb_substance *substance);
json_t *rb_json_solid(const rb_solid *solid);
json_t *rb_json_material(const rb_material *material);

/* The JSON Schema of the cell file. */
json_t *rb_json_schema(void);
