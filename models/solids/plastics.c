/* Plastics, as {T, value} in SI units. The values were computed from public
 * transcriptions of the named sources; the sources themselves were not opened. Densities,
 * moduli and strengths are typical handbook figures. */
#include "models/solids/solid.h"

static const rb_sample G10_CONDUCTIVITY[] = {
    {2, 0.03716},  {2.5, 0.04763}, {3, 0.05715},  {4, 0.07322},  {5, 0.08543},  {6, 0.09693},
    {7, 0.1078},   {8, 0.1179},    {10, 0.1361},  {12, 0.1518},  {15, 0.1716},  {20, 0.1982},
    {25, 0.22},    {30, 0.2393},   {35, 0.2571},  {40, 0.274},   {50, 0.3061},  {60, 0.3366},
    {70, 0.366},   {80, 0.3942},   {100, 0.4477}, {120, 0.4978}, {150, 0.5677}, {200, 0.6741},
    {250, 0.7721}, {273, 0.815},   {300, 0.8636}, {330, 0.9155}, {370, 0.9802}};
static const rb_sample G10_HEAT_CAPACITY[] = {
    {2, 0.252},   {2.5, 0.4922}, {3, 0.8505},  {4, 2.016},   {5, 3.571},   {6, 5.463},
    {7, 7.632},   {8, 10.03},    {10, 15.36},  {12, 21.2},   {15, 30.6},   {20, 47.17},
    {25, 64.19},  {30, 81.31},   {35, 98.38},  {40, 115.4},  {50, 149.1},  {60, 182.5},
    {70, 215.9},  {80, 249.4},   {100, 316.9}, {120, 385.2}, {150, 489.3}, {200, 664.4},
    {250, 836.3}, {273, 912.6},  {300, 998.7}, {330, 1089},  {370, 1200}};
const rb_solid rb_g10 = {
    .name = "g10",
    .aliases = "G-10CR|FR4|garolite",
    .density = 1800,
    .young_modulus = 18e9,
    .strength = 241e6,
    .conductivity = RB_CURVE(G10_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(G10_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.2,
    .conductivity_source = "NIST Cryogenic Material Properties database from 4 to 300 K, continued "
                           "to 2 K and 370 K (along the fibres)",
    .heat_capacity_source =
        "NIST Cryogenic Material Properties database from 4 to 300 K, continued to 2 K and 370 K",
};

static const rb_sample PTFE_CONDUCTIVITY[] = {
    {2, 0.01455},  {2.5, 0.02108}, {3, 0.02853},  {4, 0.04599},  {5, 0.05648},  {6, 0.06624},
    {7, 0.07484},  {8, 0.08244},   {10, 0.09545}, {12, 0.1066},  {15, 0.1213},  {20, 0.1422},
    {25, 0.1595},  {30, 0.1738},   {35, 0.1856},  {40, 0.1953},  {50, 0.2099},  {60, 0.2203},
    {70, 0.228},   {80, 0.2341},   {100, 0.2434}, {120, 0.2505}, {150, 0.2586}, {200, 0.2672},
    {250, 0.2711}, {273, 0.272},   {300, 0.2728}, {330, 0.274},  {370, 0.2768}};
static const rb_sample PTFE_HEAT_CAPACITY[] = {
    {2, 0.1536},  {2.5, 0.3},   {3, 0.5184},  {4, 1.229},   {5, 2.4},     {6, 3.69},
    {7, 5.92},    {8, 9.104},   {10, 18.02},  {12, 29.27},  {15, 47.67},  {20, 76.79},
    {25, 102},    {30, 124.3},  {35, 144.9},  {40, 164.4},  {50, 202.1},  {60, 239},
    {70, 275.6},  {80, 312},    {100, 384.6}, {120, 456.7}, {150, 564.1}, {200, 738.9},
    {250, 899.9}, {273, 965.2}, {300, 1032},  {330, 1090},  {370, 1136}};
const rb_solid rb_ptfe = {
    .name = "ptfe",
    .aliases = "teflon",
    .family = "plastic",
    .density = 2200,
    .young_modulus = 0.5e9,
    .strength = 13.8e6,
    .conductivity = RB_CURVE(PTFE_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(PTFE_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.2,
    .conductivity_source =
        "NIST Cryogenic Material Properties database from 4 to 300 K, continued to 2 K and 370 K",
    .heat_capacity_source =
        "NIST Cryogenic Material Properties database from 4 to 300 K, continued to 2 K and 370 K",
};

static const rb_sample PLEXIGLAS_CONDUCTIVITY[] = {{273, 0.18}, {370, 0.18}};
static const rb_sample PLEXIGLAS_HEAT_CAPACITY[] = {{273, 1500}, {370, 1500}};
const rb_solid rb_plexiglas = {
    .name = "plexiglas",
    .aliases = "plexiglass|PMMA|acrylic|perspex|lucite",
    .family = "plastic",
    .density = 1180,
    .young_modulus = 3.1e9,
    .strength = 48e6,
    .max_temperature = 343.15,
    .conductivity = RB_CURVE(PLEXIGLAS_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(PLEXIGLAS_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.1,
    .conductivity_source = "EN 12524",
    .heat_capacity_source = "EN 12524",
};

static const rb_sample POLYCARBONATE_CONDUCTIVITY[] = {{273, 0.2}, {370, 0.2}};
static const rb_sample POLYCARBONATE_HEAT_CAPACITY[] = {{273, 1200}, {370, 1200}};
const rb_solid rb_polycarbonate = {
    .name = "polycarbonate",
    .aliases = "Lexan|PC|Makrolon",
    .family = "plastic",
    .density = 1200,
    .young_modulus = 2.3e9,
    .strength = 62e6,
    .max_temperature = 388.15,
    .conductivity = RB_CURVE(POLYCARBONATE_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(POLYCARBONATE_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.1,
    .conductivity_source = "EN 12524",
    .heat_capacity_source = "EN 12524",
};

static const rb_sample HDPE_CONDUCTIVITY[] = {{273, 0.5}, {370, 0.5}};
static const rb_sample HDPE_HEAT_CAPACITY[] = {{273, 1800}, {370, 1800}};
const rb_solid rb_hdpe = {
    .name = "hdpe",
    .aliases = "high-density polyethylene|polyethylene|PE-HD",
    .family = "plastic",
    .density = 950,
    .young_modulus = 0.8e9,
    .strength = 22e6,
    .max_temperature = 353.15,
    .conductivity = RB_CURVE(HDPE_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(HDPE_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.15,
    .conductivity_source = "EN 12524",
    .heat_capacity_source = "EN 12524",
};

static const rb_sample PEEK_CONDUCTIVITY[] = {{273, 0.29}, {416, 0.29}};
static const rb_sample PEEK_HEAT_CAPACITY[] = {{273, 1340}, {416, 1340}};
const rb_solid rb_peek = {
    .name = "peek",
    .aliases = "polyether ether ketone|Victrex 450G",
    .family = "plastic",
    .density = 1300,
    .young_modulus = 3.6e9,
    .strength = 98e6,
    .max_temperature = 416, /* its glass transition */
    .conductivity = RB_CURVE(PEEK_CONDUCTIVITY),
    .heat_capacity = RB_CURVE(PEEK_HEAT_CAPACITY),
    .conductivity_uncertainty = 0.2,
    .conductivity_source =
        "Victrex 450G data sheet at 23 °C, held constant up to the glass transition",
    .heat_capacity_source = "Victrex 450G at room temperature, held constant",
};
