#include "models/fluids/substance.h"

const rb_substance *const rb_substances[] = {
    &rb_helium, &rb_water,   &rb_sf6,     &rb_nitrogen, &rb_argon,    &rb_air, &rb_mercury,
    &rb_sodium, &rb_gallium, &rb_acetone, &rb_propanol, &rb_glycerol, NULL,
};

static bool rises(rb_curve curve)
{
    for (size_t i = 1; i < curve.count; i++)
        if (!(curve.samples[i].temperature > curve.samples[i - 1].temperature))
            return false;
    return curve.count > 0;
}

static bool transport_fits(const rb_transport *law)
{
    return !law->form->count_terms ||
           law->form->count_terms(law->coefficients) <= RB_MAX_TRANSPORT_TERMS;
}

rb_defect rb_substance_defect(const rb_substance *substance)
{
    const rb_liquid_table *table = substance->table;
    if (table) {
        const bool sound = rises(table->density) && rises(table->alpha) && rises(table->cp) &&
                           rises(table->viscosity) && rises(table->conductivity);
        return sound ? RB_NO_DEFECT : RB_TABLE_NOT_RISING;
    }
    if (!rb_helmholtz_fits(substance->equation))
        return RB_EQUATION_TOO_LARGE;
    if (!transport_fits(&substance->viscosity) || !transport_fits(&substance->conductivity))
        return RB_TRANSPORT_TOO_LARGE;
    return RB_NO_DEFECT;
}

rb_range rb_substance_temperatures(const rb_substance *substance)
{
    const rb_liquid_table *table = substance->table;
    if (!table)
        return substance->temperatures;
    const rb_curve curves[] = {table->density, table->alpha, table->cp, table->viscosity,
                               table->conductivity};
    rb_range common = {0, INFINITY};
    for (size_t i = 0; i < RB_COUNT(curves); i++) {
        const rb_range range = rb_curve_range(curves[i]);
        common = (rb_range){fmax(common.low, range.low), fmin(common.high, range.high)};
    }
    return common;
}
