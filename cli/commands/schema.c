#include "cli/command.h"

#include "reports/text/json.h"

static rb_exit run(const rb_arguments *arguments G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
    g_autoptr(json_t) schema = rb_json_schema();
    json_dumpf(schema, stdout, RB_JSON_FLAGS | JSON_INDENT(2));
    putchar('\n');
    return RB_DONE;
}

const rb_command rb_schema_command = {
    .name = "schema",
    .operands = "",
    .question = "Prints the cell file's JSON Schema, for an editor.",
    .example = "rbplan schema > cell.schema.json",
    .run = run,
};
