/* The words for a set point that is out of reach. */
#pragma once

#include "planner/runs/schedule.h"

/* A limited_by or floor_set_by name, "prandtl" or "window". */
const char *rb_barred_name(const rb_barred *barred);

/* "no state is usable". The caller frees it. */
char *rb_word_barred(const rb_schedule *schedule, const rb_barred *barred);
