/* The number at the start of a text that rb_fold_symbols has folded. Private to this folder. */
#pragma once

#include <stdbool.h>

typedef enum {
    RB_SCAN_OK,
    RB_SCAN_NO_NUMBER,
    RB_SCAN_BAD_GROUPS,   /* 1.2.3 or 12,34,567 */
    RB_SCAN_OUT_OF_RANGE, /* of a double */
} rb_scan_status;

typedef struct {
    double value;
    const char *rest;  /* what follows, from its first character that is no space */
    char decimal_mark; /* '.', ',' or 0 */
    char group_mark;   /* what stands between thousands, or 0 */
    bool has_exponent;
    /* As in 1,250 and 1.250. `value` takes the mark as decimal; the caller must judge. */
    bool mark_may_group;
} rb_number;

rb_scan_status rb_scan_number(const char *text, rb_number *number);

/* Makes a scanned `number` the value of "1/4", "1 1/2" or "1-1/2", if that is how its text goes
 * on. Returns whether it did. */
bool rb_scan_fraction(rb_number *number);
