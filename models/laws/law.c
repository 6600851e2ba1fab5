#include "models/laws/law.h"

#include "models/rotation.h"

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
    &rb_hollands1984,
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
    const double nusselt = law->reaches_onset ? raw.nusselt : 1 + (raw.nusselt - 1) * bridge;
    return (rb_flow){nusselt < 1 ? 1 : nusselt, raw.reynolds * sqrt(bridge)};
}

rb_flow rb_flow_with_rotation(rb_flow at_rest, rb_flow_parameters at)
{
    if (!(at.ekman > 0) || isnan(at.rayleigh))
        return at_rest;
    if (at.rayleigh <= at.ra_onset_bulk)
        return (rb_flow){1, 0};
    return (rb_flow){rb_rotating_nusselt(at_rest.nusselt, at.rayleigh, at.ekman, at.ra_onset_bulk),
                     at_rest.reynolds};
}

bool rb_law_covers(const rb_law *law, rb_flow_parameters at)
{
    return rb_within(at.rayleigh, law->rayleigh) && rb_within(at.prandtl, law->prandtl);
}

bool rb_rotation_covers(rb_flow_parameters at)
{
    return !(at.ekman > 0) || (rb_within(at.ekman, rb_rotating_ekman_tested) &&
                               rb_within(at.prandtl, rb_rotating_prandtl_tested));
}

/* Rotation's band, as factors of Nu. Slow rotation can raise Nu by 30 %: Zhong et al. (2009). */
static const rb_range ROTATING_BAND = {0.75, 1.3};

/* Up to this many times the bulk onset, wall modes carry heat that the model leaves out. */
static const double WALL_MODES_MATTER = 3;

static rb_range rotating_band(rb_flow at_rest, rb_flow_parameters at)
{
    if (at.rayleigh <= fmin(at.ra_onset_bulk, rb_onset_of_wall_modes(at.ekman)))
        return (rb_range){1, 1};
    const double nusselt = rb_flow_with_rotation(at_rest, at).nusselt;
    const bool is_guess = at.prandtl < rb_rotating_prandtl_tested.low;
    const bool may_be_unhindered = is_guess || at.rayleigh < WALL_MODES_MATTER * at.ra_onset_bulk;
    return (rb_range){is_guess ? 1 : fmax(1, ROTATING_BAND.low * nusselt),
                      fmax(ROTATING_BAND.high * nusselt, may_be_unhindered ? at_rest.nusselt : 1)};
}

rb_range rb_nusselt_band(const rb_law *law, rb_flow_parameters at)
{
    const rb_flow chosen = rb_law_bridged(law, at);
    rb_range band = {chosen.nusselt, chosen.nusselt};
    if (!(at.rayleigh > at.ra_onset))
        return band;
    if (at.ekman > 0)
        return rotating_band(chosen, at);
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
