package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.SpanResponse;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Reads the spans of a result by quantity. */
public final class Stations {
    /** The quantities that vary along the girder. */
    public static final List<Quantity> QUANTITIES = List.of(Quantity.MOMENT, Quantity.SHEAR, Quantity.DEFLECTION);

    private Stations() {}

    public static double[] values(SpanResponse span, Quantity quantity) {
        return quantity == Quantity.MOMENT
                ? span.moment()
                : quantity == Quantity.SHEAR ? span.shear() : span.deflection();
    }

    /** Returns the greatest ({@code sign = 1}) or least ({@code -1}) value at the stations of some spans. */
    public static double extreme(List<SpanResponse> spans, Quantity quantity, int sign) {
        DoubleStream all = spans.stream().flatMapToDouble(span -> Arrays.stream(values(span, quantity)));
        return (sign > 0 ? all.max() : all.min()).orElseThrow() + 0.0;
    }
}
