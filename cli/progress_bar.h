/* A bar on standard error, shown only on a terminal and only once the work has taken a second. */
#pragma once

#include "planner/progress.h"

#include <stdio.h>

void rb_progress_start(void);
rb_progress rb_progress_bar;

/* The bar, or NULL where it would run into rows that go to the terminal. */
rb_progress *rb_progress_for(FILE *rows);

/* Call before printing anything else. */
void rb_progress_erase(void);
