package dev.bridgecable.suspension;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.span.HangerLayout;
import dev.bridgecable.internal.span.SetOutRequest;
import dev.bridgecable.model.Section;
import dev.bridgecable.structure.CableSetOut;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.site.Sagging;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One span's set-out figures, for the cable's centreline. Derivatives are those of the free cable. Immutable. */
public final class SpanSetOut implements CableSetOut.SaggedSpan {
    private final SetOutRequest request;
    private final Sagging span;

    SpanSetOut(SetOutRequest request, Sagging span) {
        this.request = request;
        this.span = span;
    }

    /** Returns the mid-span level at each temperature [length]. */
    @Override
    public List<Double> levels() {
        return levels(0);
    }

    /** Returns the horizontal force at each temperature [force]. */
    @Override
    public List<Double> horizontalForces() {
        return each(state -> state.poses[0].horizontal());
    }

    /** Returns the tension at the left end at each temperature [force], by which the first anchor span is set. */
    @Override
    public List<Double> tensionsStart() {
        return each(state -> state.poses[0].tensionStart());
    }

    /** Returns the tension at the right end at each temperature [force], by which the last anchor span is set. */
    @Override
    public List<Double> tensionsEnd() {
        return each(state -> state.poses[0].tensionEnd());
    }

    /** Returns the level's derivative by temperature [length/temperature]. */
    @Override
    public double perDegree() {
        return span.rates().perDegree();
    }

    /** Returns the level's derivative by the right saddle's x. */
    @Override
    public double perSpan() {
        return span.rates().perSpan();
    }

    /** Returns the level's derivative by the right saddle's z. */
    @Override
    public double perHeight() {
        return span.rates().perHeight();
    }

    /** Returns the level's derivative by the left saddle's x. */
    @Override
    public double perLeftX() {
        // Moving both saddles together moves the whole curve past mid-span.
        return -span.free().cable.middle(span.free().pose).slope() - perSpan();
    }

    /** Returns the level's derivative by the left saddle's z. */
    @Override
    public double perLeftZ() {
        return 1 - perHeight();
    }

    /** Returns the level's derivative by the unstressed length. To change a level by Δz, pay out Δz over this. */
    @Override
    public double perLength() {
        return span.rates().perLength();
    }

    /** Returns where the clamps go at each temperature. Each list is worked out when it is read. */
    @Override
    public List<List<ClampMark>> clampsByTemperature() {
        return new ComputedList<>(span.atTemperatures().size(), i -> ClampMark.of(span.marksAt(i)));
    }

    /** Returns where the clamps go, at the free cable's temperature. */
    @Override
    public List<ClampMark> clamps() {
        return ClampMark.of(span.marks());
    }

    /** Returns each hanger's unstressed length less its fittings [length]; none if the hangers have no section. */
    @Override
    public List<Double> pinToPinLengths() {
        HangerLayout hangers = span.free().cable.span.hangers();
        return new ComputedList<>(hangers.sections.size(), i -> span.free().hangerLengths[i] - hangers.fittings[i]);
    }

    /** Returns what the shop measures from pin to pin, under its proof load and at its temperature [length]. */
    @Override
    public List<Double> shopLengths() {
        List<Section> sections = span.free().cable.span.hangers().sections;
        List<Double> lengths = pinToPinLengths();
        return new ComputedList<>(lengths.size(), i -> request.shopLength(sections.get(i), lengths.get(i)));
    }

    List<Double> levels(double offset) {
        return each(state -> state.midSpanZ(0)
                + offset
                        * Math.hypot(
                                1,
                                state.setting.cables[0].middle(state.poses[0]).slope()));
    }

    double length(double offset) {
        return Arrays.stream(span.free().cable.lengths).sum() + offset * span.downwardTurn();
    }

    private List<Double> each(ToDoubleFunction<HungCable> quantity) {
        return new ComputedList<>(
                span.atTemperatures().size(),
                i -> quantity.applyAsDouble(span.atTemperatures().get(i)));
    }

    @Override
    public String toString() {
        return "Levels " + levels() + " at " + request.temperatureChanges();
    }
}
