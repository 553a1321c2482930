package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.INERTIA;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The girder between two supports, and the cable's sag above it. Immutable. */
public final class DeflectionSpan {
    private static final OptionalDouble AS_GIRDER = OptionalDouble.empty();

    final double sag;
    final double camber;
    final OptionalDouble modulus;
    final OptionalDouble area;
    final OptionalDouble inertia;

    private DeflectionSpan(
            double sag, double camber, OptionalDouble modulus, OptionalDouble area, OptionalDouble inertia) {
        this.sag = sag;
        this.camber = camber;
        this.modulus = modulus;
        this.area = area;
        this.inertia = inertia;
    }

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

    /** Returns the sag [length]; zero if the span is not suspended. */
    public double sag() {
        return sag;
    }

    /** Returns the girder's rise above its chord [length]. */
    public double camber() {
        return camber;
    }

    /** Returns this span's own E [force/length²]. */
    public OptionalDouble modulus() {
        return modulus;
    }

    /** Returns this span's own A [length²]. */
    public OptionalDouble area() {
        return area;
    }

    /** Returns this span's own I [length⁴]. */
    public OptionalDouble inertia() {
        return inertia;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DeflectionSpan that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(sag, camber, modulus, area, inertia);
    }

    @Override
    public String toString() {
        StringJoiner text =
                new StringJoiner(", ", "DeflectionSpan[", "]").add("sag=" + sag).add("camber=" + camber);
        modulus.ifPresent(value -> text.add("modulus=" + value));
        area.ifPresent(value -> text.add("area=" + value));
        inertia.ifPresent(value -> text.add("inertia=" + value));
        return text.toString();
    }
}
