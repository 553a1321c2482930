package dev.bridgecable.internal.deadload;

import dev.bridgecable.parts.Freedom;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The energy of a girder and the towers that it bends, and the girder's equilibrium, as rows in some unknown loads. */
final class FrameRows {
    /** The index of the equation of forces along x. */
    static final int ALONG_X = 0;

    private final GirderLayout girder;
    private final BendingRows bending;
    private final int unknowns;

    /** Each in units of force: of the whole girder in each of its freedoms, and then of its hinges. */
    private final double[][] equations;

    FrameRows(Frame frame, int unknowns) {
        girder = frame.girder();
        this.unknowns = unknowns;
        bending = new BendingRows(
                frame,
                IntStream.concat(
                                IntStream.of(Joint.GIRDER),
                                frame.bentTowers().stream().mapToInt(TowerFrame::index))
                        .boxed()
                        .toList(),
                unknowns);
        equations = new double[equationCount(girder)][unknowns + 1];
    }

    static int equationCount(GirderLayout girder) {
        return girder.freedoms().size()
                + (girder.tree().isPlane() ? 1 : 2)
                        * (int) girder.seats().stream()
                                .filter(GirderSeat::isHinged)
                                .count()
                + GirderSeats.lengths(girder.seats()).size()
                - 1;
    }

    /** Sets what the frame carries whatever the unknowns are, besides its dead load. */
    void setFixed(FrameLoads loads) {
        set(unknowns, loads);
        // Pulls along x that cancel but for rounding must not be taken for a floating girder's imbalance.
        double[] onGirder = loads.on(Joint.GIRDER);
        double pulls = IntStream.range(0, girder.nodeCount())
                .mapToDouble(node -> Math.abs(onGirder[6 * node]))
                .sum();
        if (Math.abs(equations[ALONG_X][unknowns]) < 1e-11 * pulls) {
            equations[ALONG_X][unknowns] = 0;
        }
    }

    /** Sets the loads of each unit of an unknown. */
    void set(int column, FrameLoads loads) {
        bending.set(column, loads).ifPresent(forces -> {
            int row = 0;
            for (Freedom freedom : girder.freedoms()) {
                equations[row++][column] = forces.resultant.in(freedom) / (freedom.turns() ? girder.length() : 1);
            }
            for (GirderSeat seat : girder.seats()) {
                if (seat.isHinged()) {
                    Wrench passed = (seat.hinge() == GirderSeat.Hinge.LEFT
                                    ? forces.end(seat.node() - 1)
                                    : forces.start(seat.node()))
                            .turned(-girder.heading(seat.node()));
                    equations[row++][column] = passed.in(Freedom.PITCH) / girder.length();
                    if (seat.opens()) {
                        equations[row++][column] = passed.in(Freedom.X);
                    }
                    if (!girder.tree().isPlane()) {
                        equations[row++][column] = passed.in(Freedom.PLAN) / girder.length();
                    }
                }
            }
        });
    }

    List<QuadraticProgram.Constraint> equilibrium() {
        int[] all = IntStream.range(0, unknowns).toArray();
        return Stream.of(equations)
                .map(row -> new QuadraticProgram.Constraint(all, row, -row[unknowns], true))
                .toList();
    }

    /** Returns the rows to be squared. The equations are among them, at no cost, so that only true ties lack rank. */
    double[][] squares() {
        double weight =
                girder.length() * Math.sqrt(Arrays.stream(girder.flexibility).sum());
        return Stream.concat(
                        bending.all(),
                        Stream.of(equations)
                                .map(row -> Arrays.stream(row)
                                        .map(value -> value * weight)
                                        .toArray()))
                .toArray(double[][]::new);
    }

    /** Returns how fast the Lagrangian, {@code J/2 - Σ multiplier × equation}, grows with each unknown where all are zero. */
    double[] gradient(IntToDoubleFunction multiplier) {
        double[] gradient = new double[unknowns + 1];
        bending.all().forEach(row -> LeastSquares.addTo(gradient, row[unknowns], row, 0));
        for (int i = 0; i < equations.length; i++) {
            LeastSquares.addTo(gradient, -multiplier.applyAsDouble(i), equations[i], 0);
        }
        return Arrays.copyOf(gradient, unknowns);
    }
}
