# The keys of format 1 that cell.yaml excludes.
geometry: {height: 20 cm, width: 30 cm, depth: 10 cm}
fluid:
  name: oil
  density: [[0 °C, 940 kg/m3], [80 °C, 865 kg/m3]]
  alpha: 1e-3 1/K
  cp: 1600 J/kg/K
  viscosity: 5 mPa s
  conductivity: 0.12 W/m/K
wall: {conductivity: 0.2 W/m/K, thickness: 5 mm}
plates: {material: aluminium-6061, thickness: 1 cm, correction: verzicco}
envelope: {temperature: 40 °C, pressure: 1 atm}
instruments: {pressure: 1 mbar}
models:
  nusselt: {prefactor: 0.1, exponent: 0.3, prandtl_exponent: -0.03}
