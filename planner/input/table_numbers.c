/* A table's cells as numbers: which mark is the decimal one, and which unit applies. */
#include "planner/input/fold.h"
#include "planner/input/number.h"
#include "planner/input/table_store.h"
#include "planner/input/unit.h"

#include <math.h>
#include <string.h>

typedef enum { MARK_UNSETTLED, MARK_DECIMAL, MARK_THOUSANDS } mark_meaning;

typedef struct {
    const rb_table *table;
    size_t column;
    rb_dimension dimension;
    const char *given_unit; /* in place of the header's, or NULL */
    bool has_unit;          /* or needs none */
    rb_unit unit;
    GHashTable *own_units; /* the units that cells carry: text to rb_unit, or to NULL if wrong */
    bool marks_judged;
    mark_meaning point, comma; /* in "1.250" and "1,250" */
} column_reader;

/* A plain number is scanned where it lies. Any other cell is folded first, into `folded`. */
static bool scan_cell(const char *cell, rb_number *number, char **folded)
{
    if (rb_scan_number(cell, number) == RB_SCAN_OK && *number->rest == '\0')
        return true;
    if (*cell == '\0' || g_ascii_isalpha(*cell))
        return false;
    *folded = rb_fold_symbols(cell);
    return rb_scan_number(*folded, number) == RB_SCAN_OK;
}

/* A point before an exponent shows nothing: a spreadsheet with decimal commas takes 576.8e8 for
 * text and leaves it. Nor does a remark such as "1,2 and 3 failed". */
static unsigned habits_of(const char *cell)
{
    g_autofree char *folded = NULL;
    rb_number number;
    if (!strpbrk(cell, ".,") || !scan_cell(cell, &number, &folded) || number.mark_may_group ||
        strpbrk(number.rest, " ,.:"))
        return 0;
    unsigned habits = number.group_mark == ',' ? RB_THOUSANDS_COMMA : 0;
    if (number.decimal_mark == ',' || number.group_mark == '.')
        habits |= RB_DECIMAL_COMMA;
    if (number.decimal_mark == '.' && !number.has_exponent)
        habits |= RB_DECIMAL_POINT;
    return habits;
}

/* Without a comma or a number like 1.250.000, no cell need be scanned. */
static bool may_have_other_marks(const GString *text)
{
    for (size_t i = 0; i < text->len; i++) {
        if (text->str[i] == ',' ||
            (text->str[i] == '.' && strspn(text->str + i + 1, "0123456789") == 3 &&
             text->str[i + 4] == '.'))
            return true;
    }
    return false;
}

/* A logger that writes three decimals after a comma never shows that the comma is one. But no
 * table has three numbers over a thousand in every row, and not one with a point. */
static bool has_only_commas(const rb_table *table)
{
    size_t commas = 0;
    for (guint i = 0; i < table->cells->len; i++) {
        rb_number number;
        const char *cell = table->text->str + g_array_index(table->cells, guint32, i);
        if (rb_scan_number(cell, &number) != RB_SCAN_OK || *number.rest)
            continue;
        if (number.decimal_mark == '.')
            return false;
        commas += number.mark_may_group;
    }
    return commas > 0 && commas >= 3 * (size_t)table->rows->len;
}

unsigned rb_table_find_habits(const rb_table *table)
{
    if (!may_have_other_marks(table->text))
        return RB_DECIMAL_POINT;
    unsigned habits = 0;
    for (guint i = 0; i < table->cells->len; i++)
        habits |= habits_of(table->text->str + g_array_index(table->cells, guint32, i));
    return habits == 0 && has_only_commas(table) ? RB_DECIMAL_COMMA : habits;
}

static bool has_doubtful_point(const char *cell)
{
    g_autofree char *folded = NULL;
    rb_number number;
    return scan_cell(cell, &number, &folded) && number.mark_may_group && number.decimal_mark == '.';
}

/* The column's own numbers speak first, and the rest of the file where they are silent. A comma
 * is taken for thousands only where the file shows such commas or had to quote them, and nothing
 * speaks for a decimal one. */
static void judge_marks(column_reader *in)
{
    unsigned file = in->table->habits, column = 0;
    bool doubtful_point = false;
    for (size_t row = 0; row < rb_table_height(in->table); row++) {
        const char *cell = rb_table_text(in->table, row, in->column);
        column |= habits_of(cell);
        doubtful_point = doubtful_point || has_doubtful_point(cell);
    }
    if (column == RB_DECIMAL_COMMA ||
        (column == 0 && (file & RB_DECIMAL_COMMA) && !(file & RB_THOUSANDS_COMMA)))
        in->comma = MARK_DECIMAL;
    else if (!(file & RB_DECIMAL_COMMA) &&
             ((file & RB_THOUSANDS_COMMA) ||
              ((file & RB_DECIMAL_POINT) && in->table->layout.separator == ',' && !doubtful_point)))
        in->comma = MARK_THOUSANDS;
    if (!(file & RB_DECIMAL_COMMA) || ((file & RB_DECIMAL_POINT) && !(column & RB_DECIMAL_COMMA)))
        in->point = MARK_DECIMAL;
    in->marks_judged = true;
}

static mark_meaning meaning_of(column_reader *in, char mark)
{
    if (mark == '.' && !(in->table->habits & RB_DECIMAL_COMMA))
        return MARK_DECIMAL;
    if (!in->marks_judged)
        judge_marks(in);
    return mark == '.' ? in->point : in->comma;
}

static rb_place place_of(const column_reader *in, size_t row)
{
    return (rb_place){in->table->source, rb_table_line(in->table, row), (int)in->column + 1};
}

static bool settle_mark(column_reader *in, size_t row, rb_number *number, GError **error)
{
    mark_meaning meaning = meaning_of(in, number->decimal_mark);
    if (meaning == MARK_THOUSANDS)
        number->value = round(1000 * number->value);
    if (meaning != MARK_UNSETTLED)
        return true;
    g_autofree char *quoted = rb_excerpt(rb_table_text(in->table, row, in->column));
    return rb_fail_at(error, place_of(in, row),
                      "'%s' is ambiguous: %s. Save the file with decimal points throughout and no "
                      "thousands separators.",
                      quoted,
                      number->decimal_mark == ','
                          ? "the file does not show whether it has a decimal comma or a comma "
                            "between thousands"
                          : "other numbers have a decimal comma, so its point may separate "
                            "thousands");
}

static bool refuse_missing_unit(const column_reader *in, GError **error)
{
    const rb_column *column = rb_table_column(in->table, in->column);
    g_autofree char *name = rb_excerpt(column->name);
    return rb_fail_at(error, column->place,
                      "the column '%s' has no unit. Put it in the header, as in '%s [%s]'.", name,
                      name, rb_dimension_example_unit(in->dimension));
}

/* NULL if the cell's text after its number is no unit of the column's dimension. */
static const rb_unit *own_unit(column_reader *in, const char *text)
{
    void *unit = NULL;
    if (!g_hash_table_lookup_extended(in->own_units, text, NULL, &unit)) {
        rb_unit found;
        if (rb_resolve_unit(text, text, in->dimension, &found, NULL))
            unit = g_memdup2(&found, sizeof found);
        g_hash_table_insert(in->own_units, g_strdup(text), unit);
    }
    return unit;
}

static bool read_cell(column_reader *in, size_t row, double *value, GError **error)
{
    const char *cell = rb_table_text(in->table, row, in->column);
    g_autofree char *folded = NULL;
    rb_number number;
    *value = NAN;
    if (rb_table_row_overflows(in->table, row) || !scan_cell(cell, &number, &folded))
        return true;
    if (!*number.rest && !in->has_unit)
        return refuse_missing_unit(in, error);
    const rb_unit *unit = *number.rest ? own_unit(in, number.rest) : &in->unit;
    if (!unit) {
        /* Under a good header this is one bad cell; without one, the column's unit is wrong. */
        rb_unit unused;
        return in->has_unit || rb_resolve_unit(number.rest, cell, in->dimension, &unused, error) ||
               rb_locate(error, place_of(in, row));
    }
    if (number.mark_may_group && !settle_mark(in, row, &number, error))
        return false;
    double converted = rb_to_si(number.value, *unit);
    if (isfinite(converted))
        *value = converted;
    return true;
}

static bool read_column_unit(column_reader *in, GError **error)
{
    const rb_column *column = rb_table_column(in->table, in->column);
    if (in->given_unit) {
        in->has_unit = true;
        return rb_parse_unit(in->given_unit, in->dimension, &in->unit, error) ||
               rb_locate(error, column->place);
    }
    const char *rival = in->table->rivals->pdata[in->column];
    in->has_unit = *column->unit || !rb_dimension_needs_unit(in->dimension);
    if (in->has_unit && !rb_parse_unit(column->unit, in->dimension, &in->unit, error))
        return rb_locate(error, column->place);
    rb_unit below;
    if (!rival || (rb_parse_unit(rival, in->dimension, &below, NULL) &&
                   below.scale == in->unit.scale && below.offset == in->unit.offset))
        return true;
    g_autofree char *header = rb_excerpt(column->header), *other = rb_excerpt(rival);
    return rb_fail_at(error, column->place,
                      "the column '%s' has another unit, '%s', in the row below. Remove the wrong "
                      "one.",
                      header, other);
}

bool rb_table_read_column(const rb_table *table, size_t column, rb_dimension dimension,
                          double *values, GError **error)
{
    return rb_table_read_in_unit(table, column, dimension, NULL, values, error);
}

bool rb_table_read_in_unit(const rb_table *table, size_t column, rb_dimension dimension,
                           const char *unit, double *values, GError **error)
{
    g_autoptr(GHashTable) units = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    column_reader in = {.table = table,
                        .column = column,
                        .dimension = dimension,
                        .given_unit = unit,
                        .own_units = units};
    if (!read_column_unit(&in, error))
        return false;
    for (size_t row = 0; row < rb_table_height(table); row++) {
        if (!read_cell(&in, row, &values[row], error))
            return false;
    }
    return true;
}
