package dev.bridgecable.internal.service;

import dev.bridgecable.structure.Quantity;
import java.util.List;
import java.util.stream.Stream;

/**
 * A summary figure of an envelope: the greatest ({@code sign = 1}) or the least of a result.
 *
 * @param total whether with the dead load
 */
public record SummaryFigure(Quantity quantity, int sign, boolean total) {
    public static final List<Integer> SIGNS = List.of(1, -1);

    /** Returns both extremes of some quantities: their changes, and then if asked the forces' totals. */
    public static List<SummaryFigure> of(boolean totals, Quantity... quantities) {
        return Stream.of(false, true)
                .flatMap(total -> Stream.of(quantities)
                        .filter(quantity -> !total || (totals && !quantity.isMovement()))
                        .flatMap(quantity -> SIGNS.stream().map(sign -> new SummaryFigure(quantity, sign, total))))
                .toList();
    }

    public String key() {
        return (total ? "total_" : "") + quantity.key(sign);
    }
}
