package dev.bridgecable.catenary;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.Brackets;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The inverse problems: a cable of known section between known ends, whose unstressed length follows from one given.
 * Immutable. Where a taut and a deep shape both fit, the taut one is returned.
 *
 * <p>The search runs over the horizontal force, which falls steadily as the length grows. The other way round, the
 * last bit of the length would blur the force in a stiff cable.
 */
public final class CatenaryFit {
    private final double axialStiffness;
    private final double weight;
    private final double span;
    private final double rise;

    private CatenaryFit(double axialStiffness, double weight, double span, double rise) {
        this.axialStiffness = Require.positiveOrInfinite("axial_stiffness", axialStiffness, FORCE);
        this.weight = Require.finite("weight", weight);
        this.span = Require.notNegative("span", span, LENGTH);
        this.rise = Require.finite("rise", rise);
        Require.positive("chord", span + Math.abs(rise), LENGTH);
    }

    /** Returns a fit; the arguments are those of {@link Catenary#of} and {@link Catenary#between(double, double)}. */
    public static CatenaryFit of(double axialStiffness, double weight, double span, double rise) {
        return new CatenaryFit(axialStiffness, weight, span, rise);
    }

    /** Returns a fit with a section's EA and finished weight. */
    public static CatenaryFit of(Section section, double span, double rise) {
        return of(section.axialStiffness(), section.weight(), span, rise);
    }

    /** Returns the shape with this horizontal force [force]. The span must not be zero. */
    public CatenaryShape byHorizontalForce(double force) {
        Require.positive("horizontal_force", force, FORCE);
        Require.positive("span", span, LENGTH);
        return at(force);
    }

    /**
     * Returns the shape with this tension at its start [force].
     *
     * @throws NoSolutionException below {@link #leastTensionStart}, which it states
     */
    public CatenaryShape byTensionStart(double tension) {
        return reversed(mirror().byTension(tension, "tension_start"));
    }

    /**
     * Returns the shape with this tension at its end [force].
     *
     * @throws NoSolutionException below {@link #leastTensionEnd}, which it states
     */
    public CatenaryShape byTensionEnd(double tension) {
        return byTension(tension, "tension_end");
    }

    /** Returns the least tension at the start that any length of this cable can have [force]. */
    public double leastTensionStart() {
        return mirror().leastTensionEnd();
    }

    /** Returns the least tension at the end that any length of this cable can have [force]. */
    public double leastTensionEnd() {
        if (weight == 0 || (span == 0 && weight * rise < 0)) {
            return 0;
        }
        if (span == 0) {
            double hanging = Math.abs(weight * rise);
            return 2 * hanging / (1 + Math.sqrt(1 + 2 * hanging / axialStiffness));
        }
        return at(valley(CatenaryShape::tensionEnd)).tensionEnd();
    }

    /**
     * Returns the shape with this vertical force at its start [force], positive where the cable climbs from it.
     *
     * @throws NoSolutionException if no length gives it; the message states the bound
     */
    public CatenaryShape byVerticalForceStart(double force) {
        Require.finite("vertical_force_start", force);
        if (span == 0 && force * rise > 0) {
            return force * weight >= 0 || Math.abs(force) >= leastTensionStart()
                    ? byTensionStart(Math.abs(force))
                    : refuseVertical(force, Math.copySign(leastTensionStart(), rise));
        }
        if (span == 0) {
            return force * weight <= 0 && weight * rise > 0 ? folded(force) : refuseVertical(force, 0);
        }
        if (weight == 0) {
            return force * rise > 0 ? at(force * span / rise) : refuseVertical(force, 0);
        }
        // The start's share of the weight pulls one way, and H times the chord's slope either way.
        double down = Math.signum(weight);
        if (down * rise < 0) {
            ToDoubleFunction<CatenaryShape> pull = shape -> -down * shape.verticalForceStart();
            double least = valley(pull);
            return pull.applyAsDouble(at(least)) > -down * force
                    ? refuseVertical(force, at(least).verticalForceStart())
                    : at(rising(pull, -down * force, least));
        }
        if (rise == 0) {
            double bound = axialStiffness == Double.POSITIVE_INFINITY ? -weight * span / 2 : 0;
            if (down * force >= down * bound) {
                return refuseVertical(force, bound);
            }
        }
        return at(rising(shape -> down * shape.verticalForceStart(), down * force, typicalForce()));
    }

    /** Returns the shape with this {@link CatenaryShape#sag} [length]. Neither span nor weight may be zero. */
    public CatenaryShape bySag(double sag) {
        Require.positive("sag", sag, LENGTH);
        Require.positive("span", span, LENGTH);
        Require.positive("weight", Math.abs(weight), FORCE_PER_LENGTH);
        double parabola = Math.abs(weight) * span * chord() / (8 * sag);
        return at(rising(shape -> -shape.sag(), -sag, Math.max(parabola, typicalForce())));
    }

    private CatenaryShape byTension(double tension, String quantity) {
        Require.positive(quantity, tension, FORCE);
        if (span > 0) {
            CatenaryShape taut = tautBySecant(tension);
            if (taut != null) {
                return taut;
            }
        }
        double least = leastTensionEnd();
        if (tension < least) {
            throw Diagnostic.of(
                            "a tension of {} cannot carry the cable's own weight. Between these ends it needs {} or more.",
                            Amount.force(tension),
                            Amount.force(least))
                    .about(quantity, tension)
                    .noSolution();
        }
        if (span == 0) {
            return vertical(tension);
        }
        double from = weight == 0 ? tension * span / chord() : valley(CatenaryShape::tensionEnd);
        return at(rising(CatenaryShape::tensionEnd, tension, from));
    }

    /** The quick way for a stay, from the parabola's force. Null if the cable is not plainly on the taut branch. */
    private @Nullable CatenaryShape tautBySecant(double tension) {
        double chord = chord();
        double load = weight * chord / (1 + tension / axialStiffness);
        if (!(Math.abs(load) < 0.5 * tension)) {
            return null;
        }
        double cos = span / chord;
        double normal = load * cos / 2;
        double force = cos * (Math.sqrt(tension * tension - normal * normal) - load * rise / (2 * chord));
        CatenaryShape shape = at(force);
        double miss = shape.tensionEnd() - tension;
        double slope = (force + shape.verticalForceEnd() * rise / span) / shape.tensionEnd();
        for (int i = 0; i < 12; i++) {
            if (Math.abs(miss) <= 1e-15 * tension) {
                return shape;
            }
            double step = -miss / slope;
            if (!(Math.abs(step) < 0.5 * force)) {
                return null;
            }
            force += step;
            shape = at(force);
            double next = shape.tensionEnd() - tension;
            slope = (next - miss) / step;
            miss = next;
        }
        return null;
    }

    /** Straight up or down: {@code |h| = L0 (1 + T/EA) ∓ w L0²/(2EA)}. */
    private CatenaryShape vertical(double tension) {
        double up = Math.signum(rise);
        double stretch = 1 + tension / axialStiffness;
        double length =
                2 * Math.abs(rise) / (stretch + Math.sqrt(stretch * stretch - 2 * weight * rise / axialStiffness));
        return new CatenaryShape(
                Catenary.of(length, axialStiffness, weight), 0, rise, 0, up * tension - weight * length);
    }

    /** Folded, the half weight W solves {@code (W - |V0|)(1 + W/EA) = w h/2}. */
    private CatenaryShape folded(double verticalStart) {
        double linear = 1 - Math.abs(verticalStart) / axialStiffness;
        double constant = Math.abs(verticalStart) + weight * rise / 2;
        double halfWeight = 2 * constant / (linear + Math.sqrt(linear * linear + 4 * constant / axialStiffness));
        return new CatenaryShape(
                Catenary.of(2 * halfWeight / Math.abs(weight), axialStiffness, weight), 0, rise, 0, verticalStart);
    }

    private CatenaryShape refuseVertical(double force, double bound) {
        throw Diagnostic.of(
                        "no length of this cable gives a vertical force of {}. Between these ends it must be {} than {}.",
                        Amount.force(force),
                        force > bound || (force == bound && weight > 0) ? "less" : "more",
                        Amount.force(bound))
                .about("vertical_force_start", force)
                .noSolution();
    }

    /** Returns the H at which a quantity that grows with H meets its target, searching outward from a first H. */
    private double rising(ToDoubleFunction<CatenaryShape> quantity, double target, double from) {
        DoubleUnaryOperator miss = force -> quantity.applyAsDouble(at(force)) - target;
        double factor = miss.applyAsDouble(from) > 0 ? 0.5 : 2;
        double near = from;
        while ((miss.applyAsDouble(near * factor) > 0) == (factor < 1)) {
            near *= factor;
        }
        return Brackets.root(miss, Math.min(near, near * factor), Math.max(near, near * factor));
    }

    /** Returns the H at which a quantity that falls and then rises is least. */
    private double valley(ToDoubleFunction<CatenaryShape> quantity) {
        DoubleUnaryOperator value = force -> quantity.applyAsDouble(at(force));
        double middle = typicalForce();
        double factor = value.applyAsDouble(2 * middle) < value.applyAsDouble(middle) ? 2 : 0.5;
        while (value.applyAsDouble(middle * factor) < value.applyAsDouble(middle)) {
            middle *= factor;
        }
        return Brackets.minimum(value, middle / 2, middle * 2);
    }

    /** The horizontal force of a half turn of 1, between the taut and the deep shapes. */
    private double typicalForce() {
        return Math.abs(weight) * span / 2;
    }

    private CatenaryShape at(double horizontal) {
        return new KnownThrust(axialStiffness, weight, span, rise, horizontal).shape();
    }

    private double chord() {
        return Math.sqrt(span * span + rise * rise);
    }

    private CatenaryFit mirror() {
        return new CatenaryFit(axialStiffness, weight, span, -rise);
    }

    private CatenaryShape reversed(CatenaryShape shape) {
        return new CatenaryShape(shape.cable(), span, rise, shape.horizontalForce(), -shape.verticalForceEnd());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CatenaryFit that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(axialStiffness, weight, span, rise);
    }

    @Override
    public String toString() {
        return "CatenaryFit.of(" + axialStiffness + ", " + weight + ", " + span + ", " + rise + ")";
    }
}
