#include "reports/text/csv.h"

#include <string.h>

static bool is_number(const char *text)
{
    return text[strspn(text, "+-0123456789.,eE ")] == '\0' &&
           (rb_parse_quantity(text, RB_NUMBER, &(double){0}, NULL) ||
            text[1 + strspn(text + 1, "0123456789,")] == '\0');
}

void rb_csv_text(GString *line, const char *text)
{
    /* A spreadsheet runs a cell that starts with one of these, unless an apostrophe leads it. */
    const char *start = text + strspn(text, " \t\r\n");
    const bool formula = *start && strchr("=+-@", *start) && !is_number(start);
    const bool quoted = strpbrk(text, ",;\t\"\r\n") || *start == '#' || *start == '%' ||
                        *start == '/'; /* or it reads as a comment */
    g_string_append(line, quoted ? "\"" : "");
    g_string_append(line, formula ? "'" : "");
    for (const char *c = text; *c; c++)
        g_string_append_len(line, *c == '"' ? "\"\"" : c, *c == '"' ? 2 : 1);
    g_string_append(line, quoted ? "\"," : ",");
}

void rb_csv_number(GString *line, double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    if (isfinite(number))
        g_string_append(line, g_ascii_formatd(digits, sizeof digits, "%.12g", number + 0.0));
    g_string_append_c(line, ',');
}

void rb_csv_part_header(GString *line, rb_csv_part part)
{
    for (const rb_quantity *q = part.first; q->key && q != part.end; q++) {
        if (q->groups & part.groups && *q->unit)
            g_string_append_printf(line, "%s [%s],", q->key, q->unit);
        else if (q->groups & part.groups)
            g_string_append_printf(line, "%s,", q->key);
    }
}

void rb_csv_part_values(GString *line, const rb_point *point, rb_csv_part part)
{
    for (const rb_quantity *q = part.first; q->key && q != part.end; q++) {
        if (!(q->groups & part.groups))
            continue;
        g_autofree char *text = rb_quantity_text(q, point);
        if (text)
            g_string_append_c(g_string_append(line, text), ',');
        else
            rb_csv_number(line, rb_quantity_number(q, point));
    }
}

void rb_csv_header(GString *line, rb_group group)
{
    rb_csv_part_header(line, (rb_csv_part){rb_quantities, NULL, group});
}

void rb_csv_point(GString *line, const rb_point *point, rb_group group)
{
    rb_csv_part_values(line, point, (rb_csv_part){rb_quantities, NULL, group});
}

void rb_csv_end(GString *line)
{
    line->str[line->len - 1] = '\n';
}
