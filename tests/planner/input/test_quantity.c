#include "planner/input/quantity.h"
#include "tests/support/check.h"

#include <string.h>

#define PSI 6894.757293168361
#define DIFFERENCE RB_TEMPERATURE_DIFFERENCE

/* Each of `forms`, which are joined by '|', has the one value or the one message. */
typedef struct {
    rb_dimension dimension;
    double value;
    const char *forms;
} accepted;

typedef struct {
    rb_dimension dimension;
    const char *message, *forms;
} refused;

static double parse(const char *text, rb_dimension dimension)
{
    g_autoptr(GError) error = NULL;
    double value = NAN;
    if (!rb_parse_quantity(text, dimension, &value, &error))
        fail_msg("%s", error->message);
    return value;
}

static void check_accepted(const accepted *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        g_auto(GStrv) forms = g_strsplit(cases[i].forms, "|", -1);
        for (char **form = forms; *form; form++)
            check_close(parse(*form, cases[i].dimension), cases[i].value, 1e-13, *form, __FILE__,
                        __LINE__);
    }
}

static void check_refused(const refused *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        g_auto(GStrv) forms = g_strsplit(cases[i].forms, "|", -1);
        for (char **form = forms; *form; form++) {
            g_autoptr(GError) error = NULL;
            double value;
            if (rb_parse_quantity(*form, cases[i].dimension, &value, &error))
                fail_msg("'%s' was read as %g", *form, value);
            assert_contains(error->message, cases[i].message);
            assert_true(g_utf8_validate(error->message, -1, NULL));
        }
    }
}

static void reads_numbers(void **state)
{
    static const accepted cases[] = {
        {RB_NUMBER, 1e12, "1e12|1E12|1e+12|+1e12|1.e12|10^12|10**12|10¹²|10^{12}| 1e12 "},
        {RB_NUMBER, 3.049e6, "3.049 E +6|3.049E+06|3.049 e6|3,049e6|3.049 E + 6"},
        {RB_NUMBER, 1.2e11,
         "1.2×10^11|1.2 x 10^11|1.2*10^11|1.2×10¹¹|1,2·10^11|1.2 X 10**11|1.2 10^11"},
        {RB_NUMBER, 1e5, "1D5|1.0D+05"},
        {RB_NUMBER, -2e-3, "−2e−3|-2×10⁻³|–0.002|-2*10^(-3)"},
        {RB_NUMBER, 0.5, ".5|+.5|0,5|1/2|1 / 2|½|０.５"},
        {RB_NUMBER, 5, "5.|005"},
        {RB_NUMBER, 0, "0|0.000|0e999"},
        {RB_NUMBER, 1.25, "1,25|1.250|1,2500|1 1/4|1¼"},
        {RB_NUMBER, 0.25, "0,250"},
        {RB_NUMBER, 1234.567, "1234,567|1 234,567|1.234,567|1,234.567"},
        {RB_NUMBER, 1250, "1,250e3|1 250|1\u00A0250|1\u2009250|1\u202F250|1'250|1’250|1_250"},
        {RB_NUMBER, 1250.5, "1,250.5|1.250,5|1 250,5|1'250.5"},
        {RB_NUMBER, 1250000, "1,250,000|1.250.000|1 250 000"},
        {RB_RATIO, 0.2, "0.2|20 %|20%|20 percent|1/5|20\u00A0％"},
    };
    check_accepted(cases, G_N_ELEMENTS(cases));
}

static void refuses_numbers(void **state)
{
    static const refused cases[] = {
        {RB_LENGTH, "Write 1.250 or 1250.", "1,250 mm|1,250mm"},
        {RB_NUMBER, "ambiguous", "39,932|-1,000|1,250/2"},
        {RB_NUMBER, "does not start with a number", "| |nan|inf|-Infinity|e5|.|--1|about 5|\xFF"},
        {RB_NUMBER, "groups of three",
         "1.2.3|12,34,567|1,25.5|1_0|1'25|0 250|1,250'000|1234,567.8"},
        {RB_NUMBER, "too large or too small", "1e999|1e-999|10^400|1e99999999999999999999"},
        {RB_LENGTH, "too large or too small", "1e308 km"},
        {RB_NUMBER, "Expected a plain number",
         "0x10|1e|20 %|5 mm|1/0|1 2|2^10|1.2×1011|10^1.5|10²3|5-|1/2/2024|1 3/2|1 100/128|1e3e3"},
        {RB_RATIO, "such as 20 %", "20 K|20 %%"},
        {RB_TEMPERATURE, "fraction", "4/5 K"},
    };
    check_refused(cases, G_N_ELEMENTS(cases));
}

static void reads_units(void **state)
{
    static const accepted cases[] = {
        {RB_LENGTH, 0.02,
         "20 mm|20mm|20\u00A0mm|2 cm|2 CM|0.02 M|20 millimetres|2 Centimeters|20 [mm]"},
        {RB_LENGTH, 2e-5, "20 µm|20 μm|20 um|20 micron|20 microns|20 micrometre"},
        {RB_LENGTH, 0.00635,
         "0.25 in|1/4 in|1/4\"|¼″|0.25 inch|0.25 inches|0.25 in.|250 mil|250 thou"},
        {RB_LENGTH, 0.0381, "1 1/2 in|1-1/2 in|1½”|1.5''"},
        {RB_LENGTH, 0.6096, "2 ft|2 feet|2'"},
        {RB_TEMPERATURE, 313.15,
         "40 °C|40°C|40 ºC|40 ˚C|40 ℃|40 ° C|40° C|40 degC|40 deg C|40 DEGC|40 deg_C|40 C|40c|"
         "40 celsius|40 degrees Celsius|40 oC|104 °F|104 F|104 ℉|104 degF|104 Fahrenheit"},
        {RB_TEMPERATURE, 4.2, "4.2 K|4.2k|4.2 °K|4.2 kelvin|4.2 \u212A|4200 mK|4200 MK|−268.95 °C"},
        {DIFFERENCE, 5, "5 K|5 °C|5 C|9 °F|5000 mK|5000 mk|5e6 µK|5000 millikelvin"},
        {RB_DENSITY, 70,
         "70 kg/m3|70 kg/m³|70 kg/m^3|70 kg/m**3|70 kg m-3|70 kg·m⁻³|70 kg.m^-3|70 KG/M3|"
         "70 kg m^{-3}|0.07 g/cc|0.07 g/cm3|0.07 gm/cc|0.07 g/mL|70 g/L|70 g/l|70 kg per m3|0.07 "
         "Mg/m3"},
        {RB_PRESSURE, 101325,
         "1 atm|760 Torr|760 torr|1013.25 mbar|1013.25 mBar|1013.25 MBAR|1013.25 hPa|1.01325 Bar|"
         "1.01325 bara|1.01325 bar(a)|1.01325 bar abs|101.325 kpa|101.325 KPA|0.101325 MPa|"
         "101325 PA|101325 N/m2|1013.25 millibar"},
        {RB_PRESSURE, PSI, "1 psi|1 psia|1 PSI|0.001 ksi|1 lbf/in2"},
        {RB_PRESSURE, 133.322387415, "1 mmHg|1 mm Hg|1 MMHG"},
        {RB_PRESSURE, 1.2e11, "120 GPa|120 gpa"},
        {RB_POWER, 5e-3, "5 mW|5000 uW|5000 UW|5000 µW|0.005 w|0.005 watts|5 mJ/s"},
        {RB_POWER, 5e6, "5 MW|5000 KW"},
        {RB_CONDUCTANCE, 0.11, "110 uW/mK|110 mW/K|0.11 W/°C|0.11 W K-1"},
        {RB_RESISTANCE, 50, "50 K/W|50 °C/W|50 C/W|50 mK/mW|90 °F/W"},
        {RB_CONDUCTIVITY, 400,
         "400 W/m/K|400 W/m K|400 W/mK|400 w/mk|400 W/MK|400 W/m·K|400 W/(m K)|400 W/(mK)|400 "
         "W/m-K|"
         "400 W/m.K|400 W/m*K|400 W m-1 K-1|400 W·m⁻¹·K⁻¹|400 W/m/°C|400 W/m°C|400 W/K/m|"
         "400 W (m K)^-1|4 W/cm K|4 W/cmK|4000 mW/cm/K"},
        {RB_SPECIFIC_HEAT, 385,
         "385 J/kg/K|385 J/kg K|385 J/kgK|385 J/(kg·°C)|0.385 J/g/K|0.385 kJ/kgK"},
        {RB_VISCOSITY, 1e-3,
         "0.001 Pa s|0.001 Pa.s|0.001 Pa-s|1 mPa·s|1 mPas|1 cP|1 cp|1 cps|1 centipoise|0.01 P|"
         "1000 µPa s|0.001 kg/m/s|0.001 kg/ms|0.001 N s/m2"},
        {RB_EXPANSION, 3e-4,
         "3e-4 1/K|3e-4 /K|3e-4/K|3e-4 K^-1|3e-4 K-1|3e-4 K⁻¹|3e-4 1/°C|3e-4 °C-1|"
         "3e-4 per K|300 ppm/K|0.03 %/K"},
        {RB_EXPANSION, 2, "2 1/K|2/K"},
        {RB_ACCELERATION, 9.80665, "9.80665 m/s2|9.80665 m/s²|9.80665 m s-2|9.80665 m/s/s|1 g"},
        {RB_ROTATION, G_PI,
         "30 rpm|30 RPM|0.5 Hz|0.5 hz|500 mHz|180 deg/s|180 °/s|30 rev/min|"
         "3.141592653589793 rad/s|3.141592653589793 rad s-1"},
        {RB_TEMPERATURE, 313.15,
         "40000 millicelsius|40000 m°C|40000 mdegC|40000 mC|4e7 µ°C|563.67 °R|563.67 degR"},
        {RB_TEMPERATURE_DIFFERENCE, 5, "5 delta_degC|9 delta_degF|5 Δ°C|5000 m°C|9 °R"},
        {RB_PRESSURE, 98066.5,
         "980.665 mb|9.80665 dbar|1000 cmH2O|1000 cm H₂O|1e4 mmH2O|10 mH2O|393.700787401575 inH2O"},
        {RB_ROTATION, 2 * G_PI, "60 rotation/min|1 rot/s"},
        {RB_ELECTRIC_RESISTANCE, 1500, "1.5 kΩ|1500 Ohms|1.5 kohm"},
        {RB_TIME, 86400, "86400 s|86400 sec|1440 min|1440 mins|24 h|24 hr|24 hours|1 d|1d|1 day"},
    };
    check_accepted(cases, G_N_ELEMENTS(cases));
}

static void refuses_units(void **state)
{
    static const refused cases[] = {
        {RB_TEMPERATURE, "has no unit. Expected a temperature, such as 4.2 K or 40 °C.", "40"},
        {RB_LENGTH, "wrong kind of unit. Expected a length, such as 20 mm.",
         "20 K|20 mm2|20 1/mm|20 mm deg|20 gm"},
        {RB_LENGTH, "unknown unit", "20 mmm|20 blorp|20 mm pi|20 mm %|20 mm ppm"},
        {RB_LENGTH, "milli or mega. Write mm.", "20 MM|20 Mm"},
        {RB_PRESSURE, "Write mPa or MPa.", "1 mpa|1 MPA|1 Mpa"},
        {RB_POWER, "Write mW or MW.", "1 mw|1 Mw"},
        {RB_PRESSURE, "gauge", "1 psig|1 barg|1 bar(g)|1 kPa gauge|1 PSIG"},
        {RB_CONDUCTANCE, "wrong kind", "1 K/W|1 W/m/K"},
        {RB_RESISTANCE, "wrong kind", "1 W/K"},
        {RB_VISCOSITY, "dynamic viscosity", "1 cSt|1 m2/s"},
        {RB_LENGTH, "second number", "20 5 mm|20 mm 5|5 ft 3 in|20 mm/2|20 1 mm|1.013 25 m"},
        {RB_TEMPERATURE, "second number", "4.2-7 K|4.2..7 K"},
        {RB_TEMPERATURE, "Expected a temperature",
         "4 K @ 273|4 K since 2000|40 °|40 deg|4 °C m/m|4 kk"},
        {RB_POWER, "Expected a power", "3 dBm|3 Bm|3 BW|3 lg(re 1 mW)"},
        {RB_TIME, "Expected a time", "1d12h|1 1/Hz|1 s since 1970-01-01"},
        {RB_ROTATION, "turns or radians", "1 1/s|1 s-1|30 /min"},
        {RB_LENGTH, "cannot be read",
         "1 (m|1 m)|1 m/|1 ((((m))))|1 m\xFF|20 ± 1 mm|1 m m m m m m m m m"},
    };
    check_refused(cases, G_N_ELEMENTS(cases));
}

static void equal_values_are_the_same_double(void **state)
{
    assert_true(parse("1.8375 m", RB_LENGTH) == g_ascii_strtod("1.8375", NULL));
    assert_true(parse("19.99 mm", RB_LENGTH) == 0.01999);
    assert_true(parse("0.01 °C", RB_TEMPERATURE) == 273.16);
    assert_true(parse("-268.95 °C", RB_TEMPERATURE) == 4.2);
    assert_true(parse("2176.8 mK", RB_TEMPERATURE) == 2.1768);
    assert_true(parse("1.01325 bar", RB_PRESSURE) == 101325);
    assert_true(parse("1.2×10^11", RB_NUMBER) == 1.2e11);
}

static void reads_a_unit_alone(void **state)
{
    rb_unit unit;
    assert_true(rb_parse_unit("°F", RB_TEMPERATURE, &unit, NULL));
    assert_close(unit.scale, 5.0 / 9, 1e-15);
    assert_close(unit.offset, 459.67 * 5 / 9, 1e-15);
    assert_true(rb_parse_unit("degC", DIFFERENCE, &unit, NULL));
    assert_true(unit.scale == 1 && unit.offset == 0);
    assert_true(rb_parse_unit("-", RB_NUMBER, &unit, NULL));
    assert_true(unit.scale == 1 && unit.offset == 0);
    assert_false(rb_parse_unit("", RB_LENGTH, &unit, NULL));
    assert_false(rb_parse_unit("10 mm", RB_LENGTH, &unit, NULL));
}

static void printed_values_read_back_exactly(void **state)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 5000; i++) {
        rb_dimension dimension = (rb_dimension)g_rand_int_range(random, 0, RB_TIME + 1);
        double value = random_log(random, 1e-30, 1e30) * (g_rand_boolean(random) ? 1 : -1);
        char number[G_ASCII_DTOSTR_BUF_SIZE];
        g_ascii_dtostr(number, sizeof number, value);
        if (i % 2)
            g_strdelimit(number, ".", ',');
        g_autofree char *text = g_strconcat(number, " ", rb_dimension_unit(dimension), NULL);
        assert_close(parse(text, dimension), value, 0);
    }
}

static void a_prefix_only_moves_the_point(void **state)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int i = 0; i < 2000; i++) {
        int digits = g_rand_int_range(random, 1, 1000000000);
        g_autofree char *small = g_strdup_printf("%de-4 mm", digits);
        g_autofree char *large = g_strdup_printf("%de-7 m", digits);
        assert_close(parse(small, RB_LENGTH), parse(large, RB_LENGTH), 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_numbers),
        cmocka_unit_test(refuses_numbers),
        cmocka_unit_test(reads_units),
        cmocka_unit_test(refuses_units),
        cmocka_unit_test(equal_values_are_the_same_double),
        cmocka_unit_test(reads_a_unit_alone),
        cmocka_unit_test(printed_values_read_back_exactly),
        cmocka_unit_test(a_prefix_only_moves_the_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
