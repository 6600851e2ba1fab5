/* What a remedy may change, and how far. Private to planner/design/. */
#pragma once

#include "planner/design/verdicts.h"

/* A set of the rows of the table in levers.c, as bits. The first rows are the least disruptive. */
typedef unsigned rb_levers;

/* Those that apply to this cell, and may help one of these conditions or this verdict. */
rb_levers rb_levers_for(const rb_assessment *assessment, const rb_verdict *verdict,
                        rb_conditions conditions);

/* Those whose key a remedy changes. */
rb_levers rb_levers_of(const rb_remedy *remedy);

/* Adds the changes that move each lever a `share` of its way, in the logarithm of its key.
 * With `rounded`, each goes on to the next number that is easy to type. */
void rb_levers_move(const rb_cell *cell, rb_levers levers, double share, bool rounded,
                    rb_remedy *remedy);

/* Lists them as tried, each to its end, and the ranges in which to look further. */
void rb_levers_list(const rb_cell *cell, rb_levers levers, rb_remedy *remedy);
