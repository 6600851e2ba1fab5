# The Oregon cell, whose data reach Ra = 1e17. rbplan stops sooner: in a cell this tall, the
# adiabatic gradient takes a fifth of the greatest ΔT well before the critical margin is reached.
# Its copper is as Chillà et al. take it in Phys. Fluids 16, 2452 (2004); its size is second-hand.
format: 1
name: Oregon
description: A 1 m helium cell with plates of annealed OFHC copper.

geometry:
  height: 100 cm
  diameter: 50 cm

fluid: helium-4

wall:
  material: stainless-304  # assumed
  thickness: 2.7 mm  # assumed

plates:
  material: copper
  rrr: 153  # assumed: it gives 240·T W/m/K
  thickness: 38 mm  # assumed

envelope:
  temperature: [4.3 K, 6 K]  # assumed
  density: [0.01 kg/m3, 70 kg/m3]  # assumed
