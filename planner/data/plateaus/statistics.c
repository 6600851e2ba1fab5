#include "planner/data/plateaus/statistics.h"

#include "models/constants.h"

#include <glib.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics.h>

enum { MOST_COSINES = 64, CORRELATION_TIMES = 16 };

static const double DEVIATION_PER_MAD = 1.4826;

rb_scatter rb_robust_scatter(double *values, size_t count)
{
    const double median = gsl_stats_median(values, 1, count);
    for (size_t i = 0; i < count; i++)
        values[i] = fabs(values[i] - median);
    return (rb_scatter){median, DEVIATION_PER_MAD * gsl_stats_median(values, 1, count)};
}

void rb_batch_means(const double *values, size_t count, double *means, size_t batches)
{
    for (size_t i = 0; i < batches; i++) {
        const size_t start = i * count / batches, end = (i + 1) * count / batches;
        means[i] = gsl_stats_mean(values + start, 1, end - start);
    }
}

double rb_slope(const double *times, const double *values, size_t count)
{
    double intercept, slope, unused[4];
    gsl_fit_linear(times, 1, values, 1, count, &intercept, &slope, &unused[0], &unused[1],
                   &unused[2], &unused[3]);
    return isfinite(slope) ? slope : 0;
}

/* The squares of the slowest terms of the cosine transform. Returns their sum. */
static double cosine_powers(const double *values, size_t count, double *powers, size_t cosines)
{
    const double mean = gsl_stats_mean(values, 1, count), n = (double)count;
    double total = 0;
    for (size_t k = 0; k < cosines; k++) {
        const double angle = M_PI * (double)(k + 1) / n, twice_cosine = 2 * cos(angle);
        double sum = 0, now = cos(angle / 2), before = now;
        for (size_t i = 0; i < count; i++) {
            sum += (values[i] - mean) * now;
            const double next = twice_cosine * now - before;
            before = now;
            now = next;
        }
        total += powers[k] = 2 * sum * sum / n;
    }
    return total;
}

/* The variance of a mean is the spectrum at zero frequency over the count. The spectrum is taken to
 * be white noise plus noise with one correlation time. A plateau may last only a few such times,
 * too few to fix it, so the result is averaged over every time and share of white noise, each
 * weighted by its Whittle likelihood. Beforehand, one kind of noise is as likely as two. */
double rb_standard_error(const double *values, size_t count)
{
    static const double white_shares[] = {0, 0.003, 0.01, 0.03, 0.1, 0.3};
    const size_t shares = RB_COUNT(white_shares);
    double means[RB_MOST_BATCHES] = {0}, powers[MOST_COSINES];
    const size_t batches = MIN(count, RB_MOST_BATCHES), cosines = MIN(batches - 1, MOST_COSINES);
    rb_batch_means(values, count, means, batches);
    const double total = cosine_powers(means, batches, powers, cosines);
    if (!(total > 0))
        return total;
    const double n = (double)batches, m = (double)cosines;
    double weights = 0, log_variance = 0;
    for (size_t i = 0; i < CORRELATION_TIMES * shares; i++) {
        const double time = rb_along_log((rb_range){0.1, n / 2},
                                         (double)(i % CORRELATION_TIMES) / (CORRELATION_TIMES - 1));
        const double white = white_shares[i / CORRELATION_TIMES];
        double log_shapes = 0, level = 0;
        for (size_t k = 0; k < cosines; k++) {
            const double frequency = 2 * sin(M_PI * (double)(k + 1) / (2 * n));
            const double shape = white + (1 - white) / (1 + rb_square(frequency * time));
            log_shapes += log(shape);
            level += powers[k] / shape;
        }
        const double prior = white > 0 ? 1.0 / (double)(shares - 1) : 1;
        const double weight = prior * exp(-0.5 * (log_shapes + m * log(level / total)));
        const double at_zero = white + (1 - white) * (1 + time / n * expm1(-n / time));
        weights += weight;
        log_variance += weight * log(level / (m - 2) * at_zero / n);
    }
    return exp(0.5 * log_variance / weights);
}
