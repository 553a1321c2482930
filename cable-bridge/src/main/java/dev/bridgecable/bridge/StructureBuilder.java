package dev.bridgecable.bridge;

import dev.bridgecable.internal.structure.Extension;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Collects a structure of named nodes and members, in any consistent units, with z up. Members and loads follow the nodes
 * that they name. The nodes need not be in equilibrium: it settles under its weights and forces, and its load cases, traffic and modes start from there.
 */
public final class StructureBuilder {
    private final Mesher base;
    private final List<Consumer<Extension>> steps = new ArrayList<>();
    private final Set<String> turning = new HashSet<>();
    private final Map<String, String> linked = new HashMap<>();

    /** By list, where each name stands in it, for the lines of a file. */
    private final Map<String, Map<String, Integer>> lists = new HashMap<>();

    StructureBuilder(Mesher base) {
        this.base = base;
    }

    /** Adds a node [length]. */
    public StructureBuilder node(String name, double x, double y, double z) {
        return step("node", name, extension -> extension.node(name, new Point(x, y, z)));
    }

    /**
     * Names the node that the bridge has at a place [length], so that members can be added to it: a girder's station, a
     * clamp, an end of a hanger or a stay, a saddle, an anchor or a tower's top. {@link #build} refuses a place that has
     * none, and gives the nearest.
     */
    public StructureBuilder nodeAt(String name, double x, double y, double z) {
        return step("node", name, extension -> extension.nodeAt(name, new Point(x, y, z)));
    }

    /**
     * Does {@link #nodeAt} if the bridge has a node there, and else {@link #node}.
     *
     * @hidden
     */
    public StructureBuilder nodeOrAt(String name, double x, double y, double z) {
        return step("node", name, extension -> extension.nodeOrAt(name, new Point(x, y, z)));
    }

    /** Adds a node [length] that another carries on a rigid arm. */
    public StructureBuilder arm(String name, String carrier, double x, double y, double z) {
        turning.add(carrier);
        return step("node", name, extension -> extension.arm(name, carrier, new Point(x, y, z)));
    }

    /** Holds a node in every way. */
    public StructureBuilder fix(String node) {
        return step("support", node, extension -> extension.fix(node));
    }

    /** Holds some freedoms of a node. */
    public StructureBuilder hold(String node, Freedom... freedoms) {
        List<Freedom> held = List.of(freedoms);
        return step("support", node, extension -> held.forEach(freedom -> extension.hold(node, freedom)));
    }

    /** Ties a node to the ground by a spring in one freedom [force/length, or force · length a radian]. */
    public StructureBuilder spring(String node, Freedom freedom, double stiffness) {
        return step("spring", node, extension -> extension.spring(node, freedom, stiffness));
    }

    /**
     * Adds a bearing at a node, on a rigid arm from its seat. It holds some freedoms, along the global axes: {@code X}, {@code Y} and {@code Z} make a pin, and all six a rigid arm.
     */
    public StructureBuilder link(String name, String seat, String node, Freedom... holds) {
        turning.add(seat);
        linked.put(name, node);
        step("link", name, extension -> extension.link(name, seat, node));
        Stream.of(holds).forEach(freedom -> linkSpring(name, freedom, Double.POSITIVE_INFINITY));
        return this;
    }

    /** Gives a link a spring, in place of any hold in that freedom [force/length, or force · length a radian]. */
    public StructureBuilder linkSpring(String link, Freedom freedom, double stiffness) {
        if (freedom.turns() && linked.containsKey(link)) {
            turning.add(linked.get(link));
        }
        return step("link", link, extension -> extension.linkSpring(link, freedom, stiffness));
    }

    /**
     * Makes a row of nodes the girder, for loads, traffic, influence lines and stations. A beam must run from each to the next. Its chainage is the first one's x, plus the length in plan, and a node that is held is a bearing of its name.
     */
    public StructureBuilder deck(String... nodes) {
        List<String> row = List.of(nodes);
        return step(Place.key("deck"), extension -> extension.deck(row));
    }

    /** Takes out a cable, a beam or a link of yours, or a hanger or a stay of the bridge with its twin. */
    public StructureBuilder remove(String member) {
        return step(new Place("removing " + member, "remove"), extension -> extension.remove(member));
    }

    /** Adds one elastic catenary of an unstressed length [length].  */
    public StructureBuilder cable(String name, String start, String end, Section section, double unstressedLength) {
        return step("cable", name, extension -> extension.cable(name, start, end, section, unstressedLength));
    }

    /**
     * Adds one that is cut to have a tension [force] at the node {@code end}, while both nodes are where they are given.
     * The solved tension differs if they move.
     */
    public StructureBuilder tensionedCable(String name, String start, String end, Section section, double tension) {
        return step("cable", name, extension -> extension.tensionedCable(name, start, end, section, tension));
    }

    /**
     * Adds a straight, unstressed beam under its own weight, rigidly joined to its nodes. Its section needs both inertias
     * and a torsion constant. One that is steeper than 45° counts as a tower for temperature and for the types of modes, and
     * its {@code inertia} resists bending in the plane of its axis and x. Any other counts as a girder, and has its vertical
     * plane for that. {@link #up} sets another plane.
     */
    public StructureBuilder beam(String name, String start, String end, Section section) {
        turning.addAll(List.of(start, end));
        return step("beam", name, extension -> extension.beam(name, start, end, section, Optional.empty()));
    }

    /** The same, in a group of your choice: {@code GIRDER} or {@code TOWER}. */
    public StructureBuilder beam(String name, String start, String end, Section section, Group group) {
        turning.addAll(List.of(start, end));
        return step("beam", name, extension -> extension.beam(name, start, end, section, Optional.of(group)));
    }

    /** Turns a beam about its axis, so that its {@code inertia} resists bending in the plane of that axis and a direction. */
    public StructureBuilder up(String beam, double x, double y, double z) {
        return step("beam", beam, extension -> extension.up(beam, new Vector(x, y, z)));
    }

    /** Hangs a weight [force] on a node. It has mass. */
    public StructureBuilder weight(String node, double weight) {
        return step("weight", node, extension -> extension.weight(node, weight));
    }

    /** Puts a force of constant direction on a node, along the axes [force]. It has no mass. */
    public StructureBuilder force(String node, double x, double y, double z) {
        return step("force", node, extension -> extension.force(node, new Vector(x, y, z)));
    }

    /**
     * Returns the structure.
     *
     * @throws InvalidInputException naming the node or member that makes no sense
     */
    public Structure build() {
        List<Consumer<Extension>> all = List.copyOf(steps);
        Set<String> turns = Set.copyOf(turning);
        Mesher parent = base;
        Mesher built = parent.laidOutBy(division -> {
            Extension extension = new Extension(parent.layOut(division), division, turns);
            all.forEach(step -> step.accept(extension));
            return extension.build();
        });
        built.layOut();
        return new Structure(built);
    }

    @Override
    public String toString() {
        return "Structure builder with " + steps.size() + " nodes, members, supports and loads";
    }

    private StructureBuilder step(String noun, String name, Consumer<Extension> step) {
        String list = List.of("cable", "beam", "link").contains(noun) ? noun + "s" : "nodes";
        Map<String, Integer> names = lists.computeIfAbsent(list, unused -> new HashMap<>());
        names.putIfAbsent(Objects.requireNonNull(name, "name"), names.size());
        return step(new Place(noun + " " + name, list + "[" + names.get(name) + "]"), step);
    }

    private StructureBuilder step(Place place, Consumer<Extension> step) {
        Limits.require("nodes", "nodes, members and loads", steps.size() + 1L, Limits.CABLE_NODES);
        steps.add(extension -> Diagnostic.within(place, () -> {
            step.accept(extension);
            return extension;
        }));
        return this;
    }
}
