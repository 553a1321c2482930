package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.INERTIA;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.OptionalDouble;

/**
 * The girder between two supports, and the cable's sag above it. Its modulus, area and inertia are there where they are not the girder's.
 *
 * @param sag zero if the span is not suspended [length]
 * @param camber the girder's rise above its chord [length]
 */
public record DeflectionSpan(
        double sag, double camber, OptionalDouble modulus, OptionalDouble area, OptionalDouble inertia) {
    private static final OptionalDouble AS_GIRDER = OptionalDouble.empty();

    /** Returns a span without hangers. A cable that passes over it is straight. */
    public static DeflectionSpan unsuspended() {
        return new DeflectionSpan(0, 0, AS_GIRDER, AS_GIRDER, AS_GIRDER);
    }

    /** Returns a span that hangs from a parabolic cable, whose mid-span sag f [length] is below its chord. */
    public static DeflectionSpan suspended(double sag) {
        return new DeflectionSpan(Require.positive("sag", sag, LENGTH), 0, AS_GIRDER, AS_GIRDER, AS_GIRDER);
    }

    /** Sets the cable's mid-span sag f [length], and so makes the span a suspended one. */
    public DeflectionSpan withSag(double value) {
        return new DeflectionSpan(Require.positive("sag", value, LENGTH), camber, modulus, area, inertia);
    }

    /** Overrides the girder's E, A and I by a section's. Its weight and α are not read. */
    public DeflectionSpan withSection(Section section) {
        return withInertia(Require.given("inertia", section.inertia()))
                .withModulus(section.modulus())
                .withArea(section.area());
    }

    /** Sets the girder's parabolic rise e above its chord [length]. It acts only between self-anchored anchorages. */
    public DeflectionSpan withCamber(double rise) {
        return new DeflectionSpan(sag, Require.finite("camber", rise), modulus, area, inertia);
    }

    /** Overrides the girder's E [force/length²]. */
    public DeflectionSpan withModulus(double value) {
        return new DeflectionSpan(
                sag, camber, OptionalDouble.of(Require.positive("modulus", value, STRESS)), area, inertia);
    }

    /** Overrides the girder's A [length²]. */
    public DeflectionSpan withArea(double value) {
        return new DeflectionSpan(
                sag, camber, modulus, OptionalDouble.of(Require.positive("area", value, AREA)), inertia);
    }

    /** Overrides the girder's I [length⁴]. */
    public DeflectionSpan withInertia(double value) {
        return new DeflectionSpan(
                sag, camber, modulus, area, OptionalDouble.of(Require.positive("inertia", value, INERTIA)));
    }
}
