package dev.bridgecable.stayed.internal.stay;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Brackets;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.span.Piece;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.stayed.StayMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds a stay's catenary from its given. The catenary starts at the deck and ends at the tower. */
public final class StaySolver {
    /** A stay's catenary, and what only the solver can know of it. */
    public record Solution(CatenaryShape shape, OptionalDouble pullOut, List<Diagnostic> warnings) {}

    /** Far above rounding error. A shape that misses it has lost its digits, and is not returned. */
    private static final double CLOSES = 1e-9;

    private final StayData stay;
    private final StayMethod method;

    /** The EA that the shape feels: infinite in Hua's method. */
    private final double stiffness;

    private final CatenaryFit fit;
    private final List<Diagnostic> warnings = new ArrayList<>(0);

    public StaySolver(StayData stay, StayMethod method) {
        this.stay = stay;
        this.method = method;
        stiffness = method == StayMethod.ELASTIC ? stay.axialStiffness("the elastic method") : Double.POSITIVE_INFINITY;
        fit = CatenaryFit.of(
                stiffness, stay.weight(), stay.ends().distance(), stay.ends().height());
    }

    public Solution solve() {
        CatenaryShape shape = checked(shape(), stay.given().key());
        OptionalDouble pullOut = OptionalDouble.empty();
        if (!Double.isNaN(stay.targetTension())) {
            CatenaryShape target = checked(byTension("target_tension", stay.targetTension(), true), "target_tension");
            if (stay.hasAxialStiffness()) {
                pullOut = OptionalDouble.of(
                        unstressedLength(stay, method, shape) - unstressedLength(stay, method, target));
            }
        }
        return new Solution(shape, pullOut, List.copyOf(warnings));
    }

    /** In Hua's method the catenary's length is the stressed one, and {@code S0 = S / (1 + ∫T ds / (EA S))}, eq. 7. */
    public static double unstressedLength(StayData stay, StayMethod method, CatenaryShape shape) {
        double length = shape.cable().unstressedLength();
        if (method == StayMethod.ELASTIC) {
            return length;
        }
        double integral = new Piece()
                .hang(shape.horizontalForce(), shape.verticalForceStart(), length, 0, stay.weight())
                .tensionIntegral();
        return length / (1 + integral / (stay.axialStiffness("the unstressed length") * length));
    }

    private CatenaryShape shape() {
        return switch (stay.given()) {
            case TOWER_TENSION -> byTension("tower_tension", stay.value(), true);
            case DECK_TENSION -> byTension("deck_tension", stay.value(), false);
            case HORIZONTAL_FORCE -> fit.byHorizontalForce(stay.value());
            case DECK_VERTICAL_FORCE -> byVerticalForce();
            case UNSTRESSED_LENGTH -> byLength();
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
            throw Problem.of(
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
            throw Problem.of("{} deck_vertical_force is positive lifting the deck.", e.diagnostic())
                    .about("deck_vertical_force", stay.value())
                    .noSolution();
        }
    }

    private CatenaryShape byLength() {
        CatenaryShape elastic = Catenary.of(stay.value(), stay.axialStiffness("an unstressed_length"), stay.weight())
                .between(stay.ends().distance(), stay.ends().height());
        if (stay.weight() == 0 && elastic.horizontalForce() == 0) {
            throw Problem.of(
                            "a weightless stay that is no shorter than its chord of {} is slack, and has no shape.",
                            Amount.length(stay.ends().chord()))
                    .about("unstressed_length", stay.value())
                    .noSolution();
        }
        if (method == StayMethod.ELASTIC) {
            return elastic;
        }
        // The length falls as H grows, and the elastic H is close.
        DoubleUnaryOperator excess =
                force -> unstressedLength(stay, method, fit.byHorizontalForce(force)) - stay.value();
        double near = elastic.horizontalForce();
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
        double least = (fit.leastTensionStart() + fit.leastTensionEnd()) / 2;
        List<Double> tensions = stay.vibration().tensionsFor(stay.value(), stay.mode(), least);
        if (tensions.isEmpty()) {
            throw Problem.of(
                            "a frequency of {} is lower than mode {} can be at any tension that carries the stay."
                                    + " Check frequency, mode, weight and bending_stiffness.",
                            new Amount(stay.value(), FREQUENCY),
                            stay.mode())
                    .about("frequency", stay.value())
                    .noSolution();
        }
        if (tensions.size() > 1) {
            warnings.add(Problem.of(
                            "more than one tension fits this frequency. The result has the highest, with {} at the tower;"
                                    + " the next has {}. A higher mode tells them apart.",
                            Amount.force(towerTension(tensions.get(0))),
                            Amount.force(towerTension(tensions.get(1))))
                    .about("frequency", stay.value()));
        }
        return byTension("tower_tension", towerTension(tensions.get(0)), true);
    }

    /** From the mean end tension T, exactly: {@code (T_tower - T_deck) (1 + T/EA) = w h}. */
    private double towerTension(double mean) {
        return mean + stay.weight() * stay.ends().height() / (2 * (1 + mean / stiffness));
    }

    private CatenaryShape checked(CatenaryShape shape, String quantity) {
        double tension = shape.tensionEnd() + shape.tensionStart();
        if (!(tension < 1e50 && shape.horizontalForce() > 1e-30 * tension)
                || !(shape.closure().position() <= CLOSES * stay.ends().chord())) {
            throw outOfRange(quantity);
        }
        return shape;
    }

    private static NoSolutionException outOfRange(String quantity) {
        return Problem.of(
                        "this {} gives a shape far beyond any real stay's. Check the values and their units.", quantity)
                .about(quantity)
                .noSolution();
    }
}
