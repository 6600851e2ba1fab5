# Format 1, with every section. Never edit this folder: every release must open it as it is.
format: 1
name: Format 1
description: Every section of a cell file.
geometry: {height: 20 cm, diameter: 10 cm, gravity: 9.81 m/s2}
fluid: helium
wall:
  material: stainless-316
  thickness: 0.5 mm
  conductance: [[4 K, 200 uW/K], [7 K, 450 uW/K]]
  strength: 200 MPa
  max_temperature: 300 K
  outside_pressure: 0 Pa
  correction: roche2004
plates:
  material: copper
  thickness: 25 mm
  rrr: 150
  effective_thickness: 20 mm
  thermometer_depth: 0 mm
  correction: {a: 0.3, b: 0.4}
  top: {thickness: 2 cm}
  bottom:
    conductivity: [[4 K, 960 W/m/K], [7 K, 1680 W/m/K]]
    heat_capacity: 0.2 J/kg/K
    density: 8900 kg/m3
    young_modulus: 130 GPa
envelope: {temperature: 4.5..7 K, density: [1 kg/m3, 100 kg/m3]}
limits:
  alpha_delta_t: 20 %
  property_variation: 0.4
  adiabatic_fraction: 0.2
  min_delta_t: 1 mK
  max_delta_t: 2 K
  max_heater_power: 1 W
  max_pressure: 7 bar
  phase_margin: 0 K
  critical_margin: 1 %
  plate_criterion: 0.6
cooling: {bath_temperature: 4.2 K, resistance: 2 K/W}
losses: {conductance: 30 uW/K, power: 0.1 uW}
instruments: {temperature: 1 mK, delta_t: 30 uK, density: 0.5 %, power: 0.1 %}
goal: {rayleigh: 1e12, prandtl: [0.7, 2], ultimate_regime: true, wall_correction: 10 %, plate_correction: 2 %}
models: {nusselt: gl2013, helium: roche2004}
