#include "reports/plot/drawing/typeset.h"

#include "reports/plot/drawing/markup.h"

#include <string.h>

static const char FAMILY[] = "STIX,serif";
static const char EMPTY_SQUARE[] = "\u25a1";

/* Fractions of the type size. */
static const double SCRIPT_SIZE = 0.72, SUPERSCRIPT_RISE = 0.38, SUBSCRIPT_RISE = -0.17;

enum { MOST_REMEMBERED = 1024, POINTS_PER_INCH = 72 };

struct rb_typesetter {
    PangoFontMap *fonts;
    PangoContext *context;
    GHashTable *layouts; /* ticks and labels recur, and most text is measured before it is drawn */
};

static void set_unhinted(PangoContext *context)
{
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
}

static void set_face(PangoContext *context)
{
    PangoFontDescription *face = pango_font_description_from_string("Regular");
    pango_font_description_set_family(face, FAMILY);
    pango_font_description_set_size(face, pango_units_from_double(RB_TYPESET_SIZE));
    pango_context_set_font_description(context, face);
    pango_font_description_free(face);
}

rb_typesetter *rb_typesetter_new(void)
{
    rb_typesetter *typesetter = g_new(rb_typesetter, 1);
    /* Asking by type ignores PANGOCAIRO_BACKEND. */
    typesetter->fonts = pango_cairo_font_map_new_for_font_type(CAIRO_FONT_TYPE_FT);
    if (!typesetter->fonts)
        typesetter->fonts = pango_cairo_font_map_new();
    pango_cairo_font_map_set_resolution(PANGO_CAIRO_FONT_MAP(typesetter->fonts), POINTS_PER_INCH);
    typesetter->context = pango_font_map_create_context(typesetter->fonts);
    pango_context_set_language(typesetter->context, pango_language_from_string("en"));
    pango_context_set_base_dir(typesetter->context, PANGO_DIRECTION_LTR);
    set_unhinted(typesetter->context);
    set_face(typesetter->context);
    typesetter->layouts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
    return typesetter;
}

void rb_typesetter_free(rb_typesetter *typesetter)
{
    g_hash_table_unref(typesetter->layouts);
    g_object_unref(typesetter->context);
    g_object_unref(typesetter->fonts);
    g_free(typesetter);
}

bool rb_typesetter_has_fonts(rb_typesetter *typesetter)
{
    PangoLayout *layout = pango_layout_new(typesetter->context);
    pango_layout_set_text(layout, "Ra 1 × ΔΓαρ − ≤", -1);
    const int missing = pango_layout_get_unknown_glyphs_count(layout);
    g_object_unref(layout);
    return missing == 0;
}

/* Pango's own scripts vary with its version and the font, and their rise cannot be read back. */
static void restyle_script(GString *markup, const char *open, const char *close, double rise)
{
    if (!strstr(markup->str, open))
        return;
    g_autofree char *span = g_strdup_printf("<span size='%d' rise='%d'>",
                                            pango_units_from_double(SCRIPT_SIZE * RB_TYPESET_SIZE),
                                            pango_units_from_double(rise * RB_TYPESET_SIZE));
    g_string_replace(markup, open, span, 0);
    g_string_replace(markup, close, "</span>", 0);
}

static void set_markup(PangoLayout *layout, const char *markup, bool one_paragraph)
{
    g_autofree char *clean = rb_markup_clean(markup);
    g_autoptr(GString) styled = g_string_new(clean);
    restyle_script(styled, "<sup>", "</sup>", SUPERSCRIPT_RISE);
    restyle_script(styled, "<sub>", "</sub>", SUBSCRIPT_RISE);
    if (one_paragraph) { /* Pango caps the lines of each paragraph, not of the whole. */
        g_strdelimit(styled->str, "\n", ' ');
        g_string_replace(styled, "\u2028", " ", 0);
        g_string_replace(styled, "\u2029", " ", 0);
    }
    PangoAttrList *attributes = NULL;
    g_autofree char *text = NULL;
    if (!strpbrk(styled->str, "<&") ||
        !pango_parse_markup(styled->str, -1, 0, &attributes, &text, NULL, NULL))
        attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("liga=0,clig=0"));
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    pango_layout_set_text(layout, text ? text : styled->str, -1);
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
}

double rb_typeset_rise(const PangoLayoutRun *run)
{
    for (const GSList *node = run->item->analysis.extra_attrs; node; node = node->next) {
        const PangoAttrInt *attribute = node->data;
        if (attribute->attr.klass->type == PANGO_ATTR_RISE)
            return pango_units_to_double(attribute->value);
    }
    return 0;
}

/* An italic letter leans over its right edge, into a bracket or a superscript that follows. */
static void correct_italic(PangoLayoutRun *run, const PangoLayoutRun *next)
{
    if (run->glyphs->num_glyphs == 0 || rb_typeset_rise(next) < rb_typeset_rise(run))
        return;
    PangoGlyphInfo *last = &run->glyphs->glyphs[run->glyphs->num_glyphs - 1];
    PangoRectangle ink;
    pango_font_get_glyph_extents(run->item->analysis.font, last->glyph, &ink, NULL);
    if (last->geometry.width > 0)
        last->geometry.width = MAX(last->geometry.width, ink.x + ink.width);
}

static PangoGlyph square_glyph(PangoFont *font)
{
    cairo_glyph_t *glyphs = NULL;
    int count = 0;
    cairo_scaled_font_text_to_glyphs(pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(font)), 0, 0,
                                     EMPTY_SQUARE, -1, &glyphs, &count, NULL, NULL, NULL);
    PangoGlyph glyph = count > 0 ? (PangoGlyph)glyphs[0].index : 0;
    cairo_glyph_free(glyphs);
    return glyph;
}

/* Pango would draw a missing character's code in tiny digits, and a search would find those.
 * Behind a square the character itself stays in the PDF. */
static void square_missing_glyphs(PangoLayoutRun *run)
{
    for (int i = 0; i < run->glyphs->num_glyphs; i++) {
        PangoGlyphInfo *info = &run->glyphs->glyphs[i];
        if (info->glyph & PANGO_GLYPH_UNKNOWN_FLAG)
            info->glyph = square_glyph(run->item->analysis.font);
    }
}

static void adjust_glyphs(PangoLayout *layout)
{
    for (GSList *lines = pango_layout_get_lines(layout); lines; lines = lines->next)
        for (GSList *runs = ((PangoLayoutLine *)lines->data)->runs; runs; runs = runs->next) {
            PangoLayoutRun *run = runs->data;
            if (!run->item->analysis.font)
                continue;
            square_missing_glyphs(run);
            if (runs->next)
                correct_italic(run, runs->next->data);
        }
}

static PangoLayout *new_layout(rb_typesetter *typesetter, const char *markup, double width,
                               int max_lines)
{
    PangoLayout *layout = pango_layout_new(typesetter->context);
    pango_layout_set_auto_dir(layout, FALSE);
    if (width > 0) {
        pango_layout_set_width(layout, (int)(width * PANGO_SCALE));
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    }
    if (max_lines > 0) {
        pango_layout_set_height(layout, -max_lines);
        pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    }
    set_markup(layout, markup, max_lines > 0);
    adjust_glyphs(layout);
    return layout;
}

PangoLayout *rb_typeset(rb_typesetter *typesetter, const char *markup, double width, int max_lines)
{
    g_autofree char *key =
        g_strdup_printf("%d %d %s", pango_units_from_double(width), max_lines, markup);
    PangoLayout *layout = g_hash_table_lookup(typesetter->layouts, key);
    if (layout)
        return layout;
    if (g_hash_table_size(typesetter->layouts) >= MOST_REMEMBERED)
        g_hash_table_remove_all(typesetter->layouts);
    layout = new_layout(typesetter, markup, width, max_lines);
    g_hash_table_insert(typesetter->layouts, g_steal_pointer(&key), layout);
    return layout;
}

double rb_typeset_width(const PangoLayoutLine *line)
{
    double width = 0;
    for (const GSList *runs = line->runs; runs; runs = runs->next)
        width += pango_glyph_string_get_width(((PangoLayoutRun *)runs->data)->glyphs);
    return width / PANGO_SCALE;
}
