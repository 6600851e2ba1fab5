/* The matrices are those of Björn Ottosson's OKLab colour space. */
#include "reports/plot/drawing/colour.h"

#include "reports/plot/drawing/path.h"

#include <math.h>

enum { CHANNELS = 3, CHANNEL_BITS = 8, CHANNEL_MAX = 255 };

static const double LAB_TO_CONES[CHANNELS][CHANNELS] = {{1, 0.3963377774, 0.2158037573},
                                                        {1, -0.1055613458, -0.0638541728},
                                                        {1, -0.0894841775, -1.2914855480}};
static const double CONES_TO_RGB[CHANNELS][CHANNELS] = {
    {4.0767416621, -3.3077115913, 0.2309699292},
    {-1.2684380046, 2.6097574011, -0.3413193965},
    {-0.0041960863, -0.7034186147, 1.7076147010}};
static const double RGB_TO_CONES[CHANNELS][CHANNELS] = {{0.4122214708, 0.5363325363, 0.0514459929},
                                                        {0.2119034982, 0.6806995451, 0.1073969566},
                                                        {0.0883024619, 0.2817188376, 0.6299787005}};
static const double CONES_TO_LIGHTNESS[CHANNELS] = {0.2104542553, 0.7936177850, -0.0040720468};

/* The ends of the sequential map, a spiral that stays inside sRGB. */
static const struct {
    double lightness, chroma, hue_degrees;
} PALE = {0.985, 0.040, 95}, DEEP = {0.660, 0.110, 268};

static const double LIGHTEST_TEXT = 0.48;

static double dot(const double a[CHANNELS], const double b[CHANNELS])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static double srgb_encode(double light)
{
    return light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055;
}

static double srgb_decode(double code)
{
    return code <= 0.04045 ? code / 12.92 : pow((code + 0.055) / 1.055, 2.4);
}

static rb_colour join(const double rgb[CHANNELS])
{
    rb_colour colour = 0;
    for (int i = 0; i < CHANNELS; i++)
        colour =
            colour << CHANNEL_BITS | (rb_colour)lround(CHANNEL_MAX * rb_plot_clamp(rgb[i], 0, 1));
    return RB_RGB(colour);
}

void rb_colour_split(rb_colour colour, double rgb[3])
{
    for (int i = CHANNELS - 1; i >= 0; i--, colour >>= CHANNEL_BITS)
        rgb[i] = (double)(colour & CHANNEL_MAX) / CHANNEL_MAX;
}

rb_colour rb_colour_sequential(double fraction)
{
    double t = isnan(fraction) ? 0 : rb_plot_clamp(fraction, 0, 1);
    double chroma = PALE.chroma + t * (DEEP.chroma - PALE.chroma);
    double hue = (PALE.hue_degrees + t * (DEEP.hue_degrees - PALE.hue_degrees)) * G_PI / 180;
    double lab[CHANNELS] = {PALE.lightness + t * (DEEP.lightness - PALE.lightness),
                            chroma * cos(hue), chroma * sin(hue)};
    double cones[CHANNELS], rgb[CHANNELS];
    for (int i = 0; i < CHANNELS; i++)
        cones[i] = pow(dot(LAB_TO_CONES[i], lab), 3);
    for (int i = 0; i < CHANNELS; i++)
        rgb[i] = srgb_encode(dot(CONES_TO_RGB[i], cones));
    return join(rgb);
}

rb_colour rb_colour_tint(rb_colour colour, double strength)
{
    double rgb[CHANNELS];
    rb_colour_split(colour, rgb);
    for (int i = 0; i < CHANNELS; i++)
        rgb[i] = 1 - strength * (1 - rgb[i]);
    return join(rgb);
}

double rb_colour_lightness(rb_colour colour)
{
    double rgb[CHANNELS], cones[CHANNELS];
    rb_colour_split(colour, rgb);
    for (int i = 0; i < CHANNELS; i++)
        rgb[i] = srgb_decode(rgb[i]);
    for (int i = 0; i < CHANNELS; i++)
        cones[i] = cbrt(dot(RGB_TO_CONES[i], rgb));
    return dot(CONES_TO_LIGHTNESS, cones);
}

rb_colour rb_colour_legible(rb_colour colour)
{
    double lightness = rb_colour_lightness(colour), rgb[CHANNELS];
    if (lightness <= LIGHTEST_TEXT)
        return colour;
    rb_colour_split(colour, rgb);
    for (int i = 0; i < CHANNELS; i++)
        rgb[i] = srgb_encode(srgb_decode(rgb[i]) * pow(LIGHTEST_TEXT / lightness, 3));
    return join(rgb);
}
