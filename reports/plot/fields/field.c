#include "reports/plot/fields/field.h"

#include <float.h>
#include <glib.h>
#include <math.h>
#include <string.h>

static size_t stride_across(const rb_field *field)
{
    return field->stride_x ? field->stride_x : 1;
}

static const float *address(const rb_field *field, size_t i, size_t j)
{
    size_t across = stride_across(field);
    return field->values + i * across +
           j * (field->stride_y ? field->stride_y : field->nx * across);
}

static double usable(double value, double floor)
{
    return ((value <= DBL_MAX) & (value > floor)) ? value : NAN;
}

double rb_field_value(const rb_field *field, size_t i, size_t j)
{
    return usable(field->values ? *address(field, i, j) : field->at(field->data, i, j),
                  field->log ? 0 : -INFINITY);
}

void rb_field_row(const rb_field *field, size_t j, double *row)
{
    size_t count = field->nx;
    double floor = field->log ? 0 : -INFINITY;
    if (!field->values) {
        for (size_t i = 0; i < count; i++)
            row[i] = usable(field->at(field->data, i, j), floor);
        return;
    }
    const float *first = address(field, 0, j);
    size_t stride = stride_across(field);
    if (stride == 1) /* apart, so that it vectorises */
        for (size_t i = 0; i < count; i++)
            row[i] = usable(first[i], floor);
    else
        for (size_t i = 0; i < count; i++)
            row[i] = usable(first[i * stride], floor);
}

typedef struct {
    rb_field field;
    float values[];
} owned_field;

typedef struct {
    size_t index;
    float value;
} patch;

/* An index below zero has wrapped around, so one comparison finds both ends. */
static double value_or_hole(const rb_field *field, size_t i, size_t j)
{
    return i < field->nx && j < field->ny ? field->values[j * field->nx + i] : NAN;
}

/* Continues the slope from each side that has one, or else copies the neighbours. */
static double extrapolate(const rb_field *field, size_t i, size_t j)
{
    static const int STEPS[][2] = {{1, 0}, {-1, 0}, {0, 1},  {0, -1},
                                   {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    double sum[2] = {0}, count[2] = {0};
    for (size_t k = 0; k < G_N_ELEMENTS(STEPS); k++) {
        size_t di = (size_t)STEPS[k][0], dj = (size_t)STEPS[k][1];
        double near = value_or_hole(field, i + di, j + dj);
        if (isnan(near))
            continue;
        if (field->stepped)
            return near;
        double far = value_or_hole(field, i + 2 * di, j + 2 * dj);
        if (field->log) {
            near = log(near);
            far = log(far);
        }
        bool sloped = !isnan(far);
        sum[sloped] += sloped ? 2 * near - far : near;
        count[sloped]++;
    }
    bool sloped = count[true] > 0;
    if (count[sloped] == 0)
        return NAN;
    return field->log ? exp(sum[sloped] / count[sloped]) : sum[sloped] / count[sloped];
}

static bool is_value(float value)
{
    return !isnan(value);
}

/* Marks each node that has a value or is beside one in its row. */
static void mark_near_values(const float *restrict row, size_t count, guint8 *restrict near)
{
    for (size_t i = 0; i < count; i++)
        near[i] = is_value(row[i]);
    for (size_t i = 1; i < count; i++)
        near[i] |= is_value(row[i - 1]);
    for (size_t i = 0; i + 1 < count; i++)
        near[i] |= is_value(row[i + 1]);
}

/* Marks the holes that touch a value, given the marks of the rows below, here and above. These
 * loops have no branches, so they vectorise, and deep holes cost next to nothing. */
static void mark_shore(const float *restrict row, size_t count, const guint8 *restrict near,
                       guint8 *restrict shore)
{
    for (size_t i = 0; i < count; i++)
        shore[i] = (guint8)((is_value(row[i]) ? 0 : 1) &
                            (near[i] | near[count + i] | near[2 * count + i]));
}

static void extend_once(owned_field *owned)
{
    const rb_field *field = &owned->field;
    size_t nx = field->nx;
    g_autofree guint8 *near = g_new0(guint8, nx * (field->ny + 2));
    g_autofree guint8 *shore = g_new(guint8, nx);
    g_autoptr(GArray) patches = g_array_new(FALSE, FALSE, sizeof(patch));
    for (size_t j = 0; j < field->ny; j++)
        mark_near_values(owned->values + j * nx, nx, near + (j + 1) * nx);
    for (size_t j = 0; j < field->ny; j++) {
        mark_shore(owned->values + j * nx, nx, near + j * nx, shore);
        for (const guint8 *at = shore; (at = memchr(at, 1, nx - (size_t)(at - shore))); at++) {
            size_t i = (size_t)(at - shore);
            patch found = {j * nx + i, (float)extrapolate(field, i, j)};
            if (isfinite(found.value))
                g_array_append_val(patches, found);
        }
    }
    for (guint k = 0; k < patches->len; k++) {
        patch found = g_array_index(patches, patch, k);
        owned->values[found.index] = found.value;
    }
}

rb_field *rb_field_extend(const rb_field *field, int cells)
{
    owned_field *owned = g_malloc(sizeof(owned_field) + field->nx * field->ny * sizeof(float));
    g_autofree double *row = g_new(double, field->nx);
    for (size_t j = 0; j < field->ny; j++) {
        rb_field_row(field, j, row);
        for (size_t i = 0; i < field->nx; i++)
            owned->values[j * field->nx + i] = (float)row[i];
    }
    owned->field = *field;
    owned->field.values = owned->values;
    owned->field.stride_x = owned->field.stride_y = 0;
    owned->field.extended += cells;
    for (int pass = 0; pass < cells && field->nx > 0; pass++)
        extend_once(owned);
    return &owned->field;
}
