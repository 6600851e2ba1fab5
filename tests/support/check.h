/* cmocka, and the assertions that every test shares. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <glib.h>
#include <math.h>

/* Fails unless `actual` is within the relative `tolerance` of `expected`. NaN always fails. */
#define assert_close(actual, expected, tolerance)                                                  \
    check_close(actual, expected, tolerance, #actual, __FILE__, __LINE__)

/* Fails unless `text` holds `part`. */
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)

void check_close(double actual, double expected, double tolerance, const char *what,
                 const char *file, int line);
void check_contains(const char *text, const char *part, const char *file, int line);

/* A random number whose logarithm is uniform. */
double random_log(GRand *random, double low, double high);
