/* GLib reads ISO 8601 alone, and strptime one given form in one locale. Here a stamp is cut into
 * numbers and words, and the colons show which of them are the time. */
#include "planner/input/stamp.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum { MOST_NUMBERS = 12, MOST_DIGITS = 14, MINUTE = 60, HOUR = 3600, DAY = 86400 };
enum { CENTURY = 2000 }; /* of a year in two digits, or of none */

typedef struct {
    double value;
    int digits;
    char before; /* the character in front of it */
} number;

typedef struct {
    number numbers[MOST_NUMBERS];
    size_t count;
    int month; /* from its name, or 0 */
    bool is_morning, is_afternoon, counts_days;
} tokens;

static bool starts_like(const char *word, const char *starts)
{
    while (*starts) {
        const size_t length = strcspn(starts, "|");
        if (g_ascii_strncasecmp(word, starts, length) == 0)
            return true;
        starts += length + (starts[length] == '|');
    }
    return false;
}

static void read_word(const char *word, size_t length, tokens *found)
{
    static const char *const months[] = {
        "jan|ene|gen",     "feb|fév|fev",     "mar|mär|mrz",  "apr|avr|abr",
        "may|mai|mag|mei", "jun|juin|giu",    "jul|juil|lug", "aug|aoû|ago",
        "sep|set",         "oct|okt|ott|out", "nov",          "dec|dez|déc|dic"};
    if (length == 1 && (*word == 'T' || *word == 'Z'))
        return;
    found->is_morning |= starts_like(word, "am|a.m|上午|午前|오전");
    found->is_afternoon |= starts_like(word, "pm|p.m|下午|午後|오후");
    found->counts_days |= starts_like(word, "day") || (length == 1 && *word == 'd');
    for (int i = 0; length >= 3 && i < 12; i++)
        if (starts_like(word, months[i]))
            found->month = i + 1;
}

static bool tokenize(const char *text, tokens *found)
{
    *found = (tokens){.count = 0};
    for (const char *at = text; *at;) {
        const char *start = at;
        if (g_ascii_isdigit(*at)) {
            double value = 0;
            for (; g_ascii_isdigit(*at); at++)
                value = 10 * value + (*at - '0');
            if (found->count == MOST_NUMBERS || at - start > MOST_DIGITS)
                return false;
            found->numbers[found->count++] =
                (number){value, (int)(at - start), (char)(start > text ? start[-1] : ' ')};
            continue;
        }
        while (g_ascii_isalpha(*at) || (guchar)*at >= 0x80)
            at++;
        if (at > start)
            read_word(start, (size_t)(at - start), found);
        else
            at++;
    }
    return found->count > 0;
}

/* Cuts a number of 2, 4 or 6 more digits than `first` into parts of two. */
static void cut(tokens *t, size_t index, int first)
{
    while (t->numbers[index].digits > first && t->count < MOST_NUMBERS) {
        number *whole = &t->numbers[index];
        memmove(whole + 1, whole, (t->count++ - index) * sizeof *whole);
        whole[1] = (number){fmod(whole->value, 100), 2, '-'};
        *whole = (number){floor(whole->value / 100), whole->digits - 2, whole->before};
    }
}

/* Gives "20240301_100000" and "2024-03-01 10.00.00" the colons that they lack. */
static void mark_time(tokens *t, bool has_colon)
{
    if (t->numbers[0].digits == 8 || t->numbers[0].digits == MOST_DIGITS)
        cut(t, 0, 4);
    if (has_colon || t->count < 4)
        return;
    if (t->numbers[3].digits == 6)
        cut(t, 3, 2);
    for (size_t i = 4; i < MIN(t->count, 6); i++)
        t->numbers[i].before = ':';
}

static bool follows(const tokens *t, size_t index, const char *marks)
{
    return index < t->count && strchr(marks, t->numbers[index].before);
}

static double as_fraction(number n)
{
    double scale = 1;
    for (int i = 0; i < n.digits; i++)
        scale *= 10;
    return n.value / scale;
}

/* "+01:00" or "-0500", in seconds. Moves `at` past it. */
static double read_zone(tokens *t, size_t *at)
{
    if (!follows(t, *at, "+-"))
        return 0;
    if (t->numbers[*at].digits == 4)
        cut(t, *at, 2);
    const number hours = t->numbers[(*at)++];
    const double minutes = follows(t, *at, ":-") ? t->numbers[(*at)++].value : 0;
    return (hours.before == '-' ? -1 : 1) * (hours.value * HOUR + minutes * MINUTE);
}

/* Reads the time that starts at `first`, and takes its numbers out. */
static bool read_time(tokens *t, size_t first, rb_stamp *stamp)
{
    size_t end = first + 1;
    while (follows(t, end, ":"))
        end++;
    const number *n = &t->numbers[first];
    size_t parts = end - first;
    double fraction = 0, days = 0, hours = 0;
    if (parts >= 4 && n[parts - 1].digits == 3) /* a scanner's milliseconds */
        fraction = as_fraction(n[--parts]);
    const bool has_fraction = follows(t, end, ".,") && t->count > end;
    if (has_fraction)
        fraction = as_fraction(t->numbers[end++]);
    if (parts == 4) {
        days = (n++)->value;
        parts--;
    }
    /* Excel shows a time with decimals as minutes and seconds. */
    const bool lacks_hours = parts == 2 && has_fraction;
    if (!lacks_hours)
        hours = (n++)->value;
    const double minutes = n[0].value, seconds = parts == 3 || lacks_hours ? n[1].value : 0;
    if (parts > 3 || (minutes >= 60 && !lacks_hours) || seconds > 60)
        return false;
    if (t->is_morning || t->is_afternoon)
        hours = fmod(hours, 12) + (t->is_afternoon ? 12 : 0);
    stamp->period = lacks_hours ? HOUR : DAY;
    stamp->seconds =
        days * DAY + hours * HOUR + minutes * MINUTE + seconds + fraction - read_zone(t, &end);
    memmove(&t->numbers[first], &t->numbers[end], (t->count - end) * sizeof(number));
    t->count -= end - first;
    return true;
}

static bool read_date(const tokens *t, rb_date *date)
{
    const number *n = t->numbers;
    for (size_t i = 0; i < t->count; i++)
        if (n[i].digits > 4)
            return false;
    if (t->month > 0 && (t->count == 1 || t->count == 2)) {
        const bool year_first = t->count == 2 && n[0].digits == 4;
        const double year = t->count == 2 ? n[!year_first].value : CENTURY;
        *date = (rb_date){{(int)year, t->month, (int)n[year_first].value}, 1 << RB_YEAR_FIRST};
    } else if (t->month == 0 && t->count == 3) {
        *date = (rb_date){{(int)n[0].value, (int)n[1].value, (int)n[2].value},
                          n[0].digits == 4     ? 1 << RB_YEAR_FIRST
                          : n[1].before == '.' ? 1 << RB_DAY_FIRST
                                               : (1 << RB_DATE_ORDERS) - 1};
    }
    for (rb_date_order order = 0; order < RB_DATE_ORDERS; order++)
        if (rb_day_number(date, order) == 0)
            date->orders &= ~(1U << order);
    return date->orders != 0;
}

bool rb_parse_stamp(const char *text, rb_stamp *stamp)
{
    *stamp = (rb_stamp){.seconds = NAN, .period = DAY};
    tokens t;
    if (!tokenize(text, &t))
        return false;
    mark_time(&t, strchr(text, ':'));
    size_t first = 0;
    while (first + 1 < t.count && !follows(&t, first + 1, ":"))
        first++;
    if (first + 1 < t.count && !read_time(&t, first, stamp))
        return false;
    if (t.counts_days && t.count == 1 && t.month == 0)
        stamp->seconds += t.numbers[--t.count].value * DAY;
    return t.count == 0 ? !isnan(stamp->seconds) : read_date(&t, &stamp->date);
}

unsigned rb_day_number(const rb_date *date, rb_date_order order)
{
    static const int places[RB_DATE_ORDERS][3] = {{2, 1, 0}, {2, 0, 1}, {0, 1, 2}};
    const int written = date->parts[places[order][0]], month = date->parts[places[order][1]],
              day = date->parts[places[order][2]];
    const GDateYear year = (GDateYear)(written < 100 ? CENTURY + written : written);
    if (!(date->orders & 1U << order) || day > 31 || month > 12 ||
        !g_date_valid_dmy((GDateDay)day, (GDateMonth)month, year))
        return 0;
    GDate calendar;
    g_date_clear(&calendar, 1);
    g_date_set_dmy(&calendar, (GDateDay)day, (GDateMonth)month, year);
    return g_date_get_julian(&calendar);
}

rb_date_order rb_date_order_named(const char *name)
{
    static const char *const names[RB_DATE_ORDERS] = {"dmy", "mdy", "ymd"};
    rb_date_order order = 0;
    while (order < RB_DATE_ORDERS && g_ascii_strcasecmp(name, names[order]) != 0)
        order++;
    return order;
}
