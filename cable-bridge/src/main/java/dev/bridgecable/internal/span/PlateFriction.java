package dev.bridgecable.internal.span;

import dev.bridgecable.model.Diagnostic;

/** The friction of the plate on which a saddle is jacked, as a share of the saddle's load. */
public record PlateFriction(double share) {
    public static final PlateFriction USUAL = new PlateFriction(0.05);

    public PlateFriction {
        if (!(share >= 0 && share <= 1)) {
            throw Diagnostic.of("plate_friction is a share from 0 to 1, such as 0.05 for 5%, but it is {}.", share)
                    .about("plate_friction", share)
                    .invalid();
        }
    }

    /** Returns the force that moves a saddle against the cable's unbalanced force, under its load on the plate. */
    public double jackForce(double unbalanced, double load) {
        return Math.abs(unbalanced) + share * Math.abs(load);
    }
}
