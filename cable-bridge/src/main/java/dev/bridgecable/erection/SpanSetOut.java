package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH_PER_TEMPERATURE;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.In;
import dev.bridgecable.model.Unlisted;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One span's centreline, solved alone, bare, with both ends held where the free cable has them. Its derivatives are those
 * of the mid-span level, in the free cable.
 *
 * @param temperatures its state at each of those that were asked for
 * @param perDegree the derivative by temperature
 * @param perSpan that by the right end's x
 * @param perHeight that by the right end's z
 * @param perLength that by the unstressed length. To change a level by Δz, pay out Δz over this
 * @param perLeftX that by the left end's x
 * @param unstressedLength from fixed point to fixed point [length]
 * @param downwardTurn the angle through which it turns between those [radians]
 * @param clamps where they go, at the free cable's temperature
 * @param hangers their cutting list; empty if they have no section
 */
public record SpanSetOut(
        @Unlisted List<Sagged> temperatures,
        @In(value = LENGTH_PER_TEMPERATURE, decimals = 6) double perDegree,
        double perSpan,
        double perHeight,
        double perLength,
        double perLeftX,
        @Unlisted double unstressedLength,
        @Unlisted double downwardTurn,
        List<ClampMark> clamps,
        @Unlisted List<CutRope> hangers) {
    /**
     * The span at one temperature.
     *
     * @param slope the tangent of the cable's angle at mid-span
     * @param horizontalForce along x
     * @param tensionStart by which a first anchor span is set
     * @param tensionEnd by which a last one is
     * @param clamps works out where they go
     */
    public record Sagged(
            @In(LENGTH) double midSpanZ,
            @Unlisted double slope,
            @In(FORCE) double horizontalForce,
            @In(FORCE) double tensionStart,
            @In(FORCE) double tensionEnd,
            @Unlisted Supplier<List<ClampMark>> clamps) {}

    /** Returns the mid-span level at each temperature. */
    @In(LENGTH)
    public List<Double> levels() {
        return levels(0);
    }

    /** Returns those of a strand at an offset above the centreline [length]. */
    public List<Double> levels(double offset) {
        return each(state -> state.midSpanZ + offset * Math.hypot(1, state.slope));
    }

    /** Returns the force along x at each temperature. */
    @In(FORCE)
    public List<Double> horizontalForces() {
        return each(Sagged::horizontalForce);
    }

    /** Returns the tension at the left end at each temperature. */
    @In(FORCE)
    public List<Double> tensionsStart() {
        return each(Sagged::tensionStart);
    }

    /** Returns the tension at the right end at each temperature. */
    @In(FORCE)
    public List<Double> tensionsEnd() {
        return each(Sagged::tensionEnd);
    }

    /** Returns the derivative by the left end's z. */
    @In(NONE)
    public double perLeftZ() {
        return 1 - perHeight;
    }

    /** Returns each hanger's unstressed length less its fittings. */
    @In(LENGTH)
    public List<Double> pinToPinLengths() {
        return hangers.stream().map(CutRope::pinToPinLength).toList();
    }

    /** Returns what the shop measures from pin to pin. */
    @In(LENGTH)
    public List<Double> shopLengths() {
        return hangers.stream().map(CutRope::shopLength).toList();
    }

    private List<Double> each(Function<Sagged, Double> quantity) {
        return temperatures.stream().map(quantity).toList();
    }

    @Override
    public String toString() {
        return "Levels " + levels();
    }
}
