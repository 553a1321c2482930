package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.Unfolded;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A structure as lines in VTK's legacy format, which ParaView opens. Point i is node i. */
final class VtkGrid {
    private static final int LINE = 3;

    private record Cell(int start, int end, int group, double force) {}

    private final Bodies bodies;
    private final Mesh mesh;
    private final Lines out;

    /** By node, the one whose results it has: itself, or in a symmetric model its twin. */
    private final int[] solved;

    VtkGrid(Mesh given, Lines out) {
        this.out = out;
        bodies = new Bodies(given);
        mesh = bodies.mesh();
        solved = new int[mesh.nodes().size()];
        Unfolded whole = new Unfolded(given);
        for (int node = 0; node < given.nodes().size(); node++) {
            solved[node] = node;
            solved[whole.node(node)] = node;
        }
    }

    void write(String name, List<NodeField> fields) {
        List<Cell> cells = cells();
        out.line("# vtk DataFile Version 3.0")
                .line("Bridge Cable, in kN, m and radians: " + Names.ascii(name))
                .line("ASCII")
                .line("DATASET UNSTRUCTURED_GRID")
                .line("POINTS " + solved.length + " double");
        for (int node = 0; node < solved.length; node++) {
            Point at = mesh.position(node);
            values(at.x(), at.y(), at.z());
        }
        values("CELLS", cells.size(), 3 * cells.size());
        cells.forEach(cell -> values(2, cell.start(), cell.end()));
        values("CELL_TYPES", cells.size());
        cells.forEach(cell -> values(LINE));
        // A reader takes every array of a FIELD, but by default only the first of SCALARS or VECTORS.
        values("CELL_DATA", cells.size()).line("FIELD members 2");
        values("group", 1, cells.size(), "int");
        cells.forEach(cell -> values(cell.group()));
        values("dead_load_tension", 1, cells.size(), "double");
        cells.forEach(cell -> values(cell.force()));
        if (!fields.isEmpty()) {
            values("POINT_DATA", solved.length);
            values("FIELD results", 2 * fields.size());
        }
        fields.forEach(field -> writeVectors(Names.vtk(field.name()), field.movement(), 1));
        fields.forEach(field -> writeVectors(Names.vtk("rotation in " + field.name()), field.turn(), -1));
    }

    private List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        bodies.members().mapToObj(mesh.members()::get).forEach(member -> {
            Element element = member.element();
            if (member.section() != null) {
                cells.add(new Cell(element.start(), element.end(), code(member.group()), Truss.tensionOf(member)));
            }
        });
        bodies.nodes()
                .filter(node -> mesh.nodes().get(node).isCarried())
                .forEach(node -> cells.add(new Cell(mesh.nodes().get(node).carrier(), node, 0, 0)));
        return cells;
    }

    private static int code(Group group) {
        return switch (group) {
            case CABLE -> 1;
            case HANGER -> 2;
            case STAY -> 3;
            case GIRDER -> 4;
            case TOWER -> 5;
            default -> 6;
        };
    }

    /** A mirror turns a rotation's sense too, which is the hand's -1. */
    private void writeVectors(String name, IntFunction<Vector> field, int hand) {
        values(name, 3, solved.length, "double");
        for (int node = 0; node < solved.length; node++) {
            Vector own = field.apply(solved[node]);
            Vector value = solved[node] == node ? own : own.mirrored().times(hand);
            values(value.x(), value.y(), value.z());
        }
    }

    private Lines values(Object... values) {
        return out.line(Lines.joined(" ", values));
    }
}
