package dev.bridgecable.suspension.internal.site;

import dev.bridgecable.internal.Brackets;
import dev.bridgecable.internal.Differences;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.Seat;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SettingSolver;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import dev.bridgecable.suspension.internal.setting.SpanPose;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** One bare span between saddles that are held, as when its strands are sagged or surveyed. */
public final class HeldSpan {
    private final HungCable free;
    private final SpanCable cable;
    private final double freeWarming;

    private final Seat[] seats;

    /** The seats are all of the bridge's: the free cable's own, or those that a survey found. */
    HeldSpan(HungCable freeCable, int span, double freeWarming, Seat[] held) {
        free = freeCable.alone(span);
        seats = new Seat[] {held[span], held[span + 1]};
        cable = free.setting.cables[0];
        this.freeWarming = freeWarming;
    }

    /** Returns the span at a temperature change, as cut. */
    public HungCable at(double warming) {
        return hang(cable.lengths, warming, 0, 0);
    }

    /** Returns the span at the free cable's temperature, with other segments. */
    public HungCable withLengths(double[] lengths) {
        return hang(lengths, freeWarming, 0, 0);
    }

    /** The mid-span level's derivatives by temperature, by the right saddle's x and z, and by the length. */
    public record Rates(double perDegree, double perSpan, double perHeight, double perLength) {}

    Rates rates() {
        double expansion = Math.abs(cable.span.section().thermalExpansion());
        return new Rates(
                expansion == 0 ? 0 : slope(step -> at(freeWarming + step), probe() / (expansion * cable.length)),
                slope(step -> hang(cable.lengths, freeWarming, step, 0), probe()),
                slope(step -> hang(cable.lengths, freeWarming, 0, step), probe()),
                slope(step -> withLengths(cable.lengthsLongerBy(step)), probe()));
    }

    /** Returns how much longer than designed the span must be to hang at a surveyed level. */
    public double extraLength(double midSpanZ, double warming) {
        DoubleUnaryOperator miss =
                extra -> hang(cable.lengthsLongerBy(extra), warming, 0, 0).midSpanZ(0) - midSpanZ;
        double asCut = miss.applyAsDouble(0);
        if (Math.abs(asCut) <= 1e-12 * cable.length) {
            return 0;
        }
        double limit = Math.copySign(0.05 * cable.length, asCut);
        try {
            for (double extra = limit / 4096; Math.abs(extra) <= Math.abs(limit); extra *= 4) {
                if (miss.applyAsDouble(extra) * asCut <= 0) {
                    return Brackets.root(miss, Math.min(0, extra), Math.max(0, extra));
                }
            }
        } catch (NoSolutionException e) {
            throw new NoSolutionException(noLength(midSpanZ, asCut), e.history().orElse(null));
        }
        throw noLength(midSpanZ, asCut).noSolution();
    }

    private static Diagnostic noLength(double surveyed, double asCut) {
        return Diagnostic.of(
                        "no length within 5% of the design's hangs at a mid_span_z of {}; as cut it hangs at {}."
                                + " Check the level and the span's number.",
                        Amount.length(surveyed), Amount.length(surveyed + asCut))
                .about("mid_span_z", surveyed);
    }

    /** A small share of what the span has to give, by sag and by stretch: the scale on which it is linear. */
    private double probe() {
        SpanPose pose = free.poses[0];
        double turn = pose.angleEnd() - pose.angleStart();
        return 2e-3 * cable.length * Math.min(0.01, turn * turn / 24 + pose.tensionStart() * cable.compliance);
    }

    private static double slope(DoubleFunction<HungCable> state, double step) {
        return Differences.slope(at -> state.apply(at).midSpanZ(0), step);
    }

    private HungCable hang(double[] lengths, double warming, double dx, double dz) {
        SpanCable[] cables = {SpanCable.bare(cable.span, lengths, warming)};
        Seat[] moved = {seats[0], seats[1].shifted(dx, dz)};
        return SettingSolver.solve(new Setting(cables, moved, new double[2]), free);
    }
}
