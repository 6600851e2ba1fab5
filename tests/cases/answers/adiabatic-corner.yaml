# The best state is where the adiabatic gradient closes the window, on an edge of the envelope that
# lies just past the critical density.
geometry: {height: 1 m, aspect_ratio: 0.5}
fluid: helium
wall: {material: stainless-304, thickness: 2.7 mm}
plates: {material: copper, thickness: 38 mm}
envelope: {temperature: 4.3..6 K, density: 0.01..72 kg/m3}
