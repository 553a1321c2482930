package dev.bridgecable.stayed.internal.stay;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.Brackets;
import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.stayed.internal.vibration.Reading;
import dev.bridgecable.stayed.internal.vibration.Traps;
import dev.bridgecable.stayed.internal.vibration.Vibration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds a stay's catenary from its given. The catenary starts at the deck and ends at the tower. */
public final class StaySolver {
    /** A stay's catenary, and what only the solver can know of it. */
    public record Solution(
            CatenaryShape shape,
            OptionalDouble pullOut,
            OptionalDouble shopLength,
            List<Double> strandForces,
            List<Diagnostic> warnings) {}

    /** Far above rounding error. A shape that misses it has lost its digits, and is not returned. */
    private static final double CLOSES = 1e-9;

    private final StayData stay;
    private final boolean elastic;
    private final Anchorages ends;

    /** The EA that the shape feels: infinite in Hua's method. */
    private final double stiffness;

    private final CatenaryFit fit;
    private final List<Diagnostic> warnings = new ArrayList<>(0);

    public StaySolver(StayData stay, boolean elastic) {
        this(stay, elastic, stay.ends());
    }

    private StaySolver(StayData stay, boolean elastic, Anchorages ends) {
        this.ends = ends;
        this.stay = stay;
        this.elastic = elastic;
        stiffness = elastic ? stay.axialStiffness("the elastic method") : Double.POSITIVE_INFINITY;
        fit = CatenaryFit.of(stiffness, stay.weight(), ends.distance(), ends.height());
    }

    public Solution solve() {
        CatenaryShape shape = checked(shape(), stay.given().key());
        OptionalDouble pullOut = OptionalDouble.empty();
        if (!Double.isNaN(stay.targetTension())) {
            CatenaryShape target = checked(byTension("target_tension", stay.targetTension(), true), "target_tension");
            if (stay.hasAxialStiffness()) {
                pullOut = OptionalDouble.of(
                        unstressedLength(stay, elastic, shape) - unstressedLength(stay, elastic, target));
            }
        }
        return stay.hasAxialStiffness()
                ? new Solution(shape, pullOut, shopLength(shape), strandForces(shape), List.copyOf(warnings))
                : new Solution(shape, pullOut, OptionalDouble.empty(), List.of(), List.copyOf(warnings));
    }

    /** Returns the length that the weight is per, over the stressed length. */
    public static double thinning(CatenaryShape shape) {
        return shape.cable().unstressedLength() / shape.stressedLength();
    }

    /** In Hua's method the catenary's length is the stressed one, and {@code S0 = S / (1 + ∫T ds / (EA S))}, eq. 7. */
    public static double unstressedLength(StayData stay, boolean elastic, CatenaryShape shape) {
        double length = shape.cable().unstressedLength();
        if (elastic) {
            return length;
        }
        double integral = new Piece()
                .hang(shape.horizontalForce(), shape.verticalForceStart(), length, 0, stay.weight())
                .tensionIntegral();
        return length / (1 + integral / (stay.axialStiffness("the unstressed length") * length));
    }

    private OptionalDouble shopLength(CatenaryShape shape) {
        if (!stay.shop().isAsked()) {
            return OptionalDouble.empty();
        }
        double length = stay.shop().length(unstressedLength(stay, elastic, shape), stay.axialStiffness("shop_length"));
        if (!(length > 0)) {
            throw Diagnostic.of(
                            "allowance and shop_temperature_change leave no length to cut. Check them and their units.")
                    .about("allowance")
                    .invalid();
        }
        return OptionalDouble.of(length);
    }

    private List<Double> strandForces(CatenaryShape shape) {
        if (stay.strands().count() == 0) {
            return List.of();
        }
        double length = unstressedLength(stay, elastic, shape);
        return stay.strands()
                .forces(
                        shape.tensionEnd(),
                        longer -> new StaySolver(stay, elastic, ends.longerBy(longer))
                                .byLength(length)
                                .tensionEnd());
    }

    private CatenaryShape shape() {
        return switch (stay.given()) {
            case TOWER_TENSION -> byTension("tower_tension", stay.value(), true);
            case DECK_TENSION -> byTension("deck_tension", stay.value(), false);
            case HORIZONTAL_FORCE -> fit.byHorizontalForce(stay.value());
            case DECK_VERTICAL_FORCE -> byVerticalForce();
            case UNSTRESSED_LENGTH -> byLength(stay.value());
            case SAG -> fit.bySag(stay.value());
            case FREQUENCY -> byFrequency();
        };
    }

    private CatenaryShape byTension(String quantity, double tension, boolean atTower) {
        try {
            return atTower ? fit.byTensionEnd(tension) : fit.byTensionStart(tension);
        } catch (NoSolutionException e) {
            double least = atTower ? fit.leastTensionEnd() : fit.leastTensionStart();
            if (tension >= least) {
                throw e;
            }
            throw Diagnostic.of(
                            "a {} of {} cannot carry the stay's own weight. Between these anchorages it needs about {}"
                                    + " or more. Check {} and its unit.",
                            quantity.replace('_', ' '),
                            Amount.force(tension),
                            Amount.force(least),
                            quantity)
                    .about(quantity, tension)
                    .noSolution();
        }
    }

    private CatenaryShape byVerticalForce() {
        try {
            return fit.byVerticalForceStart(stay.value());
        } catch (NoSolutionException e) {
            throw Diagnostic.of("{} deck_vertical_force is positive lifting the deck.", e.diagnostic())
                    .about("deck_vertical_force", stay.value())
                    .noSolution();
        }
    }

    private CatenaryShape byLength(double length) {
        CatenaryShape stretched = Catenary.of(length, stay.axialStiffness("an unstressed_length"), stay.weight())
                .between(ends.distance(), ends.height());
        if (stay.weight() == 0 && stretched.horizontalForce() == 0) {
            throw Diagnostic.of(
                            "a weightless stay that is no shorter than its chord of {} is slack, and has no shape.",
                            Amount.length(ends.chord()))
                    .about("unstressed_length", length)
                    .noSolution();
        }
        if (elastic) {
            return stretched;
        }
        // The length falls as H grows, and the elastic H is close.
        DoubleUnaryOperator excess = force -> unstressedLength(stay, elastic, fit.byHorizontalForce(force)) - length;
        double near = stretched.horizontalForce();
        boolean tooLong = excess.applyAsDouble(near) > 0;
        for (double step = 1.0 / 64; step < 1e6; step *= 2) {
            double far = tooLong ? near * (1 + step) : near / (1 + Math.min(step, 1));
            if ((excess.applyAsDouble(far) > 0) != tooLong) {
                return fit.byHorizontalForce(Brackets.root(excess, Math.min(near, far), Math.max(near, far)));
            }
            near = far;
        }
        throw outOfRange("unstressed_length");
    }

    private CatenaryShape byFrequency() {
        Reading reading = new Reading(stay.value(), stay.mode());
        double leastAtTower = fit.leastTensionEnd();
        double least = (fit.leastTensionStart() + leastAtTower) / 2;
        Vibration cable = stay.vibration(mean ->
                elastic ? thinning(fit.byTensionEnd(Math.max(towerTension(mean), (1 + 1e-9) * leastAtTower))) : 1);
        double mean = Traps.alone(cable, reading, least, this::towerTension);
        return byTension("tower_tension", towerTension(mean), true);
    }

    /** From the mean end tension T, exactly: {@code (T_tower - T_deck) (1 + T/EA) = w h}. */
    private double towerTension(double mean) {
        return mean + stay.weight() * ends.height() / (2 * (1 + mean / stiffness));
    }

    private CatenaryShape checked(CatenaryShape shape, String quantity) {
        double tension = shape.tensionEnd() + shape.tensionStart();
        if (!(tension < 1e50 && shape.horizontalForce() > 1e-30 * tension)
                || !(shape.closure().position() <= CLOSES * ends.chord())) {
            throw outOfRange(quantity);
        }
        return shape;
    }

    private static NoSolutionException outOfRange(String quantity) {
        return Diagnostic.of(
                        "this {} gives a shape far beyond any real stay's. Check the values and their units.", quantity)
                .about(quantity)
                .noSolution();
    }
}
