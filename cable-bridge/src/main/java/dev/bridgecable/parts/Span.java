package dev.bridgecable.parts;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * A main cable between two supports, in a bridge of any kind. Exactly one span has a control, which fixes the whole cable.
 *
 * @param section that of one of the two cables
 * @param hangers none in a bare span
 * @param girder the girder's section between the span's supports, where that is not the girder's own
 */
public record Span(Section section, Optional<Hangers> hangers, Optional<Control> control, Optional<Section> girder) {
    /** Returns a bare span. */
    public static Span of(Section cable) {
        return new Span(Objects.requireNonNull(cable, "cable"), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Returns this span with another cable. */
    public Span withSection(Section cable) {
        return new Span(Objects.requireNonNull(cable, "cable"), hangers, control, girder);
    }

    /**
     * Adds one cable's hangers. Under a girder they need a section, and pulls that are not given are found. Under none
     * they need a force or a deck load, and a section needs the deck's level with it.
     */
    public Span withHangers(Hangers value) {
        return new Span(section, Optional.of(value), control, girder);
    }

    /** Gives the whole girder a section of its own between this span's supports. The girder's parts override it. */
    public Span withGirder(Section value) {
        return new Span(section, hangers, control, Optional.of(value.requireInertia("girder", "girder")));
    }

    /** Sets the control: the vertical depth below the supports' chord at mid-span [length]. */
    public Span withSag(double sag) {
        return with(Control.Kind.SAG, Require.finite("sag", sag), 0);
    }

    /** Sets the control: the sag over the span's length along x, such as 1.0 / 9. */
    public Span withSagRatio(double ratio) {
        return with(Control.Kind.SAG_RATIO, Require.finite("sag_ratio", ratio), 0);
    }

    /** Sets the control: the cable's level z at an x in this span [length]. */
    public Span withPoint(double x, double z) {
        return with(Control.Kind.Z, Require.finite("z", z), Require.finite("x", x));
    }

    /** Sets the control: H, the part of one cable's tension along x [force]. */
    public Span withHorizontalForce(double force) {
        return with(Control.Kind.HORIZONTAL_FORCE, Require.positive("horizontal_force", force, FORCE), 0);
    }

    /** Returns this span, which has an index in its bridge, with other sections for its cable and its hangers. */
    public Span resized(int index, RopeSections sections) {
        return new Span(
                sections.of(Place.span(index).path(), 0, section),
                hangers.map(row -> row.sections().isEmpty()
                        ? row
                        : row.withSections(sections.each(
                                Place.hanger(index, 0, "").path(),
                                row.sections().size() == 1
                                        ? Collections.nCopies(
                                                row.count(), row.sections().get(0))
                                        : row.sections()))),
                control,
                girder);
    }

    /** Returns the number of hangers on one cable. */
    public int hangerCount() {
        return hangers.map(Hangers::count).orElse(0);
    }

    private Span with(Control.Kind kind, double value, double x) {
        return new Span(section, hangers, Optional.of(new Control(kind, value, x)), girder);
    }

    @Override
    public String toString() {
        return "Span with " + hangers.map(Hangers::toString).orElse("no hangers")
                + control.map(given -> " and " + given.kind().name().toLowerCase(Locale.ROOT) + " " + given.value()
                                + (given.kind() == Control.Kind.Z ? " at x " + given.x() : ""))
                        .orElse("");
    }
}
