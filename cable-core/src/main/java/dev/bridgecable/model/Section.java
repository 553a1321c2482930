package dev.bridgecable.model;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.INERTIA;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The material and cross-section of a cable, a hanger, a girder or a tower. Immutable. */
public final class Section {
    private final double modulus;
    private final double area;
    private final double weight;
    private final OptionalDouble bareWeight;
    private final double thermalExpansion;
    private final OptionalDouble inertia;
    private final OptionalDouble strength;
    private final OptionalDouble lateralInertia;
    private final OptionalDouble torsionConstant;
    private final OptionalDouble gyrationRadius;
    private final OptionalDouble shearModulus;
    private final OptionalDouble diameter;
    private final String name;

    private Section(Builder builder) {
        modulus = Require.given("modulus", builder.modulus);
        area = Require.given("area", builder.area);
        weight = Require.given("weight", builder.weight);
        bareWeight = builder.bareWeight;
        thermalExpansion = builder.thermalExpansion;
        inertia = builder.inertia;
        strength = builder.strength;
        lateralInertia = builder.lateralInertia;
        torsionConstant = builder.torsionConstant;
        gyrationRadius = builder.gyrationRadius;
        shearModulus = builder.shearModulus;
        diameter = builder.diameter;
        name = builder.name;
    }

    /** Starts a section, which needs a modulus, an area and a weight. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder with this section's values. Those that were left to their defaults still follow the others. */
    public Builder toBuilder() {
        Builder copy = builder().modulus(modulus).area(area).weight(weight).thermalExpansion(thermalExpansion);
        copy.bareWeight = bareWeight;
        copy.inertia = inertia;
        copy.strength = strength;
        copy.lateralInertia = lateralInertia;
        copy.torsionConstant = torsionConstant;
        copy.gyrationRadius = gyrationRadius;
        copy.shearModulus = shearModulus;
        copy.diameter = diameter;
        copy.name = name;
        return copy;
    }

    /** Returns E [force/length²]. */
    public double modulus() {
        return modulus;
    }

    /** Returns A [length²]. */
    public double area() {
        return area;
    }

    /** Returns the compacted diameter of a cable that was given by its {@linkplain Builder#wires wires} [length]. */
    public OptionalDouble diameter() {
        return diameter;
    }

    /** Returns the name by which cutting lists call it, or an empty text. It is a label, and no part of equality. */
    public String name() {
        return name;
    }

    /** Returns EA [force]. */
    public double axialStiffness() {
        return modulus * area;
    }

    /** Returns the finished weight [force/length]; for a cable, per unstressed length. */
    public double weight() {
        return weight;
    }

    /** Returns the weight of a cable before it is wrapped, or a girder before it is paved [force/length]. */
    public double bareWeight() {
        return bareWeight.orElse(weight);
    }

    /** Returns α [1/temperature]. */
    public double thermalExpansion() {
        return thermalExpansion;
    }

    /** Returns the second moment of area of a girder or a tower, for bending in the x-z plane [length⁴]. */
    public OptionalDouble inertia() {
        return inertia;
    }

    /** Returns the wire's tensile strength [force/length²]. */
    public OptionalDouble strength() {
        return strength;
    }

    /** Returns the second moment of area for bending out of the x-z plane [length⁴]. */
    public OptionalDouble lateralInertia() {
        return lateralInertia;
    }

    /** Returns Saint-Venant's torsion constant J [length⁴]. */
    public OptionalDouble torsionConstant() {
        return torsionConstant;
    }

    /** Returns the radius of gyration of the mass about the member's own axis [length]. */
    public OptionalDouble gyrationRadius() {
        return gyrationRadius;
    }

    /** Returns G [force/length²]. */
    public double shearModulus() {
        return shearModulus.orElse(modulus / 2.6);
    }

    /** Returns the strength over the stress of a tension [force]; nothing without a strength, or without a tension. */
    public OptionalDouble safetyFactor(double tension) {
        return strength.isPresent() && tension > 0
                ? OptionalDouble.of(strength.getAsDouble() * area / tension)
                : OptionalDouble.empty();
    }

    /** Returns this section for a member that bends, or refuses one without an inertia under a key. */
    public Section requireInertia(String member, String key) {
        if (inertia.isEmpty()) {
            throw Diagnostic.of("the {}'s section has no inertia. Give it one.", member)
                    .about(key)
                    .invalid();
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Section that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("Section[modulus=" + modulus + ", area=" + area + ", weight=" + weight);
        bareWeight.ifPresent(value -> text.append(", bareWeight=").append(value));
        inertia.ifPresent(value -> text.append(", inertia=").append(value));
        lateralInertia.ifPresent(value -> text.append(", lateralInertia=").append(value));
        torsionConstant.ifPresent(value -> text.append(", torsionConstant=").append(value));
        gyrationRadius.ifPresent(value -> text.append(", gyrationRadius=").append(value));
        shearModulus.ifPresent(value -> text.append(", shearModulus=").append(value));
        diameter.ifPresent(value -> text.append(", diameter=").append(value));
        strength.ifPresent(value -> text.append(", strength=").append(value));
        return text.append("]").toString();
    }

    private List<Object> values() {
        return List.of(
                modulus,
                area,
                weight,
                bareWeight(),
                thermalExpansion,
                inertia,
                strength,
                lateralInertia,
                torsionConstant,
                gyrationRadius,
                diameter,
                shearModulus());
    }

    /** Collects a section's values, and refuses each bad one at once. */
    public static final class Builder {
        private OptionalDouble modulus = OptionalDouble.empty();
        private OptionalDouble area = OptionalDouble.empty();
        private OptionalDouble weight = OptionalDouble.empty();
        private OptionalDouble bareWeight = OptionalDouble.empty();
        private OptionalDouble inertia = OptionalDouble.empty();
        private OptionalDouble strength = OptionalDouble.empty();
        private OptionalDouble lateralInertia = OptionalDouble.empty();
        private OptionalDouble torsionConstant = OptionalDouble.empty();
        private OptionalDouble gyrationRadius = OptionalDouble.empty();
        private OptionalDouble shearModulus = OptionalDouble.empty();
        private OptionalDouble diameter = OptionalDouble.empty();
        private String name = "";
        private double thermalExpansion = 1.2e-5;

        private Builder() {}

        /** Sets E [force/length²]. */
        public Builder modulus(double value) {
            modulus = OptionalDouble.of(sized("modulus", value, STRESS));
            return this;
        }

        /** Sets A [length²]. */
        public Builder area(double value) {
            area = OptionalDouble.of(sized("area", value, AREA));
            diameter = OptionalDouble.empty();
            return this;
        }

        /**
         * Sets the area from round wires, and with it the compacted diameter {@code d √(count / (1 - voids))}.
         *
         * @param wireDiameter d [length]
         * @param voids the share of the compacted circle that is not steel, usually 0.2
         */
        public Builder wires(int count, double wireDiameter, double voids) {
            Require.positive("count", count, NONE);
            Require.positive("diameter", wireDiameter, LENGTH);
            if (!(voids >= 0 && voids <= 0.5)) {
                throw Diagnostic.of("voids is a share from 0 to 0.5, such as 0.2 for 20%, but it is {}.", voids)
                        .about("voids", voids)
                        .invalid();
            }
            area(count * Math.PI * wireDiameter * wireDiameter / 4);
            diameter = OptionalDouble.of(wireDiameter * Math.sqrt(count / (1 - voids)));
            return this;
        }

        /** Sets the name by which cutting lists call it. */
        public Builder name(String value) {
            name = Objects.requireNonNull(value, "name");
            return this;
        }

        /** Sets the finished weight [force/length], zero or more. */
        public Builder weight(double value) {
            weight = OptionalDouble.of(Require.notNegative("weight", value, FORCE_PER_LENGTH));
            return this;
        }

        /** Sets the weight of a cable before it is wrapped, or a girder before it is paved [force/length]; by default the finished weight. */
        public Builder bareWeight(double value) {
            bareWeight = OptionalDouble.of(Require.notNegative("bare_weight", value, FORCE_PER_LENGTH));
            return this;
        }

        /** Sets α [1/temperature]; by default steel's 1.2e-5 per °C. */
        public Builder thermalExpansion(double value) {
            thermalExpansion = Require.finite("thermal_expansion", value);
            return this;
        }

        /** Sets the second moment of area of a girder or a tower, for bending in the x-z plane [length⁴]. */
        public Builder inertia(double value) {
            inertia = OptionalDouble.of(sized("inertia", value, INERTIA));
            return this;
        }

        /** Sets the wire's tensile strength [force/length²], which turns on the safety factors. */
        public Builder strength(double value) {
            strength = OptionalDouble.of(sized("strength", value, STRESS));
            return this;
        }

        /** Sets the second moment of area for bending out of the x-z plane [length⁴]. */
        public Builder lateralInertia(double value) {
            lateralInertia = OptionalDouble.of(sized("lateral_inertia", value, INERTIA));
            return this;
        }

        /** Sets Saint-Venant's torsion constant J [length⁴]. */
        public Builder torsionConstant(double value) {
            torsionConstant = OptionalDouble.of(sized("torsion_constant", value, INERTIA));
            return this;
        }

        /** Sets the radius of gyration of the mass about the member's own axis [length], zero or more. */
        public Builder gyrationRadius(double value) {
            gyrationRadius = OptionalDouble.of(Require.notNegative("gyration_radius", value, LENGTH));
            return this;
        }

        /** Sets G [force/length²]; by default E/2.6, which is a Poisson's ratio of 0.3. */
        public Builder shearModulus(double value) {
            shearModulus = OptionalDouble.of(sized("shear_modulus", value, STRESS));
            return this;
        }

        /** Within these bounds no stress, stiffness or safety factor leaves the range of numbers. */
        private static double sized(String quantity, double value, Dimension dimension) {
            if (Require.positive(quantity, value, dimension) < 1e-50 || value > 1e50) {
                throw Diagnostic.of("{} must be from 1e-50 to 1e50, but it is {}.", quantity, value)
                        .about(quantity, value)
                        .invalid();
            }
            return value;
        }

        /** Returns the section. */
        public Section build() {
            return new Section(this);
        }
    }
}
