package dev.bridgecable.internal.deadload;

import java.util.List;
import java.util.stream.IntStream;

/** Where a girder's results are given: at its nodes, and at the points that cut each segment into equal parts. Immutable. */
public final class GirderStations {
    /** No part is longer than the longest bay over this. */
    private static final int PARTS_OF_THE_LONGEST_BAY = 20;

    private static final int LEAST_PARTS_OF_A_BAY = 10;

    /** A segment that is longer than a whole number of parts only by rounding gets no further one. */
    private static final double ROUNDING = 1e-7;

    private final double longestBay;
    private final int[] parts;

    public GirderStations(GirderLayout layout) {

        List<GirderSeat> seats = layout.seats();
        longestBay = IntStream.range(1, seats.size())
                .mapToDouble(i -> seats.get(i).x() - seats.get(i - 1).x())
                .max()
                .orElseThrow();
        parts = new int[layout.segmentCount()];
        for (int bay = 1; bay < seats.size(); bay++) {
            int from = seats.get(bay - 1).node();
            int to = seats.get(bay).node();
            int count = 0;
            for (int i = from; i < to; i++) {
                parts[i] =
                        Math.max(1, (int) Math.ceil(layout.run[i] * PARTS_OF_THE_LONGEST_BAY / longestBay - ROUNDING));
                count += parts[i];
            }
            int again = (LEAST_PARTS_OF_A_BAY + count - 1) / count;
            for (int i = from; i < to; i++) {
                parts[i] *= again;
            }
        }
    }

    /** Returns L, the longest distance between neighbouring bearings. */
    public double longestBay() {
        return longestBay;
    }

    /** Returns into how many equal parts a segment is cut. A station starts each. */
    public int parts(int segment) {
        return parts[segment];
    }
}
