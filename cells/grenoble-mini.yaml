# The Grenoble mini-cell: Roche, Castaing, Chabaud and Hébral, J. Low Temp. Phys. 134, 1011 (2004).
# Every dimensional value carries its unit. docs/reference.md lists all the keys.
format: 1
name: Grenoble mini-cell
description: A 2 cm cryogenic helium cell, built to vary Pr at moderate Ra.

geometry:
  height: 19.99 mm
  diameter: 10 mm  # or aspect_ratio: 0.5

fluid: helium-4  # 'rbplan fluid' lists the others

wall:
  material: stainless-304  # the grade is assumed; 'rbplan material' lists the others
  thickness: 0.25 mm

plates:
  material: copper
  rrr: 60  # assumed: it gives the reported 400 W/m/K at 4.2 K
  thickness: 10 mm  # assumed

# The mean states that the apparatus can hold. Two ranges make a map.
envelope:
  temperature: [4.5 K, 6.8 K]
  density: [1 kg/m3, 140 kg/m3]  # the low end is assumed

limits:
  max_pressure: 7 bar

# The top plate is cooled through a thermal link.
cooling:
  bath_temperature: 4.22 K
  resistance: 53 K/W
