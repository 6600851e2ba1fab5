/* UDUNITS-2, made safe to call from any thread in any locale. Private to this folder. */
#pragma once

#include "planner/input/quantity.h"

/* Loads the database on the first call. The other two functions find nothing without it. */
bool rb_udunits_load(GError **error);

/* True if `word` is, whole, the name or symbol of a unit that has a dimension. ut_parse would
 * also take stacked prefixes, and so read the slip "mmm" as a micrometre. */
bool rb_udunits_knows(const char *word);

/* False unless the two expressions have the same dimension and a linear scale. */
bool rb_udunits_convert(const char *from, const char *to, rb_unit *unit);
