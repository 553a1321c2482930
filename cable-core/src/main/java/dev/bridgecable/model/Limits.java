package dev.bridgecable.model;

/** The sizes past which a model is refused before any memory is taken. */
public final class Limits {
    public static final int CABLE_NODES = 200_000;

    /** The equations that join spans are dense, so their cost grows with the cube of this. */
    public static final int SPANS = 100;

    /** Of each: load cases, influence lines, envelopes and stages. */
    public static final int JOBS = 1000;

    private Limits() {}

    public static void cableNodes(long count) {
        require("spacing", "cable nodes", count, CABLE_NODES);
    }

    public static void spans(int count) {
        require("spans", "spans", count, SPANS);
    }

    /** Refuses a count over its limit; {@code things} is the plural of what was counted. */
    public static void require(String quantity, String things, long count, long limit) {
        if (count > limit) {
            throw Diagnostic.of("{} {} are over the limit of {}.", count, things, limit)
                    .about(quantity, (double) count)
                    .invalid();
        }
    }
}
