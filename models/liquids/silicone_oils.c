/* Silicone oils near 1 bar, as {T, value} in SI units. The values were computed from public
 * transcriptions of the named sources; the sources themselves were not opened.
 * The melting points are pour points. They and the boiling points are handbook figures. */
#include "models/fluids/substance.h"

static const rb_sample SILICONE_OIL_1CST_DENSITY[] = {{253, 859.99}, {273, 840.37}, {285, 828.5},
                                                      {298, 815.54}, {313, 800.42}, {333, 779.89},
                                                      {353, 758.84}, {373, 737.13}};
static const rb_sample SILICONE_OIL_1CST_ALPHA[] = {
    {253, 0.001137}, {273, 0.001173}, {285, 0.001198}, {298, 0.001229},
    {313, 0.001269}, {333, 0.001331}, {353, 0.001407}, {373, 0.001499}};
static const rb_sample SILICONE_OIL_1CST_CP[] = {{253, 1693}, {273, 1729}, {285, 1754},
                                                 {298, 1783}, {313, 1818}, {333, 1866},
                                                 {353, 1917}, {373, 1969}};
static const rb_sample SILICONE_OIL_1CST_VISCOSITY[] = {
    {253, 0.001575}, {273, 0.001166},  {285, 0.0009872}, {298, 0.0008339},
    {313, 0.000694}, {333, 0.0005543}, {353, 0.0004518}, {373, 0.0003738}};
static const rb_sample SILICONE_OIL_1CST_CONDUCTIVITY[] = {
    {253, 0.1245}, {273, 0.1157},  {285, 0.111},   {298, 0.1062},
    {313, 0.1013}, {333, 0.09542}, {353, 0.09031}, {373, 0.08586}};
static const rb_liquid_table SILICONE_OIL_1CST = {
    .density = RB_CURVE(SILICONE_OIL_1CST_DENSITY),
    .alpha = RB_CURVE(SILICONE_OIL_1CST_ALPHA),
    .cp = RB_CURVE(SILICONE_OIL_1CST_CP),
    .viscosity = RB_CURVE(SILICONE_OIL_1CST_VISCOSITY),
    .conductivity = RB_CURVE(SILICONE_OIL_1CST_CONDUCTIVITY),
    .melting_point = 187.2,
    .boiling_point = 425.63,
    .uncertainty = 0.15,
};
const rb_substance rb_silicone_oil_1cst = {
    .name = "silicone-oil-1cst",
    .aliases = "silicone-1cst|1cst silicone oil|silicone oil, 1 cSt|PDMS-1cst",
    .source = "density: octamethyltrisiloxane: Thol et al. (2017); cp, viscosity, conductivity: "
              "published fits to NIST REFPROP along saturation",
    .liquid_limits = true,
    .table = &SILICONE_OIL_1CST,
};

static const rb_sample SILICONE_OIL_2CST_DENSITY[] = {{253, 913.67}, {273, 894.25}, {285, 882.65},
                                                      {298, 870.12}, {313, 855.67}, {333, 836.34},
                                                      {353, 816.87}, {373, 797.16}};
static const rb_sample SILICONE_OIL_2CST_ALPHA[] = {
    {253, 0.001068}, {273, 0.001082}, {285, 0.001093}, {298, 0.001107},
    {313, 0.001127}, {333, 0.001159}, {353, 0.001198}, {373, 0.001245}};
static const rb_sample SILICONE_OIL_2CST_CP[] = {{253, 1576}, {273, 1640}, {285, 1674},
                                                 {298, 1709}, {313, 1747}, {333, 1795},
                                                 {353, 1840}, {373, 1884}};
static const rb_sample SILICONE_OIL_2CST_VISCOSITY[] = {
    {253, 0.003726}, {273, 0.002661}, {285, 0.002201},  {298, 0.001811},
    {313, 0.001465}, {333, 0.001125}, {353, 0.0008806}, {373, 0.0007034}};
static const rb_sample SILICONE_OIL_2CST_CONDUCTIVITY[] = {
    {253, 0.1244}, {273, 0.1192}, {285, 0.1163}, {298, 0.1133},
    {313, 0.1099}, {333, 0.1055}, {353, 0.1013}, {373, 0.09731}};
static const rb_liquid_table SILICONE_OIL_2CST = {
    .density = RB_CURVE(SILICONE_OIL_2CST_DENSITY),
    .alpha = RB_CURVE(SILICONE_OIL_2CST_ALPHA),
    .cp = RB_CURVE(SILICONE_OIL_2CST_CP),
    .viscosity = RB_CURVE(SILICONE_OIL_2CST_VISCOSITY),
    .conductivity = RB_CURVE(SILICONE_OIL_2CST_CONDUCTIVITY),
    .melting_point = 192,
    .boiling_point = 503.03,
    .uncertainty = 0.15,
};
const rb_substance rb_silicone_oil_2cst = {
    .name = "silicone-oil-2cst",
    .aliases = "silicone-2cst|2cst silicone oil|silicone oil, 2 cSt|PDMS-2cst",
    .source = "density: dodecamethylpentasiloxane: Thol et al. (2019); cp, viscosity, "
              "conductivity: published fits to NIST REFPROP along saturation",
    .liquid_limits = true,
    .table = &SILICONE_OIL_2CST,
};

static const rb_sample SILICONE_OIL_5CST_DENSITY[] = {{273, 940.24}, {285, 928.11}, {298, 915.15},
                                                      {313, 900.41}, {333, 881.14}, {353, 862.27},
                                                      {373, 843.81}};
static const rb_sample SILICONE_OIL_5CST_ALPHA[] = {
    {273, 0.001082}, {285, 0.001082}, {298, 0.001082}, {313, 0.001082},
    {333, 0.001082}, {353, 0.001082}, {373, 0.001082}};
static const rb_sample SILICONE_OIL_5CST_CP[] = {{273, 1593}, {285, 1610}, {298, 1630}, {313, 1652},
                                                 {333, 1682}, {353, 1711}, {373, 1741}};
static const rb_sample SILICONE_OIL_5CST_VISCOSITY[] = {
    {273, 0.007404}, {285, 0.005826}, {298, 0.004587}, {313, 0.003563},
    {333, 0.00263},  {353, 0.002004}, {373, 0.001569}};
static const rb_sample SILICONE_OIL_5CST_CONDUCTIVITY[] = {
    {273, 0.1272}, {285, 0.1238}, {298, 0.12},   {313, 0.1157},
    {333, 0.11},   {353, 0.1043}, {373, 0.09851}};
static const rb_liquid_table SILICONE_OIL_5CST = {
    .density = RB_CURVE(SILICONE_OIL_5CST_DENSITY),
    .alpha = RB_CURVE(SILICONE_OIL_5CST_ALPHA),
    .cp = RB_CURVE(SILICONE_OIL_5CST_CP),
    .viscosity = RB_CURVE(SILICONE_OIL_5CST_VISCOSITY),
    .conductivity = RB_CURVE(SILICONE_OIL_5CST_CONDUCTIVITY),
    .melting_point = 173.15,
    .uncertainty = 0.2,
    .recalled = "the viscosity's slope in T",
};
const rb_substance rb_silicone_oil_5cst = {
    .name = "silicone-oil-5cst",
    .aliases = "silicone-5cst|5cst silicone oil|silicone oil, 5 cSt|PDMS-5cst",
    .source = "density: Shin-Etsu KF-96 technical data, with a constant alpha; cp: a transcribed "
              "table for KF-96, of unnamed origin; viscosity: 5 cSt at 25 °C (its slope in T is "
              "recalled from the KF-96 data sheet, not checked against it); conductivity: a "
              "transcribed table for KF-96",
    .liquid_limits = true,
    .table = &SILICONE_OIL_5CST,
};

static const rb_sample SILICONE_OIL_10CST_DENSITY[] = {{273, 957.99}, {285, 946.95}, {298, 935.14},
                                                       {313, 921.68}, {333, 904.05}, {353, 886.75},
                                                       {373, 869.79}};
static const rb_sample SILICONE_OIL_10CST_ALPHA[] = {
    {273, 0.0009659}, {285, 0.0009659}, {298, 0.0009659}, {313, 0.0009659},
    {333, 0.0009659}, {353, 0.0009659}, {373, 0.0009659}};
static const rb_sample SILICONE_OIL_10CST_CP[] = {
    {273, 1580}, {285, 1598}, {298, 1617}, {313, 1639}, {333, 1669}, {353, 1699}, {373, 1728}};
static const rb_sample SILICONE_OIL_10CST_VISCOSITY[] = {
    {273, 0.01528},  {285, 0.01197},  {298, 0.009375}, {313, 0.007246},
    {333, 0.005318}, {353, 0.004034}, {373, 0.003145}};
static const rb_sample SILICONE_OIL_10CST_CONDUCTIVITY[] = {
    {273, 0.1413}, {285, 0.1378}, {298, 0.1341}, {313, 0.1298},
    {333, 0.1241}, {353, 0.1183}, {373, 0.1126}};
static const rb_liquid_table SILICONE_OIL_10CST = {
    .density = RB_CURVE(SILICONE_OIL_10CST_DENSITY),
    .alpha = RB_CURVE(SILICONE_OIL_10CST_ALPHA),
    .cp = RB_CURVE(SILICONE_OIL_10CST_CP),
    .viscosity = RB_CURVE(SILICONE_OIL_10CST_VISCOSITY),
    .conductivity = RB_CURVE(SILICONE_OIL_10CST_CONDUCTIVITY),
    .melting_point = 173.15,
    .uncertainty = 0.2,
    .recalled = "the viscosity's slope in T",
};
const rb_substance rb_silicone_oil_10cst = {
    .name = "silicone-oil-10cst",
    .aliases = "silicone-10cst|10cst silicone oil|silicone oil, 10 cSt|PDMS-10cst",
    .source = "density: Dow Syltherm 800, with a constant alpha; cp, conductivity: Dow Syltherm "
              "800 at 25 °C, with the 5 cSt oil's slope; viscosity: 10 cSt at 25 °C (its slope in "
              "T is recalled from the KF-96 data sheet, not checked against it)",
    .liquid_limits = true,
    .table = &SILICONE_OIL_10CST,
};

static const rb_sample SILICONE_OIL_20CST_DENSITY[] = {{273, 972.49}, {285, 961.69}, {298, 950.13},
                                                       {313, 936.97}, {333, 919.7},  {353, 902.74},
                                                       {373, 886.1}};
static const rb_sample SILICONE_OIL_20CST_ALPHA[] = {
    {273, 0.0009303}, {285, 0.0009303}, {298, 0.0009303}, {313, 0.0009303},
    {333, 0.0009303}, {353, 0.0009303}, {373, 0.0009303}};
static const rb_sample SILICONE_OIL_20CST_CP[] = {
    {273, 1523}, {285, 1541}, {298, 1560}, {313, 1582}, {333, 1612}, {353, 1641}, {373, 1671}};
static const rb_sample SILICONE_OIL_20CST_VISCOSITY[] = {
    {273, 0.03186}, {285, 0.02463},  {298, 0.01905}, {313, 0.01453},
    {333, 0.0105},  {353, 0.007852}, {373, 0.006047}};
static const rb_sample SILICONE_OIL_20CST_CONDUCTIVITY[] = {
    {273, 0.1572}, {285, 0.1538}, {298, 0.15},  {313, 0.1457},
    {333, 0.14},   {353, 0.1343}, {373, 0.1285}};
static const rb_liquid_table SILICONE_OIL_20CST = {
    .density = RB_CURVE(SILICONE_OIL_20CST_DENSITY),
    .alpha = RB_CURVE(SILICONE_OIL_20CST_ALPHA),
    .cp = RB_CURVE(SILICONE_OIL_20CST_CP),
    .viscosity = RB_CURVE(SILICONE_OIL_20CST_VISCOSITY),
    .conductivity = RB_CURVE(SILICONE_OIL_20CST_CONDUCTIVITY),
    .melting_point = 213.15,
    .uncertainty = 0.2,
    .recalled = "the viscosity's slope in T",
};
const rb_substance rb_silicone_oil_20cst = {
    .name = "silicone-oil-20cst",
    .aliases = "silicone-20cst|20cst silicone oil|silicone oil, 20 cSt|PDMS-20cst",
    .source = "density: Shin-Etsu KF-96 technical data, with a constant alpha; cp: a transcribed "
              "table for KF-96, of unnamed origin; viscosity: 20 cSt at 25 °C (its slope in T is "
              "recalled from the KF-96 data sheet, not checked against it); conductivity: a "
              "transcribed table for KF-96",
    .liquid_limits = true,
    .table = &SILICONE_OIL_20CST,
};
