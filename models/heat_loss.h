/* Heat that bypasses the fluid, in W/m². Temperatures are in K. */
#pragma once

/* From a surface to a room, through a `resistance` (m² K/W) and then still air. */
double rb_loss_in_air(double temperature, double room, double resistance);

/* From a grey surface to an enclosure that is much larger. */
double rb_loss_in_vacuum(double temperature, double enclosure, double emissivity);

/* Between the grey plates of a cylinder whose wall re-radiates, through a transparent gas. */
double rb_plate_radiation(double bottom, double top, double bottom_emissivity,
                          double top_emissivity, double aspect_ratio);

/* Typical handbook figures, for what a cell's file leaves out. */
#define RB_FOAM_CONDUCTIVITY 0.035 /* W/m/K */
#define RB_METAL_EMISSIVITY 0.1
