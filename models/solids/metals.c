/* Metals, as {T, value} in SI units. The values were computed from public
 * transcriptions of the named sources; the sources themselves were not opened. Densities,
 * moduli and strengths are typical handbook figures. */
#include "models/solids/solid.h"

static const rb_sample COPPER_HEAT_CAPACITY[] = {
    {2, 0.02784}, {2.5, 0.03901}, {3, 0.05299}, {4, 0.09164}, {5, 0.1484},  {6, 0.2278},
    {7, 0.3347},  {8, 0.4742},    {10, 0.8729}, {12, 1.473},  {15, 2.888},  {20, 7.271},
    {25, 15.15},  {30, 26.58},    {35, 41.58},  {40, 58.91},  {50, 96.92},  {60, 135.2},
    {70, 170.7},  {80, 202.2},    {100, 252},   {120, 287.2}, {150, 322.6}, {200, 356.1},
    {250, 374.2}, {273, 379.7},   {300, 385},   {330, 389.8}, {370, 395.2}, {400, 398.4},
    {450, 404.2}, {500, 407.8},   {550, 412.2}, {600, 416.7}};
const rb_solid rb_copper = {
    .name = "copper",
    .aliases = "Cu|OFHC|OFHC copper|OFE copper",
    .density = 8960,
    .young_modulus = 117e9,
    .strength = 69e6,
    .heat_capacity = RB_CURVE(COPPER_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.15,
    .conductivity_source = "Hust & Lankford, NBSIR 84-3007 (1984)",
    .heat_capacity_source =
        "White & Collocott, J. Phys. Chem. Ref. Data 13, 1251 (1984); NIST-JANAF above 300 K",
};

static const rb_sample ALUMINIUM_6061_CONDUCTIVITY[] = {
    {2, 2.674},   {2.5, 3.342}, {3, 4.011},   {4, 5.347},   {5, 6.798},   {6, 8.268},
    {7, 9.749},   {8, 11.23},   {10, 14.2},   {12, 17.15},  {15, 21.49},  {20, 28.43},
    {25, 34.97},  {30, 41.1},   {35, 46.85},  {40, 52.23},  {50, 62.05},  {60, 70.76},
    {70, 78.55},  {80, 85.56},  {100, 97.7},  {120, 107.9}, {150, 120.4}, {200, 136},
    {250, 147.2}, {273, 151.3}, {300, 155.3}, {330, 161.3}, {370, 167.6}};
static const rb_sample ALUMINIUM_6061_HEAT_CAPACITY[] = {
    {2, 0.1038},  {2.5, 0.1376}, {3, 0.1755},  {4, 0.2654},  {5, 0.3773},  {6, 0.5151},
    {7, 0.6825},  {8, 0.8834},   {10, 1.401},  {12, 2.133},  {15, 3.823},  {20, 8.886},
    {25, 17.88},  {30, 31.81},   {35, 51.39},  {40, 77.05},  {50, 146.7},  {60, 208.9},
    {70, 280.3},  {80, 358.4},   {100, 491.3}, {120, 588.6}, {150, 688.7}, {200, 788.2},
    {250, 855.5}, {273, 875.4},  {300, 898.6}, {330, 917.9}, {370, 940.7}};
const rb_solid rb_aluminium_6061 = {
    .name = "aluminium-6061",
    .aliases = "aluminium|aluminum|Al|aluminum-6061|Al-6061|6061|6061-T6|Al 6061-T6",
    .family = "aluminium",
    .density = 2700,
    .young_modulus = 69e9,
    .strength = 240e6,
    .conductivity = RB_CURVE(ALUMINIUM_6061_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(ALUMINIUM_6061_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.1,
    .conductivity_source =
        "NIST Cryogenic Material Properties database from 4 to 300 K, continued to 2 K and 370 K",
    .heat_capacity_source = "Cryocomp 3.0 and NIST-JANAF, pure aluminium",
};

static const rb_sample ALUMINIUM_1100_CONDUCTIVITY[] = {
    {2, 27.05},   {2.5, 33.82}, {3, 40.58},   {4, 54.11},   {5, 67.36},   {6, 83.26},
    {7, 98.75},   {8, 113.5},   {10, 141.8},  {12, 170.1},  {15, 213.6},  {20, 282.6},
    {25, 337.1},  {30, 371.7},  {35, 387.7},  {40, 389.5},  {50, 369.2},  {60, 338},
    {70, 308.1},  {80, 283.3},  {100, 249.7}, {120, 231.5}, {150, 219.8}, {200, 215.5},
    {250, 213.5}, {273, 212.4}, {300, 211.8}, {330, 215.7}, {370, 218.6}};
const rb_solid rb_aluminium_1100 = {
    .name = "aluminium-1100",
    .aliases = "aluminum-1100|Al-1100|1100",
    .family = "aluminium",
    .density = 2710,
    .young_modulus = 69e9,
    .strength = 35e6,
    .conductivity = RB_CURVE(ALUMINIUM_1100_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(ALUMINIUM_6061_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.2,
    .conductivity_source =
        "NIST Cryogenic Material Properties database from 4 to 300 K, continued to 2 K and 370 K",
    .heat_capacity_source = "Cryocomp 3.0 and NIST-JANAF, pure aluminium",
};

static const rb_sample STAINLESS_304_CONDUCTIVITY[] = {
    {2, 0.1362},  {2.5, 0.1702}, {3, 0.2043},  {4, 0.2724},  {5, 0.3663},  {6, 0.4653},
    {7, 0.569},   {8, 0.677},    {10, 0.9039}, {12, 1.143},  {15, 1.518},  {20, 2.169},
    {25, 2.825},  {30, 3.469},   {35, 4.086},  {40, 4.67},   {50, 5.73},   {60, 6.647},
    {70, 7.435},  {80, 8.114},   {100, 9.224}, {120, 10.1},  {150, 11.17}, {200, 12.63},
    {250, 13.57}, {273, 13.97},  {300, 14.43}, {330, 14.91}, {370, 15.58}, {400, 16.1},
    {450, 17.03}, {500, 18},     {550, 18.94}, {600, 19.84}};
static const rb_sample STAINLESS_304_HEAT_CAPACITY[] = {
    {2, 0.9316}, {2.5, 1.166}, {3, 1.403},   {4, 1.88},    {5, 2.311},   {6, 2.858},   {7, 3.473},
    {8, 4.087},  {10, 5.275},  {12, 6.487},  {15, 8.588},  {20, 13.45},  {25, 20.63},  {30, 30.54},
    {35, 43.28}, {40, 58.69},  {50, 95.69},  {60, 136.9},  {70, 177.8},  {80, 215.3},  {100, 275.5},
    {120, 318},  {150, 362.1}, {200, 416.4}, {250, 457.9}, {273, 468.4}, {300, 469.4}, {330, 480.8},
    {370, 496},  {400, 508},   {450, 525},   {500, 539.7}, {550, 548.1}, {600, 556.5}};
const rb_solid rb_stainless_304 = {
    .name = "stainless-304",
    .aliases = "stainless|stainless steel|stainless steel 304|304 stainless|304 stainless "
               "steel|SS|SS304|SS304L|304|304L|304SS|AISI 304|stainless-304L|1.4301|inox",
    .density = 7900,
    .young_modulus = 193e9,
    .strength = 170e6,
    .conductivity = RB_CURVE(STAINLESS_304_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(STAINLESS_304_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.15,
    .conductivity_source =
        "NIST Cryogenic Material Properties database from 4 to 300 K, continued to 2 K; "
        "from 273 K, Antoniadis et al., Int. J. Thermophys. 41, 98 (2020), continued from 546 to "
        "600 K",
    .heat_capacity_source =
        "NIST Cryogenic Material Properties database from 4 to 300 K, continued to 2 K and 370 K; "
        "above 370 K, joined to a table credited to W. Gill",
};

static const rb_sample STAINLESS_316_CONDUCTIVITY[] = {
    {2, 0.1362},  {2.5, 0.1702}, {3, 0.2043},  {4, 0.2724},  {5, 0.3663},  {6, 0.4653},
    {7, 0.569},   {8, 0.677},    {10, 0.9039}, {12, 1.143},  {15, 1.518},  {20, 2.169},
    {25, 2.825},  {30, 3.469},   {35, 4.086},  {40, 4.67},   {50, 5.73},   {60, 6.647},
    {70, 7.435},  {80, 8.114},   {100, 9.224}, {120, 10.1},  {150, 11.17}, {200, 12.63},
    {250, 13.15}, {273, 13.32},  {300, 13.79}, {330, 14.24}, {370, 14.73}};
static const rb_sample STAINLESS_316_HEAT_CAPACITY[] = {
    {2, 0.9613}, {2.5, 1.204}, {3, 1.447},   {4, 1.94},    {5, 2.436},   {6, 2.963},
    {7, 3.501},  {8, 4.047},   {10, 5.203},  {12, 6.494},  {15, 8.761},  {20, 13.61},
    {25, 20.2},  {30, 29.22},  {35, 41.46},  {40, 57.55},  {50, 100.4},  {60, 141.8},
    {70, 179.9}, {80, 214.7},  {100, 273},   {120, 317.3}, {150, 366.7}, {200, 424.8},
    {250, 461},  {273, 473.5}, {300, 490.2}, {330, 501.6}, {370, 516.8}};
const rb_solid rb_stainless_316 = {
    .name = "stainless-316",
    .aliases = "stainless steel 316|316 stainless|316 stainless "
               "steel|SS316|SS316L|316|316L|316SS|AISI 316|stainless-316L|1.4401",
    .density = 8000,
    .young_modulus = 193e9,
    .strength = 170e6,
    .conductivity = RB_CURVE(STAINLESS_316_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(STAINLESS_316_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.15,
    .conductivity_source = "NIST Cryogenic Material Properties database from 4 to 300 K, continued "
                           "to 2 K and 370 K; from 273 K, Bogaard (1983)",
    .heat_capacity_source =
        "NIST Cryogenic Material Properties database from 4 to 300 K, continued to 2 K and 370 K",
};

static const rb_sample BRASS_CONDUCTIVITY[] = {
    {2, 1.017},   {2.5, 1.272}, {3, 1.526},   {4, 2.035},   {5, 2.543},   {6, 3.143},
    {7, 3.764},   {8, 4.4},     {10, 5.702},  {12, 7.028},  {15, 9.03},   {20, 12.33},
    {25, 15.52},  {30, 18.56},  {35, 21.42},  {40, 24.12},  {50, 29.02},  {60, 33.36},
    {70, 37.26},  {80, 40.84},  {100, 47.45}, {120, 54.67}, {150, 66.55}, {200, 85.73},
    {250, 104.3}, {273, 112.8}, {300, 121.4}, {330, 127.4}, {370, 135}};
static const rb_sample BRASS_HEAT_CAPACITY[] = {{200, 359.6}, {250, 376.6}, {273, 381.1},
                                                {300, 386.4}, {330, 390.7}, {370, 396.1}};
const rb_solid rb_brass = {
    .name = "brass",
    .aliases = "cartridge brass",
    .density = 8530,
    .young_modulus = 110e9,
    .strength = 75e6,
    .conductivity = RB_CURVE(BRASS_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(BRASS_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.2,
    .conductivity_source = "NIST Cryogenic Material Properties database from 5 to 110 K, continued "
                           "to handbook values at room temperature",
    .heat_capacity_source = "CRC Handbook, 70:30 copper and zinc by mass",
};

static const rb_sample TITANIUM_6AL_4V_CONDUCTIVITY[] = {
    {2, 0.109},   {2.5, 0.159}, {3, 0.2119},  {4, 0.3211},  {5, 0.4304},  {6, 0.5371},
    {7, 0.64},    {8, 0.7389},  {10, 0.9243}, {12, 1.094},  {15, 1.324},  {20, 1.655},
    {25, 1.936},  {30, 2.181},  {35, 2.399},  {40, 2.595},  {50, 2.94},   {60, 3.238},
    {70, 3.504},  {80, 3.744},  {100, 4.174}, {120, 4.554}, {150, 5.065}, {200, 5.82},
    {250, 6.505}, {273, 6.806}, {300, 7.151}, {330, 7.525}, {370, 8.014}};
static const rb_sample TITANIUM_6AL_4V_HEAT_CAPACITY[] = {
    {2, 0.1231},  {2.5, 0.1586}, {3, 0.199},   {4, 0.2921},  {5, 0.3999},  {6, 0.5228},
    {7, 0.663},   {8, 0.8251},   {10, 1.24},   {12, 1.826},  {15, 3.175},  {20, 7.122},
    {25, 13.56},  {30, 25.17},   {35, 40.71},  {40, 59},     {50, 100.3},  {60, 143.8},
    {70, 186.5},  {80, 226.6},   {100, 296.7}, {120, 352.5}, {150, 413.4}, {200, 472.2},
    {250, 500.5}, {273, 507.8},  {300, 513.4}, {330, 517.2}, {370, 519.4}};
const rb_solid rb_titanium_6al_4v = {
    .name = "titanium-6al-4v",
    .aliases = "titanium|Ti|Ti-6Al-4V|Ti64|TA6V",
    .density = 4430,
    .young_modulus = 114e9,
    .strength = 0.88e9,
    .conductivity = RB_CURVE(TITANIUM_6AL_4V_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(TITANIUM_6AL_4V_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.2,
    .conductivity_source = "fit of the CMB-S4 cryogenic materials collection",
    .heat_capacity_source = "Cryocomp 3.0, pure titanium",
};
