/* What an rbplan_result holds. */
#pragma once

#include "library/rbplan/rbplan.h"
#include "reports/text/json.h"

/* A quantity's value at each state of an array call. One of the two is NULL. */
typedef struct {
    const rb_quantity *quantity;
    double *numbers;
    const char **texts;
} rb_result_column;

/* A point is read in place, since callers make them in loops. Lists and plans are JSON. */
struct rbplan_result {
    json_t *document; /* or NULL */
    rb_group group;   /* of the point; 0 for a plan or for arrays */
    rb_point point;
    GArray *columns; /* of rb_result_column, or NULL */
    char *json;      /* made when first asked for */
};
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rbplan_result, rbplan_result_free)
