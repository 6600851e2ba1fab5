/* Draws reports, and reads them back with Poppler's tools. */
#pragma once

#include "reports/pages/report.h"
#include "tests/support/check.h"
#include "tests/support/pdf.h"

#define MINI "cells/grenoble-mini.yaml"
#define WATER "cells/santa-barbara-large.yaml"

/* An A4 document on the coarsest grid, dated 14 November 2023. */
extern const rb_drawing USUAL_DRAWING;

/* A file of the source tree, then any settings; the list ends in NULL. It must load. */
rb_cell *cell_from(const char *const *file_and_settings);
#define cell_of(...) cell_from((const char *[]){__VA_ARGS__, NULL})

/* It must succeed. */
GBytes *draw_cell(const rb_cell *cell, const rb_drawing *drawing);

/* Its text, with every run of white space as one plain space. */
char *text_of(GBytes *pdf);

/* Fails if a word lies on another or off its page. `what` names the document. */
void assert_words_clear(GBytes *pdf, const char *what);
