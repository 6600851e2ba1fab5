#include "reports/text/json.h"
#include "planner/design/remedy.h"
#include "reports/text/remedies.h"
#include "reports/text/schedule.h"
#include "reports/text/verdicts.h"

enum { JSON_FORMAT = 1 };

json_t *rb_json_limits(unsigned bits)
{
    json_t *names = json_array();
    for (rb_limit limit = 0; limit < RB_LIMIT_COUNT; limit++)
        if (bits & 1U << limit)
            json_array_append_new(names, json_string(rb_limit_name(limit)));
    return names;
}

json_t *rb_json_verdict_ids(rb_verdict_set set)
{
    json_t *names = json_array();
    for (rb_verdict_id id = 0; id < RB_VERDICT_COUNT; id++)
        if (set & RB_ONLY(id))
            json_array_append_new(names, json_string(rb_verdict_rules[id].name));
    return names;
}

static json_t *value_of(const rb_quantity *quantity, const rb_point *point)
{
    const double number = rb_quantity_number(quantity, point);
    switch (quantity->type) {
    case RB_IS_NUMBER:
        return rb_json_number(number);
    case RB_IS_COUNT:
        return isnan(number) ? json_null() : json_integer((json_int_t)number);
    case RB_IS_FLAG:
        return json_boolean(number > 0);
    case RB_IS_NAME:
        return quantity->name(point) ? json_string(quantity->name(point)) : json_null();
    default:
        return rb_json_limits(point->violations);
    }
}

json_t *rb_json_point(const rb_point *point, rb_group group)
{
    json_t *object = json_object();
    for (const rb_quantity *quantity = rb_quantities; quantity->key; quantity++)
        if (quantity->groups & group)
            json_object_set_new_nocheck(object, quantity->key, value_of(quantity, point));
    return object;
}

static json_t *point_if(bool exists, const rb_point *point)
{
    return exists ? rb_json_point(point, RB_OF_POINT) : json_null();
}

json_t *rb_json_document(json_t *body, const rb_sentences *warnings)
{
    json_t *document = json_pack("{si}", "format", JSON_FORMAT), *texts = json_array();
    json_object_update(document, body);
    json_decref(body);
    for (guint i = 0; warnings && i < warnings->len; i++)
        json_array_append_new(texts, json_string(warnings->pdata[i]));
    json_object_set_new(document, "warnings", texts);
    return document;
}

static json_t *remedy(const rb_remedy *found)
{
    json_t *settings = found->count ? json_array() : json_null();
    for (size_t i = 0; i < found->count; i++) {
        g_autofree char *setting = rb_change_setting(&found->changes[i]);
        json_array_append_new(settings, json_string(setting));
    }
    return settings;
}

/* It is the same wherever the cell came from. */
static char *whole_message(const rb_assessment *assessment, const rb_verdict *verdict)
{
    g_autofree char *message = rb_verdict_message(assessment, verdict);
    g_auto(GStrv) further = rb_further_command(assessment, verdict, NULL);
    g_autofree char *command = further ? g_strjoinv(" ", further) : NULL;

    return g_strjoin(" ", message, command ? RB_TO_LOOK_FURTHER : NULL, command, NULL);
}

static json_t *verdicts(const rb_assessment *assessment)
{
    json_t *list = json_array();
    for (size_t i = 0; i < assessment->verdict_count; i++) {
        const rb_verdict *v = &assessment->verdicts[i];
        g_autofree char *message = whole_message(assessment, v);
        json_array_append_new(
            list, json_pack("{ss ss so so so ss so}", "id", rb_verdict_name(v), "status",
                            rb_status_name(v->status), "value", rb_json_number(v->value), "limit",
                            rb_json_number(v->limit), "ra_range", rb_json_range(v->ra_range),
                            "message", message, "remedy", remedy(&v->remedy)));
    }
    return list;
}

json_t *rb_json_check(const rb_assessment *assessment)
{
    return json_pack("{so so so so}", "best", point_if(assessment->has_best, &assessment->best),
                     "close_limits", rb_json_limits(assessment->close_limits), "goal_point",
                     point_if(assessment->has_goal_point, &assessment->goal_point), "verdicts",
                     verdicts(assessment));
}

/* Adds what a plan has beyond a check. */
static json_t *with_plan(json_t *body, const rb_plan *plan)
{
    json_t *reach = json_array();
    for (size_t i = 0; i < plan->reach_count; i++) {
        const rb_reach *row = &plan->reach[i];
        json_array_append_new(reach, json_pack("{so so so so}", "prandtl_max",
                                               rb_json_number(row->prandtl_max), "point",
                                               point_if(true, &row->point), "strict_point",
                                               point_if(row->has_strict, &row->strict_point),
                                               "close_limits", rb_json_limits(row->close_limits)));
    }
    g_autoptr(json_t) check = rb_json_check(plan->assessment);
    json_object_update(body, check);
    json_object_set_new(body, "reach", reach);
    json_object_set_new(body, "supercriticality_range", rb_json_range(plan->supercriticality));
    return body;
}

json_t *rb_json_plan(const rb_plan *plan)
{
    return with_plan(json_pack("{so}", "cell", rb_json_cell(plan->cell)), plan);
}

json_t *rb_json_comparison(rb_plan *const *plans, size_t count)
{
    json_t *cells = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(cells,
                              with_plan(json_pack("{ss}", "name", plans[i]->cell->name), plans[i]));
    return json_pack("{so}", "cells", cells);
}

json_t *rb_json_sizing(const rb_sizing *sizing)
{
    json_t *design = json_object(), *intervals = json_object();
    for (size_t i = 0; i < sizing->count; i++) {
        json_t *list = json_array();
        for (guint k = 0; k < sizing->intervals[i]->len; k++)
            json_array_append_new(list,
                                  rb_json_range(g_array_index(sizing->intervals[i], rb_range, k)));
        json_object_set_new(intervals, sizing->varied[i].key->path, list);
        json_object_set_new(design, sizing->varied[i].key->path, rb_json_number(sizing->design[i]));
    }
    const rb_assessment *assessment = sizing->assessment;
    const bool feasible = sizing->feasible;
    json_t *miss = feasible ? json_null()
                            : json_pack("{so so}", "design", design, "best",
                                        point_if(assessment->has_best, &assessment->best));
    return json_pack("{sb so so so so so so}", "feasible", feasible, "design",
                     feasible ? design : json_null(), "intervals", intervals, "best",
                     point_if(feasible, &assessment->best), "goal_point",
                     point_if(assessment->has_goal_point && feasible, &assessment->goal_point),
                     "verdicts", verdicts(assessment), "nearest_miss", miss);
}

json_t *rb_json_schedule(const rb_schedule *schedule)
{
    json_t *rows = json_array(), *barred = json_array();
    for (guint i = 0; i < schedule->rows->len; i++)
        json_array_append_new(
            rows, rb_json_point(&g_array_index(schedule->rows, rb_point, i), RB_OF_RUN));
    for (guint i = 0; i < schedule->barred->len; i++) {
        const rb_barred *b = &g_array_index(schedule->barred, rb_barred, i);
        g_autofree char *message = rb_word_barred(schedule, b);
        json_array_append_new(
            barred, json_pack("{so ss so ss}", "rayleigh", rb_json_number(b->rayleigh),
                              "limited_by", rb_barred_name(b), "nearest_rayleigh",
                              rb_json_number(b->limit ? b->nearest : NAN), "message", message));
    }
    return json_pack("{so so sI so}", "rows", rows, "out_of_reach", barred, "fills",
                     (json_int_t)schedule->fills, "total_time",
                     rb_json_number(schedule->total_time));
}

static void add_estimate(json_t *body, const char *key, rb_estimate estimate)
{
    if (isnan(estimate.value))
        return;
    g_autofree char *error_key = g_strconcat(key, "_error", NULL);
    json_object_set_new(body, key, rb_json_number(estimate.value));
    json_object_set_new(body, error_key, rb_json_number(estimate.error));
}

json_t *rb_json_fit(const rb_fit *fit)
{
    json_t *body = json_object();
    add_estimate(body, "prefactor", fit->prefactor);
    add_estimate(body, "exponent", fit->exponent);
    add_estimate(body, "prandtl_exponent", fit->prandtl_exponent);
    add_estimate(body, "a", fit->a);
    add_estimate(body, "b", fit->b);
    json_object_set_new(body, "row_count", json_integer((json_int_t)fit->rows));
    json_object_set_new(body, "ra_range", rb_json_range(fit->rayleigh));
    json_object_set_new(body, "residual", rb_json_number(fit->residual));
    return body;
}

static json_t *if_known(double positive)
{
    return rb_json_number(positive > 0 ? positive : NAN);
}

json_t *rb_json_substance(const rb_substance *s)
{
    const rb_liquid_table table = s->table ? *s->table : (rb_liquid_table){0};
    return json_pack("{ss so so ss ss? ss? so so so ss?}", "name", s->name, "temperature_range",
                     rb_json_range(rb_substance_temperatures(s)), "pressure_max",
                     rb_json_number(s->equation ? s->pressure_max : NAN), "source", s->source,
                     "viscosity_source", s->viscosity.source, "conductivity_source",
                     s->conductivity.source, "melting_point", if_known(table.melting_point),
                     "boiling_point", if_known(table.boiling_point), "uncertainty",
                     if_known(table.uncertainty), "recalled", table.recalled);
}

json_t *rb_json_solid(const rb_solid *s)
{
    return json_pack("{ss so so so so so ss ss}", "name", s->name, "temperature_range",
                     rb_json_range(rb_solid_conductivity_range(s->conductivity)),
                     "heat_capacity_temperature_range",
                     rb_json_range(rb_curve_range(s->heat_capacity)), "density",
                     rb_json_number(s->density), "young_modulus", rb_json_number(s->young_modulus),
                     "conductivity_uncertainty", rb_json_number(s->conductivity_uncertainty),
                     "conductivity_source", s->conductivity_source, "heat_capacity_source",
                     s->heat_capacity_source);
}

json_t *rb_json_material(const rb_material *m)
{
    json_t *body = rb_json_solid(m->solid);
    g_autoptr(json_t) values =
        json_pack("{so so so so so so so}", "temperature", rb_json_number(m->temperature), "rrr",
                  rb_json_number(m->rrr), "conductivity", rb_json_number(m->conductivity),
                  "heat_capacity", rb_json_number(m->heat_capacity), "thermal_diffusivity",
                  rb_json_number(m->thermal_diffusivity), "strength", rb_json_number(m->strength),
                  "max_temperature", rb_json_number(m->max_temperature));
    json_object_update(body, values);
    return body;
}
