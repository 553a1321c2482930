package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.service.ShapeReading;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Buckling;
import dev.bridgecable.structure.ModeShape;
import dev.bridgecable.structure.Modes.Mode;
import dev.bridgecable.structure.Modes;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The keys, tables and drawings of natural modes and of buckling. */
public final class ModeReport {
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

    private static final Keys<ModeShape> SHAPE = Keys.<ModeShape>of()
            .objects("stations", ModeReport::stations, STATION)
            .objects("towers", ModeShape::towerTops, StateKeys.MOVEMENT)
            .objects(
                    "spans",
                    ModeReport::cables,
                    Keys.<BothCables>of()
                            .objects("nodes", BothCables::nodes, StateKeys.MOVEMENT)
                            .objects("opposite_nodes", BothCables::opposite, StateKeys.MOVEMENT));

    public static final Keys<Mode> MODE = Keys.<Mode>of()
            .number("frequency", FREQUENCY, Mode::frequency)
            .text("type", ModeReport::type)
            .number("effective_mass_x", NONE, mode -> mode.effectiveMass(Freedom.X))
            .number("effective_mass_y", NONE, mode -> mode.effectiveMass(Freedom.Y))
            .number("effective_mass_z", NONE, mode -> mode.effectiveMass(Freedom.Z))
            .object("shape", Mode::shape, SHAPE);

    public static final Keys<Buckling> BUCKLING = Keys.<Buckling>of()
            .optional("factor", NONE, Buckling::factor)
            .digits(4)
            .optional("with_traffic", NONE, Buckling::withTraffic)
            .digits(4)
            .optionalObject("shape", Buckling::shape, SHAPE);

    private ModeReport() {}

    public static List<Table> tables(Modes result) {
        List<Mode> modes = result.list();
        List<ModeStation> rows = IntStream.range(0, modes.size())
                .boxed()
                .flatMap(i -> stations(modes.get(i).shape()).stream().map(station -> new ModeStation(i + 1, station)))
                .toList();
        Table summary = Tables.indexed("modes", "Natural modes, with effective masses as shares", modes.size())
                .count("mode", i -> i + 1)
                .columns(modes::get, MODE)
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

    public static List<Table> tables(Buckling buckling) {
        TableBuilder<Buckling> table = Tables.of("buckling", "Elastic buckling factors", List.of(buckling));
        return List.of((buckling.factor().isPresent() ? table.columns(BUCKLING) : table.text("factor", none -> "none"))
                .build());
    }

    public static List<Drawing> drawings(Modes result) {
        List<Mode> modes = result.list();
        String which = modes.size() > MOST_DRAWN ? " (the first " + MOST_DRAWN + " are drawn)" : "";
        return IntStream.range(0, Math.min(MOST_DRAWN, modes.size()))
                .mapToObj(i -> drawing(
                        "mode_" + (i + 1),
                        "Mode " + (i + 1) + ": " + modes.get(i) + which,
                        modes.get(i).shape()))
                .toList();
    }

    public static List<Drawing> drawings(Buckling buckling) {
        return buckling.shape().stream()
                .map(shape -> drawing(
                        "buckling",
                        "Buckling, at a factor of "
                                + Numbers.significant(buckling.factor().orElseThrow(), 4),
                        shape))
                .toList();
    }

    private static Drawing drawing(String name, String title, ModeShape shape) {
        ShapeReading reading = (ShapeReading) shape;
        MeshPicture picture = MeshPicture.oblique(reading.bridge().mesh());
        double factor = 0.025 * picture.size() / reading.largest();
        Plot plot = Plot.of(name, title).equalScale().withoutAxes();
        return picture.ghost(plot)
                .moved(plot, node -> reading.movement(node).times(factor))
                .build();
    }

    private static String type(Mode mode) {
        return mode.type().name().toLowerCase(Locale.ROOT);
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
