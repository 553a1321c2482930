package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.examples.DaiExample;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.setting.Block;
import dev.bridgecable.suspension.internal.setting.NonSlipSolver;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SettingEquations;
import dev.bridgecable.suspension.internal.setting.SettingSolver;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** The free cable of Dai's bridge alone, by each algorithm, from the same first guess and to 1e-11 of its length. */
public class FreeCableBenchmark extends Timed {
    private static final int UNKNOWNS_A_SPAN = 4;

    /** The gap at which the paper stops [m]. */
    private static final double COARSE = 1e-4;

    private final Design design = Design.exact(layout());
    private final Setting bare = design.bare(0);

    /** The public API solves both states in one call, so the layout is taken from inside it. */
    static CableLayout layout() {
        try {
            Method rigging = SuspensionBridge.class.getDeclaredMethod("rigging");
            rigging.setAccessible(true);
            Object rigged = rigging.invoke(DaiExample.bridge().build());
            Field layout = rigged.getClass().getDeclaredField("layout");
            layout.setAccessible(true);
            return (CableLayout) layout.get(rigged);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the bridge has no layout", e);
        }
    }

    @Benchmark
    public double[] newton() {
        return SettingSolver.solve(bare, design.equilibrium()).movements;
    }

    @Benchmark
    public double[] nonSlip() {
        return NonSlipSolver.solve(bare, design.equilibrium(), design.layout()).movements;
    }

    @Benchmark
    public double[] coarseNonSlip() {
        return NonSlipSolver.solve(bare, design.equilibrium(), design.layout(), COARSE).movements;
    }

    @Benchmark
    public double[] oneSaddleAtATime() {
        return sweep(1e-11 * design.layout().length());
    }

    @Benchmark
    public double[] coarseOneSaddle() {
        return sweep(COARSE);
    }

    /** The paper's baseline: each saddle is freed between its held neighbours, and the sweep repeated until none moves. */
    private double[] sweep(double tolerance) {
        SettingEquations equations = new SettingEquations(bare, 0.1);
        double[] unknowns = SettingSolver.start(bare, design.equilibrium(), equations);
        List<Block> saddles = new ArrayList<>();
        for (int seat = 1; seat < bare.spanCount(); seat++) {
            int[] own = IntStream.range(UNKNOWNS_A_SPAN * (seat - 1), UNKNOWNS_A_SPAN * (seat + 1) - 1)
                    .toArray();
            saddles.add(new Block(equations, seat - 1, seat, own, own));
        }
        double[] movements = new double[bare.spanCount() + 1];
        double moved;
        do {
            moved = 0;
            for (int seat = 1; seat < bare.spanCount(); seat++) {
                saddles.get(seat - 1).solve(unknowns);
                double movement = unknowns[UNKNOWNS_A_SPAN * seat - 1] * equations.movementScale(seat);
                moved = Math.max(moved, Math.abs(movement - movements[seat]));
                movements[seat] = movement;
            }
        } while (moved > tolerance);
        return movements;
    }
}
