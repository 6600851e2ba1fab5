#include "models/ultimate.h"

#include "models/laws/law.h"

#include <complex.h>

/* Chavanne's Re where the Grenoble cells change regime, after Chillà et al. (2004). */
static const double GRENOBLE_REYNOLDS = 6e4;

/* gl2013's a√Re at the Göttingen transition: Stevens et al. (2013), taken second-hand. */
static const double GOETTINGEN_SHEAR_REYNOLDS = 1039;

typedef struct {
    double prefactor, exponent,
        prandtl_exponent; /* Re = prefactor Ra^exponent Pr^prandtl_exponent */
} reynolds_law;

/* Chillà et al. (2004), eqs. 21 and 20. */
static reynolds_law chavanne(double prandtl)
{
    const bool liquid_metal = prandtl < RB_LIQUID_METAL_PRANDTL;
    return liquid_metal ? (reynolds_law){6.24, 0.44, 0} : (reynolds_law){0.206, 0.49, -0.7};
}

double rb_reynolds_chavanne(double rayleigh, double prandtl)
{
    const reynolds_law law = chavanne(prandtl);
    return law.prefactor * exp(law.exponent * log(rayleigh) + law.prandtl_exponent * log(prandtl));
}

double rb_ultimate_early(double prandtl)
{
    const reynolds_law law = chavanne(prandtl);
    return exp((log(GRENOBLE_REYNOLDS / law.prefactor) - law.prandtl_exponent * log(prandtl)) /
               law.exponent);
}

double rb_ultimate_late(double prandtl)
{
    return rb_gl2013_rayleigh_at_shear(GOETTINGEN_SHEAR_REYNOLDS, prandtl);
}

double rb_ultimate_delay(double aspect_ratio)
{
    return aspect_ratio < 0.5 ? pow((1 + 1.49 / rb_square(aspect_ratio)) / 6.96, 1.5) : 1;
}

/* Nu ∝ √Ra (ln Ra)^(−3/2): Kraichnan, Phys. Fluids 5, 1374 (1962), as Chillà et al. quote it. */
double rb_kraichnan_nusselt(double rayleigh, double ra_onset, double nusselt_at_onset)
{
    return nusselt_at_onset * sqrt(rayleigh / ra_onset) * pow(log(ra_onset) / log(rayleigh), 1.5);
}

rb_plate_response rb_plate_criterion(rb_slab plate, const rb_state *fluid, double height,
                                     double aspect_ratio, double nusselt, double reynolds)
{
    const double plate_diffusivity = plate.conductivity / plate.volumetric_heat;
    const double lateral = rb_square(M_PI / aspect_ratio);
    const double temporal = 4 * nusselt * nusselt * fluid->thermal_diffusivity / plate_diffusivity;
    const double complex qa = plate.thickness / height * csqrt(lateral - I * temporal); /* eq. 13 */
    const double H = cabs(qa * ctanh(qa));
    return (rb_plate_response){
        .criterion = H / (reynolds * fluid->prandtl) * (height / plate.thickness) *
                     (plate.conductivity / fluid->conductivity),
        .regime = (temporal < lateral ? 1 : 3) + (cabs(qa) < 1 ? 0 : 1), /* eq. 15 */
    };
}
