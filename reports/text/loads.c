#include "reports/text/loads.h"

static const char *part_name(rb_parts parts)
{
    static const char *const NAMES[RB_EVERY_PART + 1] = {
        [RB_WALL] = "the wall",
        [RB_TOP_PLATE] = "the top plate",
        [RB_BOTTOM_PLATE] = "the bottom plate",
        [RB_TOP_PLATE | RB_BOTTOM_PLATE] = "the plates",
        [RB_WALL | RB_TOP_PLATE] = "the wall and the top plate",
        [RB_WALL | RB_BOTTOM_PLATE] = "the wall and the bottom plate",
        [RB_EVERY_PART] = "the wall and the plates",
    };
    return NAMES[parts];
}

rb_words rb_say_load(rb_load_kind kind, double value)
{
    return kind == RB_PLATE_BOW  ? rb_say(fabs(value), RB_LENGTH)
           : kind == RB_BUCKLING ? rb_say(fabs(value), RB_PRESSURE)
                                 : rb_say_stress(fabs(value));
}

rb_words rb_say_warm_pressure(double pressure)
{
    rb_words words = {"above 20 MPa"};
    if (isfinite(pressure))
        g_snprintf(words.text, sizeof words.text, "at %s", rb_say(pressure, RB_PRESSURE).text);
    return words;
}

rb_words rb_say_loading(const rb_mean_state *mean, const rb_load *load)
{
    rb_words words = rb_say(mean->fluid.pressure, RB_PRESSURE);
    if (rb_rotates(mean) && load->pressure > 0) {
        g_strlcat(words.text, " and ", sizeof words.text);
        g_strlcat(words.text, rb_say(mean->rotation.rate, RB_ROTATION).text, sizeof words.text);
    }
    return words;
}

char *rb_word_load(rb_load_kind kind, const rb_load *load)
{
    const rb_words value = rb_say_load(kind, load->value),
                   breaking = rb_say_load(kind, load->breaking);
    const char *part =
        load->part == (RB_TOP_PLATE | RB_BOTTOM_PLATE) ? "each plate" : part_name(load->part);
    if (load->missing)
        return isnan(load->value) || kind == RB_BUCKLING
                   ? g_strdup_printf("%s bears %s%s", part,
                                     rb_say(fabs(load->pressure), RB_PRESSURE).text,
                                     load->pressure < 0 ? " from outside" : "")
                   : g_strdup_printf("the stress in %s is %s", part, value.text);
    if (kind == RB_PLATE_BOW)
        return g_strdup_printf("%s bows by %s; the limit is %s", part, value.text,
                               rb_say_load(kind, load->safe).text);
    if (kind == RB_BUCKLING)
        return g_strdup_printf("the wall bears %s from outside; it buckles at %s", value.text,
                               breaking.text);
    return g_strdup_printf("the stress in %s is %s; its strength is %s", part, value.text,
                           breaking.text);
}

static void append_judgement(GString *text, rb_load_kind kind, const rb_load *load)
{
    if (load->fate == RB_UNKNOWN)
        g_string_append_printf(text, " That cannot be judged without %s.", load->missing);
    else if (load->fate == RB_BROKEN)
        g_string_append(text, kind == RB_BUCKLING ? " It would collapse." : " It would give way.");
    else if (load->fate == RB_UNSAFE && kind != RB_PLATE_BOW)
        g_string_append_printf(text, " %s is %s.",
                               load->creeps ? "A plastic creeps, so the most that is safe"
                                            : "The most that is safe",
                               rb_say_load(kind, load->safe).text);
}

void rb_append_load_verdict(GString *text, const rb_verdict *verdict)
{
    const rb_load_kind kind = rb_verdict_rules[verdict->id].load;
    const rb_load *in_use = &verdict->in_use, *pumped_out = &verdict->pumped_out;
    if (in_use->fate != RB_UNLOADED) {
        g_autofree char *load = rb_word_load(kind, in_use);
        g_string_append_printf(text, "At %s %s.", rb_say_loading(&verdict->point.mean, in_use).text,
                               load);
        append_judgement(text, kind, in_use);
    }
    if (rb_deciding_load(verdict) == pumped_out ||
        (in_use->fate != RB_BROKEN &&
         (pumped_out->fate == RB_BROKEN || rb_load_share(pumped_out) > rb_load_share(in_use)))) {
        g_autofree char *load = rb_word_load(kind, pumped_out);
        g_string_append_printf(text, "%sWhen the cell is pumped out, %s.", text->len ? " " : "",
                               load);
        append_judgement(text, kind, pumped_out);
        if (pumped_out->fate == RB_BROKEN && verdict->status == RB_WARN)
            g_string_append(text, " This only warns because a cell can be flushed instead; size, "
                                  "sweep and margins count it as failing.");
    }
    if (kind == RB_PLATE_STRESS && verdict->status != RB_PASS)
        g_string_append(text, " If something stiff carries the plates' load, set plates.backed.");
    if (kind != RB_WALL_STRESS)
        return;
    g_string_append(text, " These are screening figures, not a pressure-vessel calculation.");
    const double warm = verdict->point.engineering.warm_pressure;
    if (!isnan(warm))
        g_string_append_printf(
            text, " Fit a relief valve: sealed and warmed to 295 K, a fill of %s would be %s.",
            rb_say(verdict->point.mean.fluid.density, RB_DENSITY).text,
            rb_say_warm_pressure(warm).text);
}

char *rb_word_corrosion(const rb_cell *cell)
{
    const rb_corrosion corrosion = rb_corrosion_of(cell);
    const char *fluid = cell->namesake->name, *parts = part_name(corrosion.parts);
    const char *section = corrosion.parts & RB_WALL ? "wall" : "plates";
    if (corrosion.fate == RB_SAFE)
        return g_strdup_printf("No material that %s touches here is known to suffer from it.",
                               fluid);
    if (corrosion.fate == RB_UNKNOWN)
        return g_strdup_printf("The fluid, %s, attacks some materials, and %s cannot be judged "
                               "without %s.material. Set %s.coated if the fluid does not touch it.",
                               fluid, parts, section, section);
    return g_strdup_printf("The fluid, %s, %s the %s of %s. Choose another material, or coat it.",
                           fluid, corrosion.fate == RB_BROKEN ? "destroys" : "slowly attacks",
                           corrosion.solid->name, parts);
}
