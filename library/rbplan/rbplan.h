/* librbplan: plan a Rayleigh-Bénard convection cell from your own program.
 *
 * Numbers are in SI units, and text is UTF-8. Any function may be called from any thread, and
 * threads may share a cell or a result until it is freed. The library prints nothing and never
 * exits. It turns GSL's error handler off, for the whole process, on first use.
 *
 * A function that fails returns NULL, and rbplan_error() says why. */
#ifndef RBPLAN_RBPLAN_H
#define RBPLAN_RBPLAN_H

#include <stddef.h>

#if defined(__GNUC__)
#define RBPLAN_API __attribute__((visibility("default")))
#else
#define RBPLAN_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct rbplan_cell rbplan_cell;
typedef struct rbplan_result rbplan_result;

/* The release, such as "1.0.0". */
RBPLAN_API const char *rbplan_version(void);

/* Why this thread's last failing call failed; "" if none has. Valid until its next failure. */
RBPLAN_API const char *rbplan_error(void);

/* A cell from a file, or from a file's text. `settings` is NULL, or strings such as
 * "geometry.height=20 cm" followed by NULL. */
RBPLAN_API rbplan_cell *rbplan_cell_load(const char *path, const char *const *settings);
RBPLAN_API rbplan_cell *rbplan_cell_parse(const char *yaml, const char *const *settings);
RBPLAN_API void rbplan_cell_free(rbplan_cell *cell);

/* A file's text that gives the same cell, its settings included. It lives as long as the cell. */
RBPLAN_API const char *rbplan_cell_text(const rbplan_cell *cell);

/* A fluid's state at a temperature and a `key`, which is "density" or "pressure". */
RBPLAN_API rbplan_result *rbplan_fluid(const char *name, double temperature, const char *key,
                                       double value);

/* An operating point, from `count` keys and their values:
 *   "temperature", and "density" or "pressure", unless the envelope fixes them;
 *   "delta_t", "rayleigh" or "power", or none of them for delta_t_max;
 *   "rotation" or "ekman", in place of the cell's own rate. */
RBPLAN_API rbplan_result *rbplan_point(const rbplan_cell *cell, size_t count,
                                       const char *const *keys, const double *values);

/* The same two calls for `length` states at once, on every core. `values[k]` has the `length`
 * values of `keys[k]`. A state that has no answer is NaN but for what was given and its phase, and
 * the rest go on; the result's "failures" counts those, and "failure" says why the first failed.
 * "warnings" has the most severe of each kind, and "keys" lists each array's key and type.
 *
 * A fluid's keys are "temperature", and "density" or "pressure"; a tabulated fluid needs neither.
 * Its `settings` are NULL, or those of 'rbplan fluid --set', such as "fluid.fraction=0.4". */
RBPLAN_API rbplan_result *rbplan_fluid_array(const char *name, const char *const *settings,
                                             size_t length, size_t count, const char *const *keys,
                                             const double *const *values);
RBPLAN_API rbplan_result *rbplan_point_array(const rbplan_cell *cell, size_t length, size_t count,
                                             const char *const *keys, const double *const *values);

/* The best point, the reach, the goal point and the verdicts. */
RBPLAN_API rbplan_result *rbplan_plan(const rbplan_cell *cell);

/* A result has the keys of the matching command's JSON, and may outlive its cell. Dots lead into
 * objects and lists: "prandtl", "best.rayleigh", "reach.0.point.delta_t", "warnings.0". A verdict
 * is also found by its id: "verdicts.plates.status". A later release may add keys.
 *
 * Where a key is unknown, undefined or of another type, a number is NaN, a text is NULL and a
 * count is 0. A flag is the number 0 or 1. A text lives as long as its result. */
RBPLAN_API double rbplan_number(const rbplan_result *result, const char *key);
RBPLAN_API const char *rbplan_text(const rbplan_result *result, const char *key);
RBPLAN_API size_t rbplan_count(const rbplan_result *result, const char *key);

/* One of those arrays, which lives as long as its result; NULL if the key is unknown or of the
 * other type. An undefined text is "", and a list is joined by spaces. */
RBPLAN_API const double *rbplan_numbers(const rbplan_result *result, const char *key);
RBPLAN_API const char *const *rbplan_texts(const rbplan_result *result, const char *key);

/* All of a result but its arrays, as JSON. It lives as long as the result. */
RBPLAN_API const char *rbplan_json(const rbplan_result *result);

RBPLAN_API void rbplan_result_free(rbplan_result *result);

#ifdef __cplusplus
}
#endif

#endif
