package dev.bridgecable.drawing;

import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Units;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A picture of a result: plain SVG with no scripts and no ids, so that many can share a page. */
public final class Drawing {
    private static final int TITLE_HEIGHT = 32;
    /** About how many points of a drawing show their values on hover. */
    private static final int HOVER_POINTS = 900;

    private final String name;
    private final String title;
    private final Viewport.Layout layout;
    private final List<Series> series;

    /** The labels that hold amounts, by their plain text. */
    private final Map<String, Phrase> phrases;

    private final Annotations annotations;

    Drawing(
            String name,
            String title,
            Viewport.Layout layout,
            List<Series> series,
            Map<String, Phrase> phrases,
            Annotations annotations) {
        this.phrases = Map.copyOf(phrases);
        this.name = name;
        this.title = title;
        this.layout = layout;
        this.series = List.copyOf(series);
        this.annotations = annotations;
    }

    /** Returns a name in snake case that is unique in its result and fit for a file name. */
    public String name() {
        return name;
    }

    /** Returns the caption for a reader. */
    public String title() {
        return title;
    }

    /** Returns a whole SVG document, with its axes labelled in the given units. It has no scripts and no links. */
    public String toSvg(Units units) {
        List<Series> worded = series.stream()
                .map(one -> one.labelled(phrases.getOrDefault(one.label(), Phrase.of(one.label()))
                        .text(units)))
                .toList();
        return new Drawing(name, title, layout, worded, Map.of(), annotations).draw(units);
    }

    private String draw(Units units) {
        Legend legend = new Legend(series);
        Viewport frame = frame(units, TITLE_HEIGHT + legend.height() + annotations.loadsHeight() + 4);
        String height = Svg.number(frame.pageHeight());
        Svg svg = new Svg();
        svg.raw("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + Viewport.PAGE_WIDTH + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + Viewport.PAGE_WIDTH + " " + height + "\" role=\"img\" aria-label=\""
                + Markup.escape(title) + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\""
                + " fill=\"#202124\">\n<style>.cable-values circle:hover{fill-opacity:.5}</style>\n");
        svg.path(Svg.box(0, 0, Viewport.PAGE_WIDTH, frame.pageHeight()), "fill=\"#fff\"", "");
        svg.text(Viewport.LEFT, 20, "start", Svg.shortened(title, 110), "font-size=\"14\" font-weight=\"bold\"");
        legend.draw(svg, TITLE_HEIGHT);
        frame.drawAxes(svg);
        Ink ink = new Ink();
        Marks marks = new Marks(frame, ink);
        svg.raw("<g class=\"cable-marks\" stroke-linejoin=\"round\">\n");
        drawSeries(svg, marks, legend);
        svg.raw("</g>\n");
        annotations.drawLoads(svg, frame, legend::colour);
        annotations.drawLabels(svg, frame, ink, units);
        drawHover(svg, marks);
        svg.raw("</svg>\n");
        return svg.toString();
    }

    private void drawSeries(Svg svg, Marks marks, Legend legend) {
        List<String> bars = series.stream()
                .filter(one -> one.mark() == Series.Mark.BARS)
                .map(Series::label)
                .distinct()
                .toList();
        for (Series one : series) {
            svg.path(marks.path(one, bars.indexOf(one.label()), bars.size()), one.paint(legend.colour(one)), "");
        }
    }

    /** Where points coincide, the series that is painted last gives the values. */
    private void drawHover(Svg svg, Marks marks) {
        Set<List<Long>> taken = new HashSet<>();
        long total = series.stream()
                .flatMap(one -> one.readable().stream())
                .mapToLong(Points::count)
                .sum();
        svg.raw("<g class=\"cable-values\" fill-opacity=\"0\">\n");
        for (int i = series.size() - 1; i >= 0; i--) {
            for (Points points : series.get(i).readable()) {
                int share = (int) Math.ceil((double) HOVER_POINTS * points.count() / Math.max(1, total));
                marks.hover(svg, series.get(i).label(), points, share, taken);
            }
        }
        svg.raw("</g>\n");
    }

    private Viewport frame(Units units, double top) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Series one : series) {
            for (Points points : one.pointSets()) {
                for (int i = 0; i < points.count(); i++) {
                    include(xs, layout.x().coordinate(points.x(i), units));
                    include(ys, layout.y().coordinate(points.y(i), units));
                }
            }
            if (one.mark() == Series.Mark.BARS) {
                include(ys, layout.y().coordinate(0, units));
                makeRoomForBars(xs, one.points().count());
            }
        }
        for (Annotations.Label label : annotations.labels()) {
            include(xs, layout.x().coordinate(label.x(), units));
            include(ys, layout.y().coordinate(label.y(), units));
        }
        for (Annotations.Load load : annotations.loads()) {
            include(xs, layout.x().coordinate(load.from(), units));
            include(xs, layout.x().coordinate(load.to(), units));
        }
        return new Viewport(layout, units, xs, ys, top);
    }

    /** A few bars are wide, and would reach past the frame. */
    private static void makeRoomForBars(DoubleSummaryStatistics xs, int bars) {
        double room = (xs.getMax() - xs.getMin()) / (2 * bars);
        include(xs, xs.getMin() - room);
        include(xs, xs.getMax() + room);
    }

    private static void include(DoubleSummaryStatistics extent, double coordinate) {
        if (Double.isFinite(coordinate)) {
            extent.accept(coordinate);
        }
    }

    @Override
    public String toString() {
        return "Drawing " + name + ": " + title;
    }
}
