package dev.bridgecable.suspension;

import dev.bridgecable.internal.span.Control;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The cable between two supports. Exactly one span of a bridge has a control, which fixes its shape. Immutable. */
public final class Span {
    final Section section;
    final @Nullable Hangers hangers;
    final @Nullable Control control;

    private Span(Section section, @Nullable Hangers hangers, @Nullable Control control) {
        this.section = section;
        this.hangers = hangers;
        this.control = control;
    }

    /** Returns a bare span. */
    public static Span of(Section cable) {
        if (cable.bareWeight() == 0) {
            throw Diagnostic.of("a weightless cable has no shape when it hangs free. Give its section a bare_weight.")
                    .about("section", 0)
                    .invalid();
        }
        return new Span(cable, null, null);
    }

    /** Adds hangers. Under no girder they need a force or a deck load, and a section needs the deck's level with it. */
    public Span withHangers(Hangers value) {

        if (value.deckDepth().length > 0 && value.sections().isEmpty()) {
            throw refusal("deck_depth needs the hangers' section and deck_z, from which the deck's levels follow.");
        }
        if (value.deckY().length > 0) {
            throw refusal("an earth-anchored cable is plane, so its hangers take no deck_y.");
        }
        return new Span(section, value, control);
    }

    /** Sets the control: the depth below the IPs' chord at mid-span [length]. */
    public Span withSag(double sag) {
        return new Span(section, hangers, Control.sag(sag));
    }

    /** Sets the control: the sag over the span, such as 1.0 / 9. */
    public Span withSagRatio(double ratio) {
        return new Span(section, hangers, Control.sagRatio(ratio));
    }

    /** Sets the control: a point that the cable passes [length]. */
    public Span withPoint(double x, double z) {
        return new Span(section, hangers, Control.point(x, z));
    }

    /** Sets the control: the horizontal force [force]. */
    public Span withHorizontalForce(double force) {
        return new Span(section, hangers, Control.horizontalForce(force));
    }

    /** Returns the cable's section. */
    public Section section() {
        return section;
    }

    /** Returns the hangers; a bare span has none. */
    public Optional<Hangers> hangers() {
        return Optional.ofNullable(hangers);
    }

    /** Returns this span with another cable. */
    public Span withSection(Section cable) {
        return new Span(of(cable).section, hangers, control);
    }

    /** Returns the sag, if that is the control [length]. */
    public OptionalDouble sag() {
        return Control.valueOf(control, Control.Kind.SAG);
    }

    /** Returns the sag over the span, if that is the control. */
    public OptionalDouble sagRatio() {
        return Control.valueOf(control, Control.Kind.SAG_RATIO);
    }

    /** Returns the point that the cable passes, if that is the control. */
    public Optional<Point> point() {
        return Control.pointOf(control);
    }

    /** Returns the horizontal force, if that is the control [force]. */
    public OptionalDouble horizontalForce() {
        return Control.valueOf(control, Control.Kind.HORIZONTAL_FORCE);
    }

    /** Refuses hangers that only a girder could complete. */
    Span requireComplete() {
        if (hangers != null && hangers.force().length + hangers.deckLoad().length == 0) {
            throw refusal("the hangers have no load. Give them a force or a deck_load, or give the bridge a girder.");
        }
        if (hangers != null && !hangers.sections().isEmpty() && hangers.deckZ().length == 0) {
            throw refusal("hangers with a section need deck_z, the level of their lower ends, for their length.");
        }
        return this;
    }

    private static InvalidInputException refusal(String message) {
        return Diagnostic.of(message).about("hangers").invalid();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span that
                && section.equals(that.section)
                && Objects.equals(hangers, that.hangers)
                && Objects.equals(control, that.control);
    }

    @Override
    public int hashCode() {
        return Objects.hash(section, hangers, control);
    }

    @Override
    public String toString() {
        return "Span with " + (hangers == null ? "no hangers" : hangers)
                + (control == null
                        ? ""
                        : " and " + control.kind().name().toLowerCase(Locale.ROOT) + " " + control.value()
                                + (point().isPresent() ? " at x " + control.x() : ""));
    }
}
