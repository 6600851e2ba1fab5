/* rbplan-manual PART: writes what the tables of commands, keys and quantities document. */
#include "cli/command.h"
#include "planner/point/quantities.h"
#include "reports/pages/report.h"

#include <stdlib.h>
#include <string.h>

/* For roff: a real hyphen-minus, a plain apostrophe, and other characters by their code. */
static void print_roff(const char *before, const char *text)
{
    printf("%s\\&", before);
    for (; *text; text = g_utf8_next_char(text)) {
        const gunichar c = g_utf8_get_char(text);
        if (c == '-' || c == '\'')
            fputs(c == '-' ? "\\-" : "\\(aq", stdout);
        else
            printf(c < 128 ? "%c" : "\\[u%04X]", c);
    }
    putchar('\n');
}

static void manual_page(void)
{
    puts(".TH RBPLAN 1 \"\" \"rbplan " RB_VERSION
         "\"\n.SH NAME\nrbplan \\- plan Rayleigh\\-B\\['e]nard convection cells\n"
         ".SH SYNOPSIS\n.B rbplan\n.I COMMAND\n.RI [ ARGUMENTS ]\n.SH DESCRIPTION");
    print_roff("", "rbplan maps the Rayleigh numbers that a cell can reach, sizes it, plans its "
                   "runs and reduces its data. "
                   "CELL is a YAML file, and DATA a CSV file; - is standard input or output. Q is "
                   "a quantity with its unit.");
    puts(".SH COMMANDS");
    for (const rb_command *const *c = rb_commands; *c; c++) {
        printf(".SS rbplan %s %s\n", (*c)->name, (*c)->operands);
        print_roff("", (*c)->question);
        for (const rb_option_id *id = (*c)->options; *id; id++) {
            g_autofree char *synopsis = rb_option_synopsis(*id);
            print_roff(".TP\n.B ", synopsis);
            print_roff("", rb_options[*id].description);
        }
        print_roff(".PP\nExample:\n.br\n", (*c)->example);
    }
    puts(".SH EXIT STATUS\n0 done; 1 check, size or runs found the aim out of reach; 2 bad input, "
         "or a failed read or write.\n"
         ".SH ENVIRONMENT\n.TP\n.B SOURCE_DATE_EPOCH\nThe date of a PDF, in seconds since 1970. "
         "With it, two runs give the same bytes.\n"
         ".TP\n.B OMP_NUM_THREADS\nHow many threads to use. Results do not depend on it.\n"
         ".TP\n.B RBPLAN_SUMMARY\nIf it is 1, the summary follows the JSON of \\-\\-json.\n"
         ".SH SEE ALSO\nThe full manual is in share/doc/rbplan under the installation prefix.");
}

static void print_names(const char *variable, const rb_catalog *catalog)
{
    printf("    local %s='", variable);
    for (size_t i = 0; catalog->entry(i).name; i++)
        printf("%s%s", i ? " " : "", catalog->entry(i).name);
    puts("'");
}

static void completion(void)
{
    puts("# Bash completion for rbplan.\n_rbplan() {\n    local word=${COMP_WORDS[COMP_CWORD]} "
         "previous=${COMP_WORDS[COMP_CWORD-1]} options='' names=''");
    print_names("fluids", &rb_fluid_catalog);
    print_names("materials", &rb_material_catalog);
    print_names("cells", &rb_shipped_catalog);
    print_names("charts", &rb_chart_catalog);
    fputs("    local keys='", stdout);
    for (const rb_key *key = rb_keys; key->path; key++)
        printf("%s= ", key->path);
    fputs("'\n    local commands='", stdout);
    for (const rb_command *const *c = rb_commands; *c; c++)
        printf("%s ", (*c)->name);
    puts("--help --version'\n    case ${COMP_WORDS[1]} in");
    for (const rb_command *const *c = rb_commands; *c; c++) {
        printf("    %s) options='", (*c)->name);
        for (const rb_option_id *id = (*c)->options; *id; id++)
            printf("--%s ", rb_options[*id].name);
        puts("--help' ;;");
    }
    puts("    esac\n"
         "    case $previous in\n"
         "    fluid) names=$fluids ;;\n"
         "    material) names=$materials ;;\n"
         "    new) names=$cells ;;\n"
         "    --chart) names=$charts ;;\n"
         "    --paper) names='a4 letter' ;;\n"
         "    --set | --vary) names=$keys; compopt -o nospace 2>/dev/null ;;\n"
         "    esac\n"
         "    [[ $word == -* ]] && names=$options\n"
         "    ((COMP_CWORD == 1)) && names=$commands\n"
         "    mapfile -t COMPREPLY < <(compgen -W \"$names\" -- \"$word\")\n"
         "}\n"
         "complete -o default -F _rbplan rbplan");
}

static void list_commands(void)
{
    puts("\n## Commands\n\nQ is a quantity with its unit, and N a number. A default is in "
         "brackets.");
    for (const rb_command *const *c = rb_commands; *c; c++) {
        printf("\n### rbplan %s%s%s\n\n%s\n\n    %s\n", (*c)->name, *(*c)->operands ? " " : "",
               (*c)->operands, (*c)->question, (*c)->example);
        if ((*c)->options[0])
            puts("\n| option | meaning |\n|---|---|");
        for (const rb_option_id *id = (*c)->options; *id; id++) {
            g_autofree char *synopsis = rb_option_synopsis(*id);
            printf("| `%s` | %s |\n", synopsis, rb_options[*id].description);
        }
    }
}

static void list_keys(void)
{
    static const char *const kinds[] = {
        [RB_KEY_QUANTITY] = "quantity", [RB_KEY_RANGE] = "range",
        [RB_KEY_CURVE] = "curve",       [RB_KEY_UNCERTAINTY] = "quantity or %",
        [RB_KEY_TEXT] = "text",         [RB_KEY_NAME] = "name",
        [RB_KEY_COLUMNS] = "columns",   [RB_KEY_TOLERANCES] = "keys"};
    puts("\n## Keys of the cell file\n\n`plates.top` and `plates.bottom` take any key of `plates` "
         "but `correction`.\n\n"
         "| key | value | SI unit | meaning |\n|---|---|---|---|");
    for (const rb_key *key = rb_keys; key->path; key++) {
        if (rb_path_inside(key->path, "plates.top") || rb_path_inside(key->path, "plates.bottom"))
            continue;
        const bool plain = key->kind == RB_KEY_QUANTITY && key->dimension <= RB_RATIO;
        printf("| `%s` | %s | %s | %s", key->path, plain ? "number" : kinds[key->kind],
               rb_dimension_unit(key->dimension), key->description);
        if (!isnan(key->fallback))
            printf("; %s by default",
                   rb_say_digits(key->fallback,
                                 key->dimension == RB_RATIO ? RB_NUMBER : key->dimension, 6)
                       .text);
        for (size_t i = 0;
             key->catalog && key->catalog != &rb_material_catalog && key->catalog->entry(i).name;
             i++)
            printf("%s`%s`", i ? ", " : ". One of ", key->catalog->entry(i).name);
        puts(" |");
    }
}

static void list_results(void)
{
    puts("\n## Keys of a point\n\nThe last column names the output that a key is confined to, or "
         "`map` if the CSV of `plan` has it too.");
    const char *heading = NULL;
    for (const rb_quantity *q = rb_quantities; q->key; q = rb_quantity_next(q)) {
        if (q->heading && (!heading || !g_str_equal(heading, q->heading)))
            printf("\n### %s\n\n| key | unit | meaning | |\n|---|---|---|---|\n",
                   heading = q->heading);
        printf("| `%s` | %s | %s | %s |\n", q->key, q->unit, q->description,
               q->groups & RB_OF_MAP                        ? "map"
               : q->groups == RB_OF_RUN                     ? "runs"
               : q->groups == (RB_OF_RUN | RB_OF_REDUCTION) ? "runs, reduce"
               : q->groups == RB_OF_PLATEAU                 ? "reduce --plateaus"
               : q->groups == RB_OF_REDUCTION               ? "reduce"
                                                            : "");
    }
}

static void reference(void)
{
    puts("# Reference\n\nWritten by `scripts/docs` from the program's own tables.");
    list_commands();
    list_keys();
    list_results();
}

int main(int argc, char **argv)
{
    const struct {
        const char *name;
        void (*write)(void);
    } parts[] = {{"page", manual_page}, {"completion", completion}, {"reference", reference}};
    for (size_t i = 0; argc == 2 && i < RB_COUNT(parts); i++) {
        if (strcmp(argv[1], parts[i].name) == 0) {
            parts[i].write();
            return EXIT_SUCCESS;
        }
    }
    fputs("usage: rbplan-manual page|completion|reference\n", stderr);
    return EXIT_FAILURE;
}
