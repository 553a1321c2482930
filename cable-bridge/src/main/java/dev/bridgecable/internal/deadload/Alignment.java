package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Girder;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns a chainage and offsets into a point. At its origin the axis is at that chainage on the x axis, heading +x. */
public record Alignment(double origin, List<Girder.Arc> arcs) {
    static final Alignment STRAIGHT = new Alignment(0, List.of());

    public boolean isStraight() {
        return arcs.isEmpty();
    }

    /** Returns the angle of the tangent from +x toward +y [radians]. */
    public double heading(double chainage) {
        double heading = 0;
        for (Girder.Arc arc : arcs) {
            heading += (within(arc, chainage) - within(arc, origin)) / arc.radius();
        }
        return heading;
    }

    /** Returns the point at a level, and at offsets along the tangent of a chainage and across it. */
    public Point point(double chainage, double along, double across, double z) {
        if (isStraight()) {
            return new Point(chainage + along, across, z);
        }
        Vector way = new Vector(along, across, z).turned(heading(chainage));
        double[] corners = DoubleStream.concat(
                        DoubleStream.of(origin, chainage), ends().filter(end -> (end - origin) * (chainage - end) > 0))
                .sorted()
                .toArray();
        for (int i = 1; i < corners.length; i++) {
            // The chord of an arc has the mean of its headings.
            double start = heading(corners[i - 1]);
            double half = (heading(corners[i]) - start) / 2;
            double chord = (corners[i] - corners[i - 1]) * (half == 0 ? 1 : Math.sin(half) / half);
            way = way.plus(Math.copySign(chord, chainage - origin), Vector.X.turned(start + half));
        }
        return way.from(new Point(origin, 0, 0));
    }

    /** Returns the chainages at which arcs start or end. */
    DoubleStream ends() {
        return arcs.stream().flatMapToDouble(arc -> DoubleStream.of(arc.from(), arc.to()));
    }

    /** Returns the distances from the origin that cut each gap between some into the fewest equal parts that turn by 1° at most. */
    double[] cuts(double[] between) {
        return IntStream.range(1, isStraight() ? 0 : between.length)
                .boxed()
                .flatMapToDouble(i -> {
                    double from = between[i - 1];
                    double turn = Math.abs(heading(origin + between[i]) - heading(origin + from));
                    int parts = (int) Math.ceil(Math.toDegrees(turn) - 1e-7);
                    return IntStream.range(1, parts).mapToDouble(part -> from + (between[i] - from) * part / parts);
                })
                .toArray();
    }

    private static double within(Girder.Arc arc, double chainage) {
        return Math.max(arc.from(), Math.min(chainage, arc.to()));
    }
}
