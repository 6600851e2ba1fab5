/* bench-states FLUID N: every property at each state of an N × N single-phase T–ρ grid, row by row
 * as a map does. Counting at two sizes and subtracting leaves the cost of a state. */
#include "planner/cell/catalog.h"
#include "planner/cell/lookup.h"

#include <stdio.h>
#include <stdlib.h>

/* Helium's and SF6's grids take in the critical region, where a state is dearest. */
static const struct {
    const char *fluid;
    rb_range temperatures, densities;
} GRIDS[] = {
    {"helium-4", {5.2, 7}, {1, 140}},
    {"sf6", {319, 340}, {10, 1100}},
    {"water", {293, 300}, {998.3, 1005}},
};

int main(int argc, char **argv)
{
    const long size = argc == 3 ? strtol(argv[2], NULL, 10) : 0;
    for (size_t i = 0; size > 1 && i < RB_COUNT(GRIDS); i++) {
        if (!g_str_equal(GRIDS[i].fluid, argv[1]))
            continue;
        g_autoptr(rb_fluid) fluid =
            rb_fluid_new(rb_catalog_find(&rb_fluid_catalog, argv[1], NULL).thing, NULL);
        double sum = 0;
        for (long row = 0; row < size; row++) {
            rb_isotherm isotherm;
            rb_isotherm_init(&isotherm, fluid,
                             rb_along(GRIDS[i].temperatures, (double)row / (double)(size - 1)));
            for (long column = 0; column < size; column++)
                sum += rb_state_at_density(&isotherm, rb_along(GRIDS[i].densities,
                                                               (double)column / (double)(size - 1)))
                           .prandtl;
        }
        printf("mean Pr %g\n", sum / (double)(size * size));
        return isfinite(sum) ? EXIT_SUCCESS : EXIT_FAILURE; /* no state was skipped */
    }
    fputs("usage: bench-states helium-4|sf6|water N\n", stderr);
    return EXIT_FAILURE;
}
