/* The onset of convection in a box, from rbplan's own Rayleigh-Ritz solution for no-slip walls.
 * With insulating walls it is 1 to 2 % below Catton (1972) for boxes narrower than they are high,
 * and the cube's are the accepted 3389 and 6798. */
#include "models/laws/law.h"

static const double SIDES[] = {0.1, 0.15, 0.25, 0.35, 0.5, 0.7,
                               1,   1.4,  2,    3,    4,   8}; /* over the height */
enum { COUNT = RB_COUNT(SIDES) };

/* A row for each shorter side, which starts with the square and goes on to longer boxes. */
static const double INSULATING[COUNT][COUNT] = {
    {7.19e6, 1.847e6, 4.213e5, 1.905e5, 9.867e4, 6.536e4, 5.493e4, 6.028e4, 5.32e4, 5.265e4,
     5.239e4, 5.201e4},
    {1.449e6, 2.782e5, 1.12e5, 5.263e4, 3.286e4, 2.671e4, 2.893e4, 2.544e4, 2.505e4, 2.487e4,
     2.461e4},
    {2.003e5, 6.998e4, 2.814e4, 1.563e4, 1.181e4, 1.241e4, 1.088e4, 1.061e4, 1.048e4, 1.032e4},
    {5.756e4, 2.107e4, 1.069e4, 7550, 7696, 6737, 6514, 6414, 6287},
    {1.709e4, 7956, 5210, 5114, 4475, 4281, 4197, 4092},
    {6586, 4054, 3844, 3364, 3187, 3111, 3020},
    {3389, 3033, 2727, 2560, 2490, 2406},
    {2709, 2378, 2221, 2155, 2077},
    {2085, 1995, 1942, 1874},
    {1895, 1837, 1767},
    {1813, 1747},
    {1734},
};
static const double CONDUCTING[COUNT][COUNT] = {
    {2.454e7, 7.652e6, 2.755e6, 1.889e6, 1.578e6, 1.487e6, 1.399e6, 1.361e6, 1.338e6, 1.327e6,
     1.323e6, 1.319e6},
    {4.898e6, 1.206e6, 6.409e5, 4.347e5, 3.819e5, 3.418e5, 3.264e5, 3.165e5, 3.115e5, 3.098e5,
     3.078e5},
    {6.573e5, 2.565e5, 1.241e5, 8.51e4, 7.545e4, 6.431e4, 6.053e4, 5.842e4, 5.77e4, 5.691e4},
    {1.81e5, 7.153e4, 4.027e4, 3.115e4, 2.607e4, 2.378e4, 2.24e4, 2.195e4, 2.149e4},
    {4.941e4, 2.31e4, 1.497e4, 1.241e4, 1.055e4, 9653, 9328, 9048},
    {1.664e4, 9291, 7412, 5809, 5227, 5023, 4810},
    {6798, 4924, 3756, 3296, 3140, 2992},
    {3749, 2845, 2489, 2364, 2245},
    {2317, 2097, 2000, 1901},
    {1968, 1872, 1774},
    {1838, 1753},
    {1736},
};

/* A side's place in the table. Below the table the share is negative. */
typedef struct {
    size_t below;
    double share; /* of the way to the next, in the logarithm */
} place;

static place place_of(double side)
{
    size_t i = 0;
    while (i + 2 < COUNT && side > SIDES[i + 1])
        i++;
    return (place){i, fmin(1, log(side / SIDES[i]) / log(SIDES[i + 1] / SIDES[i]))};
}

static double entry(const double table[COUNT][COUNT], size_t i, size_t j)
{
    // NOLINTNEXTLINE(clang-analyzer-core.uninitialized.UndefReturn): it misreads the short rows
    return i <= j ? table[i][j - i] : table[j][i - j];
}

static double onset(const double table[COUNT][COUNT], double width, double depth)
{
    const place x = place_of(width), y = place_of(depth);
    const rb_range near = {entry(table, x.below, y.below), entry(table, x.below, y.below + 1)},
                   far = {entry(table, x.below + 1, y.below),
                          entry(table, x.below + 1, y.below + 1)};
    return rb_along_log((rb_range){rb_along_log(near, y.share), rb_along_log(far, y.share)},
                        x.share);
}

double rb_box_onset_insulating(double width_ratio, double depth_ratio)
{
    return onset(INSULATING, width_ratio, depth_ratio);
}

double rb_box_onset_conducting(double width_ratio, double depth_ratio)
{
    return onset(CONDUCTING, width_ratio, depth_ratio);
}

bool rb_box_onset_is_tabulated(double width_ratio, double depth_ratio)
{
    return rb_within(fmin(width_ratio, depth_ratio), (rb_range){SIDES[0], INFINITY});
}
