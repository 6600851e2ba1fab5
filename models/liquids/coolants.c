/* Fluorinated coolants near 1 bar, as {T, value} in SI units. The values were computed from public
 * transcriptions of the named sources; the sources themselves were not opened.
 * Melting and boiling points are handbook figures. */
#include "models/fluids/substance.h"

static const rb_sample FC72_DENSITY[] = {{273, 1747.9}, {283, 1719.7}, {293, 1691.2}, {303, 1662.1},
                                         {313, 1632.2}, {321, 1607.7}, {329, 1582.5}};
static const rb_sample FC72_ALPHA[] = {{273, 0.001599}, {283, 0.001646}, {293, 0.001703},
                                       {303, 0.001771}, {313, 0.001853}, {321, 0.001931},
                                       {329, 0.002022}};
static const rb_sample FC72_CP[] = {{273, 1011}, {283, 1026}, {293, 1042}, {303, 1057},
                                    {313, 1073}, {321, 1085}, {329, 1097}};
static const rb_sample FC72_VISCOSITY[] = {{273, 0.0009476}, {283, 0.0008042}, {293, 0.0006904},
                                           {303, 0.0006008}, {313, 0.0005303}, {321, 0.0004844},
                                           {329, 0.0004453}};
static const rb_sample FC72_CONDUCTIVITY[] = {{273, 0.05879}, {283, 0.05762}, {293, 0.05645},
                                              {303, 0.05528}, {313, 0.05411}, {321, 0.05318},
                                              {329, 0.05224}};
static const rb_liquid_table FC72 = {
    .density = RB_CURVE(FC72_DENSITY),
    .alpha = RB_CURVE(FC72_ALPHA),
    .cp = RB_CURVE(FC72_CP),
    .viscosity = RB_CURVE(FC72_VISCOSITY),
    .conductivity = RB_CURVE(FC72_CONDUCTIVITY),
    .melting_point = 187.07,
    .boiling_point = 329.15,
    .uncertainty = 0.2,
};
const rb_substance rb_fc72 = {
    .name = "fc-72",
    .aliases = "Fluorinert FC-72|perfluorohexane",
    .source = "density: n-perfluorohexane, its main constituent: Gao et al. (2022); cp, viscosity: "
              "fits attributed to the University of Pisa; conductivity: fits attributed to the "
              "University of Pisa (REFPROP's conductivity is 14 to 20 % higher)",
    .liquid_limits = true,
    .table = &FC72,
};

static const rb_sample NOVEC7200_DENSITY[] = {{279, 1465.3}, {288, 1445.4}, {298, 1423},
                                              {308, 1400.2}, {318, 1376.9}, {331, 1345.7},
                                              {344, 1313.4}};
static const rb_sample NOVEC7200_ALPHA[] = {{279, 0.001498}, {288, 0.001537}, {298, 0.001587},
                                            {308, 0.001645}, {318, 0.001712}, {331, 0.001813},
                                            {344, 0.00193}};
static const rb_sample NOVEC7200_CP[] = {{279, 1220}, {288, 1220}, {298, 1220}, {308, 1220},
                                         {318, 1220}, {331, 1220}, {344, 1220}};
static const rb_sample NOVEC7200_VISCOSITY[] = {
    {279, 0.0008762}, {288, 0.0007538}, {298, 0.0006482}, {308, 0.0005648},
    {318, 0.0004972}, {331, 0.0004263}, {344, 0.000369}};
static const rb_sample NOVEC7200_CONDUCTIVITY[] = {{279, 0.07103}, {288, 0.06822}, {298, 0.06539},
                                                   {308, 0.06288}, {318, 0.06069}, {331, 0.0583},
                                                   {344, 0.05645}};
static const rb_liquid_table NOVEC7200 = {
    .density = RB_CURVE(NOVEC7200_DENSITY),
    .alpha = RB_CURVE(NOVEC7200_ALPHA),
    .cp = RB_CURVE(NOVEC7200_CP),
    .viscosity = RB_CURVE(NOVEC7200_VISCOSITY),
    .conductivity = RB_CURVE(NOVEC7200_CONDUCTIVITY),
    .melting_point = 135.15,
    .boiling_point = 349.15,
    .uncertainty = 0.15,
};
const rb_substance rb_novec7200 = {
    .name = "novec-7200",
    .aliases = "HFE-7200",
    .source = "density: Rausch et al. (2015); cp: 3M's value at 25 °C, held constant; viscosity: "
              "Rausch et al. (2015) (3M's is 10 % lower); conductivity: Warrier and Teja (2011)",
    .liquid_limits = true,
    .table = &NOVEC7200,
};
