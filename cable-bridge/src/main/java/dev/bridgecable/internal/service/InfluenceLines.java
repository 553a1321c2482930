package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.fe.solve.Reciprocity;
import dev.bridgecable.internal.service.Probe.Direct;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.internal.traffic.InfluenceSurface;
import dev.bridgecable.internal.traffic.Lobes;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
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

    /** The gauges of a node, in order: its sinking, its pitch, and the further sinking at y = 1 as it twists. */
    private static final int GAUGES = 3;

    /** Turns a result's lines into what is wanted of them. */
    interface Use<T> {
        T of(int index, Lines lines);
    }

    /** One result's lines, from how far each gauge moves. */
    final class Lines {
        final Probe probe;
        private final Subject subject;
        private final double[] moved;

        private Lines(Subject subject, Probe probe, double[] moved) {
            this.subject = subject;
            this.probe = probe;
            this.moved = moved;
        }

        CubicLine at(double y) {
            return line(subject, probe, ends(moved, probe.twisted(), y));
        }

        InfluenceSurface surface() {
            double sinking = 0;
            double twisting = Math.abs(probe.twisted().size());
            for (int gauge = 0; gauge < moved.length; gauge += GAUGES) {
                sinking = Math.max(sinking, Math.abs(moved[gauge]));
                twisting = Math.max(twisting, Math.abs(moved[gauge + 2]));
            }
            return twisting * longestBay <= EVEN * sinking
                    ? InfluenceSurface.even(new Lobes(at(0), probe.kind()))
                    : new InfluenceSurface(this::at, probe.kind());
        }
    }

    private final Reciprocity reading;
    private final Probes probes;
    private final double[] knots;
    private final List<Gauge> gauges = new ArrayList<>();

    /** For each beam, the first gauge of its start; those of its end follow. */
    private final int[] starts;

    private final double longestBay;
    private final Beam sample;

    InfluenceLines(Framework.Finished finished) {
        BridgeMesh bridge = finished.bridge();
        GirderMesh girder = bridge.girder();
        reading = new Reciprocity(finished.solution());
        probes = new Probes(finished, reading);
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

    static void requireLane(BridgeMesh bridge, double y) {
        if (Require.finite("y", y) != 0) {
            LoadCases.requireSpace(bridge, Place.NOWHERE, "y");
        }
    }

    private void addGauges(int node) {
        gauges.add(reading.node(node, Vector.down(1), Vector.ZERO));
        gauges.add(reading.node(node, Vector.ZERO, Vector.Y));
        gauges.add(reading.node(node, Vector.ZERO, Vector.X.times(-1)));
    }

    <T> T use(Subject subject, Use<T> use) {
        return use(List.of(subject), false, use).get(0);
    }

    /** Uses each subject's lines, on all cores if asked to. Each core holds one batch of lines at a time. */
    <T> List<T> use(List<Subject> subjects, boolean inParallel, Use<T> use) {
        int cores = inParallel ? ForkJoinPool.getCommonPoolParallelism() + 1 : 1;
        List<T> results = new ArrayList<>();
        while (results.size() < subjects.size()) {
            Require.notInterrupted();
            int first = results.size();
            List<Subject> some = subjects.subList(first, Math.min(first + cores * Reciprocity.BATCH, subjects.size()));
            List<Probe> read = some.stream().map(probes::of).toList();
            int batch = (some.size() + cores - 1) / cores;
            IntStream starts =
                    IntStream.range(0, (some.size() + batch - 1) / batch).map(i -> i * batch);
            (inParallel ? starts.parallel() : starts)
                    .mapToObj(from -> {
                        List<Probe> own = read.subList(from, Math.min(from + batch, read.size()));
                        double[][] moved = reading.influence(
                                gauges, own.stream().map(Probe::gauge).toList());
                        return IntStream.range(0, own.size())
                                .mapToObj(k -> use.of(
                                        first + from + k, new Lines(some.get(from + k), own.get(k), column(moved, k))))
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
    private double[] ends(double[] moved, Probe.Twisted direct, double y) {
        double[] ends = new double[4 * starts.length];
        for (int beam = 0; beam < starts.length; beam++) {
            int start = starts[beam];
            int end = start + GAUGES;
            double first = y * (moved[start + 2] + (beam == direct.place() ? direct.size() : 0));
            double last = y * (moved[end + 2] + (beam + 1 == direct.place() ? direct.size() : 0));
            double twisting = (last - first) / (knots[beam + 1] - knots[beam]);
            ends[4 * beam] = moved[start] + first;
            ends[4 * beam + 1] = moved[start + 1] + twisting;
            ends[4 * beam + 2] = moved[end] + last;
            ends[4 * beam + 3] = moved[end + 1] + twisting;
        }
        return ends;
    }

    private CubicLine line(Subject subject, Probe probe, double[] nodal) {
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
        return Require.noOverflow(line.height()) > rounding(subject)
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
    private double rounding(Subject subject) {
        double stretch = NO_MOVEMENT / sample.law().stretch().stiffness();
        return switch (subject.kind().dimension()) {
            case LENGTH -> stretch;
            case ANGLE -> stretch / longestBay;
            case MOMENT -> ROUNDING * longestBay;
            case NONE -> 0;
            default -> ROUNDING;
        };
    }
}
