package dev.bridgecable.drawing;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Builds a {@link Drawing}. Values are in the library's units; the writer chooses how they are shown.
 *
 * <pre>{@code
 * Plot.of("elevation", "Elevation").x("x", LENGTH).y("z", LENGTH).exaggerated()
 *         .segments("Hangers", tops, feet).grey()
 *         .line("Finished cable", Points.of(nodes, Point::x, Point::z))
 *         .line("Free cable", Points.of(freeNodes, Point::x, Point::z)).dashed()
 *         .label("T1", 300, 170)
 *         .build();
 * }</pre>
 *
 * <p>Series are painted in order. Those with one label share a colour and an entry in the legend; an empty label has no
 * entry. Pass every point: long series are thinned to what can be seen, and keep their extremes.
 */
public final class Plot {
    private final String name;
    private final String title;
    private final List<Series> series = new ArrayList<>();
    private final List<Annotations.Label> labels = new ArrayList<>();
    private final List<Annotations.Load> loads = new ArrayList<>();
    private final Map<String, Phrase> phrases = new HashMap<>();
    private Axis x = Axis.of("x", Dimension.LENGTH);
    private Axis y = Axis.of("z", Dimension.LENGTH);
    private Viewport.Scaling scaling = Viewport.Scaling.FREE;
    private boolean axes = true;

    private Plot(String name, String title) {
        this.name = name;
        this.title = title;
    }

    /** Starts a drawing whose axes are the lengths x and z. The name is in snake case. */
    public static Plot of(String name, String title) {
        return new Plot(name, title);
    }

    /** Returns the residuals of several iterations, labelled by their keys, in the map's order. */
    public static Drawing convergence(String name, String title, Map<String, History> histories) {
        Plot plot = of(name, title)
                .xCount("iteration")
                .y("residual", Dimension.NONE)
                .logarithmic();
        histories.forEach((label, history) -> {
            List<Double> residuals = history.residuals();
            Points points = Points.indexed(residuals.size(), i -> i, residuals::get);
            plot.line(label, points).markers(label, points);
        });
        return plot.build();
    }

    public Plot x(String quantity, Dimension dimension) {
        x = Axis.of(quantity, dimension);
        return this;
    }

    /** Makes the horizontal axis a count, with ticks at whole numbers. */
    public Plot xCount(String quantity) {
        x = new Axis(quantity, Dimension.NONE, Axis.Kind.COUNT);
        return this;
    }

    public Plot y(String quantity, Dimension dimension) {
        y = Axis.of(quantity, dimension);
        return this;
    }

    /** Makes the vertical axis logarithmic; call it after {@link #y}. A zero is drawn on the bottom edge. */
    public Plot logarithmic() {
        y = y.as(Axis.Kind.LOGARITHMIC);
        return this;
    }

    /** Makes the vertical axis grow downward, as for sagging moments; call it after {@link #y}. */
    public Plot downward() {
        y = y.as(Axis.Kind.DOWNWARD);
        return this;
    }

    /** Draws both axes to one scale. */
    public Plot equalScale() {
        scaling = Viewport.Scaling.EQUAL;
        return this;
    }

    /** Stretches the vertical axis by the round factor that fills the drawing, and states the factor. */
    public Plot exaggerated() {
        scaling = Viewport.Scaling.EXAGGERATED;
        return this;
    }

    /** Leaves out the axes, as for an oblique view. Hovering then shows only the points' names. */
    public Plot withoutAxes() {
        axes = false;
        return this;
    }

    public Plot line(String label, Points points) {
        return add(Series.Mark.LINE, label, points, points);
    }

    /** Joins each point of one set to the same point of another, as for hangers, stays or towers. The first shows values. */
    public Plot segments(String label, Points from, Points to) {
        return add(Series.Mark.SEGMENTS, label, from, to);
    }

    public Plot markers(String label, Points points) {
        return add(Series.Mark.MARKERS, label, points, points);
    }

    /** Draws bars from zero. Several series of bars stand side by side. */
    public Plot bars(String label, Points points) {
        return add(Series.Mark.BARS, label, points, points);
    }

    /** Fills between two lines, as for an envelope. */
    public Plot band(String label, Points lower, Points upper) {
        return add(Series.Mark.BAND, label, lower, upper);
    }

    /** Draws a line whose label holds amounts. */
    public Plot line(Phrase label, Points points) {
        phrases.put(label.toString(), label);
        return line(label.toString(), points);
    }

    /** Dashes the last series; markers become hollow. */
    public Plot dashed() {
        return restyle(last -> last.with(true, last.heavy(), last.grey()));
    }

    /** Thickens the last series. */
    public Plot heavy() {
        return restyle(last -> last.with(last.dashed(), true, last.grey()));
    }

    /** Greys the last series, as for towers, decks and construction lines. */
    public Plot grey() {
        return restyle(last -> last.with(last.dashed(), last.heavy(), true));
    }

    /** Writes a text beside a point. Where there is no room, the earlier labels are kept. */
    public Plot label(String text, double atX, double atY) {
        labels.add(new Annotations.Label(units -> text, atX, atY));
        return this;
    }

    /** Writes a text and a value, to four digits and with its unit, beside a point. */
    public Plot label(String text, double value, Dimension dimension, double atX, double atY) {
        labels.add(new Annotations.Label(
                units -> (text + " " + Numbers.significant(units.shown(value, dimension), 4) + " "
                                + units.symbol(dimension))
                        .strip(),
                atX,
                atY));
        return this;
    }

    /** Draws a distributed load above the frame. Each label is a load case, with a row of its own. */
    public Plot patch(String label, double fromX, double toX) {
        loads.add(new Annotations.Load(label, fromX, toX, false));
        return this;
    }

    /** Draws a concentrated load above the frame, in the row of its label. */
    public Plot arrow(String label, double atX) {
        loads.add(new Annotations.Load(label, atX, atX, true));
        return this;
    }

    public Drawing build() {
        return new Drawing(
                name,
                title,
                new Viewport.Layout(x, y, scaling, axes, !labels.isEmpty()),
                series,
                phrases,
                new Annotations(labels, loads));
    }

    private Plot add(Series.Mark mark, String label, Points points, Points others) {
        if (mark == Series.Mark.SEGMENTS && points.count() != others.count()) {
            throw new IllegalStateException(name + ": the ends of '" + label + "' do not pair up");
        }
        series.add(new Series(mark, label, points, others, false, false, false));
        return this;
    }

    private Plot restyle(UnaryOperator<Series> change) {
        series.add(change.apply(series.remove(series.size() - 1)));
        return this;
    }
}
