#include "models/fluids/substance.h"

const rb_substance *const rb_substances[] = {
    &rb_helium,
    &rb_water,
    &rb_sf6,
    &rb_nitrogen,
    &rb_argon,
    &rb_air,
    &rb_mercury,
    &rb_sodium,
    &rb_gallium,
    &rb_gainsn,
    &rb_acetone,
    &rb_propanol,
    &rb_ethanol,
    &rb_methanol,
    &rb_glycerol,
    &rb_heavy_water,
    &rb_fc72,
    &rb_novec7200,
    &rb_silicone_oil_1cst,
    &rb_silicone_oil_2cst,
    &rb_silicone_oil_5cst,
    &rb_silicone_oil_10cst,
    &rb_silicone_oil_20cst,
    &rb_water_glycerol,
    NULL,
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
    if (substance->table) {
        for (rb_property property = 0; property < RB_PROPERTY_COUNT; property++)
            if (!rises(rb_liquid_curve(substance->table, property)))
                return RB_TABLE_NOT_RISING;
        return RB_NO_DEFECT;
    }
    if (!substance->equation)
        return RB_FRACTION_MISSING;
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
    rb_range common = {fmax(table->melting_point, 0), INFINITY};
    for (rb_property property = 0; property < RB_PROPERTY_COUNT; property++) {
        const rb_range range = rb_curve_range(rb_liquid_curve(table, property));
        common = (rb_range){fmax(common.low, range.low), fmin(common.high, range.high)};
    }
    return common;
}

/* An equation knows its phases, and the rows of a built-in table or an isobar are of one phase. */
static bool knows_its_phase(const rb_substance *substance)
{
    return !substance->table || substance->table->origin != RB_OWN_CURVES;
}

bool rb_freezing_is_checked(const rb_substance *substance)
{
    return knows_its_phase(substance) || substance->table->melting_point > 0;
}

bool rb_boiling_is_checked(const rb_substance *substance)
{
    return knows_its_phase(substance) || substance->table->boiling_point > 0;
}
