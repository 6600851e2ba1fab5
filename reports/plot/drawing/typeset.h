/* Private to reports/plot: turns markup into lines of glyphs, and remembers them. */
#pragma once

#include <pango/pangocairo.h>
#include <stdbool.h>

/* All text is set at this size and scaled when drawn, which is exact without hinting. Each size
 * that Pango saw would cost a search through the installed fonts. */
#define RB_TYPESET_SIZE 10.0

typedef struct rb_typesetter rb_typesetter;

rb_typesetter *rb_typesetter_new(void);
void rb_typesetter_free(rb_typesetter *typesetter);

/* Whether the installed fonts have the letters and signs that every page needs. */
bool rb_typesetter_has_fonts(rb_typesetter *typesetter);

/* The layout belongs to the typesetter, and lasts until the next call. Its glyphs are adjusted
 * after Pango has measured them, so take widths from rb_typeset_width. */
PangoLayout *rb_typeset(rb_typesetter *typesetter, const char *markup, double width, int max_lines);

double rb_typeset_width(const PangoLayoutLine *line);

/* How far a run sits above the baseline, in points. */
double rb_typeset_rise(const PangoLayoutRun *run);
