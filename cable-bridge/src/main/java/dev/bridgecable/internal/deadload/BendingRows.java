package dev.bridgecable.internal.deadload;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bending energy of a girder and its towers as a sum of squares, and the girder's equilibrium, as rows that are linear
 * in some unknown loads. A row's last column is its value without them.
 *
 * <p>The unknowns add a straight line to each segment's moment. So they change only the moment's mean and its tilt, whose
 * squares add to {@code ∫M²} as those of Legendre's first two polynomials do.
 */
final class BendingRows {
    /** The index of the equation of forces along x. */
    static final int ALONG_X = 0;

    private static final int WHOLE_GIRDER_EQUATIONS = 3;

    private final GirderLayout layout;
    private final List<BeamChain> chains;
    private final List<GirderSeat> hinges;
    private final int unknowns;
    private final double[][][] bending;

    /** Each in units of force. */
    private final double[][] equations;

    /** Starts the rows of the girder, which is chain 0, and of the towers. */
    BendingRows(GirderLayout layout, List<BeamChain> chains, int unknowns) {
        this.layout = layout;
        this.chains = chains;
        this.unknowns = unknowns;
        hinges = hinges(layout);
        bending = chains.stream()
                .map(chain -> new double[2 * chain.segmentCount()][unknowns + 1])
                .toArray(double[][][]::new);
        equations = new double[equationCount(layout)][unknowns + 1];
    }

    static int equationCount(GirderLayout layout) {
        return WHOLE_GIRDER_EQUATIONS + hinges(layout).size();
    }

    private static List<GirderSeat> hinges(GirderLayout layout) {
        return layout.seats().stream()
                .filter(seat -> seat.hinge() != GirderSeat.Hinge.NONE)
                .toList();
    }

    /** Sets what each chain carries whatever the unknowns are, besides its dead load. */
    void setFixed(List<ChainLoads> loads) {
        for (int chain = 0; chain < chains.size(); chain++) {
            set(unknowns, chain, loads.get(chain), 1);
        }
        // Pulls along x that cancel but for rounding must not be taken for a floating girder's imbalance.
        double pulls = Arrays.stream(loads.get(0).fx).map(Math::abs).sum();
        if (Math.abs(equations[ALONG_X][unknowns]) < 1e-11 * pulls) {
            equations[ALONG_X][unknowns] = 0;
        }
    }

    /** Sets the load that each unit of an unknown puts on a chain's node. */
    void setUnit(int unknown, int chain, int node, PlaneLoad load) {
        set(unknown, chain, new ChainLoads(chains.get(chain)).add(node, load), 0);
    }

    /** Returns the equations: of forces along x and z, of moments, and of each hinge. */
    List<QuadraticProgram.Constraint> equilibrium() {
        int[] all = IntStream.range(0, unknowns).toArray();
        return Stream.of(equations)
                .map(row -> new QuadraticProgram.Constraint(all, row, -row[unknowns], true))
                .toList();
    }

    /** Returns the rows to be squared. The equations are among them, at no cost, so that only true ties lack rank. */
    double[][] squares() {
        double weight = layout.length()
                * Math.sqrt(Arrays.stream(layout.chain().flexibility).sum());
        return Stream.concat(
                        Stream.of(bending).flatMap(Stream::of),
                        Stream.of(equations)
                                .map(row -> Arrays.stream(row)
                                        .map(value -> value * weight)
                                        .toArray()))
                .toArray(double[][]::new);
    }

    /** Returns how fast the Lagrangian, {@code J/2 - Σ multiplier × equation}, grows with each unknown where all are zero. */
    double[] gradient(IntToDoubleFunction multiplier) {
        double[] gradient = new double[unknowns + 1];
        Stream.of(bending).flatMap(Stream::of).forEach(row -> LeastSquares.addTo(gradient, row[unknowns], row, 0));
        for (int i = 0; i < equations.length; i++) {
            LeastSquares.addTo(gradient, -multiplier.applyAsDouble(i), equations[i], 0);
        }
        return Arrays.copyOf(gradient, unknowns);
    }

    private void set(int column, int index, ChainLoads loads, double weighed) {
        BeamChain chain = chains.get(index);
        ChainForces forces = chain.march(loads, weighed, new BitSet());
        for (int i = 0; i < chain.segmentCount(); i++) {
            double start = forces.startMoment[i] / 2;
            double end = forces.endMoment[i] / 2;
            double startArea = weighed * chain.weight.startArea[i];
            double endArea = weighed * chain.weight.endArea[i];
            double root = Math.sqrt(chain.flexibility[i]);
            bending[index][2 * i][column] = root * (start + end + startArea + endArea);
            bending[index][2 * i + 1][column] = root / Math.sqrt(3) * (end - start + 3 * (endArea - startArea));
        }
        if (index == 0) {
            equations[ALONG_X][column] = forces.resultant.fx();
            equations[1][column] = forces.resultant.fz();
            equations[2][column] = forces.resultant.moment() / layout.length();
            for (int h = 0; h < hinges.size(); h++) {
                int node = hinges.get(h).node();
                double moment = hinges.get(h).hinge() == GirderSeat.Hinge.LEFT
                        ? forces.endMoment[node - 1]
                        : forces.startMoment[node];
                equations[WHOLE_GIRDER_EQUATIONS + h][column] = moment / layout.length();
            }
        }
    }
}
