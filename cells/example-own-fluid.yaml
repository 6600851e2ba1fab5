# An example, not a real cell: every value is assumed. The fluid's are typical of a
# 5 cSt silicone oil; put your supplier's in their place.
format: 1
name: Silicone oil cell
description: A fluid and a wall that rbplan does not know, given by curves.

geometry:
  height: 20 cm
  aspect_ratio: 1

# Each property is a constant, or [temperature, value] pairs, which are never extrapolated.
fluid:
  name: silicone oil, 5 cSt
  density: [[0 °C, 941 kg/m3], [80 °C, 865 kg/m3]]
  alpha: 1.05e-3 1/K
  cp: 1630 J/kg/K
  viscosity: [[0 °C, 7.4 mPa s], [25 °C, 4.6 mPa s], [50 °C, 3.1 mPa s], [80 °C, 2.1 mPa s]]
  conductivity: 0.117 W/m/K
  melting_point: -85 °C  # without these two, freezing and boiling are not checked
  boiling_point: 200 °C

wall:
  conductivity: [[0 °C, 0.24 W/m/K], [80 °C, 0.26 W/m/K]]
  thickness: 5 mm
  strength: 60 MPa

plates:
  material: aluminium-6061
  thickness: 15 mm

envelope:
  temperature: 20..60 °C
  pressure: 1 atm
