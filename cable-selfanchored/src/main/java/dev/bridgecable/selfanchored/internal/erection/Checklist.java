package dev.bridgecable.selfanchored.internal.erection;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.fe.solve.Sensitivity;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.internal.structure.Wrap;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** The limits of a tensioning plan, each as the share of it that a state uses. */
final class Checklist {
    /** The step by which a share is differentiated, as a share of the girder's length. */
    private static final double STEP = 1e-9;

    /** The pulls and movements of a state, or of one that is a small step from it. */
    record View(IntFunction<Vector> atStart, IntFunction<Vector> atEnd, IntFunction<Vector> movement) {}

    /**
     * One side of one limit at one place.
     *
     * @param ofSaddle whether moving a saddle is the cure
     */
    record Check(String key, Amount limit, String place, boolean ofSaddle, ToDoubleFunction<View> share) {}

    final List<Check> checks = new ArrayList<>();

    /** The limit on the rods, which bounds the settings themselves. */
    final Check rod;

    private final double step;

    Checklist(BridgeMesh bridge, TensioningLimits limits) {
        step = STEP * bridge.girder().length();
        rod = new Check("max_extension", Amount.length(limits.extension()), "", false, view -> 0);
        if (Double.isFinite(limits.force())) {
            for (RopePart hanger : bridge.ropes()) {
                checks.add(new Check(
                        "max_force",
                        Amount.force(limits.force()),
                        hanger.name(),
                        false,
                        view -> view.atStart.apply(hanger.member()).length() / limits.force()));
            }
        }
        for (double sign : new double[] {1, -1}) {
            if (Double.isFinite(limits.lean())) {
                for (TowerPart tower : bridge.towers()) {
                    checks.add(new Check(
                            "max_tower_deflection",
                            Amount.length(limits.lean()),
                            "tower " + tower.name(),
                            true,
                            view -> sign * view.movement.apply(tower.top()).x() / limits.lean()));
                }
            }
            for (int i = 1; i < bridge.spans().size() && limits.slipSafety() > 0; i++) {
                List<Integer> before = bridge.spans().get(i - 1).segments();
                int leaving = bridge.spans().get(i).segments().get(0);
                double factor = sign * limits.slipSafety() / bridge.safety().friction();
                checks.add(new Check(
                        "min_slip_safety",
                        new Amount(limits.slipSafety(), NONE),
                        "saddle " + bridge.supports().get(i).name(),
                        true,
                        view -> factor
                                * Wrap.frictionNeeded(
                                        view.atEnd.apply(before.get(before.size() - 1)), view.atStart.apply(leaving))));
            }
        }
    }

    double[] shares(Solution solution) {
        return shares(new View(solution::pullAtStart, solution::pullAtEnd, solution::movement));
    }

    /** Returns the derivative of shares by one setting. */
    double[] rates(Solution solution, double[] shares, Sensitivity change) {
        double[] stepped = shares(new View(
                member -> solution.pullAtStart(member).plus(step, change.pullAtStart(member)),
                member -> solution.pullAtEnd(member).plus(step, change.pullAtEnd(member)),
                node -> solution.movement(node).plus(step, change.movement(node))));
        Arrays.setAll(stepped, i -> (stepped[i] - shares[i]) / step);
        return stepped;
    }

    private double[] shares(View view) {
        double[] shares = new double[checks.size()];
        Arrays.setAll(shares, i -> checks.get(i).share.applyAsDouble(view));
        return shares;
    }
}
