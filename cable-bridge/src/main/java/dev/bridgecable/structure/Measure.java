package dev.bridgecable.structure;

import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.SectionSensors;
import dev.bridgecable.internal.structure.Sensor;
import dev.bridgecable.internal.structure.Sensors;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Require;
import dev.bridgecable.structure.Quantity.Part;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * One quantity at one place of a bridge: what a load case, an influence line, an envelope or a stage is asked for. Cables are on the +y side. Spans
 * and hangers count from 1, as in the tables. What its part does not need is zero or empty.
 *
 * @param x a section of the girder [length]
 * @param row a span
 * @param number a hanger or a segment in that, or a tower's cross-beam
 * @param otherSide the left of a section, or the twin at -y
 */
@SuppressWarnings("exports") // As the methods that are hidden.
public record Measure(Quantity quantity, double x, String name, int row, int number, boolean otherSide) {
    /** Refuses an x that is not finite. */
    public Measure {
        Objects.requireNonNull(quantity, "quantity");
        Objects.requireNonNull(name, "name");
        x = Require.finite("x", x) + 0.0;
    }

    /** Returns a quantity of the girder, cut just right of an x. Moment, shear and level are known at any x, and the others at the stations. */
    public static Measure at(Quantity quantity, double x) {
        if (quantity.part() != Part.GIRDER) {
            throw Diagnostic.of("{} is not of the girder, so it has no x. Name its part.", quantity)
                    .about("quantity")
                    .invalid();
        }
        return new Measure(quantity, x, "", 0, 0, false);
    }

    /** Returns a quantity of the bearing, tower, pier, saddle, hanger, stay or cable of a name; or of that tower's +y leg or first cross-beam. */
    public static Measure of(Quantity quantity, String name) {
        if (quantity.part() == Part.GIRDER) {
            throw Diagnostic.of("{} is of the girder. Give its x.", quantity)
                    .about("quantity")
                    .invalid();
        }
        return new Measure(quantity, 0, name, 0, quantity.part() == Part.CROSS_BEAM ? 1 : 0, false);
    }

    /** Returns the girder's sagging moment [force · length], cut just right of any x; at its right end, just left. */
    public static Measure moment(double x) {
        return at(Quantity.MOMENT, x);
    }

    /** Returns the moment cut just left of any x. It jumps at a joint with a tower, and at an anchorage off the axis. */
    public static Measure momentLeftOf(double x) {
        return moment(x).on(true);
    }

    /** Returns the girder's shear [force], cut just right of any x; at its right end, just left. */
    public static Measure shear(double x) {
        return at(Quantity.SHEAR, x);
    }

    /** Returns the shear cut just left of any x; at the girder's left end, just right. */
    public static Measure shearLeftOf(double x) {
        return shear(x).on(true);
    }

    /** Returns the girder's movement [length] at any x, positive down, as in deflection theory. */
    public static Measure deflection(double x) {
        return at(Quantity.DEFLECTION, x);
    }

    /** Returns the same, positive up. */
    public static Measure dz(double x) {
        return at(Quantity.DZ, x);
    }

    /** Returns the girder's movement along x [length], at a station. */
    public static Measure dx(double x) {
        return at(Quantity.DX, x);
    }

    /** Returns the girder's turn about y [radians], at a station. */
    public static Measure pitch(double x) {
        return at(Quantity.PITCH, x);
    }

    /** Returns the girder's turn about x [radians], at a station. */
    public static Measure twist(double x) {
        return at(Quantity.TWIST, x);
    }

    /** Returns a bearing's upward force on the girder [force]. */
    public static Measure reaction(String bearing) {
        return of(Quantity.REACTION, bearing);
    }

    /** Returns the movement of a tower member's top along x [length]. */
    public static Measure towerDx(String tower) {
        return of(Quantity.TOWER_DX, tower);
    }

    /** Returns the moment on a tower member's base [force · length]. */
    public static Measure baseMoment(String tower) {
        return of(Quantity.BASE_MOMENT, tower);
    }

    /** Returns the horizontal force of both main cables in the longest span [force], as in deflection theory. */
    public static Measure horizontalForce() {
        return of(Quantity.HORIZONTAL_FORCE, "");
    }

    /** Returns one cable's force along x in a span's first segment [force]. */
    public static Measure horizontalForce(int span) {
        return new Measure(Quantity.HORIZONTAL_FORCE, 0, "", Require.between("span", span, 1, Limits.SPANS), 1, false);
    }

    /** Returns a hanger's tension at its clamp [force]. */
    public static Measure hanger(int span, int number) {
        return new Measure(Quantity.TOP_TENSION, 0, "", span, number, false);
    }

    /** Returns the tension at the tower [force] of the stay with a name such as {@code B3}. */
    public static Measure stay(String name) {
        return of(Quantity.TOWER_TENSION, name);
    }

    /** Returns the tension at the clamp [force] of the hanger with a name. */
    public static Measure hanger(String name) {
        return of(Quantity.TOP_TENSION, name);
    }

    /** Returns the same result in a cable's, a hanger's or a stay's twin at -y, or its own if it has none. Others are refused. */
    public Measure opposite() {
        if (List.of(Part.GIRDER, Part.TOWER, Part.CROSS_BEAM).contains(part())
                || (part() == Part.BEARING && quantity != Quantity.SINGLE_REACTION)
                || equals(horizontalForce())) {
            throw Diagnostic.of("the {} has no twin. Name a hanger, a stay or a span's horizontal force.", this)
                    .invalid();
        }
        return on(!otherSide);
    }

    /** Returns it on the other side, or on the usual one. */
    public Measure on(boolean other) {
        return new Measure(quantity, x, name, row, number, other);
    }

    /** Returns the same of another cross-beam, hanger or segment, counted from 1. */
    public Measure numbered(int other) {
        return new Measure(quantity, x, name, row, other, otherSide);
    }

    /** Returns another quantity of the same part, at the same place. */
    public Measure as(Quantity other) {
        return new Measure(other, x, name, row, number, otherSide);
    }

    /** Returns what it is of. */
    public Part part() {
        return quantity.part();
    }

    /** Returns it in words. */
    public Phrase phrase() {
        String words = (otherSide && part() != Part.GIRDER ? "opposite " : "") + quantity.words();
        return switch (part()) {
            case GIRDER -> Phrase.of(words, otherSide ? " left of x = " : " at x = ", Amount.length(x));
            case BEARING, SADDLE -> Phrase.of(words, " at ", name);
            case LEG -> Phrase.of(words, " of a leg of ", name);
            case CROSS_BEAM -> Phrase.of(words, " of cross-beam ", number, " of ", name);
            case SPAN, SEGMENT -> row == 0 ? Phrase.of(words, " of both cables") : Phrase.of(words, " in span ", row);
            case TOWER, HANGER, STAY, CABLE ->
                name.isEmpty()
                        ? Phrase.of(words, " of span ", row, ", hanger ", number)
                        : Phrase.of(words, " of ", noun(), " ", name);
        };
    }

    /**
     * Returns its sensor on a bridge, or refuses a place that the bridge lacks.
     *
     * @hidden
     */
    public Sensor sensor(Equilibrium finished) {
        return quantity.reading.apply(new Sensors(finished), this);
    }

    /**
     * Returns its hanger or stay.
     *
     * @hidden
     */
    public BridgeParts.RopePart rope(BridgeMesh bridge) {
        return name.isEmpty() && part() == Part.HANGER
                ? bridge.names().hanger(row, number)
                : bridge.names().rope(noun(), name);
    }

    /**
     * Returns the element of a cable's measure.
     *
     * @hidden
     */
    public int member(BridgeMesh bridge) {
        int member = switch (equals(horizontalForce()) ? Part.GIRDER : part()) {
            case SPAN, SEGMENT -> {
                List<Integer> segments = bridge.names().span(row).segments();
                yield segments.get(Require.between("segment", number, 1, segments.size()) - 1);
            }
            case HANGER, STAY -> rope(bridge).member();
            case CABLE -> bridge.names().member(name).get(0);
            default ->
                throw Diagnostic.of("the {} has no stress. Name a hanger, a stay or a span's horizontal force.", this)
                        .invalid();
        };
        return otherSide ? bridge.twin(member) : member;
    }

    SectionSensors section(Sensors sensors) {
        return sensors.section(x, otherSide);
    }

    private String noun() {
        return part().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return phrase().toString();
    }
}
