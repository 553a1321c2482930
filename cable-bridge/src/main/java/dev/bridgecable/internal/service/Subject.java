package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Require;
import dev.bridgecable.structure.Measure;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The one {@link Measure}. What its kind does not use is zero or empty.
 *
 * @param row a span or a fan, from 1
 * @param number in that row, from 1
 * @param otherSide the left of a section, or a cable's twin at -y
 */
public record Subject(Kind kind, double x, String name, int row, int number, boolean otherSide) implements Measure {
    /** What is measured, with its key in files. */
    public enum Kind {
        MOMENT("moment", Dimension.MOMENT),
        SHEAR("shear", FORCE),
        DZ("dz", LENGTH),
        DX("dx", LENGTH),
        PITCH("pitch", ANGLE),
        TWIST("twist", ANGLE),
        DEFLECTION("deflection", LENGTH),
        REACTION("reaction", FORCE),
        /** Of one bearing of a pair in the cables' planes. */
        SINGLE_REACTION("single_reaction", FORCE),
        TOWER_DX("dx", LENGTH),
        BASE_MOMENT("base_moment", Dimension.MOMENT),
        BOTH_CABLES("horizontal_force", FORCE),
        HORIZONTAL_FORCE("horizontal_force", FORCE),
        /** A segment of main cable, at its more taut end. */
        SEGMENT("tension", FORCE),
        HANGER("top_tension", FORCE),
        STAY("tower_tension", FORCE),
        /** A user's cable, at its more taut end. */
        ADDED_CABLE("tension", FORCE),
        /** {@code ln(T1/T2)/θ} in the saddle of the support whose index is the number. */
        SLIP("friction_needed", Dimension.NONE);

        /** What only the checks read, so that no influence line names it. */
        public static final List<Kind> OF_CHECKS = List.of(SINGLE_REACTION, SEGMENT, ADDED_CABLE, SLIP);

        /** What an envelope gives at each station, and for each tower. */
        public static final List<Kind> OF_STATIONS = List.of(MOMENT, SHEAR, DZ, DX, PITCH, TWIST);

        public static final List<Kind> OF_TOWERS = List.of(TOWER_DX, BASE_MOMENT);

        private final String key;
        private final Dimension dimension;

        Kind(String key, Dimension dimension) {
            this.key = key;
            this.dimension = dimension;
        }

        public String key() {
            return key;
        }

        /** Returns the key of its maximum ({@code sign = 1}) or its minimum ({@code -1}). */
        public String key(int sign) {
            return key + (sign > 0 ? "_max" : "_min");
        }

        public Dimension dimension() {
            return dimension;
        }

        public boolean isMovement() {
            return dimension == LENGTH || dimension == ANGLE;
        }

        /** Returns whether it may jump, so that a section has two sides. */
        public boolean hasSides() {
            return this == MOMENT || this == SHEAR;
        }

        public boolean hasSection() {
            return this == DEFLECTION || OF_STATIONS.contains(this);
        }
    }

    public static Subject of(Measure measure) {
        return (Subject) Objects.requireNonNull(measure, "measure");
    }

    public static Subject at(Kind kind, double x) {
        return new Subject(kind, Require.finite("x", x), "", 0, 0, false);
    }

    public static Subject named(Kind kind, String name) {
        return new Subject(kind, 0, Objects.requireNonNull(name, "name"), 0, 0, false);
    }

    public static Subject inRow(Kind kind, int row, int number) {
        return new Subject(kind, 0, "", row, number, false);
    }

    /** A stay goes by its fan and number too, as the names of two fans' stays could meet. */
    public static Subject of(Kind kind, RopePart rope) {
        return new Subject(kind, 0, kind == Kind.STAY ? rope.name() : "", rope.row() + 1, rope.number(), false);
    }

    /** Returns another result at the same place. */
    public Subject as(Kind other) {
        return new Subject(other, x, name, row, number, otherSide);
    }

    public Subject on(boolean other) {
        return new Subject(kind, x, name, row, number, other);
    }

    Stream<Subject> bothSides() {
        return Stream.of(on(false), on(true));
    }

    @Override
    public Subject opposite() {
        if (!List.of(Kind.HORIZONTAL_FORCE, Kind.HANGER, Kind.STAY).contains(kind)) {
            throw Diagnostic.of("the {} has no twin. Name a hanger, a stay or a span's horizontal force.", this)
                    .invalid();
        }
        return on(!otherSide);
    }

    @Override
    public String toString() {
        return phrase().toString();
    }

    public Phrase phrase() {
        String words = (otherSide && !kind.hasSection() ? "opposite " : "") + kind.key.replace('_', ' ');
        return switch (kind) {
            case ADDED_CABLE -> Phrase.of(words, " of cable ", name);
            case REACTION, SINGLE_REACTION, SLIP -> Phrase.of(words, " at ", name);
            case TOWER_DX, BASE_MOMENT -> Phrase.of(words, " of tower ", name);
            case BOTH_CABLES -> Phrase.of(words, " of both cables");
            case HORIZONTAL_FORCE, SEGMENT -> Phrase.of(words, " in span ", row);
            case HANGER -> Phrase.of(words, " of span ", row, ", hanger ", number);
            case STAY -> Phrase.of(words, " of stay ", name);
            default -> Phrase.of(words, otherSide ? " left of x = " : " at x = ", Amount.length(x));
        };
    }
}
