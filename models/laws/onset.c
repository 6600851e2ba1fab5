#include "models/curve.h"
#include "models/laws/law.h"

/* Between rigid plates: Chandrasekhar (1961), rounded. */
static const double INFINITE_LAYER = 1708;

/* {Γ, Ra_c} from rbplan's own Rayleigh-Ritz solution for no-slip walls, good to 0.1 %.
 * They are interpolated like a curve: ln Ra_c against ln Γ. */
static const rb_sample INSULATING[] = {
    {0.1, 1.1001e7}, {0.2, 712730}, {0.25, 300088}, {1.0 / 3, 100870}, {0.4, 51740},
    {0.5, 23769},    {0.7, 8410},   {1, 3768.5},    {1.4, 2648},       {2, 2260},
    {3, 1895},       {4, 1828},     {6, 1762},      {8, 1739}};
static const rb_sample CONDUCTING[] = {
    {0.1, 3.4706e7}, {0.2, 2.21294e6}, {0.25, 920815}, {1.0 / 3, 301924}, {0.4, 151179},
    {0.5, 66582},    {0.7, 21302},     {1, 8008},      {1.4, 4343},       {2, 2544},
    {3, 2010},       {4, 1879},        {6, 1779},      {8, 1747}};

static double onset(rb_curve table, double aspect_ratio)
{
    const rb_range known = rb_curve_range(table);
    const double nearest = rb_clamp(aspect_ratio, known.low, known.high);
    const double there = rb_curve_at(table, nearest), squeeze = rb_square(nearest / aspect_ratio);
    if (aspect_ratio > known.high)
        return INFINITE_LAYER + (there - INFINITE_LAYER) * squeeze;
    return there * squeeze * squeeze;
}

double rb_onset_insulating(double aspect_ratio)
{
    return onset((rb_curve)RB_CURVE(INSULATING), aspect_ratio);
}

double rb_onset_conducting(double aspect_ratio)
{
    return onset((rb_curve)RB_CURVE(CONDUCTING), aspect_ratio);
}
