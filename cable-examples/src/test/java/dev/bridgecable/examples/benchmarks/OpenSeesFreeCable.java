package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import dev.bridgecable.suspension.internal.layout.Support;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The usual way to a free cable, for comparison: unload the finished one in an FE program. The bridge is that of
 * {@link PointSaddleBenchmark}, and the program {@code OpenSees} must be on the PATH.
 */
public final class OpenSeesFreeCable {
    /**
     * What OpenSees took.
     *
     * @param nanoseconds the median time of its {@code analyze} command alone
     * @param loadSteps the fewest that converge
     * @param solver the fastest of its linear solvers
     * @param largestGap the farthest that any of its nodes ends from our free cable [m]
     */
    public record Timing(double nanoseconds, int loadSteps, String solver, double largestGap) {}

    /** A time counts only if the two free cables agree to this [m]. */
    private static final double AGREEMENT = 1e-4;

    /** A rocker is a bar from its pivot, whose length changes by micrometres under this EA [kN]. */
    private static final double ROCKER_STIFFNESS = 1e11;

    private final Design design = PointSaddleBenchmark.design();
    private final StringBuilder script = new StringBuilder();

    /** The cable's nodes from anchor to anchor; node i has the tag i + 1. */
    private final List<Point> finished = nodes(design.spans());

    private OpenSeesFreeCable() {}

    /** Prints the time. */
    public static void main(String[] arguments) {
        System.out.println(measure().map(Timing::toString).orElse("OpenSees is not on the PATH."));
    }

    /**
     * Runs OpenSees, and checks its free cable against ours.
     *
     * @return nothing if OpenSees cannot be started
     * @throws IllegalStateException if it does not converge, or to another cable
     */
    public static Optional<Timing> measure() {
        OpenSeesFreeCable cable = new OpenSeesFreeCable();
        return OpenSeesProgram.run(cable.script(), "/unload.tcl").map(cable::read);
    }

    private Timing read(String output) {
        Matcher fastest = Pattern.compile("(?m)^fastest (\\d+) (\\d+) (\\w+)").matcher(output);
        if (!fastest.find()) {
            throw new IllegalStateException("OpenSees did not converge:\n" + output);
        }
        List<Point> ours = nodes(new PointSaddleBenchmark().freeCable());
        Map<Integer, Point> theirs = Pattern.compile("(?m)^place (\\d+) (\\S+) (\\S+)")
                .matcher(output)
                .results()
                .collect(Collectors.toMap(
                        row -> Integer.valueOf(row.group(1)),
                        row -> new Point(Double.parseDouble(row.group(2)), 0, Double.parseDouble(row.group(3)))));
        double gap = 0;
        for (int i = 0; i < ours.size(); i++) {
            Point other = Objects.requireNonNull(theirs.get(i + 1), "OpenSees left out a node");
            gap = Math.max(
                    gap,
                    Math.hypot(
                            other.x() - ours.get(i).x(), other.z() - ours.get(i).z()));
        }
        if (!(gap < AGREEMENT)) {
            throw new IllegalStateException("OpenSees's free cable is " + gap + " m from ours");
        }
        return new Timing(
                1e3 * Long.parseLong(fastest.group(1)), Integer.parseInt(fastest.group(2)), fastest.group(3), gap);
    }

    private static List<Point> nodes(List<HungSpan> spans) {
        List<Point> nodes =
                new ArrayList<>(List.of(spans.get(0).cable.span.left().point()));
        for (HungSpan span : spans) {
            Support left = span.cable.span.left();
            for (int i = 0; i < span.nodeX.length; i++) {
                nodes.add(new Point(left.x() + span.nodeX[i], 0, left.z() + span.nodeZ[i]));
            }
            nodes.add(new Point(left.x() + span.pose.endX(), 0, left.z() + span.pose.endZ()));
        }
        return nodes;
    }

    /** The catenaries have their bare weight. The hangers' loads and the wrapping are node loads, which are taken off. */
    private String script() {
        command("proc build {} {");
        command("model basic -ndm 3 -ndf 3");
        command("uniaxialMaterial Elastic 1", ROCKER_STIFFNESS);
        for (int i = 0; i < finished.size(); i++) {
            command("node", i + 1, finished.get(i).x(), 0, finished.get(i).z());
        }
        double[] loads = new double[finished.size()];
        int node = 0;
        hold(node, design.layout().supports().get(0));
        for (HungSpan span : design.spans()) {
            Section section = span.cable.span.section();
            for (int i = 0; i < span.cable.lengths.length; i++) {
                hang(node, section, span.cable.lengths[i]);
                double wrapping = (section.weight() - section.bareWeight()) * span.cable.lengths[i];
                loads[node] += wrapping / 2;
                loads[++node] += wrapping / 2;
                if (i < span.cable.loads.length) {
                    loads[node] += span.cable.loads[i];
                    command("fix", node + 1, "0 1 0");
                }
            }
            hold(node, span.cable.span.right());
        }
        load("1 Constant", -1, loads);
        load("2 Linear", 1, loads);
        command("}");
        return script.toString();
    }

    /** The lower end comes first, and the weight acts along +z. */
    private void hang(int node, Section section, double length) {
        boolean climbs = finished.get(node + 1).z() >= finished.get(node).z();
        command(
                "element CatenaryCable",
                node + 1,
                node + (climbs ? 1 : 2),
                node + (climbs ? 2 : 1),
                -section.bareWeight(),
                section.modulus(),
                section.area(),
                length,
                "0 0 0 1e-10 1 0");
    }

    /** Dai's sliding saddles are level. */
    private void hold(int node, Support support) {
        SaddleSpec saddle = support.saddle();
        String held = switch (saddle.type()) {
            case FIXED -> "1 1 1";
            case SLIDING -> "0 1 1";
            case ROCKER -> "0 1 0";
        };
        command("fix", node + 1, held);
        if (saddle.isRocker()) {
            int pivot = finished.size() + node + 1;
            double arm = saddle.pivotDistance();
            command("node", pivot, support.x() + arm * saddle.sin(), 0, support.z() - arm * saddle.cos());
            command("fix", pivot, "1 1 1");
            command("element corotTruss", pivot, pivot, node + 1, 1.0, 1);
        }
    }

    private void load(String pattern, int sign, double[] loads) {
        command("pattern Plain", pattern, "{");
        for (int i = 0; i < loads.length; i++) {
            command("load", i + 1, 0, 0, sign * loads[i]);
        }
        command("}");
    }

    private void command(Object... words) {
        script.append(Stream.of(words).map(Object::toString).collect(Collectors.joining(" ", "", "\n")));
    }
}
