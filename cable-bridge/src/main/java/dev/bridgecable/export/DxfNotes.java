package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a drawing of a whole structure can only say in words: its supports, masses and initial forces. */
final class DxfNotes {
    /** The layers that have a text for every node or member, and so start turned off. */
    static final List<String> HIDDEN = List.of("FORCE", "MASS");

    private static final int DIGITS = 6;

    record Note(String layer, Point at, String text) {}

    private final Bodies bodies;
    private final Mesh mesh;
    private final List<Note> notes = new ArrayList<>();

    DxfNotes(Bodies bodies) {
        this.bodies = bodies;
        mesh = bodies.mesh();
    }

    List<Note> all(double gravity) {
        NodeMasses masses = new NodeMasses(mesh, gravity);
        bodies.members().mapToObj(mesh.members()::get).forEach(member -> {
            masses.lump(member.element());
            describe(member);
        });
        bodies.nodes().forEach(node -> {
            describe("BEARING", node, "holds ", freedom -> bodies.isHeld(node, freedom));
            describe("HINGE", node, "ties ", freedom -> bodies.leader(node, freedom) != node);
            if (bodies.slides(node)) {
                add("SLIDE", node, "slides");
            }
            if (masses.has(node)) {
                add("MASS", node, Numbers.significant(masses.on(node, Dof.Z), DIGITS) + " t");
            }
        });
        return notes;
    }

    private void describe(Member member) {
        Element element = member.element();
        if (element instanceof Spring spring) {
            String axis = (spring.turns() ? Dof.TURNS : Dof.MOVES)
                    .stream()
                            .filter(freedom -> spring.direction().dot(freedom.axis()) != 0)
                            .map(Dof::word)
                            .collect(Collectors.joining(" and "));
            add(
                    "SPRING",
                    spring.end(),
                    Numbers.significant(spring.stiffness(), DIGITS)
                            + (spring.turns() ? " kN m/rad in " : " kN/m in ")
                            + axis);
        } else if (member.section() != null) {
            Point start = mesh.position(element.start());
            Point middle = Vector.between(start, mesh.position(element.end()))
                    .times(0.5)
                    .from(start);
            notes.add(new Note("FORCE", middle, Numbers.significant(Truss.tensionOf(member), DIGITS) + " kN"));
        }
    }

    private void describe(String layer, int node, String verb, Predicate<Dof> applies) {
        String freedoms = Bodies.SIX.stream().filter(applies).map(Dof::word).collect(Collectors.joining(" "));
        if (!freedoms.isEmpty()) {
            add(layer, node, verb + freedoms);
        }
    }

    private void add(String layer, int node, String text) {
        notes.add(new Note(layer, mesh.position(node), text));
    }
}
