# An example, not a real cell: every value is assumed.
format: 1
name: Mercury cell
description: A liquid metal conducts so well that the plates limit the heat transport.

geometry:
  height: 30 cm
  aspect_ratio: 1

fluid: mercury  # or gallium, or sodium

wall:
  material: stainless-316
  thickness: 2 mm

plates:
  material: copper
  thickness: 2 cm
  coated: true  # mercury attacks bare copper

envelope:
  temperature: 20..70 °C
  pressure: 1 atm

limits:
  max_heater_power: 3 kW

cooling:
  bath_temperature: 10 °C
  resistance: 0.005 K/W
