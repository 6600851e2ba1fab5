/* Liquids near 1 bar, as {T, value} in SI units. The values were computed from public
 * transcriptions of the named sources; the sources themselves were not opened. */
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
    RB_CURVE(MERCURY_DENSITY),   RB_CURVE(MERCURY_ALPHA),        RB_CURVE(MERCURY_CP),
    RB_CURVE(MERCURY_VISCOSITY), RB_CURVE(MERCURY_CONDUCTIVITY), .boiling_point = 629.769,
    .uncertainty = 0.05};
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
    RB_CURVE(SODIUM_DENSITY),   RB_CURVE(SODIUM_ALPHA),        RB_CURVE(SODIUM_CP),
    RB_CURVE(SODIUM_VISCOSITY), RB_CURVE(SODIUM_CONDUCTIVITY), .boiling_point = 1156.09,
    .uncertainty = 0.1};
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
    RB_CURVE(GALLIUM_DENSITY),   RB_CURVE(GALLIUM_ALPHA),        RB_CURVE(GALLIUM_CP),
    RB_CURVE(GALLIUM_VISCOSITY), RB_CURVE(GALLIUM_CONDUCTIVITY), .boiling_point = 2502.15,
    .uncertainty = 0.25};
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
    RB_CURVE(ACETONE_DENSITY),   RB_CURVE(ACETONE_ALPHA),        RB_CURVE(ACETONE_CP),
    RB_CURVE(ACETONE_VISCOSITY), RB_CURVE(ACETONE_CONDUCTIVITY), .boiling_point = 329.23,
    .uncertainty = 0.05};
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
static const rb_liquid_table PROPANOL = {RB_CURVE(PROPANOL_DENSITY),
                                         RB_CURVE(PROPANOL_ALPHA),
                                         RB_CURVE(PROPANOL_CP),
                                         RB_CURVE(PROPANOL_VISCOSITY),
                                         RB_CURVE(PROPANOL_CONDUCTIVITY),
                                         .boiling_point = 355.36,
                                         .uncertainty = 0.1};
const rb_substance rb_propanol = {
    .name = "2-propanol",
    .aliases = "isopropanol|isopropyl alcohol|IPA|propan-2-ol",
    .source = "density: VDI Heat Atlas, 2nd ed. (2010), PPDS coefficients; cp: Zabransky et al., "
              "Heat Capacity of Liquids (1996); viscosity, conductivity: Perry's Chemical "
              "Engineers' Handbook, 8th ed. (DIPPR)",
    .liquid_limits = true,
    .table = &PROPANOL,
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
static const rb_liquid_table GLYCEROL = {RB_CURVE(GLYCEROL_DENSITY),
                                         RB_CURVE(GLYCEROL_ALPHA),
                                         RB_CURVE(GLYCEROL_CP),
                                         RB_CURVE(GLYCEROL_VISCOSITY),
                                         RB_CURVE(GLYCEROL_CONDUCTIVITY),
                                         .boiling_point = 562.15,
                                         .uncertainty = 0.1};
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
