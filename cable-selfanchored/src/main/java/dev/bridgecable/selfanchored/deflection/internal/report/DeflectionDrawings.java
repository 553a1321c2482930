package dev.bridgecable.selfanchored.deflection.internal.report;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.dimension;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.key;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.perForce;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.words;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.Effect;
import dev.bridgecable.selfanchored.deflection.Envelope;
import dev.bridgecable.selfanchored.deflection.Extreme;
import dev.bridgecable.selfanchored.deflection.InfluenceLine;
import dev.bridgecable.selfanchored.deflection.LoadCase;
import dev.bridgecable.selfanchored.deflection.LoadCaseResult;
import dev.bridgecable.selfanchored.deflection.PointLoad;
import dev.bridgecable.selfanchored.deflection.SpanResponse;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.theory.Stations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pictures of a result. Moments and deflections are drawn downward, the way the girder bends. */
public final class DeflectionDrawings {
    /** More lines than this cannot be told apart in one drawing. */
    private static final int MOST_LINES = 5;

    /** Closed forms are drawn at this many parts of a span, whatever the stations. */
    private static final int PARTS = 96;

    private static final int HANGERS_DRAWN = 16;

    /** Kinks and jumps under point loads are drawn exactly, up to this many. */
    private static final int MOST_CORNERS = 500;

    private final BayLayout layout;

    public DeflectionDrawings(BayLayout layout) {
        this.layout = layout;
    }

    public List<Drawing> of(DeflectionResult result) {
        List<Drawing> drawings = new ArrayList<>(List.of(elevation()));
        for (int i = 0; i < result.envelopes().size(); i++) {
            for (Quantity quantity : Stations.QUANTITIES) {
                drawings.add(envelope("envelope_" + (i + 1), result.envelopes().get(i), quantity));
            }
        }
        inGroups(
                result.loadCases(),
                (suffix, cases) ->
                        Stations.QUANTITIES.forEach(quantity -> drawings.add(loadCases(suffix, cases, quantity))));
        for (Quantity quantity : Quantity.values()) {
            inGroups(
                    result.influenceLines().stream()
                            .filter(line -> line.effect().quantity() == quantity)
                            .toList(),
                    (suffix, lines) -> drawings.add(influenceLines(suffix, lines, quantity)));
        }
        return List.copyOf(drawings);
    }

    private static <T> void inGroups(List<T> items, BiConsumer<String, List<T>> draw) {
        int groups = (items.size() + MOST_LINES - 1) / MOST_LINES;
        for (int group = 0; group < groups; group++) {
            draw.accept(
                    groups == 1 ? "" : "_" + (group + 1),
                    items.subList(items.size() * group / groups, items.size() * (group + 1) / groups));
        }
    }

    private Drawing elevation() {
        Plot plot = Plot.of("layout", "Layout; the hangers stand for the theory's membrane")
                .exaggerated();
        for (int span = 0; span < layout.bays().size(); span++) {
            Bay bay = layout.bays().get(span);
            double[] x = layout.stations(span, PARTS);
            if (bay.suspended()) {
                long panels = Math.max(2, Math.round(HANGERS_DRAWN * bay.length() / layout.longestSpan()));
                double[] hangers = Arrays.copyOfRange(layout.stations(span, (int) panels), 1, (int) panels);
                plot.segments("", curve(hangers, bay::cableZ), curve(hangers, bay::deckZ))
                        .grey();
            }
            if (bay.cabled()) {
                double[] ends = {bay.left(), bay.right()};
                plot.segments("", curve(ends, bay::cableZ), curve(ends, bay::deckZ))
                        .grey()
                        .heavy();
            }
            plot.line("Girder", curve(x, bay::deckZ)).heavy();
            if (bay.cabled()) {
                plot.line("Cable", curve(x, bay::cableZ));
            }
        }
        List<Bay> bays = layout.bays();
        return supports(
                        plot,
                        i -> i < bays.size()
                                ? bays.get(i).deckLeft()
                                : bays.get(i - 1).deckRight())
                .build();
    }

    private Drawing loadCases(String suffix, List<LoadCaseResult> cases, Quantity quantity) {
        Plot plot = diagram("load_cases_" + key(quantity) + suffix, "Load cases: " + words(quantity), quantity);
        for (LoadCaseResult result : cases) {
            double[] x = samples(result.loads().points().stream().mapToDouble(PointLoad::x));
            plot.line(result.name(), curve(x, at -> result.value(effect(quantity, at))));
            loads(plot, result.name(), result.loads());
        }
        return supports(plot, i -> 0).build();
    }

    private Drawing influenceLines(String suffix, List<InfluenceLine> lines, Quantity quantity) {
        Plot plot = Plot.of("influence_" + key(quantity) + suffix, "Influence lines: " + words(quantity))
                .x("x of the load", LENGTH)
                .y(words(quantity) + " per unit force", perForce(quantity));
        if (hangsDown(quantity)) {
            plot.downward();
        }
        for (InfluenceLine line : lines) {
            plot.line(QuantityNames.phrase(line.effect()), curve(samples(line.effect().x().stream()), line::ordinate));
        }
        return supports(plot, i -> 0).build();
    }

    private Drawing envelope(String name, Envelope envelope, Quantity quantity) {
        String title = envelope.name() + ": envelope of " + words(quantity) + ", with the governing traffic";
        Plot plot = diagram(name + "_" + key(quantity), title, quantity);
        Points upper = side(envelope, quantity, 1);
        Points lower = side(envelope, quantity, -1);
        plot.band("", lower, upper).grey();
        for (int sign : DeflectionKeys.SIGNS) {
            String label = sign > 0 ? "Greatest" : "Least";
            Extreme extreme = DeflectionKeys.governing(envelope, quantity, sign);
            double x = extreme.effect().x().orElseThrow();
            plot.line(label, sign > 0 ? upper : lower)
                    .markers(label, Points.at(x, extreme.value()))
                    .label("", extreme.value(), dimension(extreme.effect().quantity()), x, extreme.value());
            loads(plot, label, extreme.placement());
        }
        return supports(plot, i -> 0).build();
    }

    private static Plot diagram(String name, String title, Quantity quantity) {
        Plot plot = Plot.of(name, title).y(words(quantity), dimension(quantity));
        return hangsDown(quantity) ? plot.downward() : plot;
    }

    private static boolean hangsDown(Quantity quantity) {
        return quantity == Quantity.MOMENT || quantity == Quantity.DEFLECTION;
    }

    private static Effect effect(Quantity quantity, double x) {
        return quantity == Quantity.MOMENT
                ? Effect.moment(x)
                : quantity == Quantity.SHEAR ? Effect.shear(x) : Effect.deflection(x);
    }

    private static void loads(Plot plot, String label, LoadCase loads) {
        loads.patches().forEach(patch -> plot.patch(label, patch.from(), patch.to()));
        loads.points().forEach(point -> plot.arrow(label, point.x()));
    }

    private Plot supports(Plot plot, IntToDoubleFunction height) {
        List<BayLayout.Pier> piers = layout.piers();
        plot.markers(
                        "",
                        Points.indexed(piers.size(), i -> piers.get(i).x(), height)
                                .named(i -> piers.get(i).name()))
                .grey();
        for (int i = 0; i < piers.size(); i++) {
            plot.label(piers.get(i).name(), piers.get(i).x(), height.applyAsDouble(i));
        }
        return plot;
    }

    /** Returns points along the girder, with one just to each side of every support and corner. */
    private double[] samples(DoubleStream corners) {
        double beside = 10 * layout.tolerance();
        return DoubleStream.concat(
                        Arrays.stream(layout.stations(PARTS)),
                        DoubleStream.concat(
                                        corners.limit(MOST_CORNERS),
                                        layout.piers().stream().mapToDouble(BayLayout.Pier::x))
                                .flatMap(x -> DoubleStream.of(x - beside, x + beside)))
                .filter(x -> x >= layout.start() && x <= layout.end())
                .sorted()
                .toArray();
    }

    private static Points curve(double[] x, DoubleUnaryOperator y) {
        return Points.indexed(x.length, i -> x[i], i -> y.applyAsDouble(x[i]));
    }

    /** Returns one side of an envelope at the stations, and at the two extremes where those lie between them. */
    private static Points side(Envelope envelope, Quantity quantity, int sign) {
        List<double[]> points = new ArrayList<>();
        for (SpanResponse span : sign > 0 ? envelope.spansMax() : envelope.spansMin()) {
            double[] x = span.x();
            double[] y = Stations.values(span, quantity);
            IntStream.range(0, x.length).forEach(i -> points.add(new double[] {x[i], y[i]}));
        }
        for (Effect peak :
                List.of(envelope.max(quantity).effect(), envelope.min(quantity).effect())) {
            double x = peak.x().orElseThrow();
            if (points.stream().noneMatch(point -> point[0] == x)) {
                points.add(new double[] {x, (sign > 0 ? envelope.max(peak) : envelope.min(peak)).value()});
            }
        }
        points.sort(Comparator.comparingDouble(point -> point[0]));
        return Points.indexed(points.size(), i -> points.get(i)[0], i -> points.get(i)[1]);
    }
}
