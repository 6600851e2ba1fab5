/* Glass and crystals, as {T, value} in SI units. The values were computed from public
 * transcriptions of the named sources; the sources themselves were not opened. Densities,
 * moduli and strengths are typical handbook figures. */
#include "models/solids/solid.h"

/* Borofloat's slope is 1.7e-3 W/(m K²), as fitted in the Modelica package RDickes/PSA_SFERAII. */
static const rb_sample BOROSILICATE_GLASS_CONDUCTIVITY[] = {
    {273, 1.066}, {293, 1.1}, {300, 1.11}, {330, 1.153}, {370, 1.21}};
static const rb_sample BOROSILICATE_GLASS_HEAT_CAPACITY[] = {{273, 753}, {370, 753}};
/* Its strength is twice the design stress of EN 1595. */
const rb_solid rb_borosilicate_glass = {
    .name = "borosilicate-glass",
    .aliases = "borosilicate|glass|Pyrex|Duran",
    .family = "glass",
    .density = 2230,
    .young_modulus = 63e9,
    .strength = 14e6,
    .conductivity = RB_CURVE(BOROSILICATE_GLASS_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(BOROSILICATE_GLASS_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.1,
    .conductivity_source =
        "Corning 7740 and Schott Duran data sheets; below 293 K, the slope of Schott Borofloat 33",
    .heat_capacity_source = "Corning 7740 data sheet",
};

static const rb_sample SAPPHIRE_CONDUCTIVITY[] = {
    {274, 45.78}, {300, 38.39}, {330, 31.9}, {370, 25.54}};
static const rb_sample SAPPHIRE_HEAT_CAPACITY[] = {{200, 501.4}, {250, 657.6}, {273, 713.5},
                                                   {300, 779.2}, {330, 834.9}, {370, 900.4}};
const rb_solid rb_sapphire = {
    .name = "sapphire",
    .aliases = "Al2O3",
    .density = 3980,
    .young_modulus = 345e9,
    .strength = 186e6,
    .conductivity = RB_CURVE(SAPPHIRE_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(SAPPHIRE_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.3,
    .conductivity_source = "makers' data, 60 degrees to the c axis",
    .heat_capacity_source = "CRC Handbook",
};

static const rb_sample SILICON_CONDUCTIVITY[] = {
    {70, 1680}, {80, 1340},   {100, 884}, {120, 625.1}, {150, 409},  {200, 264},
    {250, 191}, {273, 168.2}, {300, 148}, {330, 129.2}, {370, 109.4}};
static const rb_sample SILICON_HEAT_CAPACITY[] = {{200, 556.7}, {250, 648.8}, {273, 678.7},
                                                  {300, 713.9}, {330, 740.1}, {370, 769.9}};
const rb_solid rb_silicon = {
    .name = "silicon",
    .aliases = "Si",
    .density = 2329,
    .young_modulus = 130e9,
    .conductivity = RB_CURVE(SILICON_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(SILICON_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.1,
    .conductivity_source = "Ho, Powell & Liley, J. Phys. Chem. Ref. Data 1, 279 (1972)",
    .heat_capacity_source = "NIST-JANAF",
};
