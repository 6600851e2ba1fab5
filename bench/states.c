/* bench-states FLUID N: every property at each state of an N × N single-phase T–ρ grid, row by row
 * as a map does. Counting at two sizes and subtracting leaves the cost of a state. */
#include "bench/regions.h"
#include "planner/cell/catalog.h"
#include "planner/cell/lookup.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    const region *grid = argc == 3 ? region_of(argv[1]) : NULL;
    const long size = grid ? strtol(argv[2], NULL, 10) : 0;
    if (size < 2) {
        fputs("usage: bench-states helium-4|sf6|water N\n", stderr);
        return EXIT_FAILURE;
    }
    g_autoptr(rb_fluid) fluid =
        rb_fluid_new(rb_catalog_find(&rb_fluid_catalog, argv[1], NULL).thing, NULL);
    double sum = 0;
    for (long row = 0; row < size; row++) {
        rb_isotherm isotherm;
        rb_isotherm_init(&isotherm, fluid,
                         rb_along(grid->temperatures, (double)row / (double)(size - 1)));
        for (long column = 0; column < size; column++)
            sum += rb_state_at_density(
                       &isotherm, rb_along(grid->densities, (double)column / (double)(size - 1)))
                       .prandtl;
    }
    printf("mean Pr %g\n", sum / (double)(size * size));
    return isfinite(sum) ? EXIT_SUCCESS : EXIT_FAILURE; /* no state was skipped */
}
