package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.deadload.DeadLoad;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.FrameLoads;
import dev.bridgecable.internal.deadload.FrameState;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.Joint;
import dev.bridgecable.internal.deadload.Needs;
import dev.bridgecable.internal.deadload.Wrench;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Group;
import dev.bridgecable.parts.Safety;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Builds the FE model of a layout. The cable is catenaries with the horizontal force Hg, through nodes on the theory's
 * parabola. Hangers carry what balances those nodes, and the girder weighs what balances its own, so it starts unbent.
 */
final class FeMesh {

    /** A cambered span without hangers is this many straight lengths. */
    private static final int CHORDS_OF_A_CAMBER = 48;

    /** The dead-load strain of a "rigid" hanger. */
    private static final double RIGID_STRAIN = 1e-7;

    /** A hanger shorter than this share of its span is a clamp between cable and girder. */
    private static final double SHORTEST_HANGER = 1e-5;

    /** Span over radius of gyration for a girder whose area is not given, and which then carries no thrust. */
    private static final double NOMINAL_SLENDERNESS = 500;

    private final BayLayout layout;
    private final FeCheck details;
    private final double force;
    private final Section wire;
    private final GirderLayout girder;
    private final BridgeDraft draft;
    private final MeshBuilder model;

    /** By node, the upward pull of the elements added so far. */
    private final Map<Integer, Double> lifts = new TreeMap<>();

    /** The segment in the middle of the main span. */
    int gaugedSegment;

    private boolean hung;

    FeMesh(BayLayout layout, FeCheck details) {
        this.layout = layout;
        this.details = details;
        force = layout.deadHorizontalForce().orElseThrow();
        BayLayout.Wire given = layout.wire();
        wire = Section.builder()
                .modulus(given.modulus())
                .area(given.area())
                .weight(given.weight().orElseThrow())
                .thermalExpansion(given.thermalExpansion())
                .build();
        Girder.Builder deck =
                Girder.builder().gradePoint(layout.start(), layout.bays().get(0).deckLeft());
        layout.piers()
                .forEach(pier -> deck.bearing(
                        pier.hinged()
                                ? Bearing.at(pier.name(), pier.x()).withHinge()
                                : Bearing.at(pier.name(), pier.x())));
        for (int span = 0; span < layout.bays().size(); span++) {
            Bay bay = layout.bays().get(span);
            deck.part(
                    bay.left(),
                    bay.right(),
                    Section.builder()
                            .modulus(bay.modulus())
                            .area(
                                    bay.area() > 0
                                            ? bay.area()
                                            : bay.inertia() * Math.pow(NOMINAL_SLENDERNESS / bay.length(), 2))
                            .inertia(bay.inertia())
                            .thermalExpansion(layout.girderExpansion())
                            .weight(0)
                            .build());
            Arrays.stream(panelEnds(span)).skip(1).forEach(x -> deck.gradePoint(x, bay.deckZ(x)));
        }
        List<GirderLayout.Places> places = IntStream.range(0, layout.bays().size())
                .mapToObj(span -> new GirderLayout.Places(0, panelEnds(span)))
                .toList();
        Frame frame = Frame.of(
                Optional.of(deck.build()),
                List.of(),
                List.of(),
                List.of(new Needs(Map.of(), false, places, List.of(), Map.of(), true)));
        girder = frame.girder();
        Map<Integer, Vector> thrusts = thrusts();
        FrameLoads held = new FrameLoads(frame);
        thrusts.forEach((node, thrust) -> held.add(new Joint(Joint.GIRDER, node), Wrench.of(thrust)));
        draft = new BridgeDraft(
                new FrameState(
                        frame,
                        new DeadLoad(frame, List.of(), Balance.unlimited()).solve(held),
                        List.of(),
                        mount -> Vector.ZERO),
                Division.USUAL);
        model = draft.mesh().twinned(false);
        thrusts.forEach((node, thrust) -> lift(draft.node(new Joint(Joint.GIRDER, node)), -thrust.z()));
    }

    /** Returns, by the girder's node, the forces under which it carries the cable's thrust unbent. */
    private Map<Integer, Vector> thrusts() {
        Map<Integer, Vector> thrusts = new TreeMap<>();
        for (int i = 0; i < girder.segmentCount(); i++) {
            Vector chord = girder.tree().segments().get(i).chord();
            Vector thrust = chord.times(
                    layout.bays().get(layout.spanAt(girder.x(i, 0.5))).pressed() ? force / chord.x() : 0);
            thrusts.merge(i, thrust, Vector::plus);
            thrusts.merge(i + 1, thrust.times(-1), Vector::plus);
        }
        return thrusts;
    }

    private double[] panelEnds(int span) {
        return layout.stations(span, (int) panels(layout.bays().get(span), details.hangerSpacing()));
    }

    static double panels(Bay bay, double hangerSpacing) {
        return bay.suspended()
                ? Math.max(2, Math.rint(bay.length() / hangerSpacing))
                : bay.camber() == 0 ? 1 : CHORDS_OF_A_CAMBER;
    }

    Equilibrium build() {
        List<Bay> bays = layout.bays();
        List<int[]> feet = IntStream.range(0, bays.size())
                .mapToObj(span -> Arrays.stream(panelEnds(span))
                        .mapToInt(x -> draft.node(new Joint(Joint.GIRDER, girder.nodeAt(x))))
                        .toArray())
                .toList();
        int[] run = IntStream.range(0, bays.size())
                .filter(span -> bays.get(span).cabled())
                .toArray();
        Bay first = bays.get(run[0]);
        Bay last = bays.get(run[run.length - 1]);
        List<BayLayout.Backstay> backstays = layout.backstays();
        int onLeft = (backstays.size() + (first.cableLeft() >= last.cableRight() ? 1 : 0)) / 2;
        int top = cableEnd(first, feet.get(run[0])[0], -1, backstays.subList(0, onLeft));
        for (int span : run) {
            Bay bay = bays.get(span);
            int[] below = feet.get(span);
            int next = span == run[run.length - 1]
                    ? cableEnd(bay, below[below.length - 1], 1, backstays.subList(onLeft, backstays.size()))
                    : tower(bay.right(), bay.cableRight());
            int from = top;
            top = Diagnostic.within(
                    Place.span(span),
                    () -> addCable(
                            bay, from, next, bay.suspended() ? below : new int[] {below[0], below[below.length - 1]}));
        }
        // An earth-anchored girder swings along x on its hangers, as the theory's vertical hangers imply.
        if (first.pressed() || !hung) {
            model.hold(feet.get(run[Math.min(1, run.length - 1)])[0], Dof.X);
        }
        lifts.forEach((node, lift) -> model.weight(node, lift));
        return Equilibrium.of(draft.build(Safety.USUAL));
    }

    /** Returns the cable's node over its last support on one side: an anchorage, or a tower with backstays beyond. */
    private int cableEnd(Bay bay, int bearing, int side, List<BayLayout.Backstay> backstays) {
        if (bay.pressed()) {
            return bearing;
        }
        double x = side < 0 ? bay.left() : bay.right();
        double z = side < 0 ? bay.cableLeft() : bay.cableRight();
        int top = backstays.isEmpty() ? cableNode(x, z) : tower(x, z);
        int inner = top;
        for (BayLayout.Backstay stay : backstays) {
            x += side * stay.dx();
            z -= Math.abs(stay.dz());
            int outer = cableNode(x, z);
            model.hold(outer, Dof.Z);
            segment(side < 0 ? outer : inner, side < 0 ? inner : outer);
            inner = outer;
        }
        model.fix(inner);
        return top;
    }

    private int tower(double x, double z) {
        int top = cableNode(x, z);
        model.spring(top, Dof.Z, details.towerVerticalStiffness(), 0)
                .spring(top, Dof.X, details.towerHorizontalStiffness(), 0);
        return top;
    }

    /** Hangs a span's cable and hangers between two nodes, and returns the second. */
    private int addCable(Bay bay, int start, int end, int[] feet) {
        int node = start;
        for (int panel = 1; panel < feet.length; panel++) {
            Require.notInterrupted();
            double x = position(feet[panel]).x();
            int next = panel == feet.length - 1 ? end : cableNode(x, bay.cableZ(x));
            int segment = segment(node, next);
            if (bay.equals(layout.mainSpan()) && panel == feet.length / 2) {
                gaugedSegment = segment;
            }
            if (panel > 1) {
                addHanger(bay, feet[panel - 1], node);
            }
            node = next;
        }
        return end;
    }

    private int segment(int start, int end) {
        Point from = position(start);
        Point to = position(end);
        CatenaryShape shape = CatenaryFit.of(wire.axialStiffness(), wire.weight(), to.x() - from.x(), to.z() - from.z())
                .byHorizontalForce(force);
        lift(start, shape.verticalForceStart());
        lift(end, -shape.verticalForceEnd());
        return model.catenary(Group.CABLE, wire, start, end, shape.cable().unstressedLength());
    }

    private void addHanger(Bay bay, int foot, int clamp) {
        double tension = lifts.getOrDefault(clamp, 0.0);
        double length = position(clamp).z() - position(foot).z();
        Amount x = Amount.length(position(foot).x());
        if (tension <= 0) {
            throw Diagnostic.of(
                            "the cable's own weight leaves no force for the hanger at x = {}. Check cable.weight,"
                                    + " dead_load and this span's sag.",
                            x)
                    .noSolution();
        }
        if (length < -SHORTEST_HANGER * bay.length()) {
            throw Diagnostic.of("the cable is below the girder at x = {}, so no hanger fits. Check this span's sag.", x)
                    .noSolution();
        }
        if (length <= SHORTEST_HANGER * bay.length()) {
            model.tie(clamp, foot, Dof.Z);
            return;
        }
        double stiffness = Math.min(details.hangerStiffness(), tension / RIGID_STRAIN);
        model.bar(
                Group.HANGER,
                Section.builder()
                        .modulus(stiffness)
                        .area(1)
                        .weight(0)
                        .thermalExpansion(0)
                        .build(),
                foot,
                clamp,
                tension);
        hung = true;
        lift(foot, tension);
        lift(clamp, -tension);
    }

    private int cableNode(double x, double z) {
        return model.node(new Point(x, 0, z));
    }

    private Point position(int node) {
        return model.position(node);
    }

    private void lift(int node, double pull) {
        lifts.merge(node, pull, Double::sum);
    }
}
