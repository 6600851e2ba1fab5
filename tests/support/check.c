#include "tests/support/check.h"

#include <string.h>

void check_close(double actual, double expected, double tolerance, const char *what,
                 const char *file, int line)
{
    if (actual == expected || fabs(actual - expected) <= tolerance * fabs(expected))
        return;
    print_error("%s is %.12g, not %.12g within %g\n", what, actual, expected, tolerance);
    _fail(file, line);
}

void check_contains(const char *text, const char *part, const char *file, int line)
{
    if (text && strstr(text, part))
        return;
    print_error("\"%s\" is not in:\n%s\n", part, text ? text : "(null)");
    _fail(file, line);
}

double random_log(GRand *random, double low, double high)
{
    return low * pow(high / low, g_rand_double(random));
}
