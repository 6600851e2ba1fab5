/* cc reach.c $(pkg-config --cflags --libs rbplan) -o reach && ./reach cell.yaml */
#include <rbplan/rbplan.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    rbplan_cell *cell = rbplan_cell_load(argc > 1 ? argv[1] : "cell.yaml", NULL);
    if (!cell) {
        fprintf(stderr, "%s\n", rbplan_error());
        return 2;
    }
    rbplan_result *plan = rbplan_plan(cell);
    printf("Ra = %.3g at Pr = %.3g\n", rbplan_number(plan, "best.rayleigh"),
           rbplan_number(plan, "best.prandtl"));
    printf("plates: %s\n", rbplan_text(plan, "verdicts.plates.message"));

    /* The same state at half the ΔT. */
    const char *keys[] = {"temperature", "pressure", "delta_t"};
    const double values[] = {rbplan_number(plan, "best.temperature"),
                             rbplan_number(plan, "best.pressure"),
                             rbplan_number(plan, "best.delta_t") / 2};
    rbplan_result *point = rbplan_point(cell, 3, keys, values);
    if (point)
        printf("Nu = %.4g at half the temperature difference\n", rbplan_number(point, "nusselt"));

    rbplan_result_free(point);
    rbplan_result_free(plan);
    rbplan_cell_free(cell);
    return 0;
}
