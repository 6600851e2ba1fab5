/* What scripts/fuzz feeds, and what test_inputs.c replays. Each aborts on a wrong result. */
#pragma once

#include <stddef.h>
#include <stdint.h>

int fuzz_quantity(const uint8_t *data, size_t size);
int fuzz_cell(const uint8_t *data, size_t size);
int fuzz_measurements(const uint8_t *data, size_t size);
