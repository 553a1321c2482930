package dev.bridgecable.traffic;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.service.GirderSearch;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.internal.traffic.TrafficJob;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.structure.Traffic;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The extremes that one traffic gives, by any theory, each with the loads at their own worst places. They are changes from the finished state, on its tangent, and within
 * 0.05% of the worst placement's. The extreme of one {@link Measure} costs one influence line; all the stations are worked out once, when first needed. Immutable.
 */
@SuppressWarnings("exports") // As the constructor, which is hidden.
public class Envelope implements Result {
    /** One extreme. An envelope keeps only values, so the loads are placed again when asked for. */
    public final class Peak {
        private final Measure measure;
        private final int sign;
        private final Bounds bounds;
        /** Threads that race find equal values. */
        private volatile @Nullable Loads placed;

        private Peak(Measure measure, int sign, Bounds bounds) {
            this.measure = measure;
            this.sign = sign;
            this.bounds = bounds;
        }

        /** Returns what it is of. */
        public Measure measure() {
            return measure;
        }

        /** Returns 1 for a maximum and -1 for a minimum. */
        public int sign() {
            return sign;
        }

        /** Returns the change from the finished state, in the measure's dimension. */
        public double value() {
            return sign > 0 ? bounds.max : bounds.min;
        }

        /** Returns the dead load's part. A movement has none, even where added members moved it, and nor has anything in deflection theory. */
        public double dead() {
            return bounds.dead;
        }

        /** Returns the change with the dead load's part. */
        public double total() {
            return bounds.dead + value();
        }

        /** Returns the factored loads that give it. Solve them for the forces that go with it. A force at a jump of the line stands just to its worse side. */
        public Loads placement() {
            if (placed == null) {
                place(List.of(this));
            }
            return Objects.requireNonNull(placed);
        }

        double of(SummaryFigure figure) {
            return figure.total() ? total() : value();
        }

        Phrase label() {
            return Phrase.of(sign > 0 ? "greatest " : "least ", measure.phrase());
        }

        @Override
        public String toString() {
            return label() + ": " + Numbers.significant(value(), 6)
                    + (dead() == 0 ? "" : ", in all " + Numbers.significant(total(), 6));
        }
    }

    private record Bounds(double max, double min, double dead) {}

    /** All that the tables give. The sections are from the left, and of two sides the left first. */
    private record Survey(Map<Measure, Bounds> known, List<Measure> sections, List<SummaryFigure> figures) {}

    final TrafficJob job;
    /** The further results whose placements are listed. */
    final List<Measure> named;

    private final Function<Envelope, Review> checks;
    private final Map<SummaryFigure, Peak> governing = new ConcurrentHashMap<>();
    private volatile @Nullable Survey survey;

    /** @hidden */
    public Envelope(TrafficJob job, List<Measure> named, Function<Envelope, Review> checks) {
        this.job = job;
        this.named = List.copyOf(named);
        this.checks = checks;
    }

    /** Returns the traffic's name. */
    public String name() {
        return job.traffic().name();
    }

    /** Returns the loads that were placed. */
    public Traffic traffic() {
        return job.traffic();
    }

    /** Returns the x of the girder's stations [length], from the left. */
    public List<Double> stations() {
        return job.lines().stations();
    }

    /** Returns the greatest change of any result. It is never negative, as the bridge may be empty. */
    public Peak max(Measure measure) {
        return peak(measure, 1);
    }

    /** Returns the least change of any result, which is never positive. */
    public Peak min(Measure measure) {
        return peak(measure, -1);
    }

    /** Returns the greatest change of a quantity anywhere that the tables give it; of equal ones, the leftmost. Moment, shear and level are those of the continuous girder. */
    public Peak max(Quantity quantity) {
        return governing(new SummaryFigure(quantity, 1, false));
    }

    /** Returns the least. */
    public Peak min(Quantity quantity) {
        return governing(new SummaryFigure(quantity, -1, false));
    }

    /**
     * Returns the extremes of the continuous girder, on either side of every cut, by their keys in files: {@code moment_max}
     * and {@code moment_min}, the same for {@code shear} and {@code dz}, and with the dead load {@code total_moment_max} to
     * {@code total_shear_min}.
     */
    public Map<String, Peak> governing() {
        Map<String, Peak> all = new LinkedHashMap<>();
        figures().forEach(figure -> all.put(figure.key(), governing(figure)));
        return Collections.unmodifiableMap(all);
    }

    /** Returns the maximum ({@code sign = 1}) or the minimum ({@code -1}). */
    public Peak peak(Measure measure, int sign) {
        Survey done = survey;
        Bounds bounds = done == null ? null : done.known.get(measure);
        return new Peak(
                measure,
                sign,
                bounds != null ? bounds : bounds(List.of(measure)).get(0));
    }

    List<SummaryFigure> figures() {
        return survey().figures;
    }

    /** Of equal ones it is the leftmost, and cut on its right. */
    Peak governing(SummaryFigure figure) {
        List<Measure> all = everywhere(figure.quantity());
        return governing.computeIfAbsent(figure, same -> {
            ToDoubleFunction<Measure> size =
                    measure -> figure.sign() * peak(measure, figure.sign()).of(figure);
            Measure first = Numbers.worst(all, size)
                    .orElseThrow(() -> Diagnostic.of(
                                    "the envelope's tables have no {}. Ask for it by a Measure.", figure.quantity())
                            .about("quantity")
                            .invalid());
            return peak(Numbers.worst(List.of(first.on(false), first), size).orElseThrow(), figure.sign());
        });
    }

    /** Returns the places at which a quantity is known, from the left. */
    List<Measure> everywhere(Quantity quantity) {
        Collection<Measure> all = figures().contains(new SummaryFigure(quantity, 1, false))
                ? survey().sections
                : survey().known.keySet();
        return all.stream().filter(measure -> measure.quantity() == quantity).toList();
    }

    /** Returns a rope's twin, or the cut left of a station; the same again where there is no other. */
    Measure otherSideOf(Measure measure) {
        return survey().known.containsKey(measure.on(true)) ? measure.on(true) : measure;
    }

    /** Finds where the loads stand for some peaks, which keep that. */
    void place(List<Peak> peaks) {
        List<PlacedLoads> found = job.lines()
                .use(
                        peaks.stream().map(Peak::measure).toList(),
                        job.isHeavy(),
                        (index, surface) -> job.applied().place(surface, peaks.get(index).sign));
        for (int i = 0; i < peaks.size(); i++) {
            peaks.get(i).placed =
                    found.get(i).loads(name() + ": " + peaks.get(i).label(), job.lines()::standing);
        }
    }

    /** Returns its warnings and checks, without the notes on how the bridge is modelled. */
    Review doubts() {
        figures();
        return job.applied().review().addAll(checks.apply(this));
    }

    private Survey survey() {
        Survey done = survey;
        if (done == null) {
            GirderSearch search = job.lines().search();
            Map<Measure, Bounds> known = new LinkedHashMap<>();
            List<Measure> wanted =
                    Stream.concat(job.measures(search).stream(), named.stream()).toList();
            while (!wanted.isEmpty()) {
                Iterator<Bounds> found = bounds(wanted).iterator();
                wanted.forEach(measure -> known.put(measure, found.next()));
                wanted = search.next((figure, at) ->
                        figure.sign() * new Peak(at, figure.sign(), Objects.requireNonNull(known.get(at))).of(figure));
            }
            done = new Survey(
                    known,
                    search.sections().stream()
                            .sorted(Comparator.comparingDouble(Measure::x)
                                    .thenComparing(section -> !section.otherSide()))
                            .toList(),
                    search.figures());
            survey = done;
        }
        return done;
    }

    private List<Bounds> bounds(List<Measure> measures) {
        return job.lines()
                .use(
                        measures,
                        job.isHeavy(),
                        (index, surface) -> new Bounds(
                                job.applied().place(surface, 1).value(1),
                                job.applied().place(surface, -1).value(-1),
                                job.lines().dead(measures.get(index))));
    }

    @Override
    public Units units() {
        return job.lines().units();
    }

    @Override
    public String title() {
        return alone().title();
    }

    @Override
    public String description() {
        return alone().description();
    }

    @Override
    public List<KeyFigure> keyFigures() {
        return alone().keyFigures();
    }

    @Override
    public Data data() {
        return EnvelopeKeys.summary(this);
    }

    @Override
    public List<Table> tables() {
        return alone().tables();
    }

    @Override
    public List<Drawing> drawings() {
        return alone().drawings();
    }

    @Override
    public Review review() {
        return job.lines().notes().addAll(doubts());
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }

    private Envelopes alone() {
        return new Envelopes(List.of(this));
    }
}
