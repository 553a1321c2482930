package dev.bridgecable.selfanchored.deflection.internal;

import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Builds the FE model of a layout. The cable is catenaries with the horizontal force Hg, through nodes on the theory's
 * parabola. Hangers carry what balances those nodes, and the girder weighs what balances its own, so it starts unbent.
 */
final class FeMesh {
    /** Enough beams for the axial force's effect on bending, which a beam has only through its chord. */
    private static final int LEAST_BEAMS = 48;

    /** The dead-load strain of a "rigid" hanger. */
    private static final double RIGID_STRAIN = 1e-7;

    /** A hanger shorter than this share of its span is a clamp between cable and girder. */
    private static final double SHORTEST_HANGER = 1e-5;

    /** Span over radius of gyration for a girder whose area is not given, and which then carries no thrust. */
    private static final double NOMINAL_SLENDERNESS = 500;

    private final BayLayout layout;
    private final FeBridge.Details details;
    private final double force;
    private final Section wire;
    private final MeshBuilder model = Mesh.symmetric();
    private final List<GirderElement> girder = new ArrayList<>();

    /** By node, the upward pull of the elements added so far. */
    private final Map<Integer, Double> lifts = new TreeMap<>();

    private int gaugedSegment;
    private boolean hung;

    FeMesh(BayLayout layout, FeBridge.Details details) {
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
    }

    static double panels(Bay bay, double hangerSpacing) {
        return bay.suspended() ? Math.max(2, Math.rint(bay.length() / hangerSpacing)) : 1;
    }

    static double beamsAPanel(Bay bay, double hangerSpacing) {
        return Math.ceil(LEAST_BEAMS / panels(bay, hangerSpacing));
    }

    FeBridge build() {
        List<Bay> bays = layout.bays();
        List<int[]> feet = new ArrayList<>();
        for (int span = 0; span < bays.size(); span++) {
            feet.add(addGirder(span));
        }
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
            top = Diagnostic.within(Place.span(span), () -> addCable(bay, from, next, below));
        }
        // An earth-anchored girder swings along x on its hangers, as the theory's vertical hangers imply.
        if (first.pressed() || !hung) {
            model.hold(feet.get(run[Math.min(1, run.length - 1)])[0], Dof.X);
        }
        lifts.forEach((node, lift) -> model.weight(node, lift));
        return new FeBridge(layout, model.build(), girder, gaugedSegment);
    }

    /** Adds a span's beams, and returns its nodes at the ends of the panels. */
    private int[] addGirder(int span) {
        Bay bay = layout.bays().get(span);
        int beamsAPanel = (int) beamsAPanel(bay, details.hangerSpacing());
        double[] x = layout.stations(span, (int) FeBridge.beams(bay, details.hangerSpacing()));
        double nominalArea = bay.inertia() * Math.pow(NOMINAL_SLENDERNESS / bay.length(), 2);
        Section section = Section.builder()
                .modulus(bay.modulus())
                .area(bay.area() > 0 ? bay.area() : nominalArea)
                .inertia(bay.inertia())
                .thermalExpansion(layout.girderExpansion())
                .weight(0)
                .build();
        double thrust = bay.pressed() ? force : 0;
        int[] nodes = new int[x.length];
        nodes[0] = bearing(span);
        for (int i = 1; i < x.length; i++) {
            nodes[i] = beamNode(x[i], bay.deckZ(x[i]));
            double slope = (position(nodes[i]).z() - position(nodes[i - 1]).z()) / (x[i] - x[i - 1]);
            BeamForces initial = new BeamForces(-thrust * Math.hypot(1, slope), 0, 0);
            int beam = model.beam(Role.GIRDER, section, nodes[i - 1], nodes[i], List.of(), initial);
            model.changeBeam(beam, Beam::straight);
            girder.add(new GirderElement(beam, nodes[i - 1], nodes[i], x[i - 1], x[i], bay.bendingStiffness()));
            lift(nodes[i - 1], -thrust * slope);
            lift(nodes[i], thrust * slope);
        }
        int end = nodes[x.length - 1];
        model.hold(end, Dof.Z).name(end, layout.piers().get(span + 1).name());
        return IntStream.rangeClosed(0, (x.length - 1) / beamsAPanel)
                .map(panel -> nodes[panel * beamsAPanel])
                .toArray();
    }

    /** Returns the node at which a span starts: the last span's end, or at a hinge a new one tied to it. */
    private int bearing(int span) {
        BayLayout.Pier pier = layout.piers().get(span);
        if (!pier.hinged()) {
            return girder.get(girder.size() - 1).end();
        }
        int node = beamNode(pier.x(), layout.bays().get(span).deckLeft());
        model.hold(node, Dof.Z).name(node, pier.name());
        if (span > 0) {
            model.tie(node, girder.get(girder.size() - 1).end(), Dof.X);
        }
        return node;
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
        model.spring(top, Dof.Z, details.towerVertical(), 0).spring(top, Dof.X, details.towerHorizontal(), 0);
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
        return model.catenary(Role.CABLE, wire, start, end, shape.cable().unstressedLength());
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
                Role.HANGER,
                Section.builder().modulus(stiffness).area(1).weight(0).build(),
                foot,
                clamp,
                tension);
        hung = true;
        lift(foot, tension);
        lift(clamp, -tension);
    }

    private int beamNode(double x, double z) {
        return model.beamNode(new Point(x, 0, z));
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
