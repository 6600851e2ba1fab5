#include "models/heat_loss.h"

#include "models/constants.h"

static const double STILL_AIR = 0.13; /* m² K/W, radiation included: ISO 6946, indoors */
static const double STEFAN_BOLTZMANN = 5.670374419e-8; /* W/m²/K⁴: CODATA 2018 */

/* σ(a⁴ − b⁴), factored so that a small difference keeps its digits. */
static double black_body_exchange(double a, double b)
{
    return STEFAN_BOLTZMANN * (a * a + b * b) * (a + b) * (a - b);
}

double rb_loss_in_air(double temperature, double room, double resistance)
{
    return (temperature - room) / (STILL_AIR + resistance);
}

double rb_loss_in_vacuum(double temperature, double enclosure, double emissivity)
{
    return emissivity * black_body_exchange(temperature, enclosure);
}

/* The textbook network of two surface resistances and one of space. F is the view factor between
 * two coaxial discs. */
double rb_plate_radiation(double bottom, double top, double bottom_emissivity,
                          double top_emissivity, double aspect_ratio)
{
    const double y = 2 + 4 / rb_square(aspect_ratio), F = (y - sqrt(y * y - 4)) / 2;
    const double surfaces =
        (1 - bottom_emissivity) / bottom_emissivity + (1 - top_emissivity) / top_emissivity;
    return black_body_exchange(bottom, top) / (surfaces + 2 / (1 + F));
}
