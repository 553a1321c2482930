package dev.bridgecable.internal.structure;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Group;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds a user's own named nodes and members to a bridge in space, or to nothing. A scratch pad for one division. */
public final class Extension {

    /** A node is found within this share of the structure's size, so coordinates may be typed as tables round them. */
    private static final double NEAR = 1e-4;

    private final BridgeMesh base;
    private final OwnBeams beams;
    private final OwnLinks links;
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

        this.turning = turning;
        mesh = base.mesh().toBuilder();
        beams = new OwnBeams(mesh, division);
        links = new OwnLinks(mesh, base.mesh().nodes().size());
        nodes = new LinkedHashMap<>(base.added().nodes());
        members = new LinkedHashMap<>(base.added().members());
    }

    public BridgeMesh build() {
        beams.addTo(members);
        links.addAll();
        Mesh built = mesh.build();
        if (built.members().isEmpty()) {
            throw Diagnostic.of("the structure has no members. Add a cable or a beam.")
                    .about("members")
                    .invalid();
        }
        return beams.girder(members, links)
                .map(base::withDeck)
                .orElse(base)
                .with(
                        built,
                        new BridgeParts.Added(
                                Collections.unmodifiableMap(nodes), Collections.unmodifiableMap(members)));
    }

    public void node(String name, Point position) {
        name(name, turning.contains(name) ? mesh.beamNode(position) : mesh.node(position));
    }

    /** Names the bridge's node at a place, if it has one there, and else adds one. */
    public void nodeOrAt(String name, Point position) {
        if (nearest(position).filter(node -> isAt(node, position)).isPresent()) {
            nodeAt(name, position);
        } else {
            node(name, position);
        }
    }

    /** Only nodes that every division has can be named. */
    public void nodeAt(String name, Point position) {
        int nearest = nearest(position)
                .orElseThrow(() -> Diagnostic.of(
                                "there is no bridge in which to find node '{}'. Add it as a node of its own.", name)
                        .about("node")
                        .invalid());
        if (!isAt(nearest, position)) {
            throw Diagnostic.of("the bridge has no node at {}. The nearest is at {}.", position, mesh.position(nearest))
                    .about("node")
                    .invalid();
        }
        name(name, nearest);
    }

    public void arm(String name, String carrier, Point position) {
        name(name, mesh.arm(turningNode(carrier), position));
    }

    public void hold(String name, Freedom freedom) {
        links.hold(ownNode(name, BridgeMesh.dof(freedom)), freedom);
    }

    public void fix(String name) {
        Stream.of(Freedom.values())
                .filter(freedom -> !freedom.turns() || mesh.nodeAt(node(name)).turns())
                .forEach(freedom -> hold(name, freedom));
    }

    public void spring(String name, Freedom freedom, double stiffness) {
        if (stiffness == Double.POSITIVE_INFINITY) {
            hold(name, freedom);
        } else if (Require.notNegative("stiffness", stiffness, freedom.turns() ? MOMENT : FORCE_PER_LENGTH) > 0) {
            links.spring(Element.GROUND, freedom.turns() ? turningNode(name) : node(name), freedom, stiffness);
        }
    }

    public void link(String name, String seat, String node) {
        if (node(seat) == node(node)) {
            throw Diagnostic.of("it joins node '{}' to itself. Give it two nodes, which may be at one place.", node)
                    .about("to")
                    .invalid();
        }
        requireNew(name);
        links.given.put(name, new OwnLinks.Link(turningNode(seat), node(node), new EnumMap<>(Freedom.class)));
    }

    /** An infinite stiffness holds. */
    public void linkSpring(String name, Freedom freedom, double stiffness) {
        OwnLinks.Link link = BridgeNames.find("link", name, links.given);
        if (freedom.turns() && !mesh.nodeAt(link.node()).turns()) {
            throw Diagnostic.of(
                            "its node only joins cables, so it has no {} to hold.",
                            BridgeMesh.dof(freedom).word())
                    .about("to")
                    .invalid();
        }
        link.stiffness()
                .put(
                        freedom,
                        Require.positiveOrInfinite(
                                "stiffness", stiffness, freedom.turns() ? MOMENT : FORCE_PER_LENGTH));
    }

    public void deck(List<String> names) {
        if (base.findGirder().isPresent()) {
            throw Diagnostic.of("the bridge has its girder already. Remove the deck.")
                    .invalid();
        }
        beams.deck(names, this::node);
    }

    /** A hanger or a stay goes with its twin. */
    public void remove(String name) {
        if (links.given.remove(name) != null) {
            return;
        }
        boolean own = members.containsKey(name);
        List<Integer> parts = own
                ? BridgeNames.find("remove", name, members)
                : List.of(base.names().rope("remove", name).member());
        if (base.findGirder().stream()
                .anyMatch(girder -> IntStream.range(0, girder.grid().beams())
                        .anyMatch(beam -> parts.contains(girder.member(beam))))) {
            throw Diagnostic.of("it is part of the deck, so it cannot be removed.")
                    .invalid();
        }
        parts.stream().flatMapToInt(base::withTwin).forEach(mesh::remove);
        members.remove(name);
        beams.given.remove(name);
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
        add(name, List.of());
        beams.given.put(
                name,
                new OwnBeams.Given(
                        turningNode(start),
                        turningNode(end),
                        section,
                        group,
                        Beam.isSteep(chord) ? Vector.X : Vector.Z));
    }

    public void up(String name, Vector up) {
        Require.finite("up", up.size());
        OwnBeams.Given beam = beams.given.get(name);
        if (beam == null) {
            BridgeNames.find("member", name, members);
            throw Diagnostic.of(
                            "a cable has no upper side, and an earlier builder's beam keeps its own. Name a beam of this one.")
                    .about("up")
                    .invalid();
        }
        if (!(up.cross(beams.chord(name)).length()
                > 1e-3 * up.length() * beams.chord(name).length())) {
            throw Diagnostic.of("up must point away from the beam's axis. Give a direction across it.")
                    .about("up")
                    .invalid();
        }
        beams.given.put(name, new OwnBeams.Given(beam.start(), beam.end(), beam.section(), beam.group(), up));
    }

    private Optional<Integer> nearest(Point position) {
        return bridgeNodes().boxed().min(Comparator.comparingDouble(node -> distance(node, position)));
    }

    private boolean isAt(int node, Point position) {
        return distance(node, position)
                <= NEAR
                        * bridgeNodes()
                                .mapToDouble(other -> distance(other, position))
                                .max()
                                .orElseThrow();
    }

    private double distance(int node, Point position) {
        return Vector.between(position, mesh.position(node)).length();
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
        requireNew(name);
        members.put(name, parts);
    }

    private void requireNew(String name) {
        if (members.containsKey(name) || links.given.containsKey(name)) {
            throw Diagnostic.of("there is a member '{}' already. Give each its own name.", name)
                    .about("name")
                    .invalid();
        }
    }
}
