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

static const double SCATTER = 0.06; /* between careful experiments */

rb_flow rb_law_raw(const rb_law *law, double rayleigh, double prandtl)
{
    return law->solve(law->constants, rayleigh, prandtl);
}

rb_flow rb_law_bridged(const rb_law *law, double rayleigh, double prandtl, double ra_onset)
{
    if (isnan(rayleigh))
        return (rb_flow){NAN, NAN};
    if (rayleigh <= ra_onset)
        return (rb_flow){1, 0};
    const rb_flow raw = rb_law_raw(law, rayleigh, prandtl);
    const double bridge = 1 - ra_onset / rayleigh;
    return (rb_flow){raw.nusselt < 1 ? 1 : 1 + (raw.nusselt - 1) * bridge,
                     raw.reynolds * sqrt(bridge)};
}

bool rb_law_covers(const rb_law *law, double rayleigh, double prandtl)
{
    return rb_within(rayleigh, law->rayleigh) && rb_within(prandtl, law->prandtl);
}

rb_range rb_nusselt_band(const rb_law *law, double rayleigh, double prandtl, double ra_onset)
{
    const double chosen = rb_law_bridged(law, rayleigh, prandtl, ra_onset).nusselt;
    rb_range band = {chosen, chosen};
    if (!(rayleigh > ra_onset))
        return band;
    for (const rb_law *const *other = rb_laws; *other; other++) {
        const bool counts =
            *other == &rb_gl2013 || ((*other)->in_band && rb_law_covers(*other, rayleigh, prandtl));
        if (!counts || *other == law)
            continue;
        const double nusselt = rb_law_bridged(*other, rayleigh, prandtl, ra_onset).nusselt;
        band = (rb_range){fmin(band.low, nusselt), fmax(band.high, nusselt)};
    }
    return (rb_range){fmax(1, band.low * (1 - SCATTER)), band.high * (1 + SCATTER)};
}
