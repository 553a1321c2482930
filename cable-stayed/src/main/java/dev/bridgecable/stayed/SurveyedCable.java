package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.BENDING_STIFFNESS;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;
import static dev.bridgecable.stayed.internal.stay.Sizes.positive;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.stayed.internal.stay.Sizes;
import dev.bridgecable.stayed.internal.survey.CableData;
import dev.bridgecable.stayed.internal.survey.SurveySolver;
import dev.bridgecable.stayed.internal.vibration.Reading;
import dev.bridgecable.stayed.internal.vibration.Vibration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A stay or a hanger whose vibration was measured: its length, its mass, and some frequencies or a spectrum. Immutable.
 *
 * <pre>{@code
 * var cable = SurveyedCable.builder().length(83.34).mass(0.0335).    // m, and t/m for kN
 *         frequency(3.157, 2).frequency(4.737, 3).frequency(7.900, 5).build();
 * cable.solve().tension()
 * }</pre>
 */
public final class SurveyedCable {
    private final CableData data;
    private final @Nullable Spectrum spectrum;

    private SurveyedCable(CableData data, @Nullable Spectrum spectrum) {
        this.data = data;
        this.spectrum = spectrum;
    }

    /** Starts a cable, which needs a length, a mass or a weight, and frequencies or a spectrum. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the name, or an empty text. */
    public String name() {
        return data.name();
    }

    /** Returns the chord between the fixings [length]. */
    public double length() {
        return data.length();
    }

    /** Returns the mass as it hangs [force · time²/length²]. */
    public double mass() {
        return data.mass();
    }

    /** Returns the design's tension [force], if it was given. */
    public OptionalDouble designTension() {
        return Sizes.optional(data.designTension());
    }

    /** Returns E [force/length²], if it was given. */
    public OptionalDouble modulus() {
        return Sizes.optional(data.modulus());
    }

    /** Returns A [length²], if it was given. */
    public OptionalDouble area() {
        return Sizes.optional(data.area());
    }

    /** Returns EI [force · length²], if it was given. */
    public OptionalDouble bendingStiffness() {
        return Sizes.optional(data.bendingStiffness());
    }

    /** Returns how the ends are held, if that was given. */
    public Optional<CableEnds> ends() {
        return Optional.ofNullable(data.clamped()).map(CableEnds::of);
    }

    /** Returns the spectrum, if one was given. */
    public Optional<Spectrum> spectrum() {
        return Optional.ofNullable(spectrum);
    }

    /** Returns a builder with all of this cable's values. */
    public Builder toBuilder() {
        return new Builder(data, spectrum);
    }

    /**
     * Fits the tension, and EI too if it was not given and there are three or more modes.
     *
     * @throws NoSolutionException if no tension fits the frequencies or the spectrum, or the one that fits could be over 5% out
     */
    public MeasuredTension solve() {
        return Diagnostic.within(data.place(), () -> {
            SurveySolver.Solution solution = spectrum == null
                    ? SurveySolver.fromReadings(data)
                    : SurveySolver.fromSpectrum(data, spectrum.recording);
            return new MeasuredTension(this, solution);
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SurveyedCable cable
                && data.equals(cable.data)
                && Objects.equals(spectrum, cable.spectrum);
    }

    @Override
    public int hashCode() {
        return data.hashCode();
    }

    @Override
    public String toString() {
        return "SurveyedCable[" + (name().isEmpty() ? "" : name() + ", ") + "length=" + length() + ", mass=" + mass()
                + ", "
                + (spectrum == null
                        ? "modes=" + data.readings().stream().map(Reading::mode).toList()
                        : "a spectrum") + "]";
    }

    /** Collects a cable's values, and refuses each bad one at once. */
    public static final class Builder {
        private static final int MOST_READINGS = 1000;

        private String name = "";
        private double length = Double.NaN;
        private double mass = Double.NaN;
        private double weight = Double.NaN;
        private double gravity = Double.NaN;
        private double angle = Double.NaN;
        private double modulus = Double.NaN;
        private double area = Double.NaN;
        private double bendingStiffness = Double.NaN;
        private double designTension = Double.NaN;
        private @Nullable CableEnds ends;
        private @Nullable Spectrum spectrum;
        private final List<Reading> readings = new ArrayList<>();

        private Builder() {}

        private Builder(CableData cable, @Nullable Spectrum spectrum) {
            name = cable.name();
            length = cable.length();
            mass = cable.givenMass();
            weight = cable.givenWeight();
            gravity = cable.givenGravity();
            angle = cable.angle();
            modulus = cable.modulus();
            area = cable.area();
            bendingStiffness = cable.bendingStiffness();
            designTension = cable.designTension();
            ends = cable.clamped() == null ? null : CableEnds.of(cable.clamped());
            this.spectrum = spectrum;
            readings.addAll(cable.readings());
        }

        /** Sets the name by which results and messages know the cable. */
        public Builder name(String text) {
            name = Objects.requireNonNull(text, "name");
            return this;
        }

        /** Sets the chord between the fixings [length]. */
        public Builder length(double chord) {
            length = positive("length", chord, LENGTH);
            return this;
        }

        /** Sets the mass per length as it hangs, in place of a weight: t/m gives kN, and kg/m gives N. */
        public Builder mass(double perLength) {
            mass = positive("mass", perLength, NONE);
            weight = Double.NaN;
            return this;
        }

        /** Sets the weight as it hangs [force/length], in place of a mass. Mind {@link #gravity}. */
        public Builder weight(double perLength) {
            weight = positive("weight", perLength, FORCE_PER_LENGTH);
            mass = Double.NaN;
            return this;
        }

        /** Sets the weight, modulus and area from a section. */
        public Builder section(Section section) {
            return weight(section.weight()).modulus(section.modulus()).area(section.area());
        }

        /** Sets g [length/s²]. The default, 9.80665, suits metres: set 9806.65 for millimetres, or 32.174 for feet. */
        public Builder gravity(double acceleration) {
            gravity = positive("gravity", acceleration, NONE);
            return this;
        }

        /** Sets the chord's angle from the horizontal, from -π/2 to π/2. Sag counts if it, E and A are all given. */
        public Builder angle(double radians) {
            if (Math.abs(Require.finite("angle", radians)) > Math.PI / 2 + 1e-9) {
                throw Diagnostic.of(
                                "angle is from the horizontal, and at most a right angle, but it is {}.",
                                new Amount(radians, ANGLE))
                        .about("angle", radians)
                        .invalid();
            }
            angle = radians;
            return this;
        }

        /** Sets E [force/length²]. */
        public Builder modulus(double stress) {
            modulus = positive("modulus", stress, STRESS);
            return this;
        }

        /** Sets A [length²]. */
        public Builder area(double squareLength) {
            area = positive("area", squareLength, AREA);
            return this;
        }

        /**
         * Sets EI [force · length²]. Otherwise three or more modes fit it, and with fewer it is 0, so that a short cable
         * reads high.
         */
        public Builder bendingStiffness(double stiffness) {
            bendingStiffness = Sizes.notNegative("bending_stiffness", stiffness, BENDING_STIFFNESS);
            return this;
        }

        /** Sets how the ends are held. Otherwise they are pinned, and a tension that clamping would move by over 5% is refused. */
        public Builder ends(CableEnds held) {
            ends = Objects.requireNonNull(held, "ends");
            return this;
        }

        /** Sets the design's tension [force], which adds {@link MeasuredTension#deviation}. */
        public Builder designTension(double force) {
            designTension = positive("design_tension", force, FORCE);
            return this;
        }

        /**
         * Adds a measured frequency in the cable's plane. A mode may be read more than once.
         *
         * @param frequency in cycles per second
         * @param rank its rank among the in-plane frequencies, from 1 to 100
         */
        public Builder frequency(double frequency, int rank) {
            Limits.require("frequency", "readings of one cable", readings.size() + 1L, MOST_READINGS);
            readings.add(new Reading(
                    positive("frequency", frequency, FREQUENCY),
                    Require.between("mode", rank, 1, Vibration.MOST_MODES)));
            return this;
        }

        /** Gives a record's spectrum, whose peaks are found and numbered, in place of frequencies. */
        public Builder spectrum(Spectrum measured) {
            spectrum = Objects.requireNonNull(measured, "spectrum");
            return this;
        }

        /** Returns the cable. */
        public SurveyedCable build() {
            Sizes.required("length", length);
            Sizes.required("mass", Double.isNaN(mass) ? weight : mass);
            if (readings.isEmpty() == (spectrum == null)) {
                throw Diagnostic.of(
                                "give either frequencies or a record: this cable has {}.",
                                spectrum == null ? "neither" : "both")
                        .invalid();
            }
            return new SurveyedCable(
                    new CableData(
                            name,
                            length,
                            mass,
                            weight,
                            gravity,
                            angle,
                            modulus,
                            area,
                            bendingStiffness,
                            ends == null ? null : ends == CableEnds.CLAMPED,
                            designTension,
                            List.copyOf(readings)),
                    spectrum);
        }
    }
}
