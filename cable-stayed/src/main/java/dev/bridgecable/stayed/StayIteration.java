package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Require;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Tables;
import dev.bridgecable.stayed.internal.stay.Given;
import dev.bridgecable.stayed.internal.stay.StayData;
import java.util.ArrayList;
import java.util.List;

/**
 * Hua's iteration for a stay that is stressed at the tower: {@code H = T cos(atan kB)}, then the tower slope kB from H
 * by the paper's eq. 4, until kB settles. The paper's text prints a sine; its table, rightly, uses the cosine.
 *
 * <p>It is here to be compared with a spreadsheet. {@link Stay#solve} does not depend on it.
 */
public final class StayIteration {
    private static final int MOST_STEPS = 1000;
    private static final double TOLERANCE = 1e-13;

    private final List<Double> towerSlopes;
    private final History history;

    StayIteration(StayData stay, double firstSlope) {
        if (stay.given() != Given.TOWER_TENSION) {
            throw Diagnostic.of(
                            "Hua's iteration starts from tower_tension, but this stay gives {}.",
                            stay.given().key())
                    .about("tower_tension")
                    .invalid();
        }
        CatenaryFit fit = CatenaryFit.of(
                Double.POSITIVE_INFINITY,
                stay.weight(),
                stay.ends().distance(),
                stay.ends().height());
        HistoryLog log = new HistoryLog("hua");
        List<Double> slopes = new ArrayList<>();
        double slope = Require.finite("tower_slope", firstSlope);
        double change;
        do {
            double force = stay.value() / Math.hypot(1, slope);
            // Past a half turn of 100 the slope is about to overflow: the iteration has run away.
            if (slopes.size() == MOST_STEPS || !(stay.weight() * stay.ends().distance() < 200 * force)) {
                throw Diagnostic.of(
                                "Hua's iteration does not settle from a slope of {}."
                                        + " The tension is near or below the least that carries the stay.",
                                firstSlope)
                        .about("tower_tension", stay.value())
                        .noSolution(log.history());
            }
            double next = fit.byHorizontalForce(force).verticalForceEnd() / force;
            change = Math.abs(next - slope);
            slope = next;
            slopes.add(slope);
            log.countEvaluations(1);
            log.add(force, change);
        } while (change > TOLERANCE * (1 + Math.abs(slope)));
        towerSlopes = List.copyOf(slopes);
        history = log.history();
    }

    /** Returns each step's H [force], the first from the starting slope. */
    public List<Double> horizontalForces() {
        return history.estimates();
    }

    /** Returns the tower slope that each step's H gives. */
    public List<Double> towerSlopes() {
        return towerSlopes;
    }

    /** Returns the steps, with H as the estimate and the change of the slope as the residual. */
    public History history() {
        return history;
    }

    @Override
    public String toString() {
        return "\n"
                + Tables.indexed("iteration", "Hua's iteration", towerSlopes.size())
                        .count("step", row -> row + 1)
                        .number("horizontal_force", FORCE, horizontalForces()::get)
                        .digits(10)
                        .number("tower_slope", NONE, towerSlopes::get)
                        .digits(10)
                        .build();
    }

    /** Returns its values under the keys that its JSON has. */
    public Data data() {
        return StayKeys.ITERATION.data(this);
    }
}
