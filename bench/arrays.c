/* bench-arrays FLUID N: every property at N scattered single-phase states, by one call of
 * rbplan_fluid_array. Counting at two sizes and subtracting leaves the cost of a state. */
#include "models/constants.h"

#include <rbplan/rbplan.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DRAWN = 100000 };

/* Helium's and SF6's take in the gas, the liquid and the critical region. */
static const struct {
    const char *fluid;
    rb_range temperatures, densities;
} REGIONS[] = {
    {"helium-4", {4.2, 7}, {1, 140}},
    {"sf6", {290, 340}, {10, 1400}},
    {"water", {283, 353}, {970, 1005}},
};

static double temperatures[DRAWN], densities[DRAWN];

static rbplan_result *evaluate(const char *fluid, size_t length)
{
    return rbplan_fluid_array(fluid, NULL, length, 2, (const char *[]){"temperature", "density"},
                              (const double *[]){temperatures, densities});
}

/* Keeps only the states that have an answer, since the others are cheap, and counts them. */
static size_t draw(size_t region)
{
    for (size_t i = 0; i < DRAWN; i++) {
        temperatures[i] = rb_along(REGIONS[region].temperatures, drand48());
        densities[i] = rb_along(REGIONS[region].densities, drand48());
    }
    rbplan_result *all = evaluate(REGIONS[region].fluid, DRAWN);
    const double *prandtl = rbplan_numbers(all, "prandtl");
    size_t kept = 0;
    for (size_t i = 0; prandtl && i < DRAWN; i++) {
        temperatures[kept] = temperatures[i];
        densities[kept] = densities[i];
        kept += isnan(prandtl[i]) ? 0U : 1U;
    }
    rbplan_result_free(all);
    return kept;
}

int main(int argc, char **argv)
{
    const size_t length = argc == 3 ? strtoul(argv[2], NULL, 10) : 0;
    for (size_t i = 0; length > 0 && i < RB_COUNT(REGIONS); i++) {
        if (strcmp(REGIONS[i].fluid, argv[1]) != 0 || draw(i) < length)
            continue;
        rbplan_result *result = evaluate(argv[1], length);
        const double failures = rbplan_number(result, "failures");
        rbplan_result_free(result);
        return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
    }
    fputs("usage: bench-arrays helium-4|sf6|water N, with N up to 15000\n", stderr);
    return EXIT_FAILURE;
}
