#include "planner/cell/catalog.h"

#include "planner/cell/cell.h"
#include "planner/cell/shipped.h"
#include "planner/input/names.h"
#include "planner/input/text.h"

#include <string.h>

static const rb_entry END = {NULL, NULL, NULL};

static rb_entry fluid(size_t i)
{
    const rb_substance *s = rb_substances[i];
    return s ? (rb_entry){s->name, s->aliases, s} : END;
}

static rb_entry material(size_t i)
{
    const rb_solid *s = rb_solids[i];
    return s ? (rb_entry){s->name, s->aliases, s} : END;
}

static rb_entry shipped(size_t i)
{
    return (rb_entry){rb_shipped_cells[i].name, NULL, &rb_shipped_cells[i]};
}

static rb_entry law(size_t i)
{
    return rb_laws[i] ? (rb_entry){rb_laws[i]->name, NULL, rb_laws[i]} : END;
}

static rb_entry wall(size_t i)
{
    return rb_wall_models[i] ? (rb_entry){rb_wall_models[i]->name, NULL, rb_wall_models[i]} : END;
}

static rb_entry plate(size_t i)
{
    if (i == 0)
        return (rb_entry){"auto", NULL, NULL};
    const rb_plate_model *model = rb_plate_models[i - 1];
    return model ? (rb_entry){model->name, NULL, model} : END;
}

static rb_entry helium(size_t i)
{
    return (rb_entry[]){{"reference", NULL, NULL}, {"roche2004", NULL, NULL}, END}[i];
}

static rb_entry onset(size_t i)
{
    return (rb_entry[]){{"early", "true|yes|on", NULL},
                        {"late", NULL, NULL},
                        {"ignore", NULL, NULL},
                        {"false", "no|off|none", NULL},
                        END}[i];
}

static rb_entry flag(size_t i)
{
    return (rb_entry[]){{"true", "yes|on", NULL}, {"false", "no|off", NULL}, END}[i];
}

const rb_catalog rb_flag_catalog = {"answer", flag};
const rb_catalog rb_fluid_catalog = {"fluid", fluid};
const rb_catalog rb_material_catalog = {"material", material};
const rb_catalog rb_shipped_catalog = {"cell", shipped};
const rb_catalog rb_law_catalog = {"law", law};
const rb_catalog rb_wall_catalog = {"wall correction", wall};
const rb_catalog rb_plate_catalog = {"plate correction", plate};
const rb_catalog rb_helium_catalog = {"helium model", helium};
const rb_catalog rb_onset_catalog = {"onset", onset};

rb_entry rb_catalog_find(const rb_catalog *catalog, const char *typed, GError **error)
{
    for (size_t i = 0; catalog->entry(i).name;
         i++) /* most are spelled as listed, and sought often */
        if (g_str_equal(catalog->entry(i).name, typed))
            return catalog->entry(i);

    g_autofree char *name = rb_decode_text(typed, strlen(typed), catalog->noun, error);
    if (!name)
        return END;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (size_t i = 0; catalog->entry(i).name; i++) {
        const rb_entry entry = catalog->entry(i);
        if (rb_same_name(name, entry.name) || rb_name_in(name, entry.aliases))
            return entry;
        g_ptr_array_add(names, (char *)entry.name);
    }
    g_ptr_array_add(names, NULL);
    g_autofree char *advice = rb_name_advice(name, (const char *const *)names->pdata);
    rb_fail(error, "unknown %s '%s'. %s", catalog->noun, name, advice);
    return END;
}
