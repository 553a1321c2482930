package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Group;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A bridge's cables and hangers alone, held where they meet the girder, the towers or a spring. */
final class CablesAlone {
    static final List<Dof> AXES = List.of(Dof.X, Dof.Y, Dof.Z);

    /** The elements of one group and section, by their numbers in the model. */
    record Batch(String name, Section section, List<Integer> elements) {}

    private record Likeness(Group group, double modulus, double area, double weight) {}

    private final Mesh mesh;
    private final BitSet nodes = new BitSet();
    private final BitSet sprung = new BitSet();
    private final Map<Likeness, Batch> batches = new LinkedHashMap<>();

    CablesAlone(Mesh mesh) {
        this.mesh = mesh;
        Map<Group, Integer> counts = new EnumMap<>(Group.class);
        for (int e = 0; e < mesh.members().size(); e++) {
            Member member = mesh.members().get(e);
            if (mesh.has(e) && member.section() == null) {
                sprung.set(member.element().end());
                // A link to a node that only joins cables needs one like it for its seat.
                if (member.element().start() != Element.GROUND
                        && !mesh.nodes().get(member.element().end()).turns()) {
                    nodes.set(member.element().start());
                }
            } else if (mesh.has(e) && !member.element().bends()) {
                nodes.set(member.element().start());
                nodes.set(member.element().end());
                Group group = member.group();
                Section section = member.material();
                batches.computeIfAbsent(
                                new Likeness(group, section.modulus(), section.area(), section.weight()),
                                unused -> new Batch(
                                        group.name() + counts.merge(group, 1, Integer::sum),
                                        section,
                                        new ArrayList<>()))
                        .elements()
                        .add(e);
            }
        }
    }

    IntStream nodes() {
        return nodes.stream();
    }

    boolean has(int node) {
        return nodes.get(node);
    }

    List<Batch> batches() {
        return List.copyOf(batches.values());
    }

    boolean isHeld(int node, Dof direction) {
        return mesh.nodes().get(node).turns() || sprung.get(node) || mesh.isHeld(node, direction);
    }

    /** Says in a file's header what it holds. */
    String scope() {
        return mesh.members().stream().anyMatch(member -> member.element().bends())
                ? "Cables and hangers alone, held where they meet the girder and towers, which are left out."
                : "Cables and hangers alone, held at their ends. There is no girder and no tower.";
    }
}
