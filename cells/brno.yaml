# The Brno cell. Its size and ranges are second-hand: its papers were not opened.
format: 1
name: Brno
description: A 30 cm helium cell of aspect ratio 1.

geometry:
  height: 30 cm
  diameter: 30 cm

fluid: helium-4

wall:
  material: stainless-304  # assumed
  thickness: 1 mm  # assumed: enough to be pumped out with air around it

plates:
  material: copper  # assumed
  rrr: 290  # assumed
  thickness: 28 mm  # assumed

# Pressures in place of densities make a T–P map.
envelope:
  temperature: 4.2..8 K
  pressure: 1..250 kPa  # the low end is assumed
