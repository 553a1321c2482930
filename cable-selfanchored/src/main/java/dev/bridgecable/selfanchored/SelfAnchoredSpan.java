package dev.bridgecable.selfanchored;

import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.span.Control;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.selfanchored.internal.formfinding.SpanInput;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The cable, the girder and the hangers between two supports. Immutable. */
public final class SelfAnchoredSpan {
    final SpanInput input;

    /** The bridge's section for the girder, once this span is part of a bridge that has one. */
    private final @Nullable Section usualGirder;

    SelfAnchoredSpan(SpanInput input, @Nullable Section usualGirder) {
        this.input = input;
        this.usualGirder = usualGirder;
    }

    /** Returns a span without hangers, whose girder has the section of the whole one. */
    public static SelfAnchoredSpan of(Section cable) {
        return new SelfAnchoredSpan(new SpanInput(Objects.requireNonNull(cable, "cable"), null, null, null), null);
    }

    /**
     * Returns a span without hangers.
     *
     * @param cable one of the two cables
     * @param girder the whole girder, with an inertia; its weight is all deck load per unit of x
     */
    public static SelfAnchoredSpan of(Section cable, Section girder) {
        BeamChain.bending(girder, "girder", "girder");
        return new SelfAnchoredSpan(new SpanInput(Objects.requireNonNull(cable, "cable"), girder, null, null), null);
    }

    /**
     * Sets one cable's hangers, which need a section and a deck y. Without a deck z their feet are at the level of the
     * girder's axis. Without a force or a deck load their pulls are found.
     */
    public SelfAnchoredSpan withHangers(Hangers value) {
        if (value.sections().isEmpty() || value.deckY().length == 0) {
            throw Diagnostic.of("hangers need a section and the deck_y of their feet. Give both.")
                    .about("hangers")
                    .invalid();
        }
        if (value.deckDepth().length > 0) {
            throw Diagnostic.of(
                            "a self-anchored bridge's hangers run from foot to cable and take no deck_depth. Remove it.")
                    .about("deck_depth")
                    .invalid();
        }
        return new SelfAnchoredSpan(new SpanInput(input.cable(), input.girder(), value, input.control()), usualGirder);
    }

    /** Controls the whole cable by this span's vertical sag below its chord at mid-span [length]. */
    public SelfAnchoredSpan withSag(double sag) {
        return controlled(Control.sag(sag));
    }

    /** Controls the whole cable by this span's sag over its length along x. */
    public SelfAnchoredSpan withSagRatio(double ratio) {
        return controlled(Control.sagRatio(ratio));
    }

    /** Controls the whole cable by its level z at an x in this span [length]. */
    public SelfAnchoredSpan withPoint(double x, double z) {
        return controlled(Control.point(x, z));
    }

    /** Controls the whole cable by H, the part of one cable's tension along x [force]. */
    public SelfAnchoredSpan withHorizontalForce(double force) {
        return controlled(Control.horizontalForce(force));
    }

    /** Returns the cable's section. */
    public Section section() {
        return input.cable();
    }

    /** Returns the girder's section, but for its parts: this span's own, or else its bridge's. Refuses if there is neither. */
    public Section girder() {
        return Optional.ofNullable(input.girder() == null ? usualGirder : input.girder())
                .orElseThrow(
                        () -> Diagnostic.of("this span gives the girder no section of its own. Ask the bridge's girder.")
                                .about("girder")
                                .invalid());
    }

    /** Sets the cable's section. */
    public SelfAnchoredSpan withSection(Section cable) {
        return new SelfAnchoredSpan(
                new SpanInput(Objects.requireNonNull(cable, "cable"), input.girder(), input.hangers(), input.control()),
                usualGirder);
    }

    /** Returns the sag, if that is the control [length]. */
    public OptionalDouble sag() {
        return Control.valueOf(input.control(), Control.Kind.SAG);
    }

    /** Returns the sag over the span, if that is the control. */
    public OptionalDouble sagRatio() {
        return Control.valueOf(input.control(), Control.Kind.SAG_RATIO);
    }

    /** Returns the x and z that the cable passes, with y = 0, if that is the control. */
    public Optional<Point> point() {
        return Control.pointOf(input.control());
    }

    /** Returns H, if that is the control [force]. */
    public OptionalDouble horizontalForce() {
        return Control.valueOf(input.control(), Control.Kind.HORIZONTAL_FORCE);
    }

    /** Returns the hangers, unless the span is bare. */
    public Optional<Hangers> hangers() {
        return Optional.ofNullable(input.hangers());
    }

    private SelfAnchoredSpan controlled(Control value) {
        return new SelfAnchoredSpan(new SpanInput(input.cable(), input.girder(), input.hangers(), value), usualGirder);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelfAnchoredSpan that && input.equals(that.input);
    }

    @Override
    public int hashCode() {
        return input.hashCode();
    }

    @Override
    public String toString() {
        return (input.hangers() == null ? "bare span" : "span with " + input.hangers())
                + (input.control() == null ? "" : ", controlled");
    }
}
