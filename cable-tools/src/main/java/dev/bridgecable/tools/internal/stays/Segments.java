package dev.bridgecable.tools.internal.stays;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Plausible;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.tools.internal.input.Messages;
import dev.bridgecable.tools.internal.output.Chapter;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.table.Column;
import dev.bridgecable.tools.internal.table.InputTable;
import dev.bridgecable.tools.internal.table.TableFile;
import dev.bridgecable.tools.internal.table.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The job of {@code cable segments}: one two-point catenary a row. */
public final class Segments {
    private static final Column DX = Column.of("dx", LENGTH, "Δx|delta x|x向距离", "");
    private static final Column DY = Column.of("dy", LENGTH, "Δy|delta y|y向距离", "");
    private static final Column DZ = Column.of("dz", LENGTH, "Δz|delta z|z向距离|高度差|高差", "h");
    private static final Column STIFFNESS = Column.of("axial_stiffness", FORCE, "EA|轴向刚度|抗拉刚度", "");
    private static final List<Column> COLUMNS =
            List.of(DX, DY, DZ, StayColumns.UNSTRESSED_LENGTH, STIFFNESS, StayColumns.WEIGHT, StayColumns.SAG);

    /** Far above rounding error: only sizes that overflow a double miss it. */
    private static final double CLOSES = 1e-6;

    private record Segment(String name, CatenaryShape shape, boolean bySag) {}

    private record Solved(List<Table> tables, Review review, List<Drawing> drawings) implements Result {
        @Override
        public String title() {
            return "Segments";
        }
    }

    private final List<Segment> segments = new ArrayList<>();
    private final Messages warnings = new Messages("warnings");
    private final Review checks = new Review();
    private Closure closure = new Closure(0, 0);

    private Segments() {}

    public static Outcome solve(TableFile file, BiConsumer<Integer, Integer> progress) {
        InputTable table = file.table("segment", COLUMNS);
        Column given = table.has(StayColumns.SAG) ? StayColumns.SAG : StayColumns.UNSTRESSED_LENGTH;
        table.require(
                List.of(DX, DY, DZ, given, STIFFNESS, StayColumns.WEIGHT),
                "Each row needs all six numbers; sag may take the place of unstressed_length.");
        table.dispenseWith(List.of(StayColumns.SAG));
        Segments job = new Segments();
        table.forEachRow(job::add, progress);
        return job.outcome(file.title(), table.statesUnits(), table.inputs(table.statesUnits()));
    }

    private void add(TableRow row) {
        boolean bySag = row.has(StayColumns.SAG) && !row.has(StayColumns.UNSTRESSED_LENGTH);
        CatenaryShape shape = shape(row, bySag);
        Closure own = shape.closure();
        double size = shape.cable().unstressedLength() + shape.span() + Math.abs(shape.rise());
        if (!(own.position() <= CLOSES * size && Double.isFinite(own.force() + shape.tensionEnd()))) {
            throw Diagnostic.of("its forces are out of the range of numbers. Check the values and their units.")
                    .noSolution();
        }
        closure = new Closure(Math.max(closure.force(), own.force()), Math.max(closure.position(), own.position()));
        segments.add(new Segment(row.name(), shape, bySag));
        Review doubts = new Review();
        double tension = Math.max(shape.tensionStart(), shape.tensionEnd());
        Plausible.strain(doubts, Place.NOWHERE, tension / row.get(STIFFNESS));
        doubts.warnings().forEach(doubt -> warnings.addLocated(() -> row.locate(doubt)));
        checks.addChecks(new Place(row.name(), ""), doubts);
    }

    private static CatenaryShape shape(TableRow row, boolean bySag) {
        double stiffness = row.get(STIFFNESS);
        double weight = row.get(StayColumns.WEIGHT);
        Point end = new Point(row.get(DX), row.get(DY), row.get(DZ));
        return bySag
                ? CatenaryFit.of(stiffness, weight, Math.hypot(end.x(), end.y()), end.z())
                        .bySag(row.get(StayColumns.SAG))
                : Catenary.of(row.get(StayColumns.UNSTRESSED_LENGTH), stiffness, weight)
                        .between(new Point(0, 0, 0), end)
                        .shape();
    }

    /** A table that states no unit may be in any consistent ones, so its results get no unit either. */
    private Outcome outcome(String name, boolean inKilonewtons, Table inputs) {
        Dimension force = inKilonewtons ? Dimension.FORCE : Dimension.NONE;
        Table forces = Tables.of(
                        "segments", inKilonewtons ? "Segments" : "Segments, in the table's own units", segments)
                .text("name", Segment::name)
                .number("horizontal_force", force, segment -> segment.shape.horizontalForce())
                .digits(9)
                .number("vertical_force_start", force, segment -> segment.shape.verticalForceStart())
                .digits(9)
                .number("vertical_force_end", force, segment -> segment.shape.verticalForceEnd())
                .digits(9)
                .columns(Keys.<Segment>of()
                        .number(
                                "unstressed_length",
                                inKilonewtons ? LENGTH : Dimension.NONE,
                                segment -> segment.shape.cable().unstressedLength())
                        .digits(9)
                        .when(Segment::bySag))
                .build();
        List<Table> tables = inKilonewtons
                ? List.of(forces, Tables.closure(Map.of("segments", closure)), inputs)
                : List.of(forces, inputs);
        return Outcome.of(
                "segments",
                name,
                new Chapter(
                        new Solved(tables, checks, List.of()),
                        "Each row is one elastic catenary between two points.",
                        checks,
                        tables,
                        () -> Data.NONE
                                .with("segments", Json.rows(forces, Units.KILONEWTON_METRE))
                                .with("closure", Data.of(closure))),
                warnings.all());
    }
}
