# The Göttingen cell. Its size and ranges are second-hand: its papers were not opened.
format: 1
name: Göttingen
description: A 2.24 m cell of compressed SF6, inside a pressure vessel.

geometry:
  height: 2.24 m  # also run at 1.12 m
  diameter: 1.122 m

fluid: sf6

wall:
  material: plexiglas  # assumed
  thickness: 9.5 mm  # assumed
  balanced: true  # the vessel keeps the same pressure outside as inside

plates:
  material: copper  # assumed
  thickness: 40 mm  # assumed

envelope:
  temperature: 21 °C
  pressure: 1..19 bar  # the low end is assumed

limits:
  max_delta_t: 20 K  # assumed
