package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Vector;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.fe.solve.Reciprocity;
import dev.bridgecable.internal.service.Probe.Direct;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.traffic.CubicLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes the influence lines of a lane at one y. By reciprocity each is how far that lane sinks under its result's gauge:
 * the beams' cubic on the axis, less y times their linear twist. For one thread.
 */
final class InfluenceLines {
    /** A force's line that stays under this, or a moment's under this share of L, is the solver's rounding. */
    private static final double ROUNDING = 1e-9;

    /** The same for a movement, as a share of what the load would stretch one beam. */
    private static final double NO_MOVEMENT = 1e-6;

    /** The gauges of a node, in order: its sinking, its pitch, and the further sinking of the lane as it twists. */
    private static final int GAUGES = 3;

    /** Turns a line into what is wanted of it. */
    interface Use<T> {
        T of(Subject subject, Probe probe, CubicLine line);
    }

    private final Reciprocity reading;
    private final Probes probes;
    private final double[] knots;
    private final List<Gauge> gauges = new ArrayList<>();

    /** For each beam, the first gauge of its start; those of its end follow. */
    private final int[] starts;

    private final double longestBay;
    private final Beam sample;

    InfluenceLines(Framework.Finished finished, double y) {
        BridgeMesh bridge = finished.bridge();
        GirderMesh girder = bridge.girder();
        requireLane(bridge, y);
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
                addGauges(beam.start(), y);
            }
            starts[i] = gauges.size() - GAUGES;
            last = beam.end();
            addGauges(last, y);
        }
        longestBay = girder.longestBay();
        sample = bridge.beam(girder.member(0));
    }

    static void requireLane(BridgeMesh bridge, double y) {
        if (Checks.finite("y", y) != 0) {
            LoadCases.requireSpace(bridge, Place.NOWHERE, "y");
        }
    }

    private void addGauges(int node, double y) {
        gauges.add(reading.node(node, Vector.down(1), Vector.ZERO));
        gauges.add(reading.node(node, Vector.ZERO, Vector.Y));
        gauges.add(reading.node(node, Vector.ZERO, Vector.X.times(-y)));
    }

    <T> T use(Subject subject, Use<T> use) {
        return use(List.of(subject), false, use).get(0);
    }

    /** Uses each subject's line, on all cores if asked to. Only one batch of lines is held at a time. */
    <T> List<T> use(List<Subject> subjects, boolean inParallel, Use<T> use) {
        List<T> results = new ArrayList<>();
        for (int first = 0; first < subjects.size(); first += Reciprocity.BATCH) {
            Checks.notInterrupted();
            List<Subject> some = subjects.subList(first, Math.min(first + Reciprocity.BATCH, subjects.size()));
            List<Probe> batch = some.stream().map(probes::of).toList();
            double[][] moved =
                    reading.influence(gauges, batch.stream().map(Probe::gauge).toList());
            IntStream lines = IntStream.range(0, batch.size());
            results.addAll((inParallel ? lines.parallel() : lines)
                    .mapToObj(k -> use.of(some.get(k), batch.get(k), line(some.get(k), batch.get(k), ends(moved, k))))
                    .toList());
        }
        return results;
    }

    /** Returns the value and the slope at both ends of each beam. */
    private double[] ends(double[][] moved, int line) {
        double[] ends = new double[4 * starts.length];
        for (int beam = 0; beam < starts.length; beam++) {
            int start = starts[beam];
            int end = start + GAUGES;
            double twisting = (moved[end + 2][line] - moved[start + 2][line]) / (knots[beam + 1] - knots[beam]);
            ends[4 * beam] = moved[start][line] + moved[start + 2][line];
            ends[4 * beam + 1] = moved[start + 1][line] + twisting;
            ends[4 * beam + 2] = moved[end][line] + moved[end + 2][line];
            ends[4 * beam + 3] = moved[end + 1][line] + twisting;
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
        return Checks.noOverflow(line.height()) > rounding(subject)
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
            default -> ROUNDING;
        };
    }
}
