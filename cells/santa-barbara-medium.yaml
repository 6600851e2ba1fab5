# The medium Santa Barbara cell: Brown, Nikolaenko, Funfschilling and Ahlers (2005),
# "Heat transport in turbulent Rayleigh-Bénard convection: effect of finite top- and
# bottom-plate conductivity".
format: 1
name: Santa Barbara medium
description: A quarter-metre water cell.

geometry:
  height: 24.76 cm  # also run at 90.18 cm
  diameter: 24.81 cm

fluid: water

wall:
  material: plexiglas
  thickness: 3.2 mm

plates:
  material: copper  # also run with aluminium, of 161 W/m/K
  conductivity: 391 W/m/K
  effective_thickness: 1.9 cm
  bottom:
    thickness: 3.5 cm
  top:
    thickness: 3.34 cm

# Two values make a report on that one state.
envelope:
  temperature: 40 °C
  pressure: 1 atm
