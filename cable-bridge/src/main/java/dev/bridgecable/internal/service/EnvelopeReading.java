package dev.bridgecable.internal.service;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.report.EnvelopeDrawings;
import dev.bridgecable.internal.report.EnvelopeTables;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.traffic.InfluenceSurface;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.internal.traffic.Traffic;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Section;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.TrafficEnvelope;
import dev.bridgecable.traffic.MovingLoad;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one {@link TrafficEnvelope}. */
public final class EnvelopeReading implements TrafficEnvelope {
    /** Mirror images on a symmetric bridge agree to this share, so the left one governs on every machine. */
    private static final double MIRRORED = 1e-7;

    private record Bounds(double max, double min, double dead) {}

    private final TrafficJob job;
    private final Map<Subject, Bounds> known = new HashMap<>();
    private final Map<SummaryFigure, PeakReading> governing = new ConcurrentHashMap<>();
    private final List<Subject> named;
    /** Where the girder's extremes were sought: from the left, and of two sides the left first. */
    private final List<Subject> sections;

    private @Nullable FullSolves solved;

    /** Places the traffic for every result that the tables give, and for some more whose placements they list. */
    public EnvelopeReading(TrafficJob job, List<Subject> named) {
        this.job = job;
        this.named = List.copyOf(named);
        InfluenceLines lines = job.lines();
        GirderSearch search = new GirderSearch(bridge().girder());
        List<Subject> wanted =
                Stream.concat(job.subjects(search).stream(), named.stream()).toList();
        while (!wanted.isEmpty()) {
            List<Bounds> found = bounds(lines, wanted);
            for (int i = 0; i < wanted.size(); i++) {
                known.put(wanted.get(i), found.get(i));
            }
            wanted = search.next(this::size);
        }
        sections = search.sections().stream()
                .sorted(Comparator.comparingDouble(Subject::x).thenComparing(section -> !section.otherSide()))
                .toList();
    }

    private List<Bounds> bounds(InfluenceLines lines, List<Subject> subjects) {
        Totals dead = Totals.dead(finished());
        return lines.use(subjects, job.isHeavy(), (index, of) -> {
            Subject subject = subjects.get(index);
            InfluenceSurface surface = of.surface();
            return new Bounds(
                    traffic().place(surface, 1).value(1),
                    traffic().place(surface, -1).value(-1),
                    subject.kind().isMovement() ? 0 : dead.of(subject));
        });
    }

    /** Finds where the loads stand for some peaks, which keep that. */
    void place(List<PeakReading> peaks) {
        List<PlacedLoads> found = job.lines()
                .use(
                        peaks.stream().map(PeakReading::measure).toList(),
                        job.isHeavy(),
                        (index, of) ->
                                traffic().place(of.surface(), peaks.get(index).sign()));
        for (int i = 0; i < peaks.size(); i++) {
            peaks.get(i).keep(found.get(i));
        }
    }

    public static EnvelopeReading of(TrafficEnvelope envelope) {
        return (EnvelopeReading) envelope;
    }

    List<Subject> judged() {
        return job.judged();
    }

    public Traffic traffic() {
        return job.traffic();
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
        return bounds != null ? bounds : bounds(job.lines(), List.of(subject)).get(0);
    }

    /** Returns the cuts at which a result of the girder is known, from the left. */
    public List<Subject> sections(Kind kind) {
        return sections.stream().filter(section -> section.kind() == kind).toList();
    }

    @Override
    public Map<String, TrafficEnvelope.Peak> governing() {
        Map<String, TrafficEnvelope.Peak> all = new LinkedHashMap<>();
        SummaryFigure.ALL.forEach(extreme -> all.put(extreme.key(), governing(extreme)));
        return Collections.unmodifiableMap(all);
    }

    /** Returns the worst change along the whole girder. */
    public PeakReading governing(Kind kind, int sign) {
        return governing(new SummaryFigure(kind, sign, false));
    }

    /** Returns the worst along the whole girder. Of equal ones it is the leftmost, and cut on its right. */
    public PeakReading governing(SummaryFigure extreme) {
        return governing.computeIfAbsent(extreme, same -> {
            ToDoubleFunction<Subject> size = section -> size(extreme, section);
            Subject first = worst(sections(extreme.kind()), size).orElseThrow();
            return peak(worst(List.of(first.on(false), first), size).orElseThrow(), extreme.sign());
        });
    }

    private double size(SummaryFigure extreme, Subject section) {
        return extreme.sign() * extreme.of(peak(section, extreme.sign()));
    }

    /** Returns the item of the greatest size; of those that differ only as mirror images do, the first. */
    public static <T> Optional<T> worst(List<T> items, ToDoubleFunction<T> size) {
        T worst = null;
        double most = 0;
        for (T item : items) {
            double own = size.applyAsDouble(item);
            if (worst == null || own > most + MIRRORED * Math.abs(most)) {
                worst = item;
                most = own;
            }
        }
        return Optional.ofNullable(worst);
    }

    /** Returns the member of any cable whose stress has the widest range. */
    Optional<Subject> widestRange() {
        return worst(
                job.tensions().toList(),
                one -> (bounds(one).max - bounds(one).min) / section(one).area());
    }

    @Override
    public OptionalDouble slipSafety(String saddle) {
        List<String> names = saddles();
        if (names.isEmpty()) {
            throw Diagnostic.of("this bridge has no saddle. Ask for another result.")
                    .about("saddle")
                    .invalid();
        }
        double needed = Subjects.slips(bridge(), 1 + Require.named("saddle", saddle, names))
                .mapToDouble(cable -> Math.max(solved().total(cable, 1), -solved().total(cable, -1)))
                .max()
                .orElseThrow();
        return Readings.slipSafety(bridge(), needed);
    }

    /** Returns the names of the main cable's inner supports. */
    public List<String> saddles() {
        return IntStream.range(1, bridge().spans().size())
                .mapToObj(i -> bridge().supports().get(i).name())
                .toList();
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
        return section.safetyFactor(maxStress(cable) * section.area());
    }

    private double worstStress(Measure cable, ToDoubleFunction<Bounds> tension) {
        return Subjects.tensions(bridge(), Subject.of(cable))
                .mapToDouble(
                        one -> tension.applyAsDouble(bounds(one)) / section(one).area())
                .max()
                .orElseThrow();
    }

    public Section section(Subject cable) {
        return bridge().section(Subjects.member(bridge(), cable));
    }

    @Override
    public List<SolvedPeak> nonlinear() {
        return List.copyOf(solved().all());
    }

    public synchronized FullSolves solved() {
        if (solved == null) {
            solved = new FullSolves(this);
        }
        return solved;
    }

    /** Returns the warnings and the checks of this traffic, without the notes on how the bridge is modelled. */
    public Review doubts() {
        Review review = traffic().review();
        review.addAll(
                traffic().isFlattened()
                        ? solved().review()
                                .unproven("Cables and bearings under such traffic, but for what fails even so")
                        : solved().review());
        StateWarnings.offAxis(review, bridge(), traffic().places(), false);
        return review;
    }

    /** Returns the name of a cable's member, for a reader. */
    public String member(Subject cable) {
        return switch (cable.kind()) {
            case STAY -> "stay " + cable.name();
            case HANGER -> Subjects.rope(bridge(), cable).name();
            case ADDED_CABLE -> "cable " + cable.name();
            default -> "span " + cable.row() + ", cable";
        };
    }

    /** Returns the cables that a user has added. */
    public List<Subject> addedCables() {
        return Subjects.addedCables(bridge()).toList();
    }

    @Override
    public Review review() {
        Review all = Review.of(StateWarnings.notes(bridge()));
        all.addAll(doubts());
        return all;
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
