"""Plan Rayleigh-Bénard convection experiments.

    states = rbplan.fluid("helium", temperature=T, density=rho)
    cell = rbplan.Cell("cell.yaml", {"geometry.height": "20 cm"})
    points = cell.point(temperature=T, density=rho, delta_t=dT)
    cell.plan("review.pdf")["best"]["rayleigh"]

Numbers are in SI units. A result has the keys of its command's JSON.
"""

from ._library import VERSION as __version__
from .cell import Cell, compare, fit
from .lookup import fluid, material, new, schema
from .results import Arrays, Chart, Error, ModelWarning, Record, Result

__all__ = [
    "Arrays", "Cell", "Chart", "Error", "ModelWarning", "Record", "Result", "__version__",
    "compare", "fit", "fluid", "material", "new", "schema",
]
