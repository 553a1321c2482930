package dev.bridgecable.drawing;

import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Units;
import java.util.DoubleSummaryStatistics;

/** The rectangle in which a drawing's data lie: it maps values to the page, and draws the axes. */
final class Viewport {
    static final int PAGE_WIDTH = 900;
    static final int LEFT = 84;
    static final int WIDTH = 796;
    private static final int USUAL_HEIGHT = 280;
    private static final int LEAST_HEIGHT = 150;
    private static final int GREATEST_HEIGHT = 440;

    enum Scaling {
        FREE,
        EQUAL,
        EXAGGERATED
    }

    record Layout(Axis x, Axis y, Scaling scaling, boolean axes, boolean labelled) {}

    private final Layout layout;
    private final Units units;
    private final Range across;
    private final Range up;
    private final double top;
    private final double height;
    private final double exaggeration;

    /** Fits the frame around the coordinates of its data. */
    Viewport(Layout layout, Units units, DoubleSummaryStatistics xs, DoubleSummaryStatistics ys, double top) {
        this.layout = layout;
        this.units = units;
        this.top = top;
        Range wide = range(layout.x(), xs, 0.03);
        Range tall = range(layout.y(), ys, !layout.labelled() ? 0.08 : layout.scaling() == Scaling.FREE ? 0.11 : 0.17);
        if (layout.scaling() == Scaling.FREE) {
            across = wide;
            up = tall;
            height = USUAL_HEIGHT;
            exaggeration = 1;
            return;
        }
        double trueHeight = WIDTH * tall.length() / wide.length();
        exaggeration = layout.scaling() == Scaling.EQUAL ? 1 : Math.max(1, Range.roundUp(170 / trueHeight));
        height = Math.rint(Math.max(LEAST_HEIGHT, Math.min(GREATEST_HEIGHT, exaggeration * trueHeight)));
        double perPixel = Math.max(wide.length() / WIDTH, exaggeration * tall.length() / height);
        across = wide.withLength(perPixel * WIDTH);
        up = tall.withLength(perPixel * height / exaggeration);
    }

    private static Range range(Axis axis, DoubleSummaryStatistics data, double margin) {
        Range range = Range.covering(data, margin);
        return axis.kind() == Axis.Kind.LOGARITHMIC
                ? new Range(Math.floor(range.low()), Math.ceil(range.high()))
                : range;
    }

    double x(double value) {
        return pageX(layout.x().coordinate(value, units));
    }

    double y(double value) {
        double coordinate = layout.y().coordinate(value, units);
        return pageY(coordinate == Double.NEGATIVE_INFINITY ? up.low() : coordinate);
    }

    double top() {
        return top;
    }

    double bottom() {
        return top + height;
    }

    double pageHeight() {
        return bottom() + (layout.axes() ? 46 : exaggeration > 1 ? 24 : 8);
    }

    boolean contains(double pageX, double pageY) {
        return pageX >= LEFT - 0.5 && pageX <= LEFT + WIDTH + 0.5 && pageY >= top - 0.5 && pageY <= bottom() + 0.5;
    }

    String readingX(double x) {
        return layout.x().reading(x, units);
    }

    /** Returns a point's values for hovering, or nothing where the axes have no meaning. */
    String reading(double x, double y) {
        return layout.axes() ? readingX(x) + "\n" + layout.y().reading(y, units) : "";
    }

    void drawAxes(Svg svg) {
        if (exaggeration > 1) {
            String note = layout.y().quantity() + " exaggerated " + Numbers.significant(exaggeration, 3) + " times";
            svg.text(LEFT + WIDTH, pageHeight() - 8, "end", note, "font-style=\"italic\"");
        }
        if (!layout.axes()) {
            return;
        }
        StringBuilder grid = new StringBuilder();
        for (double tick : across.ticks(11, layout.x().kind() == Axis.Kind.COUNT ? 1 : 0)) {
            grid.append(Svg.segment(pageX(tick), top, pageX(tick), bottom()));
            svg.text(pageX(tick), bottom() + 17, "middle", Numbers.significant(tick, 10), "");
        }
        boolean logarithmic = layout.y().kind() == Axis.Kind.LOGARITHMIC;
        for (double tick : up.ticks(height / 30, logarithmic ? 1 : 0)) {
            grid.append(Svg.segment(LEFT, pageY(tick), LEFT + WIDTH, pageY(tick)));
            String text = logarithmic ? "1e" + Math.round(tick) : Numbers.significant(tick, 10);
            svg.text(LEFT - 6, pageY(tick) + 4, "end", text, "");
        }
        svg.path(grid, "fill=\"none\" stroke=\"#e6e8eb\"", "");
        String border = Svg.box(LEFT, top, LEFT + WIDTH, bottom());
        if (!logarithmic && layout.scaling() == Scaling.FREE && up.low() < 0 && up.high() > 0) {
            border += Svg.segment(LEFT, pageY(0), LEFT + WIDTH, pageY(0));
        }
        svg.path(border, "fill=\"none\" stroke=\"#9aa0a6\"", "");
        svg.text(LEFT + WIDTH / 2.0, bottom() + 38, "middle", layout.x().heading(units), "");
        svg.text(-(top + height / 2), 16, "middle", layout.y().heading(units), "transform=\"rotate(-90)\"");
    }

    private double pageX(double coordinate) {
        return LEFT + WIDTH * across.fraction(coordinate);
    }

    private double pageY(double coordinate) {
        double fraction = up.fraction(coordinate);
        return top + height * (layout.y().kind() == Axis.Kind.DOWNWARD ? fraction : 1 - fraction);
    }
}
