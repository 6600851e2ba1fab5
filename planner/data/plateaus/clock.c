#include "planner/data/plateaus/clock.h"

#include "planner/input/names.h"

#include <string.h>

enum { SAMPLED_ROWS = 20 };

/* A clock without a date that goes back by less of its period than this was set, as in autumn. */
static const double LEAST_WRAP = 1.0 / 12;

static const char NAMES[] = "time|timestamp|datetime|date/time|elapsed|elapsed time|time elapsed|"
                            "relative time|unix time|epoch|clock|zeit|temps|tiempo|时间|時間";
static const char NAMES_IN_SECONDS[] = "X_Value|seconds|secs|sec";

typedef struct {
    size_t row;
    rb_date date;
} new_date;

typedef enum { NO_TIMES, NUMBERS, DATES, CLOCKS, DATED_CLOCKS } content;

static content content_of(const rb_table *table, size_t column)
{
    for (size_t row = 0; row < MIN(rb_table_height(table), SAMPLED_ROWS); row++) {
        const char *text = rb_table_text(table, row, column);
        const bool is_number = rb_table_has_number(table, row, column);
        rb_stamp stamp;
        /* As a number, 20240301100000 would gain 41 s every minute. */
        const bool is_packed = strlen(text) == strlen("20240301100000") && *text == '2' &&
                               text[strspn(text, "0123456789")] == '\0';
        if ((!is_number || is_packed) && rb_parse_stamp(text, &stamp))
            return isnan(stamp.seconds) ? DATES : stamp.date.orders ? DATED_CLOCKS : CLOCKS;
        if (is_number || g_ascii_isdigit(*text))
            return NUMBERS;
    }
    return NO_TIMES;
}

/* How surely a column is the time: by its name, and then by its cells or its unit. */
static int rank_of(const rb_table *table, size_t index)
{
    const rb_column *column = rb_table_column(table, index);
    const content cells = content_of(table, index);
    g_autofree char *unit = rb_header_unit(column, RB_TIME), *stem = NULL, *suffix = NULL;
    const char *name = rb_split_suffix(column->name, &stem, &suffix) && unit ? stem : column->name;
    const bool is_named = rb_name_in(name, NAMES) || rb_name_in(name, NAMES_IN_SECONDS) ||
                          (g_str_equal(name, "t") && (unit || !*column->unit));
    if (cells == NO_TIMES || cells == DATES)
        return 0;
    return 3 * is_named + (cells != NUMBERS ? 2 : unit != NULL);
}

static bool find_columns(rb_clock *clock, const rb_measurements *data, GError **error)
{
    const rb_table *table = data->table;
    const rb_column_choice *choice = data->cell->time_columns;
    g_autoptr(GArray) chosen = NULL;
    if (choice && choice->count > 0 && !(chosen = rb_chosen_columns(table, choice, "time", error)))
        return false;
    int best = 0;
    for (size_t i = 0; i < (chosen ? chosen->len : rb_table_width(table)); i++) {
        const size_t column = chosen ? rb_source_at(chosen, i)->index : i;
        const content cells = content_of(table, column);
        const int rank = chosen ? cells != NO_TIMES && cells != DATES : rank_of(table, column);
        clock->column = rank > best ? column : clock->column;
        best = MAX(best, rank);
    }
    if (best == 0) {
        g_autofree char *list = rb_list_columns(table);
        return rb_fail_at(error, rb_header_place(table),
                          "--plateaus needs the time of each row, and %s. Add 'time [s]', or name "
                          "the column with columns.time.\n%s",
                          chosen ? "columns.time names no column of times" : "no column has it",
                          list);
    }
    for (size_t i = rb_table_width(table); content_of(table, clock->column) == CLOCKS && i-- > 0;)
        if (content_of(table, i) == DATES)
            clock->date_column = i;
    return true;
}

rb_clock *rb_clock_new(const rb_measurements *data, GError **error)
{
    g_autoptr(rb_clock) clock = g_new(rb_clock, 1);
    *clock = (rb_clock){.table = data->table,
                        .date_column = G_MAXSIZE,
                        .orders = (1U << RB_DATE_ORDERS) - 1,
                        .dates = g_array_new(FALSE, FALSE, sizeof(new_date)),
                        .notes.date_order = RB_DATE_ORDERS};
    if (!find_columns(clock, data, error))
        return NULL;
    const char *given = data->cell->time_columns ? data->cell->time_columns->unit : NULL;
    const rb_date_order order = given ? rb_date_order_named(given) : RB_DATE_ORDERS;
    if (order != RB_DATE_ORDERS)
        clock->orders = 1U << order;
    if (content_of(data->table, clock->column) != NUMBERS)
        return g_steal_pointer(&clock);

    const rb_column *column = rb_table_column(data->table, clock->column);
    clock->unit = given && order == RB_DATE_ORDERS ? g_strdup(given)
                  : *column->unit                  ? g_strdup(column->unit)
                                                   : rb_header_unit(column, RB_TIME);
    clock->notes.lacks_unit = !clock->unit && !rb_name_in(column->name, NAMES_IN_SECONDS) &&
                              rb_table_has_number(data->table, 0, clock->column);
    if (!clock->unit)
        clock->unit = g_strdup("s");
    return g_steal_pointer(&clock);
}

void rb_clock_free(rb_clock *clock)
{
    if (!clock)
        return;
    g_array_unref(clock->dates);
    g_free(clock->unit);
    g_free(clock->times);
    g_free(clock->lines);
    g_free(clock);
}

static bool note_date(rb_clock *clock, size_t row, const rb_date *date, GError **error)
{
    const GArray *dates = clock->dates;
    if (dates->len > 0 && memcmp(g_array_index(dates, new_date, dates->len - 1).date.parts,
                                 date->parts, sizeof date->parts) == 0)
        return true;
    const new_date next = {clock->rows + row, *date};
    g_array_append_val(clock->dates, next);
    clock->orders &= date->orders;
    const size_t column = clock->date_column != G_MAXSIZE ? clock->date_column : clock->column;
    rb_place place = rb_table_column(clock->table, column)->place;
    place.line = rb_table_line(clock->table, row);
    return clock->orders != 0 ||
           rb_fail_at(error, place,
                      "'%s' does not have its day and month in the order of the dates above, or of "
                      "columns.time. Write every date alike.",
                      rb_table_text(clock->table, row, column));
}

static bool read_stamps(rb_clock *clock, double *times, GError **error)
{
    for (size_t row = 0; row < rb_table_height(clock->table); row++) {
        rb_stamp stamp, day;
        times[row] = NAN;
        if (!rb_parse_stamp(rb_table_text(clock->table, row, clock->column), &stamp))
            continue;
        if (clock->date_column != G_MAXSIZE &&
            rb_parse_stamp(rb_table_text(clock->table, row, clock->date_column), &day))
            stamp.date = day.date;
        if (stamp.date.orders && !note_date(clock, row, &stamp.date, error))
            return false;
        times[row] = isnan(stamp.seconds) ? 0 : stamp.seconds; /* Excel leaves midnight out */
        clock->period = stamp.period;
    }
    return true;
}

bool rb_clock_read(rb_clock *clock, GError **error)
{
    const size_t rows = rb_table_height(clock->table);
    clock->times = g_renew(double, clock->times, clock->rows + rows);
    clock->lines = g_renew(int, clock->lines, clock->rows + rows);
    for (size_t row = 0; row < rows; row++)
        clock->lines[clock->rows + row] = rb_table_line(clock->table, row);
    double *times = clock->times + clock->rows;
    const bool read = clock->unit ? rb_table_read_in_unit(clock->table, clock->column, RB_TIME,
                                                          clock->unit, times, error)
                                  : read_stamps(clock, times, error);
    clock->rows += rows;
    return read;
}

static double day_of(const rb_clock *clock, size_t index, rb_date_order order)
{
    return rb_day_number(&g_array_index(clock->dates, new_date, index).date, order);
}

/* Of the orders that suit every date, the one that leaves the fewest days between them. */
static rb_date_order choose_order(rb_clock *clock)
{
    rb_date_order best = RB_DATE_ORDERS;
    double least = INFINITY;
    size_t suited = 0;
    for (rb_date_order order = 0; order < RB_DATE_ORDERS; order++) {
        if (!(clock->orders & 1U << order))
            continue;
        double days = 0;
        for (size_t i = 1; i < clock->dates->len; i++)
            days += fabs(day_of(clock, i, order) - day_of(clock, i - 1, order));
        best = days < least ? order : best;
        least = fmin(least, days);
        suited++;
    }
    /* Within one day, the order changes nothing. */
    clock->notes.date_order = suited > 1 && clock->dates->len > 1 ? best : RB_DATE_ORDERS;
    return best;
}

bool rb_clock_add_dates(rb_clock *clock)
{
    const rb_date_order order = choose_order(clock);
    const GArray *dates = clock->dates;
    for (size_t i = 1; i < dates->len; i++) {
        const double shift = (day_of(clock, i, order) - day_of(clock, 0, order)) * RB_DAY;
        const size_t end =
            i + 1 < dates->len ? g_array_index(dates, new_date, i + 1).row : clock->rows;
        for (size_t row = g_array_index(dates, new_date, i).row; row < end; row++)
            clock->times[row] += shift;
    }
    if (dates->len > 1)
        clock->period = 0;
    long rises = 0;
    for (size_t row = 1; row < clock->rows; row++)
        rises += (clock->times[row] > clock->times[row - 1]) -
                 (clock->times[row] < clock->times[row - 1]);
    return rises < 0;
}

void rb_clock_unwind(rb_clock *clock)
{
    double shift = NAN, previous = 0, step = 0;
    for (size_t row = 0; row < clock->rows; row++) {
        const double read = clock->times[row];
        if (isnan(read))
            continue;
        shift = isnan(shift) ? -read : shift;
        const double back = previous - (read + shift);
        if (back > LEAST_WRAP * clock->period && back < clock->period) {
            shift += clock->period;
        } else if (back > 0) {
            rb_tally_add(&clock->notes.steps_back, (size_t)clock->lines[row]);
            shift += back + step;
        } else {
            step = -back;
        }
        previous = clock->times[row] = read + shift;
    }
}
