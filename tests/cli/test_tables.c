/* Commands on a cell whose fluid is a table. */
#include "tests/cli/program.h"

/* An ideal gas. */
static int enter_with_table(void **state)
{
    const int failed = enter_scratch(state);
    succeed("mkdir in out && (echo 'T [K],P [bar],rho [kg/m3],cp [J/kg/K],mu [uPa s],k [W/m/K]';"
            "printf '%%s,1,%%s,1000,18,0.026\\n' 250 1.44 300 1.2 360 1 400 0.9) >in/gas.csv &&"
            "sed 's/^fluid:.*/fluid: {table: gas.csv}/; s/1 atm/1 bar/' water.yaml >in/cell.yaml");
    return failed;
}

static void fluid_reads_a_table(void **unused)
{
    g_autoptr(json_t) gas = json_of("rbplan fluid --set fluid.table=in/gas.csv -T 320K --json");
    assert_close(number_at(gas, "alpha"), 1 / 320.0, 1e-6);
    assert_close(number_at(gas, "pressure"), 1e5, 0);
}

static void a_sized_cell_still_finds_its_table(void **unused)
{
    succeed("rbplan size in/cell.yaml --set goal.rayleigh=1e7 --vary geometry.height=0.1..2m -o "
            "out/sized.yaml && cd / && rbplan check \"$OLDPWD\"/out/sized.yaml");
}

static void no_output_replaces_the_table(void **unused)
{
    refuse("never overwritten", "rbplan plan in/cell.yaml --csv in/gas.csv");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fluid_reads_a_table),
        cmocka_unit_test(a_sized_cell_still_finds_its_table),
        cmocka_unit_test(no_output_replaces_the_table),
    };
    return cmocka_run_group_tests(tests, enter_with_table, leave_scratch);
}
