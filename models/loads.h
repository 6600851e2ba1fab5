/* Screening figures for a cell under a pressure difference p (Pa); lengths in m.
 * They are no pressure-vessel calculation. */
#pragma once

/* In a thin cylindrical wall. Negative under external pressure, where buckling is not checked. */
double rb_hoop_stress(double p, double diameter, double thickness);

/* At the centre of a simply supported disc of Poisson's ratio 0.3. A backed plate bows less. */
double rb_plate_bow(double p, double diameter, double thickness, double young_modulus);
double rb_plate_stress(double p, double diameter, double thickness);
