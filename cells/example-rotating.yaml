# An example, not a real cell: every value is assumed.
format: 1
name: Tall rotating water cell
description: A slender water cell on a rotating table, for geostrophic convection.

# Ek falls as the square of the height, and the Froude number grows with the diameter. So a cell
# for fast rotation is tall and narrow, as long as enough columns fit across it.
geometry:
  height: 1.6 m
  diameter: 30 cm

fluid: water

wall:
  material: plexiglas
  thickness: 10 mm

plates:
  material: copper
  thickness: 25 mm

# Water is at 1 atm unless a pressure is given.
envelope:
  temperature: 22..35 °C

# About the vertical axis. 'rbplan runs --ekman' works out a rate for each fill instead.
rotation:
  rate: 20 rpm

limits:
  froude: 0.1  # the default: centrifugal acceleration at the wall, over gravity
  max_heater_power: 600 W

# A tall cell has much side for its section, so it needs insulation and a shield.
surroundings:
  insulation: 5 cm
  shield: 0.1 K

goal:
  rayleigh: 3e11
  ekman: 1e-7  # or less
  ultimate_regime: ignore
