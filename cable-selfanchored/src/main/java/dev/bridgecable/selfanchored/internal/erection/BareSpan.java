package dev.bridgecable.selfanchored.internal.erection;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryElement;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.Differences;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.span.SetOutRequest;
import dev.bridgecable.internal.staging.StageReading;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.structure.CableSetOut;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One span of the free cable, held at both ends. With no hangers it is one catenary, in a vertical plane. */
final class BareSpan implements CableSetOut.SaggedSpan {
    private record Clamp(
            double x,
            double z,
            double slope,
            double fromLeft,
            double fromRight,
            double alongCable,
            OptionalDouble alongTop,
            double unstressedDistance,
            OptionalDouble swing)
            implements CableSetOut.MarkedClamp {}

    private final BridgeMesh bridge;
    private final SpanPart part;
    private final Section section;
    private final SetOutRequest request;
    private final List<Double> pinToPin;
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

    BareSpan(StageReading free, int index, List<Double> pinToPin, SetOutRequest request) {
        bridge = free.bridge();
        part = bridge.spans().get(index);
        section = bridge.section(part.segments().get(0));
        this.request = request;
        this.pinToPin = pinToPin;
        warming = free.stage().loads().cableTemperatureChange();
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

    @Override
    public List<Double> levels() {
        return each(this::level);
    }

    /** Returns those of a strand at an offset above the centreline. */
    List<Double> levels(double offset) {
        return each(hung -> {
            double inPlan = Vector.between(start, end).with(2, 0).length() / (end.x() - start.x());
            double slope =
                    Differences.slope(step -> StageReading.levelAt(hung, (left + right) / 2 + step), 1e-3 * length)
                            / inPlan;
            return level(hung) + offset * Math.hypot(1, slope);
        });
    }

    /** Returns such a strand's unstressed length. */
    double length(double offset) {
        return length + offset * (firstAngle - lastAngle);
    }

    @Override
    public List<Double> horizontalForces() {
        return each(hung -> hung.endForces()[3]);
    }

    @Override
    public List<Double> tensionsStart() {
        return each(hung -> hung.shape().tensionStart());
    }

    @Override
    public List<Double> tensionsEnd() {
        return each(hung -> hung.shape().tensionEnd());
    }

    @Override
    public double perDegree() {
        double expansion = Math.abs(section.thermalExpansion());
        return expansion == 0
                ? 0
                : Differences.slope(step -> level(at(warming + step)), probe() / (expansion * length));
    }

    @Override
    public double perSpan() {
        return rate(step ->
                cable(length, warming).between(start, Vector.X.times(step).from(end)));
    }

    @Override
    public double perHeight() {
        return rate(step ->
                cable(length, warming).between(start, Vector.Z.times(step).from(end)));
    }

    @Override
    public double perLeftX() {
        return rate(step -> cable(length, warming).between(Vector.X.times(step).from(start), end));
    }

    @Override
    public double perLeftZ() {
        return 1 - perHeight();
    }

    @Override
    public double perLength() {
        return rate(step -> cable(length + step, warming).between(start, end));
    }

    @Override
    public List<CableSetOut.MarkedClamp> clamps() {
        return marks(at(warming));
    }

    @Override
    public List<List<CableSetOut.MarkedClamp>> clampsByTemperature() {
        return new ComputedList<>(
                request.temperatureChanges().size(),
                i -> marks(at(request.temperatureChanges().get(i))));
    }

    @Override
    public List<Double> pinToPinLengths() {
        return pinToPin;
    }

    @Override
    public List<Double> shopLengths() {
        return new ComputedList<>(
                pinToPin.size(),
                i -> request.shopLength(bridge.section(part.hangers().get(i).member()), pinToPin.get(i)));
    }

    private List<CableSetOut.MarkedClamp> marks(CatenaryElement hung) {
        CatenaryShape shape = hung.shape();
        Catenary cable = shape.cable();
        boolean spatial = IntStream.concat(
                        bridge.supports().stream().mapToInt(SupportPart::node),
                        part.nodes().stream().mapToInt(node -> node))
                .anyMatch(node -> Math.abs(bridge.mesh().position(node).y() - start.y()) > 1e-9 * length);
        List<CableSetOut.MarkedClamp> marks = new ArrayList<>();
        double unstressed = 0;
        for (int i = 0; i < part.hangers().size(); i++) {
            unstressed += bridge.cable(part.segments().get(i)).length();
            double along = unstressed * cable.unstressedLength() / length;
            CatenaryShape piece = Catenary.of(along, cable.axialStiffness(), cable.weight())
                    .pulledBy(shape.horizontalForce(), shape.verticalForceStart());
            Point at = hung.pointAt(along);
            double slope = Math.atan2(piece.verticalForceEnd(), piece.horizontalForce());
            OptionalDouble diameter = section.diameter();
            marks.add(new Clamp(
                    at.x(),
                    at.z(),
                    slope,
                    at.x() - left,
                    right - at.x(),
                    piece.stressedLength(),
                    diameter.isEmpty()
                            ? diameter
                            : OptionalDouble.of(
                                    piece.stressedLength() + diameter.getAsDouble() / 2 * (firstAngle - slope)),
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
        return StageReading.levelAt(hung, (left + right) / 2);
    }

    private double rate(DoubleFunction<CatenaryElement> changed) {
        return Differences.slope(step -> level(changed.apply(step)), probe());
    }

    /** A small share of what the span has to give, by sag and by stretch: the scale on which it is linear. */
    private double probe() {
        CatenaryShape shape = at(warming).shape();
        return 2e-3 * (shape.stressedLength() - Vector.between(start, end).length() + shape.elongation());
    }

    private List<Double> each(ToDoubleFunction<CatenaryElement> quantity) {
        return new ComputedList<>(
                request.temperatureChanges().size(),
                i -> quantity.applyAsDouble(at(request.temperatureChanges().get(i))));
    }

    @Override
    public String toString() {
        return "Levels " + levels() + " at " + request.temperatureChanges();
    }
}
