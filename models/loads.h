/* Screening figures for a cell under a pressure difference p (Pa); lengths are in m, and stresses
 * and moduli in Pa. They are no pressure-vessel calculation. Each stress or bow has the sign of p.
 */
#pragma once

/* In a thin cylindrical wall. */
double rb_hoop_stress(double p, double diameter, double thickness);

/* At the centre of a simply supported disc of Poisson's ratio 0.3: Roark's case, second-hand. */
double rb_plate_bow(double p, double diameter, double thickness, double young_modulus);
double rb_plate_stress(double p, double diameter, double thickness);

/* The same for a rectangular panel, whose sides may come in either order: Timoshenko's case. */
double rb_panel_bow(double p, double side, double other_side, double thickness,
                    double young_modulus);
double rb_panel_stress(double p, double side, double other_side, double thickness);

/* The pressure from outside at which a cylindrical wall buckles: Windenburg and Trilling (1934),
 * with the long tube's as its floor. Within 6 % of von Mises's for thicknesses of 2e-4 to 0.025
 * diameters. NAN for a ring so short that it yields first. */
double rb_buckling_pressure(double diameter, double height, double thickness, double young_modulus);
