package dev.bridgecable.selfanchored.internal.erection;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryElement;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.erection.ClampMark;
import dev.bridgecable.erection.CutRope;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.erection.SpanSetOut;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.internal.Differences;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.span.Levels;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** One span of the free cable, held at both ends. With no hangers it is one catenary, in a vertical plane. */
public final class BareSpan {
    private final BridgeMesh bridge;
    private final SpanPart part;
    private final Section section;

    private final double warming;
    private final double length;
    private final Point start;
    private final Point end;

    /** The finished x of its supports. */
    private final double left;

    private final double right;

    /** The cable's slopes at its two fixed points. In a saddle that is half way round. */
    private final double firstAngle;

    private final double lastAngle;

    public BareSpan(StagedState free, int index) {
        bridge = free.state().loaded().finished().bridge();
        part = bridge.spans().get(index);
        section = bridge.section(part.segments().get(0));

        warming = free.stage().loads().temperatureChange(Group.CABLE);
        length = part.segments().stream()
                .mapToDouble(segment -> bridge.cable(segment).length())
                .sum();
        Solution solution = free.built().solution();
        start = solution.position(bridge.supports().get(index).node());
        end = solution.position(bridge.supports().get(index + 1).node());
        left = bridge.mesh().position(bridge.supports().get(index).node()).x();
        right = bridge.mesh().position(bridge.supports().get(index + 1).node()).x();
        firstAngle = fixedAngle(solution, index);
        lastAngle = fixedAngle(solution, index + 1);
    }

    private double fixedAngle(Solution solution, int support) {
        List<Vector> pulls = new ArrayList<>();
        if (support > 0) {
            List<Integer> before = bridge.spans().get(support - 1).segments();
            pulls.add(solution.pullAtEnd(before.get(before.size() - 1)));
        }
        if (support < bridge.spans().size()) {
            pulls.add(
                    solution.pullAtStart(bridge.spans().get(support).segments().get(0)));
        }
        return pulls.stream()
                .mapToDouble(pull -> Math.atan2(pull.z(), pull.with(2, 0).length()))
                .average()
                .orElseThrow();
    }

    /** Returns its figures, with hangers that have these fittings: none, one for all, or one each. */
    public SpanSetOut setOut(SetOut request, double[] fittings) {
        double expansion = Math.abs(section.thermalExpansion());
        return new SpanSetOut(
                request.temperatureChanges().stream()
                        .map(change -> sagged(at(change)))
                        .toList(),
                expansion == 0
                        ? 0
                        : Differences.slope(step -> level(at(warming + step)), probe() / (expansion * length)),
                rate(step -> cable(length, warming)
                        .between(start, Vector.X.times(step).from(end))),
                rate(step -> cable(length, warming)
                        .between(start, Vector.Z.times(step).from(end))),
                rate(step -> cable(length + step, warming).between(start, end)),
                rate(step -> cable(length, warming).between(Vector.X.times(step).from(start), end)),
                length,
                firstAngle - lastAngle,
                marks(at(warming)),
                part.hangers().stream()
                        .map(hanger -> CutRope.of(
                                hanger.mark(),
                                hanger.place(),
                                bridge.girder().grid().x(hanger.girderPlace()),
                                bridge.section(hanger.member()),
                                bridge.cable(hanger.member()).length(),
                                fittings.length == 0 ? 0 : fittings[fittings.length == 1 ? 0 : hanger.number() - 1],
                                request))
                        .toList());
    }

    private SpanSetOut.Sagged sagged(CatenaryElement hung) {
        double inPlan = Vector.between(start, end).with(2, 0).length() / (end.x() - start.x());
        double slope = Differences.slope(step -> Levels.at(hung, (left + right) / 2 + step), 1e-3 * length) / inPlan;
        return new SpanSetOut.Sagged(
                level(hung),
                slope,
                hung.endForces()[3],
                hung.shape().tensionStart(),
                hung.shape().tensionEnd(),
                () -> marks(hung));
    }

    private List<ClampMark> marks(CatenaryElement hung) {
        CatenaryShape shape = hung.shape();
        Catenary cable = shape.cable();
        boolean spatial = IntStream.concat(
                        bridge.supports().stream().mapToInt(SupportPart::node),
                        part.nodes().stream().mapToInt(node -> node))
                .anyMatch(node -> Math.abs(bridge.mesh().position(node).y() - start.y()) > 1e-9 * length);
        List<ClampMark> marks = new ArrayList<>();
        double unstressed = 0;
        for (int i = 0; i < part.hangers().size(); i++) {
            unstressed += bridge.cable(part.segments().get(i)).length();
            double along = unstressed * cable.unstressedLength() / length;
            CatenaryShape piece = Catenary.of(along, cable.axialStiffness(), cable.weight())
                    .pulledBy(shape.horizontalForce(), shape.verticalForceStart());
            Point at = hung.pointAt(along);
            double slope = Math.atan2(piece.verticalForceEnd(), piece.horizontalForce());

            marks.add(new ClampMark(
                    part.hangers().get(i).mark(),
                    at.x(),
                    at.z(),
                    slope,
                    at.x() - left,
                    right - at.x(),
                    piece.stressedLength(),
                    ClampMark.alongTop(section, piece.stressedLength(), firstAngle - slope),
                    unstressed,
                    spatial
                            ? OptionalDouble.of(
                                    bridge.mesh().position(part.nodes().get(i)).y() - at.y())
                            : OptionalDouble.empty()));
        }
        return List.copyOf(marks);
    }

    private Catenary cable(double unstressed, double temperatureChange) {
        return Catenary.of(unstressed, section.axialStiffness(), section.bareWeight())
                .warmed(section.thermalExpansion(), temperatureChange);
    }

    private CatenaryElement at(double temperatureChange) {
        return cable(length, temperatureChange).between(start, end);
    }

    private double level(CatenaryElement hung) {
        return Levels.at(hung, (left + right) / 2);
    }

    private double rate(DoubleFunction<CatenaryElement> changed) {
        return Differences.slope(step -> level(changed.apply(step)), probe());
    }

    /** A small share of what the span has to give, by sag and by stretch: the scale on which it is linear. */
    private double probe() {
        CatenaryShape shape = at(warming).shape();
        return 2e-3 * (shape.stressedLength() - Vector.between(start, end).length() + shape.elongation());
    }
}
