# The Barrel of Ilmenau. Its size is second-hand: its papers were not opened.
format: 1
name: Ilmenau
description: A 6.3 m cell of air at atmospheric pressure.

geometry:
  height: 6.3 m
  diameter: 7.15 m

fluid: air

# A wall needs no material where its conductivity is given.
wall:
  conductivity: 0.04 W/m/K  # assumed: insulating foam
  thickness: 15 cm  # assumed

plates:
  material: aluminium-6061  # assumed
  thickness: 4 cm  # assumed

envelope:
  temperature: 20..50 °C  # assumed
  pressure: 1 atm

cooling:
  bath_temperature: 10 °C  # assumed: the top plate is cooled by water
