#include "models/fluids/substance.h"

const rb_substance *const rb_substances[] = {
    &rb_helium, &rb_water,   &rb_sf6,     &rb_nitrogen, &rb_argon,    &rb_air, &rb_mercury,
    &rb_sodium, &rb_gallium, &rb_acetone, &rb_propanol, &rb_glycerol, NULL,
};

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
