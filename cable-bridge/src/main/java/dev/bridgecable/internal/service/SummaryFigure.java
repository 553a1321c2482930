package dev.bridgecable.internal.service;

import dev.bridgecable.internal.service.Subject.Kind;
import java.util.List;
import java.util.stream.Stream;

/**
 * A summary figure of an envelope: the greatest ({@code sign = 1}) or the least of a result.
 *
 * @param total whether with the dead load
 */
public record SummaryFigure(Kind kind, int sign, boolean total) {
    /** The results that are sought along the whole girder. */
    public static final List<Kind> KINDS = List.of(Kind.MOMENT, Kind.SHEAR, Kind.DZ);

    /** Their changes, and then the forces' totals. */
    public static final List<SummaryFigure> ALL = Stream.of(false, true)
            .flatMap(total -> KINDS.stream()
                    .filter(kind -> !total || !kind.isMovement())
                    .flatMap(kind -> Stream.of(new SummaryFigure(kind, 1, total), new SummaryFigure(kind, -1, total))))
            .toList();

    public String key() {
        return (total ? "total_" : "") + kind.key(sign);
    }

    /** Returns a peak's change or its total. */
    public double of(PeakReading peak) {
        return total ? peak.total() : peak.value();
    }
}
