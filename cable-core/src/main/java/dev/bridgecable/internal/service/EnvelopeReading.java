package dev.bridgecable.internal.service;

import dev.bridgecable.internal.Review;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.girder.GirderSeat;
import dev.bridgecable.internal.report.EnvelopeDrawings;
import dev.bridgecable.internal.report.EnvelopeTables;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.internal.traffic.Lobes;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Table;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.TrafficEnvelope;
import dev.bridgecable.traffic.MovingLoad;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one {@link TrafficEnvelope}. */
public final class EnvelopeReading implements TrafficEnvelope {
    /** Mirror images on a symmetric bridge agree to this share, so the left one governs on every machine. */
    private static final double MIRRORED = 1e-7;

    private record Bounds(double max, double min, double dead) {}

    private final TrafficJob job;
    private final Map<Subject, Bounds> known = new HashMap<>();
    private final Map<String, PeakReading> governing = new ConcurrentHashMap<>();
    private final List<Subject> named;
    private @Nullable List<PeakReading.InFull> solved;

    /** Places the traffic for every result that the tables give, and for some more whose placements they list. */
    public EnvelopeReading(TrafficJob job, List<Subject> named) {
        this.job = job;
        this.named = List.copyOf(named);
        List<Subject> subjects =
                Stream.concat(job.subjects().stream(), named.stream()).toList();
        List<Bounds> found = job.lines().use(subjects, job.isHeavy(), this::bounds);
        for (int i = 0; i < subjects.size(); i++) {
            known.put(subjects.get(i), found.get(i));
        }
    }

    private Bounds bounds(Subject subject, Probe probe, CubicLine line) {
        Lobes lobes = new Lobes(line, probe.kind());
        return new Bounds(
                job.traffic().place(lobes, 1).value(1),
                job.traffic().place(lobes, -1).value(-1),
                probe.dead());
    }

    PlacedLoads place(Subject subject, int sign) {
        return job.lines()
                .use(subject, (same, probe, line) -> job.traffic().place(new Lobes(line, probe.kind()), sign));
    }

    public Framework.Finished finished() {
        return job.finished();
    }

    public BridgeMesh bridge() {
        return job.finished().bridge();
    }

    public double y() {
        return job.y();
    }

    public List<MovingLoad> loads() {
        return job.loads();
    }

    /** Returns the further results whose placements were asked for. */
    public List<Subject> named() {
        return named;
    }

    @Override
    public String name() {
        return job.name();
    }

    @Override
    public List<Double> stations() {
        return bridge().girder().stationsX();
    }

    @Override
    public PeakReading max(Measure measure) {
        return peak(Subject.of(measure), 1);
    }

    @Override
    public PeakReading min(Measure measure) {
        return peak(Subject.of(measure), -1);
    }

    /** Returns the maximum ({@code sign = 1}) or the minimum ({@code -1}). */
    public PeakReading peak(Subject subject, int sign) {
        Bounds bounds = bounds(subject);
        return new PeakReading(this, subject, sign, sign > 0 ? bounds.max : bounds.min, bounds.dead);
    }

    /** Returns a rope's twin, or the cut left of a station; the same again where there is no other. */
    public Subject otherSideOf(Subject subject) {
        return known.containsKey(subject.on(true)) ? subject.on(true) : subject;
    }

    private Bounds bounds(Subject subject) {
        Bounds bounds = known.get(subject);
        return bounds != null ? bounds : job.lines().use(subject, this::bounds);
    }

    /** Returns the cuts at which a result of the girder is known, from the left. */
    public List<Subject> sections(Kind kind) {
        return job.sections(kind);
    }

    /** Returns the worst of all stations; of equal ones, the leftmost. */
    public PeakReading governing(Kind kind, int sign) {
        return governing.computeIfAbsent(
                kind.key(sign),
                key -> sections(kind).stream()
                        .map(section -> peak(section, sign))
                        .reduce((worst, next) -> isWorse(sign * next.value(), sign * worst.value()) ? next : worst)
                        .orElseThrow());
    }

    public static boolean isWorse(double size, double than) {
        return size > than * (1 + MIRRORED);
    }

    @Override
    public double stressRange(Measure cable) {
        return worstStress(cable, bounds -> bounds.max - bounds.min);
    }

    @Override
    public double maxStress(Measure cable) {
        return worstStress(cable, bounds -> bounds.dead + bounds.max);
    }

    @Override
    public OptionalDouble safetyFactor(Measure cable) {
        Section section = section(Subject.of(cable));
        return CableWarnings.safetyFactor(section, maxStress(cable) * section.area());
    }

    private double worstStress(Measure cable, ToDoubleFunction<Bounds> tension) {
        return job.tensions(Subject.of(cable))
                .mapToDouble(
                        one -> tension.applyAsDouble(bounds(one)) / section(one).area())
                .max()
                .orElseThrow();
    }

    public Section section(Subject cable) {
        return bridge().section(Probes.member(bridge(), cable));
    }

    @Override
    public List<SolvedPeak> nonlinear() {
        return List.copyOf(solved());
    }

    public synchronized List<PeakReading.InFull> solved() {
        if (solved == null) {
            solved = Stream.of(governing(Kind.MOMENT, 1), governing(Kind.MOMENT, -1), governing(Kind.DZ, -1))
                    .map(peak -> peak.inFull(job.finished()))
                    .toList();
        }
        return solved;
    }

    /** Returns the warnings of this traffic, without the notes on how the bridge is modelled. */
    public List<Diagnostic> doubts() {
        Review warnings = Review.of(job.traffic().warnings());
        ServiceLimits limits = new ServiceLimits(bridge(), warnings);
        for (int i = 0; i < bridge().spans().size(); i++) {
            limits.cable(i, maxTension(Subject.inRow(Kind.HORIZONTAL_FORCE, i + 1, 1)));
            ropes(
                    limits,
                    Kind.HANGER,
                    bridge().spans().get(i).hangers(),
                    bridge().margins().hanger());
        }
        bridge().fans()
                .forEach(fan ->
                        ropes(limits, Kind.STAY, fan.stays(), bridge().margins().cable()));
        limits.uplift(
                bridge().girder().layout().seats(),
                GirderSeat::name,
                seat -> min(Measure.reaction(seat.name())).total());
        solved().forEach(peak -> warnings.addAll(peak.warnings()));
        return warnings;
    }

    private void ropes(ServiceLimits limits, Kind kind, List<RopePart> row, double leastSafety) {
        limits.strength(
                kind == Kind.STAY ? "stay" : "hanger", row, leastSafety, rope -> maxTension(Subject.of(kind, rope)));
        Solution finished = job.finished().solution();
        ToDoubleFunction<RopePart> relief = rope -> job.tensions(Subject.of(kind, rope))
                .mapToDouble(one -> bounds(one).min)
                .min()
                .orElseThrow();
        limits.slack(
                row,
                rope -> 1
                        + relief.applyAsDouble(rope)
                                / finished.pullAtStart(rope.member()).length(),
                rope -> finished.pullAtEnd(rope.member()).length() + relief.applyAsDouble(rope));
    }

    private double maxTension(Subject cable) {
        return maxStress(cable) * section(cable).area();
    }

    @Override
    public List<Diagnostic> warnings() {
        Review all = Review.of(StateWarnings.notes(bridge()));
        all.addAll(doubts());
        return all.closed();
    }

    @Override
    public List<Table> tables() {
        return EnvelopeTables.of(List.of(this));
    }

    @Override
    public List<Drawing> drawings() {
        return EnvelopeDrawings.of(List.of(this));
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
