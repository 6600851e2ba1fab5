# An example, not a real cell: every value is assumed.
format: 1
name: Rectangular water cell
description: A box with flat windows, for optical measurements.

geometry:
  height: 40 cm
  width: 40 cm
  depth: 12 cm

fluid: water

wall:
  material: plexiglas
  thickness: 15 mm

plates:
  material: copper
  thickness: 15 mm

envelope:
  temperature: 15..50 °C
  pressure: 1 atm

# Heat that bypasses the fluid.
losses:
  conductance: 0.05 W/K

# The uncertainties from which a point's error bars follow.
instruments:
  temperature: 20 mK
  delta_t: 5 mK
  power: 0.2 %

goal:
  rayleigh: 1e10
  prandtl: [4, 6]
