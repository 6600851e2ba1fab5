/* Sentences that the verdicts' messages share. Private to this folder. */
#pragma once

#include "reports/text/verdicts.h"

/* The verdict's number and its bound, after the words `where`. */
void rb_append_reading(GString *text, const char *where, const rb_verdict *verdict);

/* The same at the state that comes nearest, among those that `within` names. */
void rb_append_nearest_miss(GString *text, const char *within, const rb_verdict *verdict);

/* Which instrument to blame, where the error of Nu is too great. */
void rb_append_error_source(GString *text, const rb_verdict *verdict);

/* The whole message of the goal's verdict, but for its remedy. */
void rb_word_goal(GString *text, const rb_assessment *assessment, const rb_verdict *verdict);
