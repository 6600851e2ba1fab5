/* Solvents near 1 bar, as {T, value} in SI units. The values were computed from public
 * transcriptions of the named sources; the sources themselves were not opened.
 * Melting and boiling points are handbook figures. */
#include "models/fluids/substance.h"

static const rb_sample ACETONE_DENSITY[] = {{200, 889.81}, {220, 869.46}, {240, 848.72},
                                            {260, 827.53}, {280, 805.79}, {300, 783.42},
                                            {315, 766.15}, {329, 749.59}};
static const rb_sample ACETONE_ALPHA[] = {{200, 0.001134}, {220, 0.001181}, {240, 0.001235},
                                          {260, 0.001296}, {280, 0.001367}, {300, 0.00145},
                                          {315, 0.001523}, {329, 0.001601}};
static const rb_sample ACETONE_CP[] = {{200, 2016}, {220, 2027}, {240, 2049}, {260, 2081},
                                       {280, 2125}, {300, 2180}, {315, 2230}, {329, 2283}};
static const rb_sample ACETONE_VISCOSITY[] = {{200, 0.001257},  {220, 0.0008429}, {240, 0.0006077},
                                              {260, 0.0004622}, {280, 0.0003662}, {300, 0.0002993},
                                              {315, 0.0002616}, {329, 0.0002331}};
static const rb_sample ACETONE_CONDUCTIVITY[] = {{200, 0.2024}, {220, 0.1939}, {240, 0.1853},
                                                 {260, 0.1768}, {280, 0.1682}, {300, 0.1597},
                                                 {315, 0.1533}, {329, 0.1473}};
static const rb_liquid_table ACETONE = {
    .density = RB_CURVE(ACETONE_DENSITY),
    .alpha = RB_CURVE(ACETONE_ALPHA),
    .cp = RB_CURVE(ACETONE_CP),
    .viscosity = RB_CURVE(ACETONE_VISCOSITY),
    .conductivity = RB_CURVE(ACETONE_CONDUCTIVITY),
    .melting_point = 178.25,
    .boiling_point = 329.23,
    .uncertainty = 0.05,
};
const rb_substance rb_acetone = {
    .name = "acetone",
    .aliases = "propanone",
    .source = "density, viscosity: VDI Heat Atlas, 2nd ed. (2010), PPDS coefficients; cp, "
              "conductivity: Perry's Chemical Engineers' Handbook, 8th ed. (DIPPR)",
    .liquid_limits = true,
    .table = &ACETONE,
};

static const rb_sample PROPANOL_DENSITY[] = {{270, 806.88}, {280, 798.15}, {290, 789.21},
                                             {300, 780.05}, {310, 770.64}, {320, 760.97},
                                             {330, 751.03}, {340, 740.78}, {355, 724.78}};
static const rb_sample PROPANOL_ALPHA[] = {{270, 0.001069}, {280, 0.001107}, {290, 0.001147},
                                           {300, 0.00119},  {310, 0.001237}, {320, 0.001288},
                                           {330, 0.001344}, {340, 0.001405}, {355, 0.001509}};
static const rb_sample PROPANOL_CP[] = {{270, 2256}, {280, 2360}, {290, 2478},
                                        {300, 2606}, {310, 2742}, {320, 2883},
                                        {330, 3025}, {340, 3165}, {355, 3366}};
static const rb_sample PROPANOL_VISCOSITY[] = {
    {270, 0.005115}, {280, 0.003622},  {290, 0.002624},  {300, 0.00194},  {310, 0.001461},
    {320, 0.001119}, {330, 0.0008704}, {340, 0.0006865}, {355, 0.0004923}};
static const rb_sample PROPANOL_CONDUCTIVITY[] = {{270, 0.1435}, {280, 0.1413}, {290, 0.1392},
                                                  {300, 0.137},  {310, 0.1349}, {320, 0.1327},
                                                  {330, 0.1306}, {340, 0.1284}, {355, 0.1252}};
static const rb_liquid_table PROPANOL = {
    .density = RB_CURVE(PROPANOL_DENSITY),
    .alpha = RB_CURVE(PROPANOL_ALPHA),
    .cp = RB_CURVE(PROPANOL_CP),
    .viscosity = RB_CURVE(PROPANOL_VISCOSITY),
    .conductivity = RB_CURVE(PROPANOL_CONDUCTIVITY),
    .melting_point = 185.24,
    .boiling_point = 355.36,
    .uncertainty = 0.1,
};
const rb_substance rb_propanol = {
    .name = "2-propanol",
    .aliases = "isopropanol|isopropyl alcohol|IPA|propan-2-ol",
    .source = "density: VDI Heat Atlas, 2nd ed. (2010), PPDS coefficients; cp: Zabransky et al., "
              "Heat Capacity of Liquids (1996); viscosity, conductivity: Perry's Chemical "
              "Engineers' Handbook, 8th ed. (DIPPR)",
    .liquid_limits = true,
    .table = &PROPANOL,
};

static const rb_sample ETHANOL_DENSITY[] = {
    {230, 843.15}, {245, 830.28}, {260, 817.54}, {275, 804.85}, {290, 792.11},
    {300, 783.54}, {310, 774.86}, {320, 766.01}, {335, 752.33}, {351, 736.98}};
static const rb_sample ETHANOL_ALPHA[] = {
    {230, 0.001024}, {245, 0.001027}, {260, 0.001036}, {275, 0.001052}, {290, 0.001077},
    {300, 0.0011},   {310, 0.00113},  {320, 0.001167}, {335, 0.001239}, {351, 0.001344}};
static const rb_sample ETHANOL_CP[] = {{230, 2035}, {245, 2100}, {260, 2178}, {275, 2269},
                                       {290, 2372}, {300, 2449}, {310, 2532}, {320, 2620},
                                       {335, 2762}, {351, 2925}};
static const rb_sample ETHANOL_VISCOSITY[] = {
    {230, 0.005454}, {245, 0.003598},  {260, 0.002466}, {275, 0.001746},  {290, 0.001271},
    {300, 0.001045}, {310, 0.0008673}, {320, 0.000727}, {335, 0.0005673}, {351, 0.000444}};
static const rb_sample ETHANOL_CONDUCTIVITY[] = {
    {230, 0.1818}, {245, 0.1767}, {260, 0.1723}, {275, 0.1685}, {290, 0.1651},
    {300, 0.1631}, {310, 0.1613}, {320, 0.1595}, {335, 0.157},  {351, 0.1544}};
static const rb_liquid_table ETHANOL = {
    .density = RB_CURVE(ETHANOL_DENSITY),
    .alpha = RB_CURVE(ETHANOL_ALPHA),
    .cp = RB_CURVE(ETHANOL_CP),
    .viscosity = RB_CURVE(ETHANOL_VISCOSITY),
    .conductivity = RB_CURVE(ETHANOL_CONDUCTIVITY),
    .melting_point = 159,
    .boiling_point = 351.57,
    .uncertainty = 0.05,
};
const rb_substance rb_ethanol = {
    .name = "ethanol",
    .aliases = "ethyl alcohol|EtOH|C2H5OH",
    .source = "density: Schroeder et al., J. Phys. Chem. Ref. Data 43 (2014); cp, viscosity, "
              "conductivity: published fits to NIST REFPROP along saturation",
    .liquid_limits = true,
    .table = &ETHANOL,
};

static const rb_sample METHANOL_DENSITY[] = {{230, 850.82}, {245, 836.37}, {260, 822.11},
                                             {275, 808},    {290, 793.96}, {300, 784.59},
                                             {310, 775.16}, {320, 765.62}, {337, 748.99}};
static const rb_sample METHANOL_ALPHA[] = {{230, 0.00114},  {245, 0.001144}, {260, 0.00115},
                                           {275, 0.00116},  {290, 0.001178}, {300, 0.001197},
                                           {310, 0.001223}, {320, 0.001256}, {337, 0.001333}};
static const rb_sample METHANOL_CP[] = {{230, 2258}, {245, 2297}, {260, 2347},
                                        {275, 2409}, {290, 2487}, {300, 2546},
                                        {310, 2612}, {320, 2684}, {337, 2820}};
static const rb_sample METHANOL_VISCOSITY[] = {
    {230, 0.001912},  {245, 0.001371},  {260, 0.001019},  {275, 0.0007811}, {290, 0.0006138},
    {300, 0.0005294}, {310, 0.0004607}, {320, 0.0004041}, {337, 0.0003285}};
static const rb_sample METHANOL_CONDUCTIVITY[] = {{230, 0.213},  {245, 0.2103}, {260, 0.2075},
                                                  {275, 0.2046}, {290, 0.2018}, {300, 0.1999},
                                                  {310, 0.198},  {320, 0.196},  {337, 0.1928}};
static const rb_liquid_table METHANOL = {
    .density = RB_CURVE(METHANOL_DENSITY),
    .alpha = RB_CURVE(METHANOL_ALPHA),
    .cp = RB_CURVE(METHANOL_CP),
    .viscosity = RB_CURVE(METHANOL_VISCOSITY),
    .conductivity = RB_CURVE(METHANOL_CONDUCTIVITY),
    .melting_point = 175.61,
    .boiling_point = 337.63,
    .uncertainty = 0.05,
};
const rb_substance rb_methanol = {
    .name = "methanol",
    .aliases = "methyl alcohol|MeOH|CH3OH",
    .source = "density: de Reuck and Craven, IUPAC tables (1993); cp, viscosity, conductivity: "
              "published fits to NIST REFPROP along saturation",
    .liquid_limits = true,
    .table = &METHANOL,
};

static const rb_sample GLYCEROL_DENSITY[] = {{293.1, 1261.1}, {300, 1256.9}, {310, 1250.7},
                                             {320, 1244.6},   {330, 1238.5}, {340, 1232.4},
                                             {350, 1226.3},   {360, 1220.1}, {373, 1212.2}};
static const rb_sample GLYCEROL_ALPHA[] = {{293.1, 0.0004854}, {300, 0.000487},  {310, 0.0004894},
                                           {320, 0.0004918},   {330, 0.0004942}, {340, 0.0004967},
                                           {350, 0.0004992},   {360, 0.0005017}, {373, 0.000505}};
static const rb_sample GLYCEROL_CP[] = {{293.1, 2346}, {300, 2382}, {310, 2434},
                                        {320, 2485},   {330, 2537}, {340, 2589},
                                        {350, 2641},   {360, 2693}, {373, 2760}};
static const rb_sample GLYCEROL_VISCOSITY[] = {{293.1, 1.42},  {300, 0.7741},  {310, 0.3539},
                                               {320, 0.1785},  {330, 0.09786}, {340, 0.05762},
                                               {350, 0.03609}, {360, 0.02384}, {373, 0.01491}};
static const rb_sample GLYCEROL_CONDUCTIVITY[] = {{293.1, 0.2912}, {300, 0.292},  {310, 0.2932},
                                                  {320, 0.2943},   {330, 0.2954}, {340, 0.2966},
                                                  {350, 0.2977},   {360, 0.2988}, {373, 0.3003}};
static const rb_liquid_table GLYCEROL = {
    .density = RB_CURVE(GLYCEROL_DENSITY),
    .alpha = RB_CURVE(GLYCEROL_ALPHA),
    .cp = RB_CURVE(GLYCEROL_CP),
    .viscosity = RB_CURVE(GLYCEROL_VISCOSITY),
    .conductivity = RB_CURVE(GLYCEROL_CONDUCTIVITY),
    .melting_point = 291.35,
    .boiling_point = 562.15,
    .uncertainty = 0.1,
};
const rb_substance rb_glycerol = {
    .name = "glycerol",
    .aliases = "glycerin|glycerine",
    .source = "density: Volk & Kaehler, Exp. Fluids 59, 75 (2018), revising Cheng 2008; cp: "
              "Zabransky et al., Heat Capacity of Liquids (1996); viscosity: Cheng, Ind. Eng. "
              "Chem. Res. 47, 3285 (2008); conductivity: Daubert & Danner 1989, as used in the "
              "Santa Barbara convection group code",
    .liquid_limits = true,
    .table = &GLYCEROL,
};

static const rb_sample HEAVY_WATER_DENSITY[] = {
    {287, 1105.9}, {288, 1105.8}, {289, 1105.8}, {291, 1105.6}, {293, 1105.4},
    {296, 1104.9}, {300, 1104.1}, {305, 1102.7}, {310, 1101.1}, {320, 1097.2},
    {330, 1092.3}, {345, 1083.6}, {360, 1073.4}, {374, 1062.7}};
static const rb_sample HEAVY_WATER_ALPHA[] = {
    {287, 3.596e-05}, {288, 5.129e-05}, {289, 6.625e-05}, {291, 9.512e-05}, {293, 0.0001227},
    {296, 0.0001617}, {300, 0.0002101}, {305, 0.0002653}, {310, 0.0003156}, {320, 0.0004047},
    {330, 0.0004822}, {345, 0.0005842}, {360, 0.0006755}, {374, 0.0007557}};
static const rb_sample HEAVY_WATER_CP[] = {
    {287, 4213}, {288, 4210}, {289, 4208}, {291, 4204}, {293, 4200}, {296, 4195}, {300, 4189},
    {305, 4184}, {310, 4179}, {320, 4173}, {330, 4168}, {345, 4164}, {360, 4163}, {374, 4163}};
static const rb_sample HEAVY_WATER_VISCOSITY[] = {
    {287, 0.00148},   {288, 0.001437},  {289, 0.001395},  {291, 0.001318},  {293, 0.001248},
    {296, 0.001154},  {300, 0.001045},  {305, 0.0009305}, {310, 0.0008355}, {320, 0.0006875},
    {330, 0.0005783}, {345, 0.0004611}, {360, 0.0003792}, {374, 0.0003232}};
static const rb_sample HEAVY_WATER_CONDUCTIVITY[] = {
    {287, 0.5853}, {288, 0.5867}, {289, 0.5881}, {291, 0.5908}, {293, 0.5934},
    {296, 0.597},  {300, 0.6016}, {305, 0.6068}, {310, 0.6115}, {320, 0.6197},
    {330, 0.6261}, {345, 0.633},  {360, 0.6368}, {374, 0.6378}};
static const rb_liquid_table HEAVY_WATER = {
    .density = RB_CURVE(HEAVY_WATER_DENSITY),
    .alpha = RB_CURVE(HEAVY_WATER_ALPHA),
    .cp = RB_CURVE(HEAVY_WATER_CP),
    .viscosity = RB_CURVE(HEAVY_WATER_VISCOSITY),
    .conductivity = RB_CURVE(HEAVY_WATER_CONDUCTIVITY),
    .melting_point = 276.969,
    .boiling_point = 374.549,
    .uncertainty = 0.03,
};
const rb_substance rb_heavy_water = {
    .name = "heavy-water",
    .aliases = "D2O|D₂O|deuterium oxide",
    .source = "density: IAPWS 2017 (alpha is negative below 284.75 K); cp: IAPWS 2017; viscosity: "
              "IAPWS 2020; conductivity: IAPWS 2021",
    .liquid_limits = true,
    .table = &HEAVY_WATER,
};
