/* What may not be as a cell's file says: the user's tolerances, and rbplan's own data. */
#pragma once

#include "planner/survey/extremes.h"

typedef enum {
    RB_DOUBT_KEY,
    RB_DOUBT_PLATES, /* the conductivity of a material that both share */
    RB_DOUBT_TOP_PLATE,
    RB_DOUBT_BOTTOM_PLATE,
    RB_DOUBT_WALL,
    RB_DOUBT_FLUID,  /* a table's error in Ra */
    RB_DOUBT_HELIUM, /* its low end is the cell's model, and its high end the other */
    RB_DOUBT_NUSSELT,
    RB_DOUBT_KINDS
} rb_doubt_kind;

typedef struct {
    rb_doubt_kind kind;
    const rb_tolerance *tolerance; /* of a key */
    double share;                  /* the ± of a conductivity or a table */
} rb_doubt;

enum { RB_MAX_DOUBTS = RB_MAX_TOLERANCES + RB_DOUBT_KINDS };

typedef struct {
    rb_doubt list[RB_MAX_DOUBTS];
    size_t count;
    rb_cell *other_helium; /* whose fluid the corners share; or NULL */
    const rb_cell *drawn;  /* a cell whose band of Nu is known; or NULL */
    rb_range band;
} rb_doubts;

/* Fails if a tolerance cannot apply to this cell. The doubts also serve for the cell at other
 * values of its keys. It must outlive them. */
rb_doubts *rb_doubts_new(const rb_cell *cell, GError **error);
void rb_doubts_free(rb_doubts *doubts);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_doubts, rb_doubts_free)

/* A copy that spares each corner of this cell a search for its band of Nu. It owns nothing. */
rb_doubts rb_doubts_for(const rb_doubts *doubts, const rb_cell *cell);

/* Which doubts are at each end, as bits. One in neither is as the file says. */
typedef struct {
    guint32 low, high;
} rb_corner;
_Static_assert(RB_MAX_DOUBTS <= 32, "a corner has a bit for each doubt");

rb_cell *rb_corner_cell(const rb_doubts *doubts, const rb_cell *cell, rb_corner corner,
                        GError **error);

/* A curve or a range moves as a whole, so its ends are no values. */
typedef struct {
    enum { RB_AS_VALUES, RB_AS_FACTORS, RB_AS_OFFSETS } kind;
    rb_range range;
    rb_dimension dimension;
} rb_ends;

rb_ends rb_tolerance_ends(const rb_cell *cell, const rb_tolerance *tolerance);

/* The key's one number in this cell; NAN if it has none, or several. */
double rb_single_value(const rb_cell *cell, const rb_key *key);

/* The highest Ra at which the rest of the goal holds. */
rb_answer rb_highest_for_goal(const rb_survey *survey);
