package dev.bridgecable.catenary;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A perfectly flexible, linearly elastic cable under its own weight. Immutable.
 *
 * <p>Any consistent units will do. The tension vector points from the start to the end, with z up: its horizontal part
 * H is constant, and its vertical part grows from V0 to {@code V1 = V0 + w L0}. The cable pulls its start by
 * {@code (H, V0)} and its end by {@code -(H, V1)}.
 */
public final class Catenary {
    private final double unstressedLength;
    private final double axialStiffness;
    private final double weight;

    private Catenary(double unstressedLength, double axialStiffness, double weight) {
        this.unstressedLength = unstressedLength;
        this.axialStiffness = axialStiffness;
        this.weight = weight;
    }

    /**
     * Returns a cable.
     *
     * @param unstressedLength L0 [length], positive
     * @param axialStiffness EA [force], positive; infinity makes the cable inextensible
     * @param weight w per unstressed length [force/length]; it may be zero, or negative for a buoyant cable
     */
    public static Catenary of(double unstressedLength, double axialStiffness, double weight) {
        return new Catenary(
                Require.positive("unstressed_length", unstressedLength, LENGTH),
                Require.positiveOrInfinite("axial_stiffness", axialStiffness, FORCE),
                Require.finite("weight", weight));
    }

    /** Returns a cable of this unstressed length [length], with a section's EA and finished weight. */
    public static Catenary of(double unstressedLength, Section section) {
        return of(unstressedLength, section.axialStiffness(), section.weight());
    }

    /** Returns L0 [length]. */
    public double unstressedLength() {
        return unstressedLength;
    }

    /** Returns EA [force]. */
    public double axialStiffness() {
        return axialStiffness;
    }

    /** Returns w [force/length]. */
    public double weight() {
        return weight;
    }

    /**
     * Returns this cable at another temperature: {@code L0 (1 + α ΔT)} long, with the same total weight and EA.
     *
     * @param thermalExpansion α [1/temperature]
     * @param temperatureChange ΔT, negative for cooling
     */
    public Catenary warmed(double thermalExpansion, double temperatureChange) {
        double factor = Require.positive("1 + α ΔT", 1 + thermalExpansion * temperatureChange, NONE);
        return of(unstressedLength * factor, axialStiffness, weight / factor);
    }

    /**
     * Hangs the cable between two points, in any regime: taut, slack, vertical, folded, weightless or buoyant.
     *
     * <p>Each force is right to 1e-10 of the largest tension, plus the effect of the last five bits of L0.
     *
     * @param span the distance in plan [length], zero or more
     * @param rise the end's height above the start [length]
     * @throws NoSolutionException if an inextensible cable is too short
     */
    public CatenaryShape between(double span, double rise) {
        TwoPointSolver.Forces forces = TwoPointSolver.solve(
                unstressedLength,
                axialStiffness,
                weight,
                Require.notNegative("span", span, LENGTH),
                Require.finite("rise", rise));
        double halfWeight = 0.5 * weight * unstressedLength;
        if (!(forces.horizontal() + Math.abs(forces.meanVertical()) + Math.abs(halfWeight) < 1e150)) {
            throw outOfRange(span, rise);
        }
        return new CatenaryShape(this, span, rise, forces.horizontal(), forces.meanVertical() - halfWeight);
    }

    /** Hangs the cable between two points in space, as an element of an FE program. */
    public CatenaryElement between(Point start, Point end) {
        return new CatenaryElement(this, start, end, Vector.Z);
    }

    /**
     * The same under a further uniform load, such as wind or ice. It keeps its size and direction as the cable moves, so
     * the cable is still an exact catenary, in the plane of its chord and the sum of the load and its weight.
     *
     * @param loadX along +x, per unstressed length [force/length]
     * @param loadY along +y
     * @param loadZ along +z, so ice is negative
     */
    public CatenaryElement between(Point start, Point end, double loadX, double loadY, double loadZ) {
        double down = weight - Require.finite("load_z", loadZ);
        double across = Math.hypot(Require.finite("load_x", loadX), Require.finite("load_y", loadY));
        if (across == 0) {
            return of(unstressedLength, axialStiffness, down).between(start, end);
        }
        double load = Math.hypot(across, down);
        return new CatenaryElement(
                of(unstressedLength, axialStiffness, load),
                start,
                end,
                new Vector(-loadX / load, -loadY / load, down / load));
    }

    /**
     * Returns the shape that given forces at the start produce, in closed form (Wang et al. 2010, eq. 10, with z up).
     *
     * @param horizontalForce H [force], zero or more
     * @param verticalForceStart V0 [force], positive where the cable climbs from its start
     */
    public CatenaryShape pulledBy(double horizontalForce, double verticalForceStart) {
        Require.notNegative("horizontal_force", horizontalForce, FORCE);
        Require.finite("vertical_force_start", verticalForceStart);
        Piece piece = piece(horizontalForce, verticalForceStart, unstressedLength);
        if (!Double.isFinite(piece.span() + piece.rise)) {
            throw Diagnostic.of("these forces give the cable no definite shape. A weightless cable needs some tension.")
                    .noSolution();
        }
        return new CatenaryShape(this, piece.span(), piece.rise, horizontalForce, verticalForceStart);
    }

    Piece piece(double horizontal, double verticalStart, double length) {
        return new Piece().hang(horizontal, verticalStart, length, 1 / axialStiffness, weight);
    }

    private NoSolutionException outOfRange(double span, double rise) {
        return Diagnostic.of(
                        "the forces of {} over a span of {} and a rise of {} are out of the range of numbers."
                                + " Check the values and their units.",
                        toString(),
                        Amount.length(span),
                        Amount.length(rise))
                .noSolution();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Catenary that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(unstressedLength, axialStiffness, weight);
    }

    @Override
    public String toString() {
        return "Catenary.of(" + unstressedLength + ", " + axialStiffness + ", " + weight + ")";
    }
}
