/* Private to reports/plot: where a flow has got to. */
#pragma once

#include "reports/plot/pages/flow.h"

struct rb_page_flow {
    rb_canvas *canvas;
    rb_box body; /* the page inside its margins */
    double y;
    char *footer;
};
