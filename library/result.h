/* What an rbplan_result holds. */
#pragma once

#include "library/rbplan/rbplan.h"
#include "reports/text/json.h"

/* A point is read in place, since callers make them in loops. Lists and plans are JSON. */
struct rbplan_result {
    json_t *document; /* or NULL */
    rb_group group;   /* of the point; 0 for a plan */
    rb_point point;
};
