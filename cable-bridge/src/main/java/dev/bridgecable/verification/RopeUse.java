package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.In;
import dev.bridgecable.model.Unlisted;
import dev.bridgecable.structure.Measure;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One row of the table that a checker signs: a stay, a hanger or a span's main cable, on its worse side. A utilisation is the area that the
 * rope needs under the same forces, over its own. Each is there if that was checked.
 *
 * @param measure which names it
 * @param service the greatest of the combinations that raise no load, with the name of that one
 * @param ultimate the same of the others
 * @param lost the rope whose loss governs
 * @param erection against the least safety factor of a stage
 */
public record RopeUse(
        String rope,
        @Unlisted Measure measure,
        String section,
        @In(value = AREA, decimals = -4) double area,
        @In(value = NONE, decimals = 3) OptionalDouble service,
        String serviceBy,
        @In(value = NONE, decimals = 3) OptionalDouble ultimate,
        String ultimateBy,
        @In(value = NONE, decimals = 3) OptionalDouble fatigue,
        @In(value = NONE, decimals = 3) OptionalDouble loss,
        String lost,
        @In(value = NONE, decimals = 3) OptionalDouble erection,
        String stage) {
    /** Returns the greatest of them but for erection's, which the stages' own forces decide, with what gives it. */
    public Optional<Map.Entry<String, Double>> governing() {
        return Stream.of(
                        Map.entry(serviceBy, service),
                        Map.entry(ultimateBy, ultimate),
                        Map.entry("fatigue", fatigue),
                        Map.entry("cable_loss", loss))
                .filter(one -> one.getValue().isPresent())
                .map(one -> Map.entry(one.getKey(), one.getValue().getAsDouble()))
                .max(Map.Entry.comparingByValue());
    }
}
