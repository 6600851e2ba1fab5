/* Strings for the page. Wherever this folder says "markup" it means Pango's:
 * <i>Ra</i><sub>max</sub>, 10<sup>12</sup>, <b>bold</b>, &lt; and &amp;.
 * The caller frees each result with g_free. Nothing here depends on the locale. */
#pragma once

/* Markup that shows a user's text as typed, whatever its bytes. NULL is the empty text. */
char *rb_markup_escape(const char *text);

/* Valid UTF-8 that Cairo accepts. Newlines stay, tabs become spaces, direction overrides go, and
 * other control characters and bad bytes become U+FFFD. */
char *rb_markup_clean(const char *text);

/* The text without its tags, for a bookmark. Malformed markup comes back as it is. */
char *rb_markup_plain(const char *markup);

/* At most `digits` significant digits, without trailing zeros, and with a true minus: 0.025, 1200,
 * 3 × 10¹², 10¹², ∞, and a dash for NaN. Powers of ten are used below 0.001 and from 10⁵. */
char *rb_markup_number(double value, int digits);

/* The same, always with a power of ten. */
char *rb_markup_scientific(double value, int digits);

/* Exactly `decimals` decimals, with a true minus, and none on zero. */
char *rb_markup_fixed(double value, int decimals);

/* "mantissa × 10^exponent", in which `mantissa` is markup. */
char *rb_markup_times_ten(const char *mantissa, int exponent);
