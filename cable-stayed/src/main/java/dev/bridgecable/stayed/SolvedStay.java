package dev.bridgecable.stayed;

import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.Brackets;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.stayed.internal.stay.Given;
import dev.bridgecable.stayed.internal.stay.Sizes;
import dev.bridgecable.stayed.internal.stay.StayData;
import dev.bridgecable.stayed.internal.stay.StaySolver;
import dev.bridgecable.stayed.internal.stay.StayWarnings;
import dev.bridgecable.stayed.internal.vibration.Vibration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/**
 * A stay in equilibrium. Immutable. Slopes and angles are from the horizontal, positive rising toward the tower.
 *
 * <p>The inextensible method solves a stay without a modulus and an area. Then {@link #hasAxialStiffness} is false,
 * and the methods that need EA throw {@link InvalidInputException}.
 */
public final class SolvedStay implements Result {
    private final Stay source;
    private final StayData stay;
    private final StayMethod method;
    private final CatenaryShape shape;
    private final StaySolver.Solution solution;

    SolvedStay(Stay source, StayMethod method, StaySolver.Solution solution) {
        this.source = source;
        this.method = method;
        stay = source.data;
        this.solution = solution;
        shape = solution.shape();
    }

    /** Returns the stay that was solved. */
    public Stay stay() {
        return source;
    }

    /** Returns the stay's name, or an empty text. */
    public String name() {
        return stay.name();
    }

    /** Returns how it was solved. */
    public StayMethod method() {
        return method;
    }

    /** Returns whether the stay has a modulus and an area. */
    public boolean hasAxialStiffness() {
        return stay.hasAxialStiffness();
    }

    /** Returns L, the distance between the anchorages in plan [length]. */
    public double horizontalDistance() {
        return shape.span();
    }

    /** Returns h, the tower anchorage's height above the deck anchorage [length]. */
    public double height() {
        return shape.rise();
    }

    /** Returns the tension at the tower [force]. */
    public double towerTension() {
        return shape.tensionEnd();
    }

    /** Returns the tension at the deck [force]. */
    public double deckTension() {
        return shape.tensionStart();
    }

    /** Returns H [force], which is the same all along. */
    public double horizontalForce() {
        return shape.horizontalForce();
    }

    /** Returns the vertical force on the deck [force], positive lifting it. */
    public double deckVerticalForce() {
        return shape.verticalForceStart();
    }

    /** Returns the vertical force on the tower [force], positive pressing it down. */
    public double towerVerticalForce() {
        return shape.verticalForceEnd();
    }

    /** Returns kB, the slope at the tower (Hua, eq. 4). */
    public double towerSlope() {
        return towerVerticalForce() / horizontalForce();
    }

    /** Returns kA, the slope at the deck (Hua, eq. 5). */
    public double deckSlope() {
        return deckVerticalForce() / horizontalForce();
    }

    /** Returns the tangent's angle at the tower, in the stay's plane. */
    public double towerAngle() {
        return Math.atan(towerSlope());
    }

    /** Returns the tangent's angle at the deck, in the stay's plane. */
    public double deckAngle() {
        return Math.atan(deckSlope());
    }

    /** Returns the angle of the straight line between the anchorages. */
    public double chordAngle() {
        return Math.atan(height() / horizontalDistance());
    }

    /** Returns the tower angle less the chord angle: positive. */
    public double towerCorrection() {
        return towerAngle() - chordAngle();
    }

    /** Returns the deck angle less the chord angle: negative. */
    public double deckCorrection() {
        return deckAngle() - chordAngle();
    }

    /** Returns the direction in plan from deck to tower, from +x toward +y; 0 for a stay without coordinates. */
    public double planAngle() {
        return Math.atan2(stay.ends().alongY() + 0.0, stay.ends().alongX());
    }

    /** Returns the axis of the guide pipe at the tower. */
    public StayTangent towerTangent() {
        return tangent(towerVerticalForce(), towerTension());
    }

    /** Returns the axis of the guide pipe at the deck. */
    public StayTangent deckTangent() {
        return tangent(deckVerticalForce(), deckTension());
    }

    /** Returns the length along the curve [length]. */
    public double stressedLength() {
        return shape.stressedLength();
    }

    /** Returns the unstressed length between the anchorages [length] (Hua, eq. 7, if inextensible). It needs EA. */
    public double unstressedLength() {
        return StaySolver.unstressedLength(stay, method == StayMethod.ELASTIC, shape);
    }

    /** Returns the stressed length less the unstressed [length]. It needs EA. */
    public double elongation() {
        return method == StayMethod.ELASTIC ? shape.elongation() : stressedLength() - unstressedLength();
    }

    /** Returns the largest vertical distance from the chord [length]. */
    public double sag() {
        return shape.sag();
    }

    /** Returns Ernst's {@code E / (1 + (wL)² EA / (12 T³))} at the mean end tension [force/length²]. It needs EA. */
    public double equivalentModulus() {
        double tension = meanTension();
        double load = stay.weight() * horizontalDistance() / tension;
        return stay.modulus() / (1 + load * load * stay.axialStiffness("Ernst's modulus") / (12 * tension));
    }

    /**
     * Returns the unstressed length now, less that at the target tension [length]: positive where strand is drawn out
     * of the anchorage. Both anchorages are taken as fixed. It is empty without a target, or without EA.
     */
    public OptionalDouble pullOut() {
        return solution.pullOut();
    }

    /** Returns the larger end tension over the area [force/length²], if there is an area. */
    public OptionalDouble maxStress() {
        return Sizes.optional(Math.max(towerTension(), deckTension()) / stay.area());
    }

    /** Returns the strength over {@link #maxStress}, if there is a strength and an area. */
    public OptionalDouble safetyFactor() {
        return Sizes.optional(stay.strength() / maxStress().orElse(Double.NaN));
    }

    /**
     * Returns the length to measure in the shop [length]: {@code (L0 + allowance)(1 + α ΔT)(1 + proof load/EA)}. It is
     * empty if none of the three was given, or without EA.
     */
    public OptionalDouble shopLength() {
        return solution.shopLength();
    }

    /**
     * Returns the jack's force at the tower for each strand in turn [force], so that all end equal. It is empty without
     * {@link Stay.Builder#strands}, or without EA.
     */
    public List<Double> strandForces() {
        return solution.strandForces();
    }

    /**
     * Returns the lowest natural frequencies in the stay's plane, ascending, with sag, bending and its ends
     * (Irvine's theory, with a bending term), and the mass per stressed length. They need EA and a weight; mind {@link Stay.Builder#gravity}.
     *
     * @param count how many, from 1 to 100
     */
    public List<Double> frequencies(int count) {
        Vibration vibration = vibration();
        return modes(count, mode -> vibration.inPlane(meanTension(), mode));
    }

    /** Returns the lowest natural frequencies across the stay's plane, which sag does not change. */
    public List<Double> outOfPlaneFrequencies(int count) {
        Vibration vibration = vibration();
        return modes(count, mode -> vibration.outOfPlane(meanTension(), mode));
    }

    /**
     * Returns the point of the stay at a distance in plan from the deck anchorage, from 0 to L. A stay without
     * coordinates has its deck anchorage at the origin, and its tower toward +x.
     */
    public Point pointAt(double horizontalDistance) {
        Point deck = stay.ends().deck();
        return new Point(
                deck.x() + horizontalDistance * stay.ends().alongX(),
                deck.y() + horizontalDistance * stay.ends().alongY(),
                deck.z() + shape.pointAt(lengthTo(horizontalDistance)).z());
    }

    /** Returns the tension [force] at a distance in plan from the deck anchorage, from 0 to L. */
    public double tensionAt(double horizontalDistance) {
        return shape.tensionAt(lengthTo(horizontalDistance));
    }

    /** Returns how far the result misses its given force, and its tower anchorage or given length. */
    public Closure closure() {
        Closure own = shape.closure();
        double force = switch (stay.given()) {
            case TOWER_TENSION -> towerTension() - stay.value();
            case DECK_TENSION -> deckTension() - stay.value();
            case HORIZONTAL_FORCE -> horizontalForce() - stay.value();
            case DECK_VERTICAL_FORCE -> deckVerticalForce() - stay.value();
            case UNSTRESSED_LENGTH, FREQUENCY, SAG -> 0;
        };
        double length = stay.given() == Given.UNSTRESSED_LENGTH
                ? unstressedLength() - stay.value()
                : stay.given() == Given.SAG ? sag() - stay.value() : 0;
        return new Closure(Math.max(own.force(), Math.abs(force)), Math.max(own.position(), Math.abs(length)));
    }

    @Override
    public Review review() {
        return StayWarnings.of(stay, solution);
    }

    @Override
    public List<Table> tables() {
        return SolvedStays.of(List.of(this)).tables();
    }

    @Override
    public List<Drawing> drawings() {
        return StayDrawings.of(List.of(this));
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }

    /** The list finds each frequency when it is read, so a table's cell costs one mode. */
    private List<Double> modes(int count, IntFunction<Double> frequency) {
        return new ComputedList<>(
                Require.between("modes", count, 1, Vibration.MOST_MODES), i -> frequency.apply(i + 1));
    }

    private Vibration vibration() {
        double thinning = method == StayMethod.ELASTIC ? StaySolver.thinning(shape) : 1;
        return stay.vibration(tension -> thinning);
    }

    private double meanTension() {
        return (towerTension() + deckTension()) / 2;
    }

    private StayTangent tangent(double vertical, double tension) {
        double level = horizontalForce() / tension;
        return new StayTangent(level * stay.ends().alongX(), level * stay.ends().alongY(), vertical / tension);
    }

    /** Returns the catenary's own length from the deck to a distance in plan. */
    private double lengthTo(double distance) {
        // A distance worked out from coordinates may pass the end by their rounding.
        if (!(distance >= 0 && distance <= horizontalDistance() * (1 + 1e-9))) {
            throw Diagnostic.of(
                            "a distance of {} is off the stay. Give one from 0 to {}.",
                            Amount.length(distance),
                            Amount.length(horizontalDistance()))
                    .about("horizontal_distance", distance)
                    .at(stay.place())
                    .invalid();
        }
        double whole = shape.cable().unstressedLength();
        DoubleUnaryOperator beyond =
                length -> shape.pointAt(Math.max(0, Math.min(length, whole))).x() - distance;
        return distance == 0 ? 0 : beyond.applyAsDouble(whole) <= 0 ? whole : Brackets.root(beyond, 0, whole);
    }
}
