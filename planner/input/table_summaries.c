/* Rows of averages and totals, which people and spreadsheets put below their data. One is known by
 * its label, or else by its arithmetic. */
#include "planner/input/names.h"
#include "planner/input/number.h"
#include "planner/input/table.h"

#include <math.h>
#include <string.h>

enum {
    LONGEST_FOOTER = 8,
    LONGEST_SUMMED = 20000, /* rows; among more, one row of averages has no weight */
    TELLING_RANGE = 20,     /* roundings that a column must span for its mean to be no accident */
};

static const char STATISTICS[] =
    "mean|means|average|averages|avg|ave|median|total|totals|sum|count|std|stdev|stddev|sd|sem|rms|"
    "standard|variance|mittelwert|mittel|summe|moyenne|somme|promedio|média|gemiddelde|среднее|"
    "平均|平均值|平均値|合计|合計";

/* These may also name runs. */
static const char EXTREMES[] = "min|max|minimum|maximum|range|25%|50%|75%";

static bool starts_with_one_of(const char *cell, const char *words)
{
    g_autofree char *word = g_strndup(cell, strcspn(cell, " :.(["));
    return *word && rb_name_in(word, words);
}

static bool scan(const char *cell, double *value)
{
    rb_number number;
    const bool whole = rb_scan_number(cell, &number) == RB_SCAN_OK && !*number.rest;
    *value = number.value;
    return whole;
}

/* A label stands before the row's first number, in a column whose first row has none like it. */
static bool has_label(const rb_table *table, size_t row, bool follows_summary)
{
    for (size_t column = 0; column < rb_table_width(table); column++) {
        const char *cell = rb_table_text(table, row, column),
                   *top = rb_table_text(table, 0, column);
        double value;
        if (scan(cell, &value))
            break;
        if (starts_with_one_of(cell, STATISTICS) && !starts_with_one_of(top, STATISTICS))
            return true;
        if (starts_with_one_of(cell, EXTREMES) && (follows_summary || !g_ascii_isalpha(*top)))
            return true;
    }
    return false;
}

/* Half a unit in the last place that a number shows. */
static double rounding_of(const char *cell, double value)
{
    int digits = 0;
    for (cell += strcspn(cell, "123456789"); *cell && *cell != 'e' && *cell != 'E'; cell++)
        digits += g_ascii_isdigit(*cell);
    return value == 0 ? 0 : 0.5 * pow(10, floor(log10(fabs(value))) + 1 - MIN(digits, 12));
}

/* Whether each number of a row is the mean of those above it, or each their sum. */
static bool adds_up(const rb_table *table, size_t row, bool is_mean)
{
    size_t telling = 0;
    for (size_t column = 0; column < rb_table_width(table); column++) {
        const char *cell = rb_table_text(table, row, column);
        double value, above, sum = 0, count = 0, low = INFINITY, high = -INFINITY;
        if (!scan(cell, &value))
            continue;
        for (size_t i = 0; i < row; i++) {
            if (!scan(rb_table_text(table, i, column), &above))
                continue;
            sum += above;
            count++;
            low = fmin(low, above);
            high = fmax(high, above);
        }
        const double rounding = rounding_of(cell, value);
        if (!(fabs(value - (is_mean ? sum / count : sum)) <= 1.001 * rounding))
            return false;
        telling += high - low > TELLING_RANGE * rounding;
    }
    return telling >= 2;
}

void rb_table_find_summaries(const rb_table *table, bool *flags)
{
    const size_t rows = rb_table_height(table);
    bool in_footer = false;
    for (size_t row = 0; row < rows; row++) {
        const bool near_end = row >= 2 && row + LONGEST_FOOTER >= rows && rows <= LONGEST_SUMMED;
        const bool labelled = row > 0 && has_label(table, row, flags[row - 1]);
        in_footer =
            in_footer || (near_end && (adds_up(table, row, true) || adds_up(table, row, false)));
        flags[row] = labelled || in_footer;
    }
}
