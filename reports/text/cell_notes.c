#include "reports/text/cell_notes.h"

#include "planner/words.h"

char *rb_word_cell_note(const rb_cell *cell, const rb_cell_note *note)
{
    switch (note->id) {
    case RB_NOTE_OVERRIDDEN:
        return g_strdup_printf("%s is not used, because %s is given.", note->key, note->other);
    case RB_NOTE_MATERIAL_HIDDEN:
        return g_strdup_printf(
            "The file's %s still overrides %s. Add --set %s= to use the material's own.",
            note->other, rb_spec_get(cell->spec, note->key)->text, note->other);
    case RB_NOTE_RRR_UNUSED:
        return g_strdup("The plates' rrr is not used: it applies only to copper whose conductivity "
                        "is not given.");
    case RB_NOTE_FILL_UNUSED:
        return g_strdup_printf("%s is not used: a state is fixed by its %s, as in the envelope.",
                               note->key, rb_cell_by_density(cell) ? "density" : "pressure");
    case RB_NOTE_ONLY_IN_AIR:
        return g_strdup_printf("%s is not used: the cell stands in vacuum. For a blanket of foils, "
                               "lower surroundings.emissivity.",
                               note->key);
    case RB_NOTE_ONLY_IN_VACUUM:
        return g_strdup_printf("%s is not used: it counts only in vacuum.", note->key);
    case RB_NOTE_ENVELOPE_CLIPPED:
        return g_strdup_printf(
            "Part of the envelope is left out: %s is known only from %s%s.", cell->fluid_name,
            rb_say_limits(cell->fluid->temperatures, RB_TEMPERATURE).text,
            cell->fluid->substance->superfluid_below ? ", and below that its liquid is superfluid"
                                                     : "");
    }
    g_return_val_if_reached(NULL);
}
