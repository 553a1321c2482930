package dev.bridgecable.internal.structure;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds a user's own named nodes and members to a bridge in space, or to nothing. A scratch pad for one division. */
public final class Extension {

    /** A node is found within this share of the structure's size, so coordinates may be typed as tables round them. */
    private static final double NEAR = 1e-4;

    private final BridgeMesh base;
    private final Division division;
    private final Set<String> turning;
    private final MeshBuilder mesh;
    private final Map<String, Integer> nodes;
    private final Map<String, List<Integer>> members;

    /** The nodes of those names will have rotations. */
    public Extension(BridgeMesh bridge, Division division, Set<String> turning) {
        bridge.lackInSpace().ifPresent(lack -> {
            throw Diagnostic.of(
                            "members can be added only to a bridge in space, which needs {}. Add that to the sections.",
                            lack)
                    .about("sections")
                    .invalid();
        });
        base = bridge.unfolded();
        this.division = division;
        this.turning = turning;
        mesh = base.mesh().toBuilder();
        nodes = new LinkedHashMap<>(base.added().nodes());
        members = new LinkedHashMap<>(base.added().members());
    }

    public BridgeMesh build() {
        Mesh built = mesh.build();
        if (built.members().isEmpty()) {
            throw Diagnostic.of("the structure has no members. Add a cable or a beam.")
                    .about("members")
                    .invalid();
        }
        return base.with(
                built, new BridgeParts.Added(Collections.unmodifiableMap(nodes), Collections.unmodifiableMap(members)));
    }

    public void node(String name, Point position) {
        name(name, turning.contains(name) ? mesh.beamNode(position) : mesh.node(position));
    }

    /** Only nodes that every division has can be named. */
    public void nodeAt(String name, Point position) {
        ToDoubleFunction<Integer> distance =
                node -> Vector.between(position, mesh.position(node)).length();
        List<Integer> all = bridgeNodes().boxed().toList();
        int nearest = all.stream()
                .min(Comparator.comparingDouble(distance))
                .orElseThrow(
                        () -> Diagnostic.of("there is no bridge in which to find node '{}'. Add it with node().", name)
                                .about("node")
                                .invalid());
        if (!(distance.applyAsDouble(nearest)
                <= NEAR * all.stream().mapToDouble(distance).max().orElseThrow())) {
            throw Diagnostic.of("the bridge has no node at {}. The nearest is at {}.", position, mesh.position(nearest))
                    .about("node")
                    .invalid();
        }
        name(name, nearest);
    }

    public void arm(String name, String carrier, Point position) {
        name(name, mesh.arm(turningNode(carrier), position));
    }

    public void hold(String name, Dof freedom) {
        mesh.hold(ownNode(name, freedom), freedom);
    }

    public void fix(String name) {
        mesh.fix(ownNode(name, Dof.X));
    }

    public void spring(String name, Dof axis, double stiffness) {
        if (!Dof.MOVES.contains(axis)) {
            throw Diagnostic.of("a spring acts along X, Y or Z, not in {}.", axis)
                    .about("axis")
                    .invalid();
        }
        mesh.spring(stiffness == Double.POSITIVE_INFINITY ? ownNode(name, axis) : node(name), axis, stiffness, 0);
    }

    public void weight(String name, double weight) {
        mesh.weight(node(name), Require.notNegative("weight", weight, FORCE));
    }

    public void force(String name, Vector force) {
        mesh.force(node(name), force);
    }

    public void cable(String name, String start, String end, Section section, double unstressedLength) {
        Group group = chord(start, end).with(2, 0).size() == 0 ? Group.HANGER : Group.CABLE;
        add(name, List.of(mesh.catenary(group, section, node(start), node(end), unstressedLength)));
    }

    public void tensionedCable(String name, String start, String end, Section section, double tension) {
        Vector chord = chord(start, end);
        CatenaryFit fit = CatenaryFit.of(
                section.axialStiffness(), section.weight(), chord.with(2, 0).length(), chord.z());
        cable(name, start, end, section, fit.byTensionEnd(tension).cable().unstressedLength());
    }

    /** Without a group, one that is steeper than 45° is a tower, and any other a girder. */
    public void beam(String name, String start, String end, Section section, Optional<Group> given) {

        Require.given("lateral_inertia", section.lateralInertia());
        Require.given("torsion_constant", section.torsionConstant());
        Require.given("inertia", section.inertia());
        Vector chord = chord(start, end);
        Group group = given.orElse(Beam.isSteep(chord) ? Group.TOWER : Group.GIRDER);
        int parts = division.usersBeams(chord.length(), section);
        double weight = section.weight() * chord.length() / parts;
        double radius = section.gyrationRadius().orElse(0);
        List<Integer> beams = new ArrayList<>();
        int from = turningNode(start);
        for (int part = 1; part <= parts; part++) {
            int to = part == parts
                    ? turningNode(end)
                    : mesh.beamNode(chord.times((double) part / parts).from(mesh.position(node(start))));
            int beam = mesh.beam(group, section, from, to, List.of(), BeamForces.ZERO);
            mesh.changeBeam(
                    beam,
                    made -> made.under(List.of(BeamLoad.weight(0, 1, weight))).withSpin(weight * radius * radius));
            beams.add(beam);
            from = to;
        }
        add(name, List.copyOf(beams));
    }

    public void up(String name, Vector up) {
        Require.finite("up", up.size());
        for (int member : BridgeNames.find("member", name, members)) {
            mesh.change(member, element -> {
                if (!(element instanceof Beam beam)) {
                    throw Diagnostic.of("a cable has no upper side. Name a beam.")
                            .about("up")
                            .invalid();
                }
                if (!(up.cross(beam.chord()).length() > 1e-3 * up.length() * beam.length())) {
                    throw Diagnostic.of("up must point away from the beam's axis. Give a direction across it.")
                            .about("up")
                            .invalid();
                }
                return beam.turnedUp(up);
            });
        }
    }

    private IntStream bridgeNodes() {
        Stream<Integer> ropes = base.ropes().stream()
                .map(rope -> base.cable(rope.member()))
                .flatMap(rope -> Stream.of(rope.start(), rope.end()));
        return Stream.of(
                        base.findGirder().stream()
                                .flatMap(girder -> girder.stations().stream().map(girder::node)),
                        base.towers().stream().map(BridgeParts.TowerPart::top),
                        base.supports().stream().map(BridgeParts.SupportPart::node),
                        base.spans().stream().flatMap(span -> span.nodes().stream()),
                        ropes)
                .flatMap(part -> part)
                .flatMapToInt(node -> IntStream.of(node, base.twinNode(node)));
    }

    private Vector chord(String start, String end) {
        Vector chord = Vector.between(mesh.position(node(start)), mesh.position(node(end)));
        if (chord.size() == 0) {
            throw Diagnostic.of("nodes '{}' and '{}' are at one place, so no member fits between them.", start, end)
                    .about("node")
                    .invalid();
        }
        return chord;
    }

    private int node(String name) {
        Integer own = nodes.get(name);
        return own != null
                ? own
                : base.with(base.mesh(), new BridgeParts.Added(nodes, members))
                        .names()
                        .node(name);
    }

    private int turningNode(String name) {
        if (!mesh.nodeAt(node(name)).turns()) {
            throw Diagnostic.of("node '{}' only joins cables, so it cannot take a beam or an arm.", name)
                    .about("node")
                    .invalid();
        }
        return node(name);
    }

    private int ownNode(String name, Dof freedom) {
        if (!mesh.nodeAt(node(name)).has(freedom)) {
            throw Diagnostic.of(
                            "node '{}' cannot be held in {}: it rides on an arm, or only joins cables.",
                            name,
                            freedom.word())
                    .about("node")
                    .invalid();
        }
        return node(name);
    }

    private void name(String name, int node) {
        if (nodes.putIfAbsent(name, node) != null) {
            throw Diagnostic.of("there is a node '{}' already. Give each its own name.", name)
                    .about("name")
                    .invalid();
        }
        mesh.name(node, name);
    }

    private void add(String name, List<Integer> parts) {
        if (members.putIfAbsent(name, parts) != null) {
            throw Diagnostic.of("there is a member '{}' already. Give each its own name.", name)
                    .about("name")
                    .invalid();
        }
    }
}
