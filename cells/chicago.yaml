# The Chicago cell, which saw no transition. Its copper is as Chillà et al. give it in
# Phys. Fluids 16, 2452 (2004); its size is second-hand.
format: 1
name: Chicago
description: A 40 cm helium cell with plates of commercial copper.

geometry:
  height: 40 cm
  diameter: 20 cm

fluid: helium-4

wall:
  material: stainless-304  # assumed
  thickness: 1.5 mm  # assumed

plates:
  material: copper
  rrr: 39  # assumed: it gives commercial copper's 60·T W/m/K
  thickness: 25 mm  # assumed

envelope:
  temperature: [4.2 K, 6 K]  # assumed
  density: [0.05 kg/m3, 70 kg/m3]  # assumed
