/* bench-arrays FLUID N: every property at N scattered single-phase states, by one call of
 * rbplan_fluid_array. Counting at two sizes and subtracting leaves the cost of a state. */
#include "bench/regions.h"

#include <rbplan/rbplan.h>

#include <stdio.h>
#include <stdlib.h>

enum { MOST_STATES = 100000 };

int main(int argc, char **argv)
{
    static double temperatures[MOST_STATES], densities[MOST_STATES];
    const region *states = argc == 3 ? region_of(argv[1]) : NULL;
    const size_t length = states ? strtoul(argv[2], NULL, 10) : 0;
    if (length < 1 || length > MOST_STATES) {
        fputs("usage: bench-arrays helium-4|sf6|water N, with N up to 100000\n", stderr);
        return EXIT_FAILURE;
    }
    for (size_t i = 0; i < MOST_STATES; i++) { /* all of them, so that their cost cancels */
        temperatures[i] = rb_along(states->temperatures, drand48());
        densities[i] = rb_along(states->densities, drand48());
    }
    rbplan_result *result =
        rbplan_fluid_array(argv[1], NULL, length, 2, (const char *[]){"temperature", "density"},
                           (const double *[]){temperatures, densities});
    const double failures = rbplan_number(result, "failures");
    printf("%g states had no answer\n", failures);
    rbplan_result_free(result);
    return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
