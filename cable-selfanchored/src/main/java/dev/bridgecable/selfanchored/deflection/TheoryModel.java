package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Derives deflection theory's model from a finished structure, or refuses with the reason why the theory does not apply. */
final class TheoryModel {
    /** A bearing within this share of its bay from a tower counts as under it. */
    private static final double NEAR = 0.05;

    private final BridgeMesh bridge;
    private final Solution finished;
    private final Mesh mesh;
    private final GirderMesh girder;
    private final List<GirderSeat> seats;
    private final boolean self;

    /** For each bay that has hangers, the cable's span. */
    private final TreeMap<Integer, SpanPart> hung = new TreeMap<>();

    private TheoryModel(Equilibrium state) {
        bridge = state.bridge();
        finished = state.solution();
        mesh = bridge.mesh();
        girder = bridge.girder();
        seats = girder.layout().seats().stream()
                .filter(seat -> seat.joined() || mesh.isHeld(girder.node(seat), Dof.Z))
                .toList();
        self = seats.stream().anyMatch(GirderSeat::anchor);
    }

    static DeflectionBridge of(Equilibrium state) {
        TheoryModel model = new TheoryModel(state);
        model.requireTheory();
        return model.derive();
    }

    private void requireTheory() {
        if (!bridge.stays().isEmpty()) {
            throw refusal("it is for a girder that hangs from a main cable, not from stays.");
        }
        if (seats.size() < 2
                || seats.get(0).node() != 0
                || place(seats.size() - 1) != girder.grid().beams()) {
            throw refusal("its girder rests on a bearing at each end.");
        }
        for (GirderSeat seat : seats) {
            if (seat.joined() || mesh.isHeld(girder.node(seat), Dof.PITCH)) {
                throw refusal("its girder turns freely on every bearing, and this one is clamped at {}.", seat.name());
            }
        }
        for (int i = 0; i < bridge.spans().size(); i++) {
            findBay(i);
        }
        if (hung.isEmpty()) {
            throw refusal("no hanger holds this girder between its bearings.");
        }
    }

    private void findBay(int index) {
        SpanPart span = bridge.spans().get(index);
        int[] bays = IntStream.range(0, seats.size() - 1)
                .filter(bay -> span.hangers().stream()
                        .anyMatch(rope -> rope.girderPlace() > place(bay) && rope.girderPlace() < place(bay + 1)))
                .toArray();
        if (bays.length > 1) {
            throw refusal(
                    "it has no bearing among the hangers of one span, as {} is in span {}.",
                    seats.get(bays[1]).name(),
                    index + 1);
        }
        for (int bay : bays) {
            double near = NEAR * (x(bay + 1) - x(bay));
            if (x(bay) < support(index).x() - near
                    || x(bay + 1) > support(index + 1).x() + near) {
                String tower = bridge.supports()
                        .get(x(bay) < support(index).x() - near ? index : index + 1)
                        .name();
                throw refusal("its girder rests on a bearing at every tower, and this one floats past {}.", tower);
            }
            hung.put(bay, span);
        }
    }

    private DeflectionBridge derive() {
        List<Integer> segments = bridge.spans().stream()
                .flatMap(span -> span.segments().stream())
                .toList();
        Section wire = bridge.section(segments.get(0));
        DeflectionBridge.Builder theory = DeflectionBridge.builder()
                .units(bridge.units())
                .anchorage(self ? Anchorage.SELF : Anchorage.EARTH)
                .cableModulus(wire.modulus())
                .cableArea(2 * inSeries(segments, Section::axialStiffness) / wire.modulus())
                .cableThermalExpansion(wire.thermalExpansion())
                .girderThermalExpansion(bridge.section(girder.member(0)).thermalExpansion());
        int[] anchors = IntStream.range(0, seats.size())
                .filter(i -> seats.get(i).anchor())
                .toArray();
        int first = self ? anchors[0] : hung.firstKey();
        int last = self ? anchors[anchors.length - 1] : hung.lastKey() + 1;
        for (int i = 0; i < seats.size(); i++) {
            String name = seats.get(i).name();
            DeflectionSupport support = i < first || i > last
                    ? DeflectionSupport.at(name, x(i))
                    : DeflectionSupport.at(name, x(i), cableZ(i));
            support = support.withDeckZ(deck(place(i)).z());
            theory.support(seats.get(i).hinge() == GirderSeat.Hinge.NONE ? support : support.withHinge());
        }
        List<DeflectionSpan> spans =
                IntStream.range(0, seats.size() - 1).mapToObj(this::span).toList();
        spans.forEach(theory::span);
        if (!self) {
            addBackstays(theory, first, -1);
            addBackstays(theory, last, 1);
        }
        // The load that gives the theory's parabola the structure's own horizontal force.
        int main = hung.keySet().stream()
                .max(Comparator.comparingDouble(bay -> x(bay + 1) - x(bay)))
                .orElseThrow();
        double force = 2
                * finished.pullAtStart(Objects.requireNonNull(hung.get(main))
                                .segments()
                                .get(0))
                        .x();
        double length = x(main + 1) - x(main);
        return theory.deadLoad(
                        force * 8 * (spans.get(main).sag() + spans.get(main).camber()) / (length * length))
                .build();
    }

    private DeflectionSpan span(int bay) {
        SpanPart cable = hung.get(bay);
        DeflectionSpan span = cable == null
                ? DeflectionSpan.unsuspended()
                : DeflectionSpan.suspended(-rise(bay, cable.nodes().stream().map(mesh::position), this::cableZ));
        if (self) {
            Stream<Point> axis =
                    IntStream.rangeClosed(place(bay), place(bay + 1)).mapToObj(this::deck);
            span = span.withCamber(rise(bay, axis, end -> deck(place(end)).z()));
        }
        List<Integer> beams = IntStream.range(place(bay), place(bay + 1))
                .mapToObj(girder::member)
                .toList();
        double modulus = bridge.section(beams.get(0)).modulus();
        return span.withModulus(modulus)
                .withArea(inSeries(beams, Section::axialStiffness) / modulus)
                .withInertia(inSeries(
                                beams,
                                section -> section.modulus() * section.inertia().orElseThrow())
                        / modulus);
    }

    /** Returns the rise over a bay's chord of the parabola through the point that is nearest to its middle. */
    private double rise(int bay, Stream<Point> points, IntToDoubleFunction endZ) {
        double middle = (x(bay) + x(bay + 1)) / 2;
        Point point = points.min(Comparator.comparingDouble(one -> Math.abs(one.x() - middle)))
                .orElseThrow();
        double share = (point.x() - x(bay)) / (x(bay + 1) - x(bay));
        double chord = (1 - share) * endZ.applyAsDouble(bay) + share * endZ.applyAsDouble(bay + 1);
        return (point.z() - chord) / (4 * share * (1 - share));
    }

    /** Returns the cable's level over a bearing, on the line of the nearest segment: at a tower, where the tangents meet. */
    private double cableZ(int seat) {
        if (seats.get(seat).anchor()) {
            return deck(place(seat)).z();
        }
        double x = x(seat);
        SpanPart beside = hung.getOrDefault(seat, hung.get(seat - 1));
        Cable nearest = (beside == null ? bridge.spans() : List.of(beside))
                .stream()
                        .flatMap(span -> span.segments().stream())
                        .map(bridge::cable)
                        .min(Comparator.comparingDouble(cable -> Math.max(
                                mesh.position(cable.start()).x() - x,
                                x - mesh.position(cable.end()).x())))
                        .orElseThrow();
        Point start = mesh.position(nearest.start());
        return start.z()
                + (x - start.x()) * nearest.chord().z() / nearest.chord().x();
    }

    /** Adds the cable beyond a bearing, to the left ({@code way = -1}) or the right, as straight lengths. */
    private void addBackstays(DeflectionBridge.Builder theory, int seat, int way) {
        Point from = new Point(x(seat), 0, cableZ(seat));
        double clear = NEAR * Math.abs(x(seat) - x(seat - way));
        int count = bridge.supports().size();
        for (int step = 0; step < count; step++) {
            Point to = support(way > 0 ? step : count - 1 - step);
            double dx = way * (to.x() - from.x());
            if (dx > (step == count - 1 ? 0 : clear)) {
                theory.backstay(dx, way * (to.z() - from.z()));
                from = to;
                clear = 0;
            }
        }
    }

    /** Returns the one stiffness that makes a row of members as flexible as their own do. */
    private double inSeries(List<Integer> members, ToDoubleFunction<Section> stiffness) {
        ToDoubleFunction<Integer> length =
                member -> mesh.members().get(member).element().length();
        return members.stream().mapToDouble(length).sum()
                / members.stream()
                        .mapToDouble(member ->
                                length.applyAsDouble(member) / stiffness.applyAsDouble(bridge.section(member)))
                        .sum();
    }

    /** Returns where the cable leaves a support, or reaches the last. */
    private Point support(int index) {
        boolean last = index == bridge.spans().size();
        List<Integer> segments = bridge.spans().get(last ? index - 1 : index).segments();
        return mesh.position(
                last
                        ? bridge.cable(segments.get(segments.size() - 1)).end()
                        : bridge.cable(segments.get(0)).start());
    }

    private int place(int seat) {
        return girder.place(seats.get(seat).node());
    }

    private double x(int seat) {
        return seats.get(seat).x();
    }

    private Point deck(int place) {
        return mesh.position(girder.node(place));
    }

    private static InvalidInputException refusal(String template, Object... arguments) {
        return Diagnostic.of(template, arguments).invalid();
    }
}
