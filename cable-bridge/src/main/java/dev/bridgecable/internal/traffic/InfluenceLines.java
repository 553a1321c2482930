package dev.bridgecable.internal.traffic;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.fe.solve.Reciprocity;
import dev.bridgecable.internal.structure.BearingMesh;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.structure.Probe;
import dev.bridgecable.internal.structure.Probe.Direct;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Vector;
import dev.bridgecable.structure.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Makes influence lines. By reciprocity each is how far a lane sinks under its result's gauge: the beams' cubic on the axis,
 * less the lane's y times their linear twist. For one thread.
 */
final class InfluenceLines {
    /** A force's line that stays under this, or a moment's under this share of L, is the solver's rounding. */
    private static final double ROUNDING = 1e-9;

    /** The same for a movement, as a share of what the load would stretch one beam. */
    private static final double NO_MOVEMENT = 1e-6;

    /** A line that changes by less than this share over a width of L is the same for every lane. */
    private static final double EVEN = 1e-6;

    /** The gauges of a node, in order: its sinking, and its turns about y and x. */
    private static final int GAUGES = 3;

    private final Reciprocity reading;
    private final Equilibrium finished;
    private final List<String> bearings;

    /** The axes of each place, and of each beam, as far as they are turned in plan. */
    private final Vector[] tangents;

    private final Vector[] sides;
    private final double[] knots;
    private final List<Gauge> gauges = new ArrayList<>();

    /** For each beam, the first gauge of its start; those of its end follow. */
    private final int[] starts;

    private final double longestBay;
    private final Beam sample;

    InfluenceLines(Equilibrium finished) {
        BridgeMesh bridge = finished.bridge();
        GirderMesh girder = bridge.girder();
        reading = new Reciprocity(finished.solution());
        this.finished = finished;
        bearings = girder.bearings().stream().map(BearingMesh::name).toList();
        tangents = IntStream.rangeClosed(0, girder.grid().beams())
                .mapToObj(place -> Vector.X.turned(girder.heading(place)))
                .toArray(Vector[]::new);
        sides = IntStream.range(0, girder.grid().beams())
                .mapToObj(beam -> bridge.beam(girder.member(beam)).side())
                .toArray(Vector[]::new);
        starts = new int[girder.grid().beams()];
        knots = IntStream.rangeClosed(0, starts.length)
                .mapToDouble(girder.grid()::x)
                .toArray();
        int last = -1;
        for (int i = 0; i < starts.length; i++) {
            Beam beam = bridge.beam(girder.member(i));
            if (beam.start() != last) {
                addGauges(beam.start());
            }
            starts[i] = gauges.size() - GAUGES;
            last = beam.end();
            addGauges(last);
        }
        longestBay = girder.longestBay();
        sample = bridge.beam(girder.member(0));
    }

    private void addGauges(int node) {
        gauges.add(reading.node(node, Vector.down(1), Vector.ZERO));
        gauges.add(reading.node(node, Vector.ZERO, Vector.Y));
        gauges.add(reading.node(node, Vector.ZERO, Vector.X));
    }

    /** Uses each measure's lines, on all cores if asked to. Each core holds one batch of lines at a time. */
    <T> List<T> use(List<Measure> measures, boolean inParallel, BiFunction<Integer, InfluenceSurface, T> use) {
        int cores = inParallel ? ForkJoinPool.getCommonPoolParallelism() + 1 : 1;
        List<T> results = new ArrayList<>();
        while (results.size() < measures.size()) {
            Require.notInterrupted();
            int first = results.size();
            List<Measure> some = measures.subList(first, Math.min(first + cores * Reciprocity.BATCH, measures.size()));
            List<Probe> read = some.stream()
                    .map(measure -> measure.sensor(finished).probe().apply(reading))
                    .toList();
            int batch = (some.size() + cores - 1) / cores;
            IntStream starts =
                    IntStream.range(0, (some.size() + batch - 1) / batch).map(i -> i * batch);
            (inParallel ? starts.parallel() : starts)
                    .mapToObj(from -> {
                        List<Probe> own = read.subList(from, Math.min(from + batch, read.size()));
                        double[][] moved = reading.influence(
                                gauges, own.stream().map(Probe::gauge).toList());
                        return IntStream.range(0, own.size())
                                .mapToObj(k -> use.apply(
                                        first + from + k, surface(some.get(from + k), own.get(k), column(moved, k))))
                                .toList();
                    })
                    .toList()
                    .forEach(results::addAll);
        }
        return results;
    }

    private static double[] column(double[][] rows, int index) {
        double[] column = new double[rows.length];
        for (int row = 0; row < column.length; row++) {
            column[row] = rows[row][index];
        }
        return column;
    }

    /** Returns the value and the slope at both ends of each beam. */
    private double[] ends(double[] moved, List<Probe.Twisted> direct, double y) {
        double[] ends = new double[4 * starts.length];
        for (int beam = 0; beam < starts.length; beam++) {
            for (int end = 0; end < 2; end++) {
                int gauge = starts[beam] + end * GAUGES;
                ends[4 * beam + 2 * end] = moved[gauge];
                ends[4 * beam + 2 * end + 1] = turn(moved, gauge, sides[beam]);
            }
            if (y != 0) {
                tilt(
                        ends,
                        beam,
                        -y * turn(moved, starts[beam], tangents[beam]),
                        -y * turn(moved, starts[beam] + GAUGES, tangents[beam + 1]));
            }
        }
        direct.forEach(
                one -> tilt(ends, one.beam(), one.atStart() ? y * one.size() : 0, one.atStart() ? 0 : y * one.size()));
        return ends;
    }

    /** Adds a straight line to one beam's. */
    private void tilt(double[] ends, int beam, double first, double last) {
        double slope = (last - first) / (knots[beam + 1] - knots[beam]);
        ends[4 * beam] += first;
        ends[4 * beam + 1] += slope;
        ends[4 * beam + 2] += last;
        ends[4 * beam + 3] += slope;
    }

    private static double turn(double[] moved, int gauge, Vector axis) {
        return moved[gauge + 1] * axis.y() + moved[gauge + 2] * axis.x();
    }

    private InfluenceSurface surface(Measure measure, Probe probe, double[] moved) {
        double sinking = 0;
        double twisting = probe.twisted().stream()
                .mapToDouble(one -> Math.abs(one.size()))
                .sum();
        for (int gauge = 0; gauge < moved.length; gauge += GAUGES) {
            sinking = Math.max(sinking, Math.abs(moved[gauge]));
            twisting = Math.max(twisting, Math.abs(moved[gauge + 2]));
        }
        DoubleFunction<CubicLine> at = y -> line(measure, probe, ends(moved, probe.twisted(), y));
        EffectKind kind = EffectKind.of(measure, bearings);
        return twisting * longestBay <= EVEN * sinking
                        && finished.bridge().girder().isStraight()
                ? InfluenceSurface.even(new Lobes(at.apply(0), kind))
                : new InfluenceSurface(at, kind);
    }

    private CubicLine line(Measure measure, Probe probe, double[] nodal) {
        double[] cuts = knots;
        double[] ends = nodal;
        for (Direct direct : probe.direct()) {
            int beam = direct.beam();
            ends[4 * beam] -= direct.value(cuts[beam]);
            ends[4 * beam + 1] -= direct.slope(cuts[beam]);
            if (direct.x() > cuts[beam] && direct.x() < cuts[beam + 1]) {
                ends = split(ends, beam, direct.x());
                cuts = inserted(cuts, beam + 1, direct.x());
            }
            if (direct.x() > cuts[beam]) {
                for (int end = 0; end < 2; end++) {
                    ends[4 * beam + 2 * end] += direct.value(cuts[beam + end]);
                    ends[4 * beam + 2 * end + 1] += direct.slope(cuts[beam + end]);
                }
            }
        }
        CubicLine line = new CubicLine(cuts, ends);
        return Require.noOverflow(line.height()) > rounding(measure)
                ? line
                : new CubicLine(new double[] {line.start(), line.end()}, new double[4]);
    }

    private double[] split(double[] ends, int beam, double x) {
        CubicLine whole = new CubicLine(knots, ends);
        return inserted(ends, 4 * beam + 2, whole.at(x), whole.slopeAt(x), whole.at(x), whole.slopeAt(x));
    }

    private static double[] inserted(double[] values, int at, double... more) {
        double[] all = Arrays.copyOf(values, values.length + more.length);
        System.arraycopy(values, at, all, at + more.length, values.length - at);
        System.arraycopy(more, 0, all, at, more.length);
        return all;
    }

    /** Rounding, as at a free end's moment, would draw loads to meaningless places, and slowly. */
    private double rounding(Measure measure) {
        double stretch = NO_MOVEMENT / sample.law().stretch().stiffness();
        return switch (measure.quantity().dimension()) {
            case LENGTH -> stretch;
            case ANGLE -> stretch / longestBay;
            case MOMENT -> ROUNDING * longestBay;
            case NONE -> 0;
            default -> ROUNDING;
        };
    }
}
