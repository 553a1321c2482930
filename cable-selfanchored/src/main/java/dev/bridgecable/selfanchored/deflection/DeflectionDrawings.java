package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.report.GirderMarks;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.theory.TheoryLines;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The pictures of a bridge and its load cases. */
final class DeflectionDrawings {
    /** More lines than this cannot be told apart in one drawing. */
    private static final int MOST_LINES = 5;

    /** Closed forms are drawn at this many parts of a span, whatever the stations. */
    private static final int PARTS = 96;

    private static final int HANGERS_DRAWN = 16;

    /** Kinks and jumps under point loads are drawn exactly, up to this many. */
    private static final int MOST_CORNERS = 500;

    private final BayLayout layout;

    DeflectionDrawings(BayLayout layout) {
        this.layout = layout;
    }

    List<Drawing> of(List<LoadCaseResult> cases) {
        List<Drawing> drawings = new ArrayList<>(List.of(elevation()));
        int groups = (cases.size() + MOST_LINES - 1) / MOST_LINES;
        for (int group = 0; group < groups; group++) {
            for (Quantity quantity : TheoryLines.QUANTITIES) {
                drawings.add(loadCases(
                        groups == 1 ? "" : "_" + (group + 1),
                        cases.subList(cases.size() * group / groups, cases.size() * (group + 1) / groups),
                        quantity));
            }
        }
        return drawings;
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
        return GirderMarks.bearings(
                        plot,
                        layout.bearings(),
                        x -> layout.bays().get(layout.spanAt(x)).deckZ(x))
                .build();
    }

    private Drawing loadCases(String suffix, List<LoadCaseResult> cases, Quantity quantity) {
        Plot plot = GirderMarks.plot(
                "load_cases_" + quantity.key() + suffix,
                "Load cases: " + quantity.words(),
                quantity,
                quantity.words(),
                quantity.dimension());
        for (LoadCaseResult result : cases) {
            double[] x = samples(result.loads().points().stream().mapToDouble(Loads.DeckPoint::x));
            plot.line(result.name(), curve(x, at -> result.value(Measure.at(quantity, at))));
            GirderMarks.loads(plot, result.name(), result.loads());
        }
        return GirderMarks.bearings(plot, layout.bearings(), x -> 0).build();
    }

    /** Returns points along the girder, with one just to each side of every support and corner. */
    private double[] samples(DoubleStream corners) {
        double beside = 10 * layout.tolerance();
        return DoubleStream.concat(
                        layout.stations(PARTS).stream().mapToDouble(x -> x),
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
}
