# The large Santa Barbara cell: Brown, Nikolaenko, Funfschilling and Ahlers (2005),
# "Heat transport in turbulent Rayleigh-Bénard convection: effect of finite top- and
# bottom-plate conductivity".
format: 1
name: Santa Barbara large
description: A half-metre water cell, built to measure how the plates limit the heat transport.

geometry:
  height: 50.61 cm  # also run at 16.52, 74.42 and 116.33 cm
  diameter: 49.67 cm

fluid: water

wall:
  material: plexiglas
  thickness: 6.3 mm

plates:
  material: copper  # also run with aluminium, of 161 W/m/K
  conductivity: 391 W/m/K
  effective_thickness: 1.9 cm  # from the fluid to the heater and to the cooling channel
  bottom:
    thickness: 3.5 cm
  top:
    thickness: 3.34 cm

# One range and one value make a map against ΔT.
envelope:
  temperature: 30..50 °C
  pressure: 1 atm

limits:
  max_delta_t: 20 K
