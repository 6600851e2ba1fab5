/* Liquid metals near 1 bar, as {T, value} in SI units. The values were computed from public
 * transcriptions of the named sources; the sources themselves were not opened.
 * Melting and boiling points are handbook figures. */
#include "models/fluids/substance.h"

static const rb_sample MERCURY_DENSITY[] = {{273, 13595}, {293, 13546}, {313, 13497}, {333, 13449},
                                            {353, 13400}, {373, 13352}, {423, 13232}, {473, 13112},
                                            {523, 12993}, {573, 12874}};
static const rb_sample MERCURY_ALPHA[] = {
    {273, 0.0001816}, {293, 0.0001812}, {313, 0.0001809}, {333, 0.0001807}, {353, 0.0001805},
    {373, 0.0001805}, {423, 0.0001808}, {473, 0.0001818}, {523, 0.0001833}, {573, 0.0001856}};
static const rb_sample MERCURY_CP[] = {{273, 140.5}, {293, 139.7}, {313, 138.9}, {333, 138.2},
                                       {353, 137.6}, {373, 137.1}, {423, 136},   {473, 135.4},
                                       {523, 135.3}, {573, 135.3}};
static const rb_sample MERCURY_VISCOSITY[] = {
    {273, 0.001692}, {293, 0.001568}, {313, 0.001467}, {333, 0.001384},  {353, 0.001314},
    {373, 0.001255}, {423, 0.001139}, {473, 0.001056}, {523, 0.0009928}, {573, 0.0009436}};
static const rb_sample MERCURY_CONDUCTIVITY[] = {
    {273, 8.178}, {293, 8.448}, {313, 8.713}, {333, 8.972}, {353, 9.226},
    {373, 9.475}, {423, 10.08}, {473, 10.64}, {523, 11.18}, {573, 11.69}};
static const rb_liquid_table MERCURY = {
    .density = RB_CURVE(MERCURY_DENSITY),
    .alpha = RB_CURVE(MERCURY_ALPHA),
    .cp = RB_CURVE(MERCURY_CP),
    .viscosity = RB_CURVE(MERCURY_VISCOSITY),
    .conductivity = RB_CURVE(MERCURY_CONDUCTIVITY),
    .melting_point = 234.321,
    .boiling_point = 629.769,
    .uncertainty = 0.05,
};
const rb_substance rb_mercury = {
    .name = "mercury",
    .aliases = "Hg",
    .source =
        "density: Beattie et al., Proc. Am. Acad. Arts Sci. 74, 371 (1941); cp: the thermo library "
        "of Caleb Bell; viscosity: Assael et al., J. Phys. Chem. Ref. Data 41, 033101 (2012); "
        "conductivity: IAEA, Thermophysical Properties of Materials for Nuclear Engineering (2008)",
    .liquid_limits = true,
    .table = &MERCURY,
};

static const rb_sample SODIUM_DENSITY[] = {{371, 925.68}, {400, 919.27}, {450, 908.17},
                                           {500, 896.99}, {600, 874.43}, {700, 851.56},
                                           {800, 828.35}, {900, 804.79}};
static const rb_sample SODIUM_ALPHA[] = {{371, 0.0002384}, {400, 0.0002409}, {450, 0.0002453},
                                         {500, 0.0002499}, {600, 0.0002597}, {700, 0.0002705},
                                         {800, 0.0002823}, {900, 0.0002953}};
static const rb_sample SODIUM_CP[] = {{371, 1383}, {400, 1372}, {450, 1352}, {500, 1334},
                                      {600, 1301}, {700, 1277}, {800, 1260}, {900, 1252}};
static const rb_sample SODIUM_VISCOSITY[] = {{371, 0.0006883}, {400, 0.0005992}, {450, 0.0004899},
                                             {500, 0.0004152}, {600, 0.0003209}, {700, 0.0002644},
                                             {800, 0.0002271}, {900, 0.0002006}};
static const rb_sample SODIUM_CONDUCTIVITY[] = {{371, 89.44}, {400, 87.22}, {450, 83.56},
                                                {500, 80.09}, {600, 73.71}, {700, 68},
                                                {800, 62.9},  {900, 58.34}};
static const rb_liquid_table SODIUM = {
    .density = RB_CURVE(SODIUM_DENSITY),
    .alpha = RB_CURVE(SODIUM_ALPHA),
    .cp = RB_CURVE(SODIUM_CP),
    .viscosity = RB_CURVE(SODIUM_VISCOSITY),
    .conductivity = RB_CURVE(SODIUM_CONDUCTIVITY),
    .melting_point = 370.944,
    .boiling_point = 1156.09,
    .uncertainty = 0.1,
};
const rb_substance rb_sodium = {
    .name = "sodium",
    .aliases = "Na",
    .source = "density, cp, viscosity, conductivity: Fink & Leibowitz, ANL/RE-95/2 (1995)",
    .liquid_limits = true,
    .table = &SODIUM,
};

static const rb_sample GALLIUM_DENSITY[] = {{304, 6079.3}, {320, 6069.4}, {340, 6057},
                                            {370, 6038.4}, {400, 6019.8}, {450, 5988.8},
                                            {500, 5957.8}, {600, 5895.8}};
static const rb_sample GALLIUM_ALPHA[] = {{304, 0.000102},  {320, 0.0001022}, {340, 0.0001024},
                                          {370, 0.0001027}, {400, 0.000103},  {450, 0.0001035},
                                          {500, 0.0001041}, {600, 0.0001052}};
static const rb_sample GALLIUM_CP[] = {{304, 408.4}, {320, 404.6}, {340, 399.9}, {370, 394.3},
                                       {400, 389.5}, {450, 386.7}, {500, 384.6}, {600, 382.9}};
static const rb_sample GALLIUM_VISCOSITY[] = {{304, 0.001677},  {320, 0.001553}, {340, 0.001424},
                                              {370, 0.001273},  {400, 0.001158}, {450, 0.001016},
                                              {500, 0.0009153}, {600, 0.0007826}};
static const rb_sample GALLIUM_CONDUCTIVITY[] = {{304, 28.48}, {320, 29.63}, {340, 31.07},
                                                 {370, 33.23}, {400, 35.38}, {450, 38.98},
                                                 {500, 42.57}, {600, 49.76}};
static const rb_liquid_table GALLIUM = {
    .density = RB_CURVE(GALLIUM_DENSITY),
    .alpha = RB_CURVE(GALLIUM_ALPHA),
    .cp = RB_CURVE(GALLIUM_CP),
    .viscosity = RB_CURVE(GALLIUM_VISCOSITY),
    .conductivity = RB_CURVE(GALLIUM_CONDUCTIVITY),
    .melting_point = 302.9146,
    .boiling_point = 2502.15,
    .uncertainty = 0.25,
};
const rb_substance rb_gallium = {
    .name = "gallium",
    .aliases = "Ga",
    .source =
        "density: CRC Handbook of Chemistry and Physics, molten elements; cp: NIST-JANAF "
        "Thermochemical Tables, 4th ed. (1998); viscosity: Assael et al., J. Phys. Chem. Ref. Data "
        "41, 033101 (2012); conductivity: Assael et al., High Temp. High Press. 46, 391 (2017)",
    .liquid_limits = true,
    .table = &GALLIUM,
};

static const rb_sample GAINSN_DENSITY[] = {{284, 6359.6}, {293, 6352.6}, {303, 6344.9},
                                           {313, 6337.1}, {333, 6321.6}, {353, 6306.1},
                                           {373, 6290.6}, {400, 6269.6}, {450, 6230.8}};
static const rb_sample GAINSN_ALPHA[] = {{284, 0.000122},  {293, 0.0001222}, {303, 0.0001223},
                                         {313, 0.0001225}, {333, 0.0001228}, {353, 0.0001231},
                                         {373, 0.0001234}, {400, 0.0001238}, {450, 0.0001245}};
static const rb_sample GAINSN_CP[] = {{284, 360.9}, {293, 359},   {303, 357.1},
                                      {313, 355.3}, {333, 352},   {353, 349.2},
                                      {373, 346.8}, {400, 344.4}, {450, 342.1}};
static const rb_sample GAINSN_VISCOSITY[] = {{284, 0.002274}, {293, 0.002161}, {303, 0.00205},
                                             {313, 0.001951}, {333, 0.001783}, {353, 0.001646},
                                             {373, 0.001532}, {400, 0.001408}, {450, 0.001236}};
static const rb_sample GAINSN_CONDUCTIVITY[] = {{284, 23.42}, {293, 23.98}, {303, 24.6},
                                                {313, 25.24}, {333, 26.55}, {353, 27.89},
                                                {373, 29.27}, {400, 31.2},  {450, 34.97}};
static const rb_liquid_table GAINSN = {
    .density = RB_CURVE(GAINSN_DENSITY),
    .alpha = RB_CURVE(GAINSN_ALPHA),
    .cp = RB_CURVE(GAINSN_CP),
    .viscosity = RB_CURVE(GAINSN_VISCOSITY),
    .conductivity = RB_CURVE(GAINSN_CONDUCTIVITY),
    .melting_point = 283.7,
    .uncertainty = 0.15,
    .recalled = "density, viscosity and conductivity",
};
const rb_substance rb_gainsn = {
    .name = "gainsn",
    .aliases = "Galinstan|eGaInSn|gallium-indium-tin",
    .source =
        "density, viscosity, conductivity: Plevachuk et al., J. Chem. Eng. Data 59, 757 (2014) "
        "(recalled, and within 2 % of other published values at room temperature); cp: the "
        "mass-weighted sum for 67 Ga, 20.5 In, 12.5 Sn (not measured); alpha is unchecked",
    .liquid_limits = true,
    .table = &GAINSN,
};
