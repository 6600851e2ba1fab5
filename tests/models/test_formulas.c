/* The short formulas, against values worked outside the code from docs/physics.md. */
#include "models/departures.h"
#include "models/plates.h"
#include "models/times.h"
#include "models/ultimate.h"
#include "models/wall.h"
#include "tests/support/check.h"

#include <gsl/gsl_const_mksa.h>

static const double WORKED = 1e-9;

static void constants_agree_with_gsl(void **unused)
{
    assert_close(RB_STANDARD_GRAVITY, GSL_CONST_MKSA_GRAV_ACCEL, 0);
    assert_close(RB_ATMOSPHERE, GSL_CONST_MKSA_STD_ATMOSPHERE, 0);
    assert_close(RB_HOUR, GSL_CONST_MKSA_HOUR, 0);
    assert_close(RB_DAY, GSL_CONST_MKSA_DAY, 0);
    assert_close(RB_BOLTZMANN, GSL_CONST_MKSA_BOLTZMANN, 2e-6); /* GSL has CODATA 2006 */
}

static void half_a_metre_of_water_has_its_times_and_lengths(void **unused)
{
    const rb_state water = {
        .kinematic_viscosity = 1e-6, .thermal_diffusivity = 2.5e-7, .prandtl = 4};
    const rb_scales s = rb_flow_scales(&water, 0.5, 1.6e9, (rb_flow){101, 2000}, 10, NAN);
    assert_close(s.diffusion, 1e6, WORKED);
    assert_close(s.viscous, 2.5e5, WORKED);
    assert_close(s.free_fall, 12.5, WORKED);
    assert_close(s.turnover, 250, WORKED);
    assert_close(s.average, 75000, WORKED);
    assert_close(s.relaxation, 1003.180036, WORKED);
    assert_close(s.settle, 7092.260252, WORKED);
    assert_close(s.boundary_layer, 0.5 / 202, WORKED);
    const rb_scales weak = rb_flow_scales(&water, 0.5, 1.6e9, (rb_flow){1.05, 1}, 10, NAN);
    assert_close(weak.kolmogorov_length, 0.01057371263, WORKED);
    const rb_scales still = rb_flow_scales(&water, 0.5, 1e3, (rb_flow){1, 0}, 10, NAN);
    assert_true(isnan(still.turnover) && isnan(still.kolmogorov_length));
}

static void a_metre_of_water_is_compressed_by_4_5_parts_in_a_million(void **unused)
{
    const rb_state water = {.density = 1000, .compressibility = 4.5e-10};
    assert_close(rb_stratification(&water, 1, 10), 4.5e-6, WORKED);
}

static void departures_from_boussinesq(void **unused)
{
    const double rows[][6] = {{1002, 3e-4, 8e-7, 0.61, 4170, 1.46e-7},
                              {1000, 4e-4, 7e-7, 0.63, 4180, 1.51e-7},
                              {997, 5e-4, 6.2e-7, 0.64, 4200, 1.53e-7}};
    rb_state s[3]; /* top, mean and bottom */
    for (size_t i = 0; i < RB_COUNT(s); i++)
        s[i] = (rb_state){.density = rows[i][0],
                          .alpha = rows[i][1],
                          .kinematic_viscosity = rows[i][2],
                          .viscosity = rows[i][0] * rows[i][2],
                          .conductivity = rows[i][3],
                          .cp = rows[i][4],
                          .thermal_diffusivity = rows[i][5],
                          .prandtl = 4};
    assert_close(rb_property_variation(&s[0], &s[1], &s[2]), 0.5, WORKED);
    assert_close(rb_busse_q(&s[0], &s[1], &s[2]), -1.9758575238, WORKED);
    assert_close(rb_wu_libchaber_x(&s[0], &s[2]), 1.3332746741, WORKED);
    s[1].conductivity = 0.32; /* now λ varies most, and has its least value in the middle */
    assert_close(rb_property_variation(&s[0], &s[1], &s[2]), 1, WORKED);
    s[0].density = 2997; /* and now ρ */
    assert_close(rb_property_variation(&s[0], &s[1], &s[2]), 2, WORKED);
}

static double plate_factor(const char *name, double X)
{
    const rb_plate_model *const *model = rb_plate_models;
    while (!g_str_equal((*model)->name, name))
        model++;
    return rb_plate_factor(*model, X);
}

static void each_plate_model_gives_its_factor(void **unused)
{
    assert_close(plate_factor("brown-large", 50), 0.9379190933, WORKED);
    assert_close(plate_factor("brown-medium", 50), 0.9849556463, WORKED);
    assert_close(plate_factor("brown-medium-slender", 50), 0.9809920439, WORKED);
    assert_close(plate_factor("none", 50), 1, 0);
    assert_close(plate_factor("verzicco", 32), 0.9223090312, WORKED);
    assert_close(plate_factor("verzicco", 18), 0.9091519495, WORKED);
    assert_close(plate_factor("verzicco", 5), 0.9090046032, WORKED); /* held at X = 17 */
    assert_close(plate_factor("verzicco", 5000), 1, 0);              /* the formula gives 1.0004 */
    assert_close(rb_plate_nusselt(&rb_plates_brown_large, 0.01, 2), 1, 0);
}

static void the_plate_fit_follows_the_diameter(void **unused)
{
    assert_string_equal(rb_plate_model_for(0.149, 1)->name, "none");
    assert_string_equal(rb_plate_model_for(0.15, 0.5)->name, "brown-medium");
    assert_string_equal(rb_plate_model_for(0.35, 0.49)->name, "brown-medium-slender");
    assert_string_equal(rb_plate_model_for(0.351, 0.275)->name, "brown-large");
}

static void the_wall_adds_roches_share(void **unused)
{
    assert_close(rb_wall_roche2004.correction(3, 0.5, 40), 0.4073449670, WORKED);
    assert_close(rb_wall_roche2004.correction(3, 1, 1), 3, WORKED); /* the empty cell's */
}

static void the_ultimate_regime_starts_at_grenobles_reynolds_number(void **unused)
{
    assert_close(rb_reynolds_chavanne(1e12, 2), 96193.609989, WORKED);
    assert_close(rb_reynolds_chavanne(1e9, 0.099), 56909.476376, WORKED);
    assert_true(rb_reynolds_chavanne(1e9, 0.101) < 3e4);
    assert_close(rb_ultimate_early(2), 3.8163035577e11, WORKED);
    assert_close(rb_kraichnan_nusselt(1e13, 1e11, 100), 778.34833239, WORKED);
    assert_close(rb_ultimate_delay(0.25), 6.7423846911, WORKED);
    assert_close(rb_ultimate_delay(0.49), 1.0534276411, WORKED);
    assert_close(rb_ultimate_delay(0.51), 1, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(constants_agree_with_gsl),
        cmocka_unit_test(half_a_metre_of_water_has_its_times_and_lengths),
        cmocka_unit_test(a_metre_of_water_is_compressed_by_4_5_parts_in_a_million),
        cmocka_unit_test(departures_from_boussinesq),
        cmocka_unit_test(each_plate_model_gives_its_factor),
        cmocka_unit_test(the_plate_fit_follows_the_diameter),
        cmocka_unit_test(the_wall_adds_roches_share),
        cmocka_unit_test(the_ultimate_regime_starts_at_grenobles_reynolds_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
