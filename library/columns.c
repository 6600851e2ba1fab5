#include "library/columns.h"

#include "planner/parallel.h"

/* The indices are cut into blocks by their number alone, so that the warnings do not depend on the
 * number of threads. */
enum { MOST_BLOCKS = 256, LEAST_BLOCK = 256 };

typedef struct {
    rb_warnings warnings;
    size_t failures, first_failure;
} block;

typedef struct {
    size_t offset; /* in rb_point */
    double *numbers;
} plain_column;

typedef struct {
    const rb_array_job *job;
    const GArray *columns;
    const plain_column *plain; /* the same columns in two lists, each ended by an empty one */
    const rb_result_column *others;
    size_t block_size;
    block blocks[MOST_BLOCKS];
} filling;

static bool add_columns(rbplan_result *result, const rb_array_job *job)
{
    result->columns = g_array_new(FALSE, FALSE, sizeof(rb_result_column));
    for (const rb_quantity *quantity = rb_quantities; quantity->key; quantity++) {
        if (!(quantity->groups & job->group))
            continue;
        rb_result_column column = {.quantity = quantity};
        if (quantity->type == RB_IS_NAME || quantity->type == RB_IS_LIMITS)
            column.texts = g_try_new(const char *, MAX(job->length, 1));
        else
            column.numbers = g_try_new(double, MAX(job->length, 1));
        if (!column.texts && !column.numbers)
            return false;
        g_array_append_val(result->columns, column);
    }
    return true;
}

static const char *text_of(const rb_quantity *quantity, const rb_point *point)
{
    if (quantity->name) {
        const char *name = quantity->name(point);
        return name ? name : "";
    }
    g_autofree char *list = point->violations ? rb_quantity_text(quantity, point) : NULL;
    return list ? g_intern_string(list) : "";
}

/* Nearly every column is a plain number. Those have a loop of their own, which halves their cost.
 */
static void store(const filling *work, size_t index, const rb_point *point)
{
    for (const plain_column *column = work->plain; column->numbers; column++) {
        const double value = *(const double *)((const char *)point + column->offset);
        column->numbers[index] = isinf(value) ? NAN : value;
    }
    for (const rb_result_column *column = work->others; column->quantity; column++)
        if (column->numbers)
            column->numbers[index] = rb_quantity_number(column->quantity, point);
        else
            column->texts[index] = text_of(column->quantity, point);
}

static void sort_columns(const GArray *columns, plain_column *plain, rb_result_column *others)
{
    for (guint i = 0; i < columns->len; i++) {
        const rb_result_column column = g_array_index(columns, rb_result_column, i);
        if (column.quantity->type == RB_IS_NUMBER)
            *plain++ = (plain_column){column.quantity->offset, column.numbers};
        else
            *others++ = column;
    }
}

#define IS_FIELD(quantity, field) ((quantity)->offset == offsetof(rb_point, mean.fluid.field))

static void store_failure(const GArray *columns, size_t index, const rb_point *point)
{
    const rb_result_column *column = (const rb_result_column *)columns->data,
                           *end = column + columns->len;
    for (; column < end; column++) {
        const rb_quantity *q = column->quantity;
        if (column->texts)
            column->texts[index] = q->groups & RB_OF_FLUID ? q->name(point) : "";
        else if (IS_FIELD(q, temperature) || IS_FIELD(q, density) || IS_FIELD(q, pressure))
            column->numbers[index] = rb_quantity_number(q, point);
        else
            column->numbers[index] = q->type == RB_IS_FLAG ? 0 : NAN;
    }
}

static void fill_block(size_t number, void *context)
{
    filling *work = context;
    const rb_array_job *job = work->job;
    block own = {.warnings = rb_warnings_new(job->cell)};
    const size_t start = number * work->block_size;
    const size_t end = MIN(start + work->block_size, job->length);
    rb_point point = {0};
    for (size_t index = start; index < end; index++) {
        if (job->evaluate(job->context, index, &point, &own.warnings, NULL)) {
            store(work, index, &point);
            continue;
        }
        store_failure(work->columns, index, &point);
        if (own.failures++ == 0)
            own.first_failure = index;
    }
    work->blocks[number] = own;
}

/* Adds one block to the total of those before it, and frees it. */
static void merge(block *total, block *next)
{
    for (guint i = 0; i < next->warnings.list->len; i++)
        rb_warn(&total->warnings, &g_array_index(next->warnings.list, rb_warning, i));
    rb_warnings_clear(&next->warnings);
    if (!total->failures)
        total->first_failure = next->first_failure;
    total->failures += next->failures;
}

static json_t *key_list(const GArray *columns)
{
    static const char *const types[] = {[RB_IS_NUMBER] = "number",
                                        [RB_IS_COUNT] = "count",
                                        [RB_IS_FLAG] = "flag",
                                        [RB_IS_NAME] = "text",
                                        [RB_IS_LIMITS] = "list"};
    json_t *keys = json_array();
    for (guint i = 0; i < columns->len; i++) {
        const rb_quantity *q = g_array_index(columns, rb_result_column, i).quantity;
        json_array_append_new(keys, json_pack("{ss ss}", "key", q->key, "type", types[q->type]));
    }
    return keys;
}

static json_t *describe(const filling *work, block *total)
{
    g_autoptr(GError) cause = NULL;
    rb_point point;
    if (total->failures)
        work->job->evaluate(work->job->context, total->first_failure, &point, &total->warnings,
                            &cause);
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&total->warnings);
    return rb_json_document(json_pack("{so sI ss?}", "keys", key_list(work->columns), "failures",
                                      (json_int_t)total->failures, "failure",
                                      cause ? cause->message : NULL),
                            warnings);
}

rbplan_result *rb_fill_columns(const rb_array_job *job, GError **error)
{
    g_autoptr(rbplan_result) result = g_new0(rbplan_result, 1);
    if (!add_columns(result, job)) {
        rb_fail(error, "the results of %zu states do not fit in memory. Ask for fewer at a time.",
                job->length);
        return NULL;
    }
    g_autofree plain_column *plain = g_new0(plain_column, result->columns->len + 1);
    g_autofree rb_result_column *others = g_new0(rb_result_column, result->columns->len + 1);
    sort_columns(result->columns, plain, others);
    filling work = {.job = job,
                    .columns = result->columns,
                    .plain = plain,
                    .others = others,
                    .block_size = MAX(job->length / MOST_BLOCKS + 1, LEAST_BLOCK)};
    const size_t count = (job->length + work.block_size - 1) / work.block_size;
    rb_parallel(count, fill_block, &work, NULL, NULL);

    block total = {.warnings = rb_warnings_new(job->cell)};
    for (size_t i = 0; i < count; i++)
        merge(&total, &work.blocks[i]);
    result->document = describe(&work, &total);
    rb_warnings_clear(&total.warnings);
    return g_steal_pointer(&result);
}
