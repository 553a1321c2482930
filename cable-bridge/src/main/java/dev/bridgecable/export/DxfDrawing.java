package dev.bridgecable.export;

import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshNode;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.io.Writer;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bridge's axes in DXF R12, a layer for each group. The drawing's x, y, z are the bridge's x, z, -y: it opens as an
 * elevation, and is still the true shape in space.
 */
final class DxfDrawing {
    /** A polyline follows its catenary to about this [m]. */
    private static final double FAITHFUL = 1e-3;

    private static final double VIEW_ASPECT = 1.5;
    private static final String LABELS = "LABEL";
    private static final String ARMS = "ARM";

    private final Bodies bodies;
    private final Mesh mesh;
    private final FinishedBridge bridge;
    private final Lines out;

    /** The height of the labels [m]. */
    private final double letters;

    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics zs = new DoubleSummaryStatistics();

    DxfDrawing(Bodies bodies, FinishedBridge bridge, Lines out) {
        this.bodies = bodies;
        this.bridge = bridge;
        mesh = bodies.mesh();
        this.out = out;
        letters = Stream.of(extent(Point::x), extent(Point::y), extent(Point::z))
                .mapToDouble(range -> (range.getMax() - range.getMin()) / 150)
                .max()
                .orElseThrow();
    }

    void write(String name) {
        pairs(999, "Written by Bridge Cable. Checked with ezdxf's audit. Not tested in AutoCAD.");
        pairs(999, "In metres. The drawing's x, y, z are the bridge's x, z, -y.");
        // The extents stand before the entities, so a first pass only measures them.
        DxfDrawing measured = new DxfDrawing(bodies, bridge, new Lines(Writer.nullWriter()));
        measured.writeEntities(name);
        writeHeader(
                new Point(measured.xs.getMin(), measured.ys.getMax(), measured.zs.getMin()),
                new Point(measured.xs.getMax(), measured.ys.getMin(), measured.zs.getMax()));
        writeEntities(name);
    }

    /** Opens on the whole bridge. The font is TrueType, since the default one shows Chinese as question marks. */
    private void writeHeader(Point least, Point most) {
        pairs(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$DWGCODEPAGE", 3, "ANSI_1252", 9, "$EXTMIN");
        point(10, least);
        pairs(9, "$EXTMAX");
        point(10, most);
        pairs(0, "ENDSEC", 0, "SECTION", 2, "TABLES");
        pairs(0, "TABLE", 2, "VPORT", 70, 1, 0, "VPORT", 2, "*ACTIVE", 70, 0, 10, 0.0, 20, 0.0, 11, 1.0, 21, 1.0);
        pairs(12, (least.x() + most.x()) / 2, 22, (least.z() + most.z()) / 2, 16, 0.0, 26, 0.0, 36, 1.0);
        pairs(40, 1.1 * Math.max(most.z() - least.z(), (most.x() - least.x()) / VIEW_ASPECT), 41, VIEW_ASPECT);
        pairs(0, "ENDTAB", 0, "TABLE", 2, "STYLE", 70, 1, 0, "STYLE", 2, LABELS, 70, 0, 40, 0.0, 41, 1.0, 50, 0.0);
        pairs(71, 0, 42, 1.0, 3, "arial.ttf", 4, "", 0, "ENDTAB");
        if (bodies.isInSpace()) {
            // A negative colour turns a layer off.
            pairs(0, "TABLE", 2, "LTYPE", 70, 1, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "", 72, 65, 73, 0, 40, 0.0);
            pairs(0, "ENDTAB", 0, "TABLE", 2, "LAYER", 70, DxfNotes.HIDDEN.size());
            DxfNotes.HIDDEN.forEach(layer -> pairs(0, "LAYER", 2, layer, 70, 0, 62, -7, 6, "CONTINUOUS"));
            pairs(0, "ENDTAB");
        }
        pairs(0, "ENDSEC");
    }

    private void writeEntities(String name) {
        pairs(0, "SECTION", 2, "ENTITIES");
        writeCables();
        boolean twinned = extent(Point::y).getMin() < 0;
        bridge.saddles().forEach(saddle -> {
            double y = (saddle.leftTangent().y() + saddle.rightTangent().y()) / 2;
            DoubleStream.of(y, twinned ? 0 - y : y).distinct().forEach(side -> writeArc(saddle, side));
        });
        for (Member member : members().toList()) {
            if (member.group() != Group.CABLE) {
                writeLine(
                        member.group().name(),
                        member.element().start(),
                        member.element().end());
            }
        }
        bodies.nodes().forEach(node -> writeLine(ARMS, mesh.root(node), node));
        writeClamps();
        writeLabels(name);
        if (bodies.isInSpace()) {
            new DxfNotes(bodies).all(bridge.gravity()).forEach(this::writeNote);
        }
        pairs(0, "ENDSEC", 0, "EOF");
    }

    /** Returns the members that have a length: springs have none. */
    private Stream<Member> members() {
        return bodies.members().mapToObj(mesh.members()::get).filter(member -> member.section() != null);
    }

    private void writeNote(DxfNotes.Note note) {
        if (!DxfNotes.HIDDEN.contains(note.layer())) {
            pairs(0, "POINT", 8, note.layer());
            point(10, note.at());
        }
        writeText(note.layer(), note.text(), note.at(), letters / 8);
    }

    /** Segments that follow on from each other make one polyline. */
    private void writeCables() {
        String layer = Group.CABLE.name();
        int reached = -1;
        for (Member member : members().toList()) {
            if (member.group() != Group.CABLE) {
                continue;
            }
            if (member.element().start() != reached) {
                if (reached >= 0) {
                    pairs(0, "SEQEND", 8, layer);
                }
                pairs(0, "POLYLINE", 8, layer, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, 8);
                writeVertex(mesh.position(member.element().start()));
            }
            if (member.element() instanceof Cable cable) {
                pointsInside(cable).forEach(this::writeVertex);
            }
            reached = member.element().end();
            writeVertex(mesh.position(reached));
        }
        if (reached >= 0) {
            pairs(0, "SEQEND", 8, layer);
        }
    }

    /** Cutting a catenary into n parts divides the sag by n². */
    private Stream<Point> pointsInside(Cable cable) {
        Point start = mesh.position(cable.start());
        Vector chord = cable.chord();
        double span = Math.hypot(chord.x(), chord.y());
        CatenaryShape shape = cable.catenary().between(span, chord.z());
        int parts = (int) Math.ceil(Math.sqrt(shape.sag() / FAITHFUL));
        return IntStream.range(1, parts).mapToObj(part -> {
            Point inPlane = shape.pointAt(cable.length() * part / parts);
            double share = span == 0 ? 0 : inPlane.x() / span;
            return new Point(start.x() + share * chord.x(), start.y() + share * chord.y(), start.z() + inPlane.z());
        });
    }

    /** The cable on a saddle, between the tangent points. DXF's angles run anticlockwise, so from right to left. */
    private void writeArc(FinishedBridge.Arc saddle, double y) {
        Point left = saddle.leftTangent();
        double chord = Vector.between(left, saddle.rightTangent()).length();
        if (chord > FAITHFUL) {
            double angle = saddle.leftAngle();
            double radius = chord / (2 * Math.sin((angle - saddle.rightAngle()) / 2));
            pairs(0, "ARC", 8, "SADDLE");
            point(10, new Point(left.x() + radius * Math.sin(angle), y, left.z() - radius * Math.cos(angle)));
            pairs(40, radius, 50, 90 + Math.toDegrees(saddle.rightAngle()), 51, 90 + Math.toDegrees(angle));
        }
    }

    /** Every free end of a cable segment is a clamp, even where the hanger is only a load. */
    private void writeClamps() {
        for (Member member : members().toList()) {
            int node = member.element().end();
            if (member.group() == Group.CABLE && mesh.nodes().get(node).has(Dof.Z) && !mesh.isHeld(node, Dof.Z)) {
                pairs(0, "POINT", 8, "CLAMP");
                point(10, mesh.position(node));
            }
        }
    }

    private void writeVertex(Point at) {
        pairs(0, "VERTEX", 8, Group.CABLE.name());
        point(10, at);
        pairs(70, 32);
    }

    private void writeLine(String layer, int start, int end) {
        if (Vector.between(mesh.position(start), mesh.position(end)).length() > 0) {
            pairs(0, "LINE", 8, layer);
            point(10, mesh.position(start));
            point(11, mesh.position(end));
        }
    }

    private void writeLabels(String name) {
        mesh.names().forEach((node, label) -> {
            Point at = mesh.position(node);
            writeText(LABELS, label, new Point(at.x(), 0, at.z() + letters), letters);
        });
        writeText(
                LABELS,
                name,
                new Point(extent(Point::x).getMin(), 0, extent(Point::z).getMin() - 4 * letters),
                1.5 * letters);
    }

    private DoubleSummaryStatistics extent(ToDoubleFunction<Point> coordinate) {
        return mesh.nodes().stream()
                .map(MeshNode::position)
                .mapToDouble(coordinate)
                .summaryStatistics();
    }

    private void writeText(String layer, String text, Point at, double height) {
        pairs(0, "TEXT", 8, layer);
        point(10, at);
        pairs(40, height, 1, Names.dxf(text), 7, LABELS);
        // A letter is at most about as wide as it is high.
        xs.accept(at.x() + height * Math.min(text.length(), Names.dxf(text).length()));
        zs.accept(at.z() + height);
    }

    private void point(int code, Point at) {
        xs.accept(at.x());
        ys.accept(at.y());
        zs.accept(at.z());
        pairs(code, at.x(), code + 10, at.z(), code + 20, -at.y());
    }

    /** Writes group codes and their values, each on its own line. */
    private void pairs(Object... codesAndValues) {
        out.line(Lines.joined("\n", codesAndValues));
    }
}
