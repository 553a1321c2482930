package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.solver.Root;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import java.util.Objects;

/** Hangs a setting by Newton's method on all spans and saddles together. Every state but the design comes from here. */
public final class SettingSolver {
    /** The largest rotation [radians] from which a rocker starts: the guess is too rough to trust further. */
    private static final double FIRST_ROTATION = 0.04;

    private SettingSolver() {}

    /** Returns the balance of a setting, starting from that of another on the same saddles. */
    public static HungCable solve(Setting setting, HungCable from) {
        NoSolutionException failure = null;
        for (double bound : setting.rotationBounds()) {
            for (HungCable start : from.starts()) {
                SettingEquations equations = new SettingEquations(setting, bound);
                Root root;
                try {
                    root = Continuation.solve(equations, start(setting, start, equations), equations.tolerance());
                } catch (NoSolutionException e) {
                    failure = e;
                    continue;
                }
                return equations
                        .equilibrium(HistoryLog.rescaled(root.history(), Math::exp), from.origin())
                        .checked();
            }
        }
        blameTower(setting, from.origin());
        throw new NoSolutionException(
                Diagnostic.of(
                        "no equilibrium was found; {} Check the loads and the locks, and that no rocker must turn over 45°.",
                        Objects.requireNonNull(failure).diagnostic()),
                failure.history().orElse(null));
    }

    private static void blameTower(Setting setting, HungCable finished) {
        for (int seat = 1; seat < setting.spanCount(); seat++) {
            if (setting.isFreeRocker(seat) && finished.tipsUnderFreeSaddle(seat)) {
                LaidSpan right = setting.cables[seat].span;
                throw Diagnostic.of(
                                "no equilibrium was found: the tower is too slender to stand under a rocker that turns freely. Check its stiffness, or make the saddle sliding or fixed.")
                        .about("tower")
                        .at(Place.support(right.index(), right.left().name()))
                        .noSolution();
            }
        }
    }

    /**
     * Returns a first guess. Spans joined by saddles that can give way scale their H by one ratio, which keeps the sum
     * of their runs: a shallow cable's run is its stretched length less {@code L cos⁴θ var(V)/(2H²)}, over cos θ.
     */
    public static double[] start(Setting setting, HungCable from, SettingEquations equations) {
        double[] unknowns = new double[equations.size()];
        int first = 0;
        for (int seat = 1; seat <= setting.spanCount(); seat++) {
            if (seat == setting.spanCount()
                    || (setting.isLocked(seat) && !setting.seats[seat].saddle().leans())) {
                startGroup(setting, from, equations, first, seat, unknowns);
                first = seat;
            }
        }
        equations.copyBends(from, unknowns);
        return unknowns;
    }

    private static void startGroup(
            Setting setting, HungCable from, SettingEquations equations, int first, int end, double[] unknowns) {
        double sag = 0;
        double stretch = 0;
        double wanted = lockTravel(setting, from, end) - lockTravel(setting, from, first);
        for (int span = first; span < end; span++) {
            SpanCable cable = setting.cables[span];
            double h = from.poses[span].horizontal();
            sag += sagLoss(cable, h);
            stretch += stretchGain(cable, h);
            wanted += run(from.setting.cables[span], h) - unstretchedRun(cable);
        }
        double ratio = ratio(sag, stretch, wanted);
        double shift = lockTravel(setting, from, first);
        for (int span = first; span < end; span++) {
            SpanCable cable = setting.cables[span];
            SpanCable before = from.setting.cables[span];
            SpanPose pose = from.poses[span];
            double h = ratio * pose.horizontal();
            double added = cable.totalLoad() / h - before.totalLoad() / pose.horizontal();
            double tilt = before.meanLoad / pose.horizontal() - cable.meanLoad / h;
            int at = SettingEquations.STRIDE * span;
            unknowns[at] = Math.log(h);
            unknowns[at + 1] = pose.verticalStart() / pose.horizontal() + tilt;
            unknowns[at + 2] = pose.verticalEnd() / pose.horizontal() + tilt + added;
            shift += run(cable, h) - run(before, pose.horizontal());
            int seat = span + 1;
            if (seat < setting.spanCount()) {
                double turned = from.movements[seat] + shift / travelPerMovement(setting.seats[seat].saddle());
                double free = setting.seats[seat].saddle().isRocker()
                        ? Math.max(-FIRST_ROTATION, Math.min(FIRST_ROTATION, turned))
                        : turned;
                unknowns[at + 3] =
                        (setting.isLocked(seat) ? setting.locks[seat] : free) / equations.movementScale(seat);
            }
        }
    }

    /** Solves {@code stretch r - sag/r² = wanted} from below, where Newton's method rises steadily to the root. */
    private static double ratio(double sag, double stretch, double wanted) {
        if (sag == 0) {
            return 1;
        }
        double bound = Math.abs(wanted) / stretch + Math.cbrt(sag / stretch);
        double ratio = wanted > 0
                ? Math.max(wanted / stretch, bound - wanted / stretch)
                : Math.sqrt(sag / (stretch * bound - wanted));
        for (int i = 0; i < 8; i++) {
            double loss = sag / (ratio * ratio);
            double step = (stretch * ratio - loss - wanted) / (stretch + 2 * loss / ratio);
            ratio -= step;
            if (Math.abs(step) < 1e-4 * ratio) {
                break;
            }
        }
        return ratio;
    }

    private static double lockTravel(Setting setting, HungCable from, int seat) {
        return (setting.locks[seat] - from.movements[seat]) * travelPerMovement(setting.seats[seat].saddle());
    }

    /** Roughly how far along x the cable goes with a saddle's offset or rotation. */
    static double travelPerMovement(SaddleSpec saddle) {
        return (saddle.isRocker() ? -saddle.pivotDistance() : 1) / saddle.cos();
    }

    private static double run(SpanCable cable, double h) {
        return unstretchedRun(cable) + stretchGain(cable, h) - sagLoss(cable, h);
    }

    private static double unstretchedRun(SpanCable cable) {
        return cable.length * cable.span.chord() / cable.span.run();
    }

    private static double stretchGain(SpanCable cable, double h) {
        return unstretchedRun(cable) * h * cable.compliance * cable.span.chord() / cable.span.run();
    }

    private static double sagLoss(SpanCable cable, double h) {
        double cos = cable.span.run() / cable.span.chord();
        return cable.length * cos * cos * cos * cable.loadVariance / (2 * h * h);
    }
}
