package dev.bridgecable.dynamics;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.dynamics.Modes.Mode;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.report.MeshPicture;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.stream.IntStream;

/** The keys, tables and drawings of natural modes and of buckling. */
final class ModeReport {
    private record AtStation(double x, Displacement moved, double twist) {}

    private record BothCables(List<Displacement> nodes, List<Displacement> opposite) {}

    private record ModeStation(int mode, AtStation station) {}

    /** More modes than this get tables alone. */
    private static final int MOST_DRAWN = 30;

    private static final Keys<AtStation> STATION = Keys.<AtStation>of()
            .number("x", LENGTH, AtStation::x)
            .number("dx", NONE, station -> station.moved.dx())
            .digits(4)
            .number("dy", NONE, station -> station.moved.dy())
            .digits(4)
            .number("dz", NONE, station -> station.moved.dz())
            .digits(4)
            .number("twist", ANGLE, AtStation::twist)
            .digits(4);

    static final Keys<ModeShape> SHAPE = Keys.<ModeShape>of()
            .objects("stations", ModeReport::stations, STATION)
            .objects("towers", ModeShape::towerTops, Keys.of(Displacement.class))
            .objects(
                    "spans",
                    ModeReport::cables,
                    Keys.<BothCables>of()
                            .objects("nodes", BothCables::nodes, Keys.of(Displacement.class))
                            .objects("opposite_nodes", BothCables::opposite, Keys.of(Displacement.class)));

    private ModeReport() {}

    static List<Table> tables(List<Mode> modes) {

        List<ModeStation> rows = IntStream.range(0, modes.size())
                .boxed()
                .flatMap(i -> stations(modes.get(i).shape()).stream().map(station -> new ModeStation(i + 1, station)))
                .toList();
        Table summary = Tables.indexed("modes", "Natural modes, with effective masses as shares", modes.size())
                .count("mode", i -> i + 1)
                .columns(modes::get, Keys.of(Mode.class))
                .build();
        Table shapes = Tables.of(
                        "mode_shapes",
                        "The girder's mode shapes, at unit modal mass; a file's are in metres and degrees, for tonnes",
                        rows)
                .detail()
                .count("mode", ModeStation::mode)
                .columns(ModeStation::station, STATION)
                .build();
        return rows.isEmpty() ? List.of(summary) : List.of(summary, shapes);
    }

    static List<Drawing> drawings(List<Mode> modes) {

        String which = modes.size() > MOST_DRAWN ? " (the first " + MOST_DRAWN + " are drawn)" : "";
        return IntStream.range(0, Math.min(MOST_DRAWN, modes.size()))
                .mapToObj(i -> drawing(
                        "mode_" + (i + 1),
                        "Mode " + (i + 1) + ": " + modes.get(i) + which,
                        modes.get(i).shape()))
                .toList();
    }

    static Drawing drawing(String name, String title, ModeShape shape) {

        MeshPicture picture = MeshPicture.oblique(shape.mesh());
        double factor = 0.025 * picture.size() / shape.largest();
        Plot plot = Plot.of(name, title).equalScale().withoutAxes();
        return picture.ghost(plot)
                .moved(plot, node -> shape.movement(node).times(factor))
                .build();
    }

    private static List<AtStation> stations(ModeShape shape) {
        List<Double> x = shape.stations();
        List<Displacement> moved = shape.girder();
        List<Double> twists = shape.twists();
        return new ComputedList<>(x.size(), i -> new AtStation(x.get(i), moved.get(i), twists.get(i)));
    }

    private static List<BothCables> cables(ModeShape shape) {
        List<List<Displacement>> cable = shape.cable();
        List<List<Displacement>> opposite = shape.oppositeCable();
        return new ComputedList<>(cable.size(), i -> new BothCables(cable.get(i), opposite.get(i)));
    }
}
