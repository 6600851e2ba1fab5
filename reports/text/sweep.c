#include "reports/text/sweep.h"

#include "reports/text/csv.h"
#include "reports/text/json.h"
#include "reports/text/layout.h"
#include "reports/text/verdicts.h"

#include <string.h>

enum { DIGITS = 4 };

char *rb_word_design(const rb_sweep *sweep, const double *values)
{
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < sweep->count; i++)
        g_string_append_printf(
            text, "%s%s = %s", rb_list_separator(i, sweep->count), sweep->varied[i].key->path,
            rb_say_digits(values[i], sweep->varied[i].key->dimension, DIGITS).text);
    return g_string_free(text, FALSE);
}

rb_words rb_say_reach_prandtl(const rb_sweep *sweep)
{
    const rb_range prandtl = sweep->cell->goal.prandtl;
    rb_words words = {"at any Pr"};
    if (!isnan(prandtl.low))
        g_snprintf(words.text, sizeof words.text, "at Pr %s",
                   rb_say_range(prandtl, RB_NUMBER).text);
    for (size_t i = 0; i < sweep->count; i++)
        if (g_str_equal(sweep->varied[i].key->path, "goal.prandtl"))
            words = (rb_words){"at the goal's Pr"};
    return words;
}

static bool is_still(const rb_sweep_row *row)
{
    return row->has_best && rb_row_point(row)->rotation.supercriticality <= 1;
}

static bool is_centrifugal(const rb_sweep_row *row)
{
    return row->has_best && rb_row_point(row)->rotation.froude > row->cell->limits.froude;
}

/* How many designs work only in name. */
static void add_rotation(rb_sentences *sentences, const rb_sweep *sweep)
{
    size_t still = 0, centrifugal = 0;
    for (const rb_sweep_row *row = sweep->rows; row < sweep->rows + sweep->row_count; row++) {
        if (!rb_row_works(row))
            continue;
        still += is_still(row);
        centrifugal += is_centrifugal(row);
    }
    if (still)
        rb_sentences_add(
            sentences,
            "Of the designs that work, %zu would be below the bulk onset at the design point.",
            still);
    if (centrifugal)
        rb_sentences_add(sentences, "Of the designs that work, %zu would be above limits.froude.",
                         centrifugal);
}

rb_sentences *rb_word_sweep_warnings(const rb_sweep *sweep)
{
    rb_sentences *sentences = rb_word_warnings(&sweep->warnings);
    add_rotation(sentences, sweep);
    const rb_sweep_row *first = NULL;
    size_t count = 0;
    for (size_t i = sweep->row_count; i-- > 0;)
        if (sweep->rows[i].reason) {
            first = &sweep->rows[i];
            count++;
        }
    if (first)
        rb_sentences_add(sentences, "%zu of the %zu designs %s no valid cell. The first: %s", count,
                         sweep->row_count, count == 1 ? "makes" : "make", first->reason->message);
    return sentences;
}

static const char *or_dash(const rb_words *words, double value)
{
    return isnan(value) ? "-" : words->text;
}

static void add_row(rb_columns *table, const rb_sweep *sweep, const rb_sweep_row *row)
{
    for (size_t i = 0; i < sweep->count; i++)
        rb_columns_add(table,
                       rb_say_digits(row->values[i], sweep->varied[i].key->dimension, DIGITS).text,
                       NULL);
    if (!row->cell) {
        rb_columns_addf(table, "no cell: %s", row->reason->message);
        return;
    }
    const double power = rb_sweep_power(row);
    const rb_words reach = rb_say_number(row->reach), heater = rb_say(power, RB_POWER);
    const rb_verdict_set warning = row->warning |
                                   (is_centrifugal(row) ? RB_ONLY(RB_VERDICT_CENTRIFUGAL) : 0) |
                                   (is_still(row) ? RB_ONLY(RB_VERDICT_BULK_CONVECTION) : 0);
    g_autofree char *named = rb_join_verdicts(row->failing ? row->failing : warning, ", ");
    rb_columns_add(table, or_dash(&reach, row->reach), or_dash(&heater, power),
                   rb_say_volume(rb_cell_volume(row->cell)).text, NULL);
    const bool misses = row->failing & RB_ONLY(RB_VERDICT_GOAL) && row->has_best; /* it is last */
    rb_columns_addf(table, "%s%s%s",
                    row->failing ? "fails "
                    : warning    ? "works; warns of "
                                 : "works",
                    named, misses ? strchr(rb_goal_part(row->missed), '.') : "");
}

static void print_rows(FILE *file, const rb_sweep *sweep)
{
    rb_columns *table = rb_columns_new();
    for (size_t i = 0; i < sweep->count; i++)
        rb_columns_add(table, sweep->varied[i].key->path, NULL);
    rb_columns_add(table, "reach", "Q", "fluid", NULL);
    for (size_t i = 0; i < sweep->row_count; i++) {
        rb_columns_end_row(table);
        add_row(table, sweep, &sweep->rows[i]);
    }
    rb_columns_print(table, file);
    fputc('\n', file);
    rb_print_wrapped(file, 0, "The reach is the greatest Ra %s. Q is the heater power at the %s.",
                     rb_say_reach_prandtl(sweep).text,
                     sweep->has_goal ? "goal point" : "best point");
}

void rb_print_sweep(FILE *file, const rb_sweep *sweep, bool with_rows)
{
    if (with_rows)
        print_rows(file, sweep);
    if (!sweep->least) {
        rb_print_wrapped(file, 0, "None of the %zu designs works.", sweep->row_count);
        return;
    }
    g_autofree char *design = rb_word_design(sweep, sweep->least->values);
    rb_print_wrapped(file, 0,
                     "%zu of the %zu designs work%s. The least of them holds %s of fluid, with %s. "
                     "Of equal volumes, a safe design comes first. "
                     "'rbplan size' looks between the steps.",
                     sweep->working, sweep->row_count, sweep->working == 1 ? "s" : "",
                     rb_say_volume(rb_cell_volume(sweep->least->cell)).text, design);
    g_autofree char *unsafe = rb_word_unsafe(sweep->least->warning);
    if (unsafe)
        rb_print_wrapped(file, 0, "%s", unsafe);
}

static void append_csv_row(GString *line, const rb_sweep *sweep, const rb_sweep_row *row)
{
    for (size_t i = 0; i < sweep->count; i++)
        rb_csv_number(line, row->values[i]);
    g_autofree char *failing = rb_join_verdicts(row->failing, " ");
    g_string_append_printf(line, "%s,%s,", rb_row_works(row) ? "true" : "false", failing);
    rb_csv_number(line, row->reach);
    const rb_point *point = rb_row_point(row);
    g_string_append(line, row->has_goal_point ? "goal_point," : point ? "best," : ",");
    if (point)
        rb_csv_point(line, point, RB_OF_POINT);
    for (const rb_quantity *q = rb_quantities; q->key && !point; q++)
        g_string_append(line, q->groups & RB_OF_POINT ? "," : "");
    rb_csv_text(line, row->reason ? row->reason->message : "");
    rb_csv_end(line);
}

void rb_csv_sweep(FILE *file, const rb_sweep *sweep)
{
    g_autoptr(GString) line = g_string_new(NULL);
    for (size_t i = 0; i < sweep->count; i++) {
        const rb_key *key = sweep->varied[i].key;
        const char *unit = rb_dimension_unit(key->dimension);
        g_string_append_printf(line, "%s%s%s%s,", key->path, *unit ? " [" : "", unit,
                               *unit ? "]" : "");
    }
    rb_csv_header(g_string_append(line, "feasible,failing,reach,point,"), RB_OF_POINT);
    fprintf(file, "%snote\n", line->str);
    for (size_t i = 0; i < sweep->row_count && !ferror(file); i++) {
        append_csv_row(g_string_truncate(line, 0), sweep, &sweep->rows[i]);
        fputs(line->str, file);
    }
}

static json_t *json_row(const rb_sweep *sweep, const rb_sweep_row *row)
{
    json_t *design = json_object();
    for (size_t i = 0; i < sweep->count; i++)
        json_object_set_new(design, sweep->varied[i].key->path, rb_json_number(row->values[i]));
    return json_pack("{so sb so ss? so so? so?}", "design", design, "feasible", rb_row_works(row),
                     "failing", rb_json_verdict_ids(row->failing), "note",
                     row->reason ? row->reason->message : NULL, "reach", rb_json_number(row->reach),
                     "best", row->has_best ? rb_json_point(&row->best, RB_OF_POINT) : NULL,
                     "goal_point",
                     row->has_goal_point ? rb_json_point(&row->goal_point, RB_OF_POINT) : NULL);
}

/* A row at a time, since 40,000 of them as one tree would take a gigabyte. */
void rb_json_sweep(FILE *file, const rb_sweep *sweep, const rb_sentences *warnings)
{
    g_autoptr(json_t) head = rb_json_document(json_object(), warnings);
    g_autofree char *text = json_dumps(head, RB_JSON_FLAGS | JSON_INDENT(2));
    fprintf(file, "%.*s,\n  \"rows\": [", (int)(strlen(text) - strlen("\n}")), text);
    for (size_t i = 0; i < sweep->row_count && !ferror(file); i++) {
        g_autoptr(json_t) row = json_row(sweep, &sweep->rows[i]);
        fputs(i ? ",\n    " : "\n    ", file);
        json_dumpf(row, file, RB_JSON_FLAGS);
    }
    fputs("\n  ]\n}\n", file);
}
