# The Grenoble 20 cm cell, as Chillà, Rastello, Chaumat and Castaing describe it in
# Phys. Fluids 16, 2452 (2004). It showed a transition above Ra = 1e11, and Cr falls
# through 0.6 near 1e13. Its data go on to 1e15, nearer the critical point than rbplan trusts.
format: 1
name: Grenoble
description: The 20 cm helium cell in which a transition to the ultimate regime was first reported.

geometry:
  height: 20 cm
  aspect_ratio: 0.5  # 10 cm across

fluid: helium-4

wall:
  material: stainless-304  # the grade is assumed
  thickness: 0.5 mm  # assumed

plates:
  material: copper
  rrr: 153  # assumed: it gives the 240·T W/m/K measured on this annealed OFHC copper
  thickness: 25 mm  # assumed

envelope:
  temperature: [4.2 K, 7 K]  # assumed
  density: [0.1 kg/m3, 140 kg/m3]  # assumed

limits:
  max_pressure: 7 bar  # assumed
