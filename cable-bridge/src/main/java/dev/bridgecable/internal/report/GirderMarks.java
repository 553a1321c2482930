package dev.bridgecable.internal.report;

import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Quantity;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** What drawings along a girder share. */
public final class GirderMarks {
    private GirderMarks() {}

    /** Starts a drawing of a quantity, or of a multiple of it. Moments and deflections are drawn downward, the way that the girder bends. */
    public static Plot plot(String name, String title, Quantity quantity, String axis, Dimension dimension) {
        Plot plot = Plot.of(name, title).y(axis, dimension);
        return quantity == Quantity.MOMENT || quantity == Quantity.DEFLECTION ? plot.downward() : plot;
    }

    /** Draws where some loads stand. */
    public static void loads(Plot plot, String label, Loads loads) {
        loads.patches().forEach(patch -> plot.patch(label, patch.from(), patch.to()));
        loads.points().forEach(point -> plot.arrow(label, point.x()));
    }

    /** Marks and names the bearings, by their x, at some heights. */
    public static Plot bearings(Plot plot, Map<String, Double> bearings, DoubleUnaryOperator height) {
        List<String> names = List.copyOf(bearings.keySet());
        plot.markers(
                        "",
                        Points.of(List.copyOf(bearings.values()), x -> x, height::applyAsDouble)
                                .named(names::get))
                .grey();
        bearings.forEach((name, x) -> plot.label(name, x, height.applyAsDouble(x)));
        return plot;
    }
}
