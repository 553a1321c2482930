package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What holds a user's nodes: the ground, springs, and links to other nodes. Links are added once all else is known. A scratch pad. */
final class OwnLinks {
    /** A bearing at a node, on an arm from its seat. An infinite stiffness holds. */
    record Link(int seat, int node, Map<Freedom, Double> stiffness) {}

    final Map<String, Link> given = new LinkedHashMap<>();

    private final MeshBuilder mesh;

    /** The nodes before this are the bridge's. */
    private final int firstOwn;

    private final Map<Integer, Set<Freedom>> holds = new HashMap<>();

    /** By node, the springs that end on it, in each freedom. */
    private final Map<Integer, Map<Freedom, List<Integer>>> springs = new HashMap<>();

    OwnLinks(MeshBuilder mesh, int firstOwn) {
        this.mesh = mesh;
        this.firstOwn = firstOwn;
    }

    void hold(int node, Freedom freedom) {
        mesh.hold(node, BridgeMesh.dof(freedom));
        holds.computeIfAbsent(node, unused -> EnumSet.noneOf(Freedom.class)).add(freedom);
    }

    void spring(int seat, int node, Freedom freedom, double stiffness) {
        springs.computeIfAbsent(node, unused -> new EnumMap<>(Freedom.class))
                .computeIfAbsent(freedom, unused -> new ArrayList<>())
                .add(mesh.spring(seat, node, BridgeMesh.dof(freedom), 0, stiffness, 0));
    }

    /** Adds the links. One that holds all six is an arm, unless the node that would ride on it is held in another way. */
    void addAll() {
        if (given.isEmpty()) {
            return;
        }
        Mesh members = mesh.build();
        Map<Integer, List<Section>> sections = new HashMap<>();
        members.members().stream()
                .filter(member -> member.section() != null)
                .forEach(member -> IntStream.of(
                                member.element().start(), member.element().end(), Element.GROUND)
                        .forEach(node -> sections.computeIfAbsent(node, unused -> new ArrayList<>())
                                .add(member.material())));
        double size = members.nodes().stream()
                .mapToDouble(node ->
                        Vector.between(members.position(0), node.position()).length())
                .max()
                .orElseThrow();
        for (Link link : given.values()) {
            int later = Math.max(link.seat, link.node);
            if (link.stiffness.values().stream().filter(one -> one.isInfinite()).count() == Freedom.values().length
                    && later >= firstOwn
                    && !holds.containsKey(later)
                    && !mesh.nodeAt(later).isCarried()) {
                mesh.carry(later, Math.min(link.seat, link.node));
                continue;
            }
            int seat = mesh.arm(link.seat, mesh.position(link.node));
            link.stiffness.forEach((freedom, stiffness) -> spring(
                    seat,
                    link.node,
                    freedom,
                    stiffness.isInfinite()
                            ? IntStream.of(link.node, link.seat, Element.GROUND)
                                    .mapToDouble(node -> sections.getOrDefault(node, List.of()).stream()
                                            .mapToDouble(section -> BearingMesh.rigid(freedom, section, size))
                                            .max()
                                            .orElse(0))
                                    .filter(rigid -> rigid > 0)
                                    .findFirst()
                                    .orElse(0)
                            : stiffness));
        }
    }

    /** Returns what bears a node of the deck, if anything does and each freedom has at most one spring. */
    Optional<BearingMesh> bearing(String name, int node, double x, int place) {
        Map<Freedom, Integer> sprung = new EnumMap<>(Freedom.class);
        Set<Freedom> held = EnumSet.noneOf(Freedom.class);
        springs.getOrDefault(node, Map.of())
                .forEach((freedom, members) -> sprung.put(freedom, members.size() == 1 ? members.get(0) : -1));
        held.addAll(holds.getOrDefault(node, Set.of()));
        held.addAll(sprung.keySet());
        if (held.isEmpty() || sprung.containsValue(-1) || mesh.nodeAt(node).isCarried()) {
            return Optional.empty();
        }
        GirderSeat seat = new GirderSeat(
                Bearing.at(name, x).withHolds(held.toArray(Freedom[]::new)),
                x,
                -1,
                GirderSeat.Hinge.NONE,
                false,
                false,
                new Place("node " + name, "deck"));
        return Optional.of(new BearingMesh(seat, place, node, sprung));
    }
}
