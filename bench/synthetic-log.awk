# Makes up a log from a sheet of `rbplan runs --log`: each power is held in turn, for an equal share
# of `rows`, a row every `step` seconds. ΔT settles in a twentieth of a hold, and then wanders by
# 0.2 %, with a memory of a hundredth of a hold. One row in 500 has a spike.
#
#     awk -f bench/synthetic-log.awk -v rows=2000 -v step=120 sheet.csv

# Park and Miller's generator, so that every awk writes the same file.
function uniform() { return (seed = seed * 16807 % 2147483647) / 2147483647 }
function noise() { return 2 * (uniform() + uniform() + uniform() - 1.5) }

BEGIN { FS = ","; seed = 20050123; holds = 0 }
NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; next }
{
    mean[holds] = $at["set_temperature [K]"] - 273.15
    across[holds] = $at["set_delta_t [K]"]
    power[holds++] = $at["set_power [W]"]
}

END {
    print "# SYNTHETIC: made by bench/synthetic-log.awk from rbplan's own predictions. Not a measurement."
    print "time [s],101 (C),102 (C),103 (W)"
    each = rows / holds; settling = exp(-20 / each); memory = exp(-100 / each)
    for (row = 0; row < rows; row++) {
        hold = int(row / each)
        delta_t = across[hold] + (delta_t - across[hold]) * settling
        wander = memory * wander + sqrt(1 - memory * memory) * noise()
        top = mean[hold] - delta_t / 2
        bottom = top + delta_t * (1 + 0.002 * wander) + (uniform() < 0.002)
        printf "%.10g,%.4f,%.4f,%.3f\n", row * step, top + 3e-4 * noise(), bottom + 3e-4 * noise(),
            power[hold] * (1 + 2e-4 * noise())
    }
}
