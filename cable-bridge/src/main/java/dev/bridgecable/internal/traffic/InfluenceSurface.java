package dev.bridgecable.internal.traffic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** One result's influence lines across the deck, each surveyed when a lane first needs it. For one thread. */
public final class InfluenceSurface {
    private final DoubleFunction<CubicLine> lineAt;
    private final EffectKind kind;
    private final Map<Double, Lobes> known = new HashMap<>();
    private final @Nullable Lobes only;

    public InfluenceSurface(DoubleFunction<CubicLine> lineAt, EffectKind kind) {
        this(lineAt, kind, null);
    }

    private InfluenceSurface(DoubleFunction<CubicLine> lineAt, EffectKind kind, @Nullable Lobes only) {
        this.lineAt = lineAt;
        this.kind = kind;
        this.only = only;
    }

    /** Returns the surface of a result that is the same wherever a load stands across the deck. */
    public static InfluenceSurface even(Lobes line) {
        return new InfluenceSurface(y -> line.line(), line.kind(), line);
    }

    /** Returns the line of a load at a y. */
    public CubicLine line(double y) {
        return lineAt.apply(y);
    }

    EffectKind kind() {
        return kind;
    }

    Lobes at(double y) {
        return only != null ? only : known.computeIfAbsent(y, lane -> new Lobes(lineAt.apply(lane), kind));
    }
}
