package dev.bridgecable.tools.internal.stays;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Result;
import dev.bridgecable.model.Table;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.table.Column;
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
            List.of(DX, DY, DZ, StayColumns.UNSTRESSED_LENGTH, STIFFNESS, StayColumns.WEIGHT);

    /** Far above rounding error: only sizes that overflow a double miss it. */
    private static final double CLOSES = 1e-6;

    private record Segment(String name, CatenaryShape shape) {}

    private record Solved(List<Table> tables, List<Diagnostic> warnings, List<Drawing> drawings) implements Result {}

    private final List<Segment> segments = new ArrayList<>();
    private Closure closure = new Closure(0, 0);

    private Segments() {}

    public static Outcome solve(TableFile file, BiConsumer<Integer, Integer> progress) {
        return file.read("segment", COLUMNS, table -> {
            table.require(COLUMNS, "Each row needs all six numbers.");
            Segments job = new Segments();
            table.forEachRow(job::add, progress);
            return job.outcome(file.title(), table.statesUnits(), table.inputs(table.statesUnits()));
        });
    }

    private void add(TableRow row) {
        Catenary cable =
                Catenary.of(row.get(StayColumns.UNSTRESSED_LENGTH), row.get(STIFFNESS), row.get(StayColumns.WEIGHT));
        CatenaryShape shape = cable.between(new Point(0, 0, 0), new Point(row.get(DX), row.get(DY), row.get(DZ)))
                .shape();
        Closure own = shape.closure();
        double size = cable.unstressedLength() + shape.span() + Math.abs(shape.rise());
        if (!(own.position() <= CLOSES * size && Double.isFinite(own.force() + shape.tensionEnd()))) {
            throw Problem.of("its forces are out of the range of numbers. Check the values and their units.")
                    .noSolution();
        }
        closure = new Closure(Math.max(closure.force(), own.force()), Math.max(closure.position(), own.position()));
        segments.add(new Segment(row.name(), shape));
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
                .build();
        List<Table> tables = inKilonewtons
                ? List.of(forces, Tables.closure(Map.of("segments", closure)), inputs)
                : List.of(forces, inputs);
        return new Outcome(
                "segments",
                name,
                "Each row is one elastic catenary between two points.",
                new Solved(tables, List.of(), List.of()),
                tables,
                List.of(),
                json -> json.rows("segments", forces).closure(closure));
    }
}
