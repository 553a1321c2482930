package dev.bridgecable.tools.internal.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.model.Section;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A bridge's cables and hangers alone, held where they meet the girder, the towers or a spring. */
final class CableSystem {
    static final List<Dof> AXES = List.of(Dof.X, Dof.Y, Dof.Z);

    /** The elements of one role and section, by their numbers in the model. */
    record Group(String name, Section section, List<Integer> elements) {}

    private record Likeness(Role role, double modulus, double area, double weight) {}

    private final Mesh mesh;
    private final BitSet nodes = new BitSet();
    private final BitSet sprung = new BitSet();
    private final Map<Likeness, Group> groups = new LinkedHashMap<>();

    CableSystem(Mesh mesh) {
        this.mesh = mesh;
        Map<Role, Integer> counts = new EnumMap<>(Role.class);
        for (int e = 0; e < mesh.members().size(); e++) {
            Member member = mesh.members().get(e);
            if (mesh.has(e) && member.section() == null) {
                sprung.set(member.element().end());
            } else if (mesh.has(e) && !member.element().bends()) {
                nodes.set(member.element().start());
                nodes.set(member.element().end());
                Role role = member.role();
                Section section = member.material();
                groups.computeIfAbsent(
                                new Likeness(role, section.modulus(), section.area(), section.weight()),
                                unused -> new Group(
                                        role.name() + counts.merge(role, 1, Integer::sum), section, new ArrayList<>()))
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

    List<Group> groups() {
        return List.copyOf(groups.values());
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
