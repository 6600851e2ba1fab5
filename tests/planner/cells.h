/* Cells for the planner's tests. */
#pragma once

#include "planner/design/verdicts.h"
#include "tests/support/check.h"

#define HELIUM_MINI "tests/reference/helium-mini.yaml"
#define WATER_HALF_METRE "tests/reference/water-half-metre.yaml"

/* A file of the source tree, with settings. It must load. */
#define load(path, ...) load_with(path, (const char *[]){__VA_ARGS__, NULL})
rb_cell *load_with(const char *path, const char *const *settings);

/* A cell of any size, fluid and form of envelope, with any law and corrections. */
rb_cell *random_cell(GRand *random);

/* The same with more settings. */
rb_cell *with_settings(const rb_cell *cell, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A usable mean state inside the cell's envelope; false if many tries find none. */
bool random_state(GRand *random, const rb_cell *cell, rb_mean_state *mean);

/* The mean state at a temperature and the envelope's kind of fill. It must exist. */
rb_mean_state mean_state_at(const rb_cell *cell, double temperature, double fill);

/* Whether, with its remedy's settings, the verdict passes or the goal is met, and nothing fails
 * that did not before. */
bool remedy_mends(const rb_assessment *before, const rb_verdict *verdict);
