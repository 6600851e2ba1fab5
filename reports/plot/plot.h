/* Text, charts and pages, with no knowledge of what they show.
 *
 *   drawing/ the canvas, markup and numbers, text, colours, styles and shapes
 *   fields/  grids, round levels and contour tracing; these draw nothing
 *   axes/    scales, charts, maps and legends: start at axes.h
 *   pages/   headings, paragraphs, figures and tables
 *
 * A canvas, and whatever draws on it, belongs to one thread at a time. */
#pragma once

#include "reports/plot/axes/axes.h"
#include "reports/plot/axes/legend.h"
#include "reports/plot/drawing/markup.h"
#include "reports/plot/fields/contour.h"
#include "reports/plot/pages/flow.h"
