package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.In;
import dev.bridgecable.model.Section;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Where one clamp goes on the free cable, at one temperature. A fixed point is an anchor, or where the cable is marked in a saddle.
 *
 * @param name its hanger's, or an empty text
 * @param slope the cable's, positive rising toward +x
 * @param fromLeft its distance along x from the left support's finished place
 * @param fromRight the same from the right one's
 * @param alongCable the length of the cable's centreline from the left fixed point
 * @param alongTop what a tape on the cable's top reads from that point, if the section has a diameter
 * @param unstressedDistance the unstressed length from that point, at the design temperature
 * @param swing for a spatial cable, how far it moves toward +y on its way to the finished state
 */
public record ClampMark(
        String name,
        @In(LENGTH) double x,
        @In(LENGTH) double z,
        @In(ANGLE) double slope,
        @In(LENGTH) double fromLeft,
        @In(LENGTH) double fromRight,
        @In(LENGTH) double alongCable,
        @In(LENGTH) OptionalDouble alongTop,
        @In(LENGTH) double unstressedDistance,
        @In(LENGTH) OptionalDouble swing) {
    /** Returns a tape's reading on a cable's top: the centreline's, plus the radius times the angle through which it has turned down. */
    public static OptionalDouble alongTop(Section cable, double alongCable, double turn) {
        return cable.diameter().stream()
                .map(diameter -> alongCable + diameter / 2 * turn)
                .findAny();
    }

    /** Starts a table of each span's marks. */
    public static TableBuilder<Numbered<ClampMark>> table(String name, String title, List<Numbered<ClampMark>> rows) {
        return Tables.of(name, title, rows)
                .detail()
                .count("span", Numbered::groupNumber)
                .count("clamp", Numbered::number)
                .columns(Numbered::item, Keys.of(ClampMark.class));
    }
}
