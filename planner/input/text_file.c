#include "planner/input/text_file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MEGABYTE = 1 << 20, MEGABYTES_IN_GIGABYTE = 1 << 10, LONGEST_LINE = 16 * MEGABYTE };

struct rb_text_file {
    FILE *stream;
    const char *path, *kind;
    size_t max_megabytes;
    size_t size;    /* 0 for a pipe */
    GString *bytes; /* read, and not yet decoded */
    rb_decoding decoding;
};

const char *rb_source_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

static rb_place place_of(const rb_text_file *file)
{
    return (rb_place){rb_source_name(file->path), 0, 0};
}

static bool refuse_read(const rb_text_file *file, int cause, GError **error)
{
    const rb_place place = place_of(file);
    /* strerror speaks the locale's language, so the usual causes are spelled out. */
    if (cause == ENOENT)
        return rb_fail_at(error, place, "no such %s. Check the name and the folder.", file->kind);
    if (cause == EISDIR)
        return rb_fail_at(error, place, "this is a folder, not a %s. Name a file in it.",
                          file->kind);
    return rb_fail_at(error, place, "cannot read the %s: %s.", file->kind, g_strerror(cause));
}

static bool check_size(const rb_text_file *file, size_t size, GError **error)
{
    const bool in_gigabytes = file->max_megabytes >= MEGABYTES_IN_GIGABYTE;
    return size <= file->max_megabytes * MEGABYTE ||
           rb_fail_at(error, place_of(file),
                      "a %s may be at most %zu %s, and this is larger. Is it the right file?",
                      file->kind, file->max_megabytes / (in_gigabytes ? MEGABYTES_IN_GIGABYTE : 1),
                      in_gigabytes ? "GB" : "MB");
}

rb_text_file *rb_text_file_open(const char *path, size_t max_megabytes, const char *kind,
                                GError **error)
{
    g_autoptr(rb_text_file) file = g_new(rb_text_file, 1);
    *file = (rb_text_file){
        .path = path, .kind = kind, .max_megabytes = max_megabytes, .bytes = g_string_new(NULL)};
    file->stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file->stream) {
        refuse_read(file, errno, error);
        return NULL;
    }
    struct stat status;
    if (fstat(fileno(file->stream), &status) == 0 && S_ISREG(status.st_mode))
        file->size = (size_t)status.st_size;
    return check_size(file, file->size, error) ? g_steal_pointer(&file) : NULL;
}

void rb_text_file_free(rb_text_file *file)
{
    if (!file)
        return;
    if (file->stream && file->stream != stdin)
        fclose(file->stream);
    g_string_free(file->bytes, TRUE);
    g_free(file);
}

static bool read_more(rb_text_file *file, GError **error)
{
    const size_t before = file->bytes->len;
    g_string_set_size(file->bytes, before + MEGABYTE);
    const size_t count = fread(file->bytes->str + before, 1, MEGABYTE, file->stream);
    if (ferror(file->stream))
        return refuse_read(file, errno, error);
    g_string_truncate(file->bytes, before + count);
    return check_size(file, file->decoding.offset + file->bytes->len, error);
}

static char *decode(rb_text_file *file, size_t size, GError **error)
{
    char *text = rb_decode_block(file->bytes->str, size, &file->decoding, error);
    if (!text)
        rb_prefix_place(error, place_of(file));
    g_string_erase(file->bytes, 0, (gssize)size);
    return text;
}

char *rb_text_file_rest(rb_text_file *file, GError **error)
{
    while (!feof(file->stream))
        if (!read_more(file, error))
            return NULL;
    return decode(file, file->bytes->len, error);
}

char *rb_text_file_block(rb_text_file *file, GError **error)
{
    size_t size = 0;
    while (size == 0 && file->bytes->len < LONGEST_LINE) {
        if (!read_more(file, error))
            return NULL;
        if (feof(file->stream))
            break;
        size = rb_whole_lines(file->bytes->str, file->bytes->len);
    }
    return decode(file, size > 0 ? size : file->bytes->len, error);
}

bool rb_text_file_ended(const rb_text_file *file)
{
    return feof(file->stream);
}

double rb_text_file_fraction(const rb_text_file *file)
{
    return file->size > 0 ? (double)file->decoding.offset / (double)file->size : 0;
}

const char *rb_text_file_guess(const rb_text_file *file)
{
    return file->decoding.guess;
}

bool rb_text_file_is_longer(const rb_text_file *file, size_t lines)
{
    enum { LONGEST_BLANK = 4 }; /* bytes: "\r\n" in UTF-16 */
    g_autofree char *block = g_malloc(MEGABYTE);
    size_t count = 0, line_start = 0;
    for (size_t offset = 0; offset < file->size && count <= lines; offset += MEGABYTE) {
        const ssize_t size = pread(fileno(file->stream), block, MEGABYTE, (off_t)offset);
        const char *end = block + MAX(size, 0);
        for (const char *at = block; (at = memchr(at, '\n', (size_t)(end - at))); at++) {
            const size_t line_end = offset + (size_t)(at - block);
            count += line_end - line_start >= LONGEST_BLANK;
            line_start = line_end + 1;
        }
    }
    return count > lines;
}

char *rb_read_text(const char *path, size_t max_megabytes, const char *kind, GError **error)
{
    g_autoptr(rb_text_file) file = rb_text_file_open(path, max_megabytes, kind, error);
    return file ? rb_text_file_rest(file, error) : NULL;
}
