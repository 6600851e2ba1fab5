#include "models/laws/law.h"

const rb_law *const rb_laws[] = {
    &rb_gl2013,
    &rb_gl2001,
    &rb_dubrulle_mean_flow,
    &rb_dubrulle_fluctuation,
    &rb_dubrulle_mean_flow_high_re,
    &rb_dubrulle_fluctuation_high_re,
    &rb_nikolaenko2005,
    &rb_niemela2000,
    &rb_glazier1999,
    &rb_rough_plates,
    NULL,
};

/* The relative scatter of Nu between careful experiments: rbplan's own judgement. */
static const double SCATTER = 0.06;

rb_flow rb_law_bridged(const rb_law *law, rb_flow_parameters at)
{
    if (isnan(at.rayleigh))
        return (rb_flow){NAN, NAN};
    if (at.rayleigh <= at.ra_onset)
        return (rb_flow){1, 0};
    const rb_flow raw = rb_law_raw(law, at);
    const double bridge = 1 - at.ra_onset / at.rayleigh;
    return (rb_flow){raw.nusselt < 1 ? 1 : 1 + (raw.nusselt - 1) * bridge,
                     raw.reynolds * sqrt(bridge)};
}

bool rb_law_covers(const rb_law *law, rb_flow_parameters at)
{
    return rb_within(at.rayleigh, law->rayleigh) && rb_within(at.prandtl, law->prandtl);
}

rb_range rb_nusselt_band(const rb_law *law, rb_flow_parameters at)
{
    const double chosen = rb_law_bridged(law, at).nusselt;
    rb_range band = {chosen, chosen};
    if (!(at.rayleigh > at.ra_onset))
        return band;
    for (const rb_law *const *other = rb_laws; *other; other++) {
        const bool counts =
            *other == &rb_gl2013 || ((*other)->in_band && rb_law_covers(*other, at));
        if (!counts || *other == law)
            continue;
        const double nusselt = rb_law_bridged(*other, at).nusselt;
        band = (rb_range){fmin(band.low, nusselt), fmax(band.high, nusselt)};
    }
    return (rb_range){fmax(1, band.low * (1 - SCATTER)), band.high * (1 + SCATTER)};
}
