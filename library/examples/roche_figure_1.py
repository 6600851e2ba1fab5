"""Redraws figure 1a of Roche et al., J. Low Temp. Phys. 134, 1011 (2004): isobars, and lines of
greatest Ra within αΔT < 20 %, for a 2 cm helium cell.

    python3 roche_figure_1.py [figure.png]
"""

import sys
import warnings

import matplotlib.pyplot as plt
import numpy as np

import rbplan

# The plane takes in the two-phase region and the critical point on purpose.
warnings.simplefilter("ignore", rbplan.ModelWarning)

cell = rbplan.Cell.parse(rbplan.new("grenoble-mini"), {"models.helium": "roche2004"})
density, temperature = np.meshgrid(np.linspace(0.5, 140, 200), np.linspace(4.2, 7, 200))
points = cell.point(temperature=temperature, density=density)
rayleigh = np.where(points["near_critical"], np.nan, points["ra_max_boussinesq"])

figure, axes = plt.subplots(layout="constrained")
axes.contourf(density, temperature, points["phase"] == "two-phase", [0.5, 1], colors="0.4")
isobars = axes.contour(density, temperature, points["pressure"] / 1e5, range(1, 8),
                       colors="0.5", linewidths=0.6)
lines = axes.contour(density, temperature, np.log10(rayleigh), range(7, 12), colors="black")
axes.clabel(isobars, fmt="%g bar")
axes.clabel(lines, fmt="$10^{%d}$")
axes.set(xlabel="Density (kg/m³)", ylabel="Temperature (K)")
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "roche_figure_1.png", dpi=150)
print(f"The greatest Ra is {np.nanmax(rayleigh):.1e}.")
