/* The single-phase states at which the benchmarks count. */
#pragma once

#include "models/constants.h"

#include <string.h>

typedef struct {
    const char *fluid;
    rb_range temperatures, densities;
} region;

/* NULL for any other fluid. Helium's and SF6's take in the critical region, where a state is
 * dearest. */
static inline const region *region_of(const char *fluid)
{
    static const region regions[] = {
        {"helium-4", {5.2, 7}, {1, 140}},
        {"sf6", {319, 340}, {10, 1100}},
        {"water", {293, 300}, {998.3, 1005}},
    };
    for (size_t i = 0; i < RB_COUNT(regions); i++)
        if (strcmp(regions[i].fluid, fluid) == 0)
            return &regions[i];
    return NULL;
}
