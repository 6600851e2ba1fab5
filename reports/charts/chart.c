#include "reports/charts/chart.h"

const rb_chart *const rb_charts[] = {&rb_verdicts_chart, NULL};
