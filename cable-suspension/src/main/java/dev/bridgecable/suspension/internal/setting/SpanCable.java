package dev.bridgecable.suspension.internal.setting;

import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One span's cable with its lengths fixed, and what hangs from it. Nobody changes its arrays. */
public final class SpanCable {
    public final LaidSpan span;

    /** The segments as cut, from fixed point to fixed point, at the design temperature. */
    public final double[] lengths;

    /** Each node's load. */
    public final double[] loads;

    /** {@code 1 + α ΔT}, by which lengths grow and the weight for each length shrinks. */
    public final double expansion;

    /** For each unstressed length at this temperature. */
    public final double weight;

    public final double compliance;

    private final double warming;

    /** The hangers that pull it across, from the left. */
    public final List<Tether> tethers;

    /** The whole unstressed length at this temperature. */
    public final double length;

    /** Segments between unloaded nodes hang as one catenary: a run. Each ends with its load. */
    final double[] runLengths;

    final double[] runLoads;

    /** The first segment of each run. */
    final int[] runStarts;

    /** The mean and the variance along the cable of V less its start value, from which a first H is guessed. */
    final double meanLoad;

    final double loadVariance;

    /** The weight is for each unstressed length at the design temperature. */
    public SpanCable(
            LaidSpan span,
            double[] lengths,
            double[] loads,
            List<Tether> tethers,
            double weight,
            double compliance,
            double warming) {
        this.tethers = tethers;
        this.span = span;
        this.lengths = lengths;
        this.loads = loads;
        this.compliance = compliance;
        this.warming = warming;
        expansion = 1 + span.section().thermalExpansion() * warming;
        if (!(expansion > 0.9 && expansion < 1.1)) {
            throw Diagnostic.of(
                            "a temperature change of {} would change the cable's length by over 10%."
                                    + " Check it, and the section's thermal_expansion.",
                            new Amount(warming, TEMPERATURE))
                    .about("temperature_change", warming)
                    .invalid();
        }
        this.weight = weight / expansion;
        int runs = 1;
        for (double load : loads) {
            runs += load == 0 ? 0 : 1;
        }
        runLengths = new double[runs];
        runLoads = new double[runs];
        runStarts = new int[runs];
        for (int i = 0, run = 0; i < lengths.length; i++) {
            runLengths[run] += lengths[i] * expansion;
            if (i < loads.length && loads[i] != 0) {
                runLoads[run++] = loads[i];
                runStarts[run] = i + 1;
            }
        }
        double total = 0;
        double vertical = 0;
        double first = 0;
        double second = 0;
        for (int run = 0; run < runs; run++) {
            double own = this.weight * runLengths[run];
            double middle = vertical + own / 2;
            total += runLengths[run];
            first += runLengths[run] * middle;
            second += runLengths[run] * (middle * middle + own * own * (1. / 12));
            vertical += own + runLoads[run];
        }
        length = total;
        meanLoad = first / total;
        loadVariance = Math.max(0, second / total - meanLoad * meanLoad);
    }

    /** Returns a span's bare cable. */
    public static SpanCable bare(LaidSpan span, double[] lengths, double warming) {
        Section section = span.section();
        return new SpanCable(
                span,
                lengths,
                new double[lengths.length - 1],
                List.of(),
                section.bareWeight(),
                1 / section.axialStiffness(),
                warming);
    }

    /** Returns this cable with a share of the change to another's lengths, loads, weight and temperature. */
    public SpanCable toward(SpanCable other, double share) {
        double asCut = (1 - share) * weight * expansion + share * other.weight * other.expansion;
        return new SpanCable(
                span,
                between(lengths, other.lengths, share),
                between(loads, other.loads, share),
                tethers.size() != other.tethers.size()
                        ? other.tethers
                        : IntStream.range(0, tethers.size())
                                .mapToObj(i -> tethers.get(i).toward(other.tethers.get(i), share))
                                .toList(),
                asCut,
                compliance,
                warming + share * (other.warming - warming));
    }

    private static double[] between(double[] from, double[] to, double share) {
        double[] between = new double[from.length];
        Arrays.setAll(between, i -> from[i] + share * (to[i] - from[i]));
        return between;
    }

    /** Returns the whole unstressed length at the design temperature. */
    public double cutLength() {
        return length / expansion;
    }

    /** Returns the segments, all changed in proportion so that the span is longer by an amount. */
    public double[] lengthsLongerBy(double extra) {
        double scale = 1 + extra / cutLength();
        double[] scaled = new double[lengths.length];
        Arrays.setAll(scaled, i -> lengths[i] * scale);
        return scaled;
    }

    /** Returns a segment's unstressed length clear of the saddles, at this temperature. */
    public double freeLength(int segment, SpanPose pose) {
        return clear(lengths[segment] * expansion, segment, lengths.length, pose);
    }

    double freeRun(int run, SpanPose pose) {
        return clear(runLengths[run], run, runLengths.length, pose);
    }

    private static double clear(double length, int index, int count, SpanPose pose) {
        return length - (index == 0 ? pose.arcStart() : 0) - (index == count - 1 ? pose.arcEnd() : 0);
    }

    double totalLoad() {
        double total = weight * length;
        for (double load : runLoads) {
            total += load;
        }
        return total;
    }

    /** The cable's level, from the left IP, and its slope in its own vertical plane. */
    public record Level(double z, double slope) {}

    /** Returns the cable at the x midway between the finished IPs. */
    public Level middle(SpanPose pose) {
        Piece piece = new Piece();
        double h = pose.horizontal();
        double x = pose.startX();
        double z = pose.startZ();
        double vertical = pose.verticalStart();
        int run = 0;
        for (; run < runLengths.length - 1; run++) {
            piece.hang(pose.plan(runStarts[run]), vertical, freeRun(run, pose), compliance, weight);
            if (x + h * piece.reach >= span.run() / 2) {
                break;
            }
            x += h * piece.reach;
            z += piece.rise;
            vertical = piece.verticalEnd + runLoads[run];
        }
        double plan = pose.plan(runStarts[run]);
        piece.hangAcross(span.run() / 2 - x, h, plan, vertical, compliance, weight);
        return new Level(z + piece.rise, piece.verticalEnd / plan);
    }
}
