package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.model.In;
import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The girder's values at the stations of one span, which are the ends of its equal parts.
 *
 * @param moment positive sagging
 * @param shear cut just right of each station, but just left of the last
 * @param deflection positive down
 */
public record SpanResponse(
        @In(LENGTH) List<Double> x,
        @In(MOMENT) List<Double> moment,
        @In(FORCE) List<Double> shear,
        @In(LENGTH) List<Double> deflection) {
    /** Reads each span of a bridge. */
    static List<SpanResponse> of(BayLayout layout, int divisions, ToDoubleFunction<Measure> value) {
        return IntStream.range(0, layout.bays().size())
                .mapToObj(span -> {
                    Require.notInterrupted();
                    List<Double> x = Arrays.stream(layout.stations(span, divisions))
                            .boxed()
                            .toList();
                    Function<Quantity, List<Double>> along = quantity -> IntStream.rangeClosed(0, divisions)
                            .mapToObj(i -> value.applyAsDouble(
                                    Measure.at(quantity, x.get(i)).on(i == divisions && quantity.hasSides())))
                            .toList();
                    return new SpanResponse(
                            x,
                            along.apply(Quantity.MOMENT),
                            along.apply(Quantity.SHEAR),
                            along.apply(Quantity.DEFLECTION));
                })
                .toList();
    }
}
