/* Most bytes are valid in several encodings, so each reading is scored by how much it looks like a
 * laboratory's text. The symbols of units count most, since they are what changes a number. */
#include "planner/input/encoding.h"

#include <stdbool.h>
#include <string.h>

enum { SYMBOL = 8, COMMON = 2, RARE = -2 }; /* scores, for two bytes */

typedef struct {
    const char *name, *iconv_name;
    /* The first bytes of punctuation and of everyday characters, as pairs of ends. */
    const char *common_leads;
    guchar least_trail;
} double_byte_encoding;

static const double_byte_encoding encodings[] = {
    {"GBK", "GBK", "\xA1\xA1\xA3\xA3\xB0\xD7", 0xA1},
    {"Big5", "CP950", "\xA1\xA1\xA4\xC6", 0x40},
    {"Shift-JIS", "CP932", "\x81\x83\x88\x98", 0x40},
    {"EUC-KR", "CP949", "\xA1\xA1\xB0\xC8", 0xA1},
};

static bool is_high(char byte)
{
    return (guchar)byte >= 0x80;
}

static long score_symbols(const char *text)
{
    long score = 0;
    for (; *text; text = g_utf8_next_char(text))
        if (is_high(*text) && g_utf8_strchr("°℃℉µμΔρΩ", -1, g_utf8_get_char(text)))
            score += SYMBOL;
    return score;
}

/* Windows-1252 is Latin-1 but for these 32 bytes. */
static gunichar from_windows_1252(guchar byte)
{
    static const char row[] = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    if (byte < 0x80 || byte >= 0xA0)
        return byte;
    return g_utf8_get_char(g_utf8_offset_to_pointer(row, byte - 0x80));
}

/* Western words have their accents one or two at a time. */
static long score_western(const char *byte, const char *start, const char *end)
{
    const bool follows = byte > start && is_high(byte[-1]),
               leads = byte + 1 < end && is_high(byte[1]);
    const gunichar character = from_windows_1252((guchar)*byte);
    if (g_utf8_strchr("°µº", -1, character) && !leads)
        return follows ? COMMON : SYMBOL;
    const bool usual = character >= 0xC0 ? character <= 0xFF || g_unichar_ispunct(character)
                                         : g_utf8_strchr("\u00A0±²³·", -1, character) != NULL;
    return usual && !(follows && leads) ? COMMON / 2 : RARE / 2;
}

/* Only the bytes that are not UTF-8 are read as Windows-1252, so a file that was edited in both
 * comes out right as well. Returns the score. */
static long decode_western(const char *bytes, size_t size, GString *text)
{
    long score = 0;
    for (const char *at = bytes, *end = bytes + size; at < end;) {
        const char *invalid;
        g_utf8_validate_len(at, (size_t)(end - at), &invalid);
        const size_t before = text->len;
        g_string_append_len(text, at, invalid - at);
        score += score_symbols(text->str + before);
        if (invalid == end)
            break;
        g_string_append_unichar(text, from_windows_1252((guchar)*invalid));
        score += score_western(invalid, bytes, end);
        at = invalid + 1;
    }
    return score;
}

static bool is_common(const char *pair, const double_byte_encoding *encoding)
{
    for (const char *ends = encoding->common_leads; *ends; ends += 2)
        if ((guchar)pair[0] >= (guchar)ends[0] && (guchar)pair[0] <= (guchar)ends[1])
            return (guchar)pair[1] >= encoding->least_trail;
    return false;
}

/* A character that stands alone and ends in an ASCII byte is as likely an accent and a letter. */
static long score_pairs(const char *bytes, size_t size, const double_byte_encoding *encoding)
{
    long score = 0;
    for (size_t i = 0, run_end = 0; i + 1 < size; i++) {
        if (!is_high(bytes[i]))
            continue;
        const bool alone = !is_high(bytes[i + 1]) && (i == 0 || run_end != i) &&
                           !(i + 2 < size && is_high(bytes[i + 2]));
        score += !is_common(bytes + i, encoding) ? RARE : alone ? 0 : COMMON;
        run_end = ++i + 1;
    }
    return score;
}

const char *rb_decode_legacy(const char *bytes, size_t size, GString *text)
{
    const size_t before = text->len;
    const char *name = "Windows-1252";
    const long western = decode_western(bytes, size, text);
    long best = MAX(western, 0); /* another encoding needs evidence of its own */
    for (size_t i = 0; i < G_N_ELEMENTS(encodings); i++) {
        g_autofree char *decoded =
            g_convert(bytes, (gssize)size, "UTF-8", encodings[i].iconv_name, NULL, NULL, NULL);
        if (!decoded)
            continue;
        const long score = score_symbols(decoded) + score_pairs(bytes, size, &encodings[i]);
        if (score > best) {
            best = score;
            name = encodings[i].name;
            g_string_append(g_string_truncate(text, before), decoded);
        }
    }
    return name;
}
