# The small Santa Barbara cell: Brown, Nikolaenko, Funfschilling and Ahlers (2005),
# "Heat transport in turbulent Rayleigh-Bénard convection: effect of finite top- and
# bottom-plate conductivity".
format: 1
name: Santa Barbara small
description: A 9 cm water cell, in which copper and aluminium plates gave the same Nu.

geometry:
  height: 9.52 cm
  diameter: 9.21 cm

fluid: water

wall:
  material: polycarbonate
  thickness: 3.2 mm

plates:
  material: copper  # also run with aluminium
  thickness: 1.9 cm

envelope:
  temperature: 40 °C
  pressure: 1 atm
