/* The cell file's `tolerances`: how far each of some keys may be from its value. */
#pragma once

#include "planner/cell/keys.h"
#include "planner/input/tree.h"

enum { RB_MAX_TOLERANCES = 24 };

typedef struct {
    const rb_key *key;
    enum { RB_BETWEEN, RB_BY_SHARE, RB_BY_AMOUNT } form;
    rb_range ends; /* the key's values; or −x and x, for ± x */
    bool relative; /* the values of an instrument's uncertainty are in % */
    char *text;    /* as typed */
    rb_place place;
} rb_tolerance;

typedef struct {
    rb_tolerance list[RB_MAX_TOLERANCES];
    size_t count;
} rb_tolerances;

/* From a map of dotted paths or of sections. Its items replace those of `earlier`, which may be
 * NULL; in a setting, whose place has no line, one with no value removes it. */
rb_tolerances *rb_tolerances_parse(const rb_node *node, const rb_tolerances *earlier,
                                   rb_place place, GError **error);
void rb_tolerances_free(rb_tolerances *tolerances);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_tolerances, rb_tolerances_free)

/* On one line. The caller frees it. */
char *rb_tolerances_yaml(const rb_tolerances *tolerances);
