/* The parts of a design review that are text and tables. */
#pragma once

#include "reports/pages/document.h"

/* The cell, the goal and the reach; and each verdict with its message. */
void rb_review_answer(rb_document *document, const rb_chart_data *data);
void rb_review_verdicts(rb_document *document, const rb_assessment *assessment);

/* Needs a usable state. */
void rb_review_engineering(rb_document *document, rb_chart_data *data);

/* A page on margins, where the cell has a goal or tolerances. */
void rb_review_margins(rb_document *document, const rb_chart_data *data);

/* Every input, how far each model is stretched, and the sources. */
void rb_review_appendix(rb_document *document, rb_chart_data *data);
