#include "reports/plot/drawing/canvas.h"

#include "reports/plot/drawing/markup.h"
#include "reports/plot/drawing/typeset.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>
#include <string.h>

static const double DEFAULT_DPI = 400, POINTS_PER_INCH = 72, METRES_PER_INCH = 0.0254;
static const double LARGEST_PAGE = 14400; /* points, which is what PDF readers take */
static const double MOST_DPI = 9600;

struct rb_canvas {
    rb_canvas_kind kind;
    rb_xy size;
    double dpi;
    GByteArray *bytes;
    cairo_surface_t *surface;
    cairo_t *cairo;
    rb_typesetter *typesetter;
    int page, last_bookmark;
    cairo_status_t misuse; /* a fault that Cairo would not notice */
};

GQuark rb_plot_error_quark(void)
{
    return g_quark_from_static_string("rbplan-plot-error");
}

static cairo_status_t collect(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static char *one_line(const char *text)
{
    return g_strdelimit(rb_markup_clean(text), "\n", ' ');
}

static void set_metadata(cairo_surface_t *surface, cairo_pdf_metadata_t key, const char *text)
{
    g_autofree char *clean = one_line(text);
    if (*clean && cairo_surface_status(surface) == CAIRO_STATUS_SUCCESS)
        cairo_pdf_surface_set_metadata(surface, key, clean);
}

static cairo_surface_t *new_pdf(const rb_canvas *canvas, const rb_canvas_setup *setup)
{
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(collect, canvas->bytes, canvas->size.x, canvas->size.y);
    set_metadata(surface, CAIRO_PDF_METADATA_TITLE, setup->title);
    set_metadata(surface, CAIRO_PDF_METADATA_SUBJECT, setup->subject);
    set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, setup->creator);
    set_metadata(surface, CAIRO_PDF_METADATA_KEYWORDS, setup->keywords);
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(setup->created);
    /* Left without a date, Cairo would read the clock. */
    g_autofree char *date =
        time ? g_date_time_format(time, "%Y-%m-%dT%H:%M:%SZ") : g_strdup("1970-01-01T00:00:00Z");
    set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, date);
    return surface;
}

static cairo_surface_t *new_surface(const rb_canvas *canvas, const rb_canvas_setup *setup)
{
    rb_xy size = canvas->size;
    if (canvas->kind == RB_CANVAS_PDF)
        return new_pdf(canvas, setup);
    if (canvas->kind == RB_CANVAS_SVG) {
        cairo_surface_t *surface =
            cairo_svg_surface_create_for_stream(collect, canvas->bytes, size.x, size.y);
        cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
        return surface;
    }
    double scale = canvas->dpi / POINTS_PER_INCH;
    return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)lround(size.x * scale),
                                      (int)lround(size.y * scale));
}

/* A PDF's page is white already, but Cairo keeps the union of all that is drawn on it, which is
 * slow unless the first thing covers the rest. */
static void whiten(const rb_canvas *canvas)
{
    cairo_set_source_rgb(canvas->cairo, 1, 1, 1);
    cairo_paint(canvas->cairo);
    cairo_set_source_rgb(canvas->cairo, 0, 0, 0);
}

rb_canvas *rb_canvas_new(const rb_canvas_setup *setup)
{
    rb_canvas *canvas = g_new(rb_canvas, 1);
    *canvas = (rb_canvas){.kind = setup->kind,
                          .size = setup->size,
                          .dpi = setup->dpi > 0 ? fmin(setup->dpi, MOST_DPI) : DEFAULT_DPI,
                          .bytes = g_byte_array_new(),
                          .typesetter = rb_typesetter_new(),
                          .page = 1,
                          .last_bookmark = CAIRO_PDF_OUTLINE_ROOT};
    rb_xy size = setup->size;
    if (!(size.x >= 1 && size.y >= 1 && size.x <= LARGEST_PAGE && size.y <= LARGEST_PAGE)) {
        canvas->misuse = CAIRO_STATUS_INVALID_SIZE;
        canvas->size = RB_PAPER_A4;
    }
    canvas->surface = new_surface(canvas, setup);
    canvas->cairo = cairo_create(canvas->surface);
    if (canvas->kind == RB_CANVAS_PNG)
        cairo_scale(canvas->cairo, canvas->dpi / POINTS_PER_INCH, canvas->dpi / POINTS_PER_INCH);
    whiten(canvas);
    cairo_set_fill_rule(canvas->cairo, CAIRO_FILL_RULE_EVEN_ODD);
    return canvas;
}

void rb_canvas_free(rb_canvas *canvas)
{
    if (!canvas)
        return;
    cairo_destroy(canvas->cairo);
    cairo_surface_destroy(canvas->surface);
    rb_typesetter_free(canvas->typesetter);
    g_byte_array_unref(canvas->bytes);
    g_free(canvas);
}

static void put_big_endian(guint8 *at, guint32 value)
{
    guint32 swapped = GUINT32_TO_BE(value);
    memcpy(at, &swapped, sizeof swapped);
}

static guint32 png_checksum(const guint8 *data, size_t length)
{
    const guint32 polynomial = 0xedb88320;
    guint32 sum = G_MAXUINT32;
    for (size_t i = 0; i < length; i++) {
        sum ^= data[i];
        for (int bit = 0; bit < 8; bit++)
            sum = sum >> 1 ^ (sum & 1 ? polynomial : 0);
    }
    return ~sum;
}

/* Cairo writes no pHYs chunk, and without one a figure is placed as if it had 72 dpi. */
static void state_resolution(GByteArray *png, double dpi)
{
    enum { HEADER_END = 33, TYPE = 4, ACROSS = 8, DOWN = 12, UNIT = 16, SUM = 17, SIZE = 21 };
    guint8 chunk[SIZE] = {0, 0, 0, SUM - ACROSS, 'p', 'H', 'Y', 's', [UNIT] = 1};
    guint32 per_metre = (guint32)lround(dpi / METRES_PER_INCH);
    put_big_endian(chunk + ACROSS, per_metre);
    put_big_endian(chunk + DOWN, per_metre);
    put_big_endian(chunk + SUM, png_checksum(chunk + TYPE, SUM - TYPE));
    g_byte_array_set_size(png, png->len + SIZE);
    memmove(png->data + HEADER_END + SIZE, png->data + HEADER_END, png->len - HEADER_END - SIZE);
    memcpy(png->data + HEADER_END, chunk, SIZE);
}

static char *find_bytes(char *from, const char *end, const char *text)
{
    size_t length = strlen(text);
    for (; (from = memchr(from, text[0], (size_t)(end - from))); from++)
        if ((size_t)(end - from) >= length && memcmp(from, text, length) == 0)
            return from;
    return NULL;
}

/* Cairo describes STIX as one and a half ems tall, which suits its integral signs, and readers then
 * select and box each word across the lines next to it. PDF asks for the letters' own extent.
 * The text is overwritten in place, so that no offset moves. */
static void state_letter_heights(GByteArray *pdf)
{
    static const char HEIGHTS[] = "/Ascent 750 /Descent -250";
    char *at = (char *)pdf->data, *end = at + pdf->len;
    while ((at = find_bytes(at, end, "\n   /FontFamily (STIX"))) {
        char *first = find_bytes(at, end, "/Ascent ");
        at = first ? find_bytes(first, end, "\n   /CapHeight ") : NULL;
        if (!at || (size_t)(at - first) < sizeof HEIGHTS)
            return;
        memset(first, ' ', (size_t)(at - first));
        memcpy(first, HEIGHTS, sizeof HEIGHTS - 1);
    }
}

static cairo_status_t write_out(rb_canvas *canvas)
{
    if (canvas->kind != RB_CANVAS_PNG) {
        cairo_surface_show_page(canvas->surface);
        cairo_surface_finish(canvas->surface);
        if (canvas->kind == RB_CANVAS_PDF && canvas->bytes->len > 0)
            state_letter_heights(canvas->bytes);
        return cairo_surface_status(canvas->surface);
    }
    cairo_status_t status =
        cairo_surface_write_to_png_stream(canvas->surface, collect, canvas->bytes);
    if (status == CAIRO_STATUS_SUCCESS)
        state_resolution(canvas->bytes, canvas->dpi);
    return status;
}

GBytes *rb_canvas_finish(rb_canvas *canvas, GError **error)
{
    if (!rb_typesetter_has_fonts(canvas->typesetter)) {
        g_set_error(error, RB_PLOT_ERROR, CAIRO_STATUS_FILE_NOT_FOUND,
                    "cannot draw the page: no installed font has the Latin and Greek letters. "
                    "Install the STIX fonts (on Debian, fonts-stix).");
        return NULL;
    }
    cairo_status_t status = canvas->misuse ? canvas->misuse : cairo_status(canvas->cairo);
    if (status == CAIRO_STATUS_SUCCESS)
        status = write_out(canvas);
    canvas->misuse = CAIRO_STATUS_SURFACE_FINISHED;
    if (status == CAIRO_STATUS_SUCCESS)
        return g_bytes_new(canvas->bytes->data, canvas->bytes->len);
    g_set_error(error, RB_PLOT_ERROR, (int)status, "cannot draw the page: %s",
                status == CAIRO_STATUS_SURFACE_TYPE_MISMATCH
                    ? "an SVG or a PNG holds one page; write a PDF"
                    : cairo_status_to_string(status));
    return NULL;
}

void rb_canvas_next_page(rb_canvas *canvas)
{
    if (canvas->kind == RB_CANVAS_PDF)
        cairo_show_page(canvas->cairo);
    else
        canvas->misuse = CAIRO_STATUS_SURFACE_TYPE_MISMATCH;
    canvas->page++;
    whiten(canvas);
}

int rb_canvas_page(const rb_canvas *canvas)
{
    return canvas->page;
}

rb_box rb_canvas_box(const rb_canvas *canvas)
{
    return (rb_box){0, 0, canvas->size.x, canvas->size.y};
}

void rb_canvas_bookmark(rb_canvas *canvas, const char *text, double y, bool nested)
{
    if (canvas->kind != RB_CANVAS_PDF)
        return;
    g_autofree char *name = one_line(text);
    /* Whole points, because Cairo reads decimals by the locale's rules. */
    g_autofree char *target = g_strdup_printf("page=%d pos=[0 %ld]", canvas->page, lround(y));
    int parent = nested ? canvas->last_bookmark : CAIRO_PDF_OUTLINE_ROOT;
    int id = cairo_pdf_surface_add_outline(canvas->surface, parent, name, target, 0);
    if (!nested)
        canvas->last_bookmark = id;
}

cairo_t *rb_canvas_cairo(rb_canvas *canvas)
{
    return canvas->cairo;
}

struct rb_typesetter *rb_canvas_typesetter(rb_canvas *canvas)
{
    return canvas->typesetter;
}
