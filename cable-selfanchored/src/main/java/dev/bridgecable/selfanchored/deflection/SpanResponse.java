package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.internal.report.LoadTables;
import dev.bridgecable.selfanchored.deflection.internal.theory.Stations;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The girder's values at the stations of one span. Each method returns a copy. Immutable. */
public final class SpanResponse {
    private final double[] x;
    private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);

    SpanResponse(double[] x) {
        this.x = x;
        Stations.QUANTITIES.forEach(quantity -> values.put(quantity, new double[x.length]));
    }

    /** Returns a station's effect; the last station is cut to its left. */
    Effect effect(Quantity quantity, int station) {
        return Effect.at(quantity, x[station], station == x.length - 1 ? -1 : 1);
    }

    /** Only for the constructor of the result that holds this span. */
    void set(Quantity quantity, int station, double value) {
        column(quantity)[station] = value;
    }

    int count() {
        return x.length;
    }

    private double[] column(Quantity quantity) {
        return Objects.requireNonNull(values.get(quantity));
    }

    /** Returns the stations [length]: the ends of the span's equal parts. */
    public double[] x() {
        return x.clone();
    }

    /** Returns the moments [force · length], positive sagging. */
    public double[] moment() {
        return column(Quantity.MOMENT).clone();
    }

    /** Returns the shears [force], cut just right of each station but just left of the last. */
    public double[] shear() {
        return column(Quantity.SHEAR).clone();
    }

    /** Returns the deflections [length], positive down. */
    public double[] deflection() {
        return column(Quantity.DEFLECTION).clone();
    }

    @Override
    public String toString() {
        return "\n" + LoadTables.stations(this);
    }
}
