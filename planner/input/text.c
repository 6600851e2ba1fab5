#include "planner/input/text.h"

#include "planner/input/encoding.h"

#include <string.h>

enum { SAMPLE = 4096, CONTROL_Z = 0x1A, ESCAPE = 0x1B };

#define UTF8_MARK "\xEF\xBB\xBF"

typedef struct {
    const char *name, *mark;
    size_t width; /* of a code unit, and of the mark */
    bool big_endian;
} wide_encoding;

/* UTF-32 comes first, since its little-endian mark starts with UTF-16's. */
static const wide_encoding wide_encodings[] = {
    {"UTF-32", "\xFF\xFE\0\0", 4, false},
    {"UTF-32", "\0\0\xFE\xFF", 4, true},
    {"UTF-16", "\xFF\xFE", 2, false},
    {"UTF-16", "\xFE\xFF", 2, true},
};

static const struct {
    const char *signature, *advice;
} binary_formats[] = {
    {"PK\x03\x04", "a workbook (.xlsx, .ods) or a zip archive, not text. Save the sheet as CSV"},
    {"\xD0\xCF\x11\xE0", "an Office file (.xls, .doc), not text. Save it as CSV or plain text"},
    {"\x1F\x8B", "compressed with gzip. Unpack it first"},
    {"%PDF-", "a PDF, not text. Check the file's name"},
    {"{\\rtf", "rich text (RTF). Save it as plain text"},
};

static bool starts_with(const char *bytes, size_t size, const char *prefix, size_t length)
{
    return size >= length && memcmp(bytes, prefix, length) == 0;
}

static gunichar code_unit(const char *bytes, const wide_encoding *encoding)
{
    gunichar unit = 0;
    for (size_t i = 0; i < encoding->width; i++)
        unit = unit << 8 | (guchar)bytes[encoding->big_endian ? i : encoding->width - 1 - i];
    return unit;
}

/* Keys and numbers are ASCII, so in the right encoding much of any file reads as ASCII. */
static bool looks_like(const char *bytes, size_t size, const wide_encoding *encoding)
{
    size_t units = MIN(size, SAMPLE) / encoding->width, ascii = 0;
    for (size_t i = 0; i < units; i++) {
        gunichar unit = code_unit(bytes + i * encoding->width, encoding);
        ascii += unit < 0x80 && (g_ascii_isprint(unit) || g_ascii_isspace(unit));
    }
    return 2 * ascii > units;
}

static const wide_encoding *find_wide_encoding(const char *bytes, size_t size)
{
    for (size_t i = 0; i < G_N_ELEMENTS(wide_encodings); i++) {
        if (starts_with(bytes, size, wide_encodings[i].mark, wide_encodings[i].width))
            return &wide_encodings[i];
    }
    for (size_t i = 0; i < G_N_ELEMENTS(wide_encodings); i++) {
        if (looks_like(bytes, size, &wide_encodings[i]))
            return &wide_encodings[i];
    }
    return NULL;
}

static bool decode_wide(const char *bytes, size_t size, const wide_encoding *encoding,
                        const rb_decoding *state, GString *text, GError **error)
{
    size_t at = 0, width = encoding->width;
    for (; at + width <= size; at += width) {
        gunichar character = code_unit(bytes + at, encoding);
        if (width == 2 && character >> 10 == 0xD800 >> 10 && at + 2 * width <= size) {
            gunichar low = code_unit(bytes + at + width, encoding);
            if (low >> 10 != 0xDC00 >> 10)
                break;
            character = 0x10000 + ((character & 0x3FF) << 10 | (low & 0x3FF));
            at += width;
        }
        if (character == 0 || !g_unichar_validate(character))
            break;
        g_string_append_unichar(text, character);
    }
    return at == size || (at + 1 == size && bytes[at] == CONTROL_Z) ||
           rb_fail(error,
                   "the file starts as %s text but is damaged or cut short at byte %zu. Save it "
                   "again as UTF-8.",
                   encoding->name, state->offset + at + 1);
}

static bool is_mostly_text(const char *bytes, size_t size)
{
    size_t sample = MIN(size, SAMPLE), controls = 0;
    for (size_t i = 0; i < sample; i++)
        controls += g_ascii_iscntrl(bytes[i]) && !g_ascii_isspace(bytes[i]) && bytes[i] != ESCAPE;
    return controls <= 2 + sample / 20;
}

static bool decode_narrow(const char *bytes, size_t size, rb_decoding *state, GString *text,
                          GError **error)
{
    const char *nul = memchr(bytes, '\0', size);
    if (nul)
        return rb_fail(error,
                       "the file is binary or damaged: byte %zu is a NUL. Save it as plain text.",
                       state->offset + (size_t)(nul - bytes) + 1);
    if (!is_mostly_text(bytes, size))
        return rb_fail(error, "the file is binary, not text. Save it as plain text.");
    if (g_utf8_validate_len(bytes, size, NULL))
        g_string_append_len(text, bytes, (gssize)size);
    else
        state->guess = rb_decode_legacy(bytes, size, text);
    return true;
}

static bool decode(const char *bytes, size_t size, rb_decoding *state, GString *text,
                   GError **error)
{
    for (size_t i = 0; i < G_N_ELEMENTS(binary_formats); i++) {
        const char *signature = binary_formats[i].signature;
        if (starts_with(bytes, size, signature, strlen(signature)))
            return rb_fail(error, "the file is %s.", binary_formats[i].advice);
    }
    const wide_encoding *wide = find_wide_encoding(bytes, size);
    return wide ? decode_wide(bytes, size, wide, state, text, error)
                : decode_narrow(bytes, size, state, text, error);
}

/* Byte-order marks go wherever they are: files joined with cat have one at each seam. */
static void tidy(GString *text)
{
    char *to = text->str;
    for (const char *from = text->str; *from;) {
        if (*from == UTF8_MARK[0] && strncmp(from, UTF8_MARK, strlen(UTF8_MARK)) == 0) {
            from += strlen(UTF8_MARK);
        } else if (*from == '\r') {
            *to++ = '\n';
            from += from[1] == '\n' ? 2 : 1;
        } else if (*from == CONTROL_Z && from[1 + strspn(from + 1, "\r\n")] == '\0') {
            break;
        } else {
            *to++ = *from++;
        }
    }
    g_string_truncate(text, (size_t)(to - text->str));
}

char *rb_decode_block(const char *bytes, size_t size, rb_decoding *state, GError **error)
{
    g_autoptr(GString) text = g_string_sized_new(size);
    if (size > 0 && !decode(bytes, size, state, text, error))
        return NULL;
    state->offset += size;
    tidy(text);
    return g_string_free(g_steal_pointer(&text), FALSE);
}

char *rb_decode_text(const char *bytes, size_t size, const char *source, GError **error)
{
    char *text = rb_decode_block(bytes, size, &(rb_decoding){0}, error);
    if (!text)
        rb_prefix_place(error, (rb_place){source, 0, 0});
    return text;
}

size_t rb_whole_lines(const char *bytes, size_t size)
{
    static const wide_encoding narrow = {.width = 1};
    const wide_encoding *wide = find_wide_encoding(bytes, size), *encoding = wide ? wide : &narrow;
    const size_t width = encoding->width, units = size / width;
    /* A '\r' at the very end may be half of "\r\n". */
    for (size_t i = units; i > 0; i--) {
        const gunichar unit = code_unit(bytes + (i - 1) * width, encoding);
        if (unit == '\n' || (unit == '\r' && i < units))
            return i * width;
    }
    return 0;
}
