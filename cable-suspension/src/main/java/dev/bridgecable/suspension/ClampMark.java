package dev.bridgecable.suspension;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.structure.CableSetOut;
import dev.bridgecable.suspension.internal.site.Mark;
import java.util.List;
import java.util.OptionalDouble;

/** Where one clamp goes on the free cable, at one temperature. Immutable. */
public final class ClampMark implements CableSetOut.MarkedClamp {
    private final Mark mark;

    private ClampMark(Mark mark) {
        this.mark = mark;
    }

    static List<ClampMark> of(List<Mark> marks) {
        return new ComputedList<>(marks.size(), i -> new ClampMark(marks.get(i)));
    }

    /** Returns its x [length]. */
    @Override
    public double x() {
        return mark.bare().cable.span.left().x() + fromLeft();
    }

    /** Returns its level [length]. */
    @Override
    public double z() {
        return mark.bare().cable.span.left().z() + mark.bare().nodeZ[mark.index()];
    }

    /** Returns the cable's slope there [radians], positive rising toward +x. */
    @Override
    public double slope() {
        return mark.slope();
    }

    /** Returns its distance along x from the left support's finished IP [length]. */
    @Override
    public double fromLeft() {
        return mark.bare().nodeX[mark.index()];
    }

    /** Returns its distance along x from the right support's finished IP [length]. */
    @Override
    public double fromRight() {
        return mark.bare().cable.span.run() - fromLeft();
    }

    /** Returns the length of the cable's centreline from the left fixed point [length]. A tape reads {@link #alongTop}. */
    @Override
    public double alongCable() {
        return mark.alongCable();
    }

    /**
     * Returns what a tape on the cable's top reads from the left fixed point, if the section has a diameter [length]:
     * {@link #alongCable} plus the radius times the angle through which the cable has turned downward.
     */
    @Override
    public OptionalDouble alongTop() {
        OptionalDouble diameter = mark.bare().cable.span.section().diameter();
        return diameter.isEmpty()
                ? diameter
                : OptionalDouble.of(alongCable() + diameter.getAsDouble() / 2 * mark.turn());
    }

    /** Returns the unstressed length from the left fixed point, at the design temperature [length]. */
    @Override
    public double unstressedDistance() {
        return mark.unstressedDistance();
    }

    @Override
    public String toString() {
        return "Clamp " + (mark.index() + 1) + " at x = " + Numbers.significant(x(), 9);
    }
}
