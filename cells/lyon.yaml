# The Lyon water cell, whose Cr stays below 0.6: Chillà et al., Phys. Fluids 16, 2452 (2004).
# Its size is second-hand.
format: 1
name: Lyon
description: A 1 m water cell, run hot to lower Pr.

geometry:
  height: 100 cm
  diameter: 50 cm

fluid: water

wall:
  material: stainless-304  # assumed
  thickness: 2.5 mm  # assumed

plates:
  material: copper
  thickness: 3 cm

envelope:
  temperature: 25..80 °C  # the low end is assumed
  pressure: 1 atm  # assumed
