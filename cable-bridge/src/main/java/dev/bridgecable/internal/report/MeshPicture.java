package dev.bridgecable.internal.report;

import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshNode;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A bridge's members as lines, in an elevation, a plan or an oblique view, where the model has them or where they have moved. */
public final class MeshPicture {
    private record Line(Point start, Point end) {}

    private final Mesh mesh;

    /** How far right and up the picture puts each unit of y; both 0 in an elevation. */
    private final double sideways;

    private final double upward;

    /** How far up it puts each unit of z; 0 in a plan. */
    private final double tall;

    private MeshPicture(Mesh mesh, double sideways, double upward, double tall) {
        this.tall = tall;
        this.mesh = mesh;
        this.sideways = sideways;
        this.upward = upward;
    }

    public static MeshPicture elevation(Mesh mesh) {
        return new MeshPicture(mesh, 0, 0, 1);
    }

    public static MeshPicture plan(Mesh mesh) {
        return new MeshPicture(mesh, 0, 1, 0);
    }

    /** A deck is a hundredth as wide as it is long, so y is drawn up to five times its size. */
    public static MeshPicture oblique(Mesh mesh) {
        double width = extent(mesh, Point::y) * (mesh.isSymmetric() ? 2 : 1);
        double stretch = Math.max(1, Math.min(5, 0.12 * extent(mesh, Point::x) / width));
        return new MeshPicture(mesh, 0.55 * stretch, 0.45 * stretch, 1);
    }

    /** Returns a round factor, 1, 2 or 5 times a power of ten, that makes a movement about 3% of the model's size. */
    public double magnification(double largestMovement) {
        double wanted = 0.03 * size() / largestMovement;
        if (!(wanted > 1 && wanted < 1e6)) {
            return 1;
        }
        double power = Math.pow(10, Math.floor(Math.log10(wanted)));
        return power * (wanted >= 5 * power ? 5 : wanted >= 2 * power ? 2 : 1);
    }

    public double size() {
        return Math.max(extent(mesh, Point::x), Math.max(extent(mesh, Point::y), extent(mesh, Point::z)));
    }

    /** Draws the unmoved members in grey. */
    public MeshPicture ghost(Plot plot) {
        draw(plot, "", lines(member -> true, node -> Vector.ZERO)).grey();
        return this;
    }

    /** Draws the members after a movement. In an oblique view the arms to the deck's edges show its twist. */
    public Plot moved(Plot plot, IntFunction<Vector> movement) {
        draw(plot, "Cables", lines(member -> !member.element().bends(), movement));
        List<Line> beams = lines(member -> member.element().bends(), movement);
        if (upward != 0) {
            List<Line> arms = new ArrayList<>();
            IntStream.range(0, mesh.nodes().size())
                    .filter(node -> mesh.root(node) != node)
                    .forEach(node -> add(
                            arms, mesh.root(node), node, mesh.nodes().get(node).twinned(), movement));
            draw(plot, "Girder and towers", arms);
        }
        return beams.isEmpty() ? plot : draw(plot, "Girder and towers", beams).heavy();
    }

    private List<Line> lines(Predicate<Member> wanted, IntFunction<Vector> movement) {
        List<Line> lines = new ArrayList<>();
        for (int number = 0; number < mesh.members().size(); number++) {
            Member member = mesh.members().get(number);
            Element element = member.element();
            if (mesh.has(number) && member.section() != null && wanted.test(member)) {
                add(lines, element.start(), element.end(), member.twinned(), movement);
            }
        }
        return lines;
    }

    private void add(List<Line> lines, int start, int end, boolean twinned, IntFunction<Vector> movement) {
        Point from = movement.apply(start).from(mesh.position(start));
        Point to = movement.apply(end).from(mesh.position(end));
        lines.add(new Line(from, to));
        if (twinned && upward != 0) {
            lines.add(new Line(new Point(from.x(), -from.y(), from.z()), new Point(to.x(), -to.y(), to.z())));
        }
    }

    private Plot draw(Plot plot, String label, List<Line> lines) {
        return lines.isEmpty()
                ? plot
                : plot.segments(label, projected(lines, Line::start), projected(lines, Line::end));
    }

    private Points projected(List<Line> lines, Function<Line, Point> end) {
        return Points.of(
                lines,
                line -> end.apply(line).x() + sideways * end.apply(line).y(),
                line -> tall * end.apply(line).z() + upward * end.apply(line).y());
    }

    private static double extent(Mesh mesh, ToDoubleFunction<Point> coordinate) {
        DoubleSummaryStatistics range = mesh.nodes().stream()
                .map(MeshNode::position)
                .mapToDouble(coordinate)
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
