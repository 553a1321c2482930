package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A span's hangers laid out between its supports: every per-hanger value as a full array. Nobody changes them. */
public final class HangerLayout {
    /** Each hanger's distance from the left support. */
    public final double[] x;

    /** Each hanger's given pull; empty if the model gives none. */
    public final double[] pull;

    public final double[] clampWeight;
    public final double[] fittings;

    /** Empty if not given. */
    public final double[] deckY;

    public final double[] deckZ;
    public final double[] deckDepth;

    /** Empty if not given. */
    public final List<Section> sections;

    private final List<String> names;
    private final int span;

    /**
     * Lays out the hangers of a span, and refuses spacings that miss it and pulls that are not positive.
     *
     * @param hangers null for a bare span
     * @param span its index, for messages
     */
    public HangerLayout(@Nullable Hangers hangers, double length, int span) {
        this.span = span;
        names = hangers == null ? List.of() : hangers.names();
        if (hangers == null) {
            x = new double[0];
            pull = x;
            clampWeight = x;
            fittings = x;
            deckY = x;
            deckZ = x;
            deckDepth = x;
            sections = List.of();
            return;
        }
        int count = hangers.count();
        x = positions(hangers, length, span);
        pull = pulls(hangers, length);
        clampWeight = orZeros(each(hangers.clampWeight(), count), count);
        fittings = orZeros(each(hangers.fittings(), count), count);
        deckY = each(hangers.deckY(), count);
        deckZ = each(hangers.deckZ(), count);
        deckDepth = each(hangers.deckDepth(), count);
        List<Section> given = hangers.sections();
        sections = given.size() == 1 ? Collections.nCopies(count, given.get(0)) : given;
    }

    private HangerLayout(HangerLayout other, double[] deckY, double[] deckZ, double[] pull) {
        span = other.span;
        names = other.names;
        x = other.x;
        clampWeight = other.clampWeight;
        fittings = other.fittings;

        deckDepth = other.deckDepth;
        sections = other.sections;
        this.deckY = deckY;
        this.deckZ = deckZ;
        this.pull = pull;
    }

    /** Returns these hangers with a girder's pulls, and with their feet at the levels of its axis unless those were given. */
    public HangerLayout over(double[] axisZ, double[] pulls) {
        return new HangerLayout(this, deckY, deckZ.length > 0 ? deckZ : axisZ, pulls);
    }

    /** Returns them with their feet at a y, unless theirs were given. */
    public HangerLayout atY(double y) {
        return new HangerLayout(this, deckY.length > 0 ? deckY : each(new double[] {y}, count()), deckZ, pull);
    }

    public int count() {
        return x.length;
    }

    /** Returns a hanger's name, or an empty text. */
    public String name(int index) {
        return names.isEmpty() ? "" : names.get(index);
    }

    public Place place(int index) {
        return Place.hanger(span, index, name(index));
    }

    public boolean hasSections() {
        return !sections.isEmpty();
    }

    private static double[] positions(Hangers hangers, double length, int span) {
        double[] gaps = hangers.spacing();
        double[] x = new double[hangers.count()];
        if (gaps.length == 0) {
            Arrays.setAll(x, i -> length * (i + 1) / (x.length + 1));
            return x;
        }
        // A compensated sum: a hundred thousand gaps must not drift.
        double sum = 0;
        double lost = 0;
        for (int i = 0; i < gaps.length; i++) {
            double gap = gaps[i] - lost;
            double next = sum + gap;
            lost = (next - sum) - gap;
            sum = next;
            if (i < x.length) {
                x[i] = sum;
            }
        }
        // 1 mm where the unit is the metre; rounding alone where the numbers are large.
        if (!(Math.abs(sum - length) <= 1e-3 + 1e-11 * length && x[x.length - 1] < length)) {
            throw Diagnostic.of(
                            "the hanger spacings add up to {}, but the span is {}. Give every gap, from support to support.",
                            Amount.length(sum),
                            Amount.length(length))
                    .about("spacing", sum)
                    .at(Place.span(span).then("hangers"))
                    .invalid();
        }
        return x;
    }

    private double[] pulls(Hangers hangers, double length) {
        double[] load = each(hangers.deckLoad(), x.length);
        double[] pull = load.length > 0 ? load : each(hangers.force(), x.length);
        for (int i = 0; i < pull.length; i++) {
            if (load.length > 0) {
                pull[i] *= ((i + 1 < x.length ? x[i + 1] : length) - (i > 0 ? x[i - 1] : 0)) / 2;
            }
            if (!(pull[i] > 0)) {
                throw Diagnostic.of(
                                "with a pull of {} the hanger would have to push or hang slack. Give it a positive one.",
                                Amount.force(pull[i]))
                        .about(load.length > 0 ? "deck_load" : "force", pull[i])
                        .at(place(i))
                        .invalid();
            }
        }
        return pull;
    }

    private static double[] each(double[] given, int count) {
        if (given.length != 1 || count == 1) {
            return given;
        }
        double[] all = new double[count];
        Arrays.fill(all, given[0]);
        return all;
    }

    private static double[] orZeros(double[] values, int count) {
        return values.length == 0 ? new double[count] : values;
    }
}
