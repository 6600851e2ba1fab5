# The acetone Santa Barbara cell: Brown, Nikolaenko, Funfschilling and Ahlers (2005),
# "Heat transport in turbulent Rayleigh-Bénard convection: effect of finite top- and
# bottom-plate conductivity".
format: 1
name: Santa Barbara acetone
description: A 9 cm acetone cell with a sapphire window for its top plate.

geometry:
  height: 8.70 cm
  diameter: 8.74 cm

fluid: acetone

wall:
  material: hdpe
  thickness: 3.8 mm

plates:
  bottom:
    material: aluminium-6061  # the alloy is assumed
    thickness: 6.35 mm
  top:
    material: sapphire
    thickness: 3.17 mm

envelope:
  temperature: 32 °C
  pressure: 1 atm  # assumed
