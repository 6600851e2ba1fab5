/* What bounds ΔT at one mean state. */
#pragma once

#include "planner/point/heat.h"

/* As much of an operating point as the limits read. */
typedef struct {
    const rb_heat *heat;
    double property_variation;
} rb_demand;

typedef struct rb_limit_rule {
    const char *name; /* in results */
    bool is_floor;    /* it sets the least ΔT, not the most */
    bool is_halved;   /* under the strict limits */

    /* The ΔT at which it is met, where a formula gives that. NAN if it never is; negative if even
     * ΔT = 0 breaks it, and −INFINITY if it bars the state whatever ΔT is. */
    double (*formula)(const rb_mean_state *mean, const rb_limits *limits);

    /* Where none does: how far past the limit a point is, as a fraction, or NAN if the cell has no
     * such limit; and the first root of that up to `horizon`, or INFINITY. */
    double (*excess)(const rb_mean_state *mean, const rb_limits *limits, rb_demand demand);
    double (*solve)(const struct rb_limit_rule *rule, const rb_mean_state *mean,
                    const rb_limits *limits, double horizon);
} rb_limit_rule;

extern const rb_limit_rule rb_limit_rules[RB_LIMIT_COUNT];

/* Such as "phase_change"; NULL for none. */
static inline const char *rb_limit_name(rb_limit limit)
{
    return rb_limit_rules[limit].name;
}

/* The ΔT at which a limit is met if no other stops it first; INFINITY or NAN if never. A limit that
 * needs a solve is sought only up to `horizon`. */
double rb_limit_delta_t(const rb_mean_state *mean, rb_limit limit, double horizon);

/* The limits that an operating point breaks, as bits 1 << limit. */
unsigned rb_violations(const rb_mean_state *mean, rb_demand demand);

/* For a usable state: the other limits that are within this share of its greatest ΔT, from above or
 * below, as the same bits; and whether it is as near to the region about the critical point. */
#define RB_CLOSE_LIMIT 0.05
unsigned rb_close_limits(const rb_mean_state *mean);
bool rb_on_critical_margin(const rb_mean_state *mean);
