package dev.bridgecable.internal.fe;

import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.internal.fe.element.Bar;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Prop;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.internal.fe.element.Stretch;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects a {@link Mesh}. Each method that adds a node or a member returns its number, from 0. */
public final class MeshBuilder {
    final boolean symmetric;
    final List<MeshNode> nodes = new ArrayList<>();
    final List<Member> members = new ArrayList<>();
    final List<Mesh.Load> loads = new ArrayList<>();
    final List<Mesh.Tie> ties = new ArrayList<>();
    final Map<Integer, String> names = new HashMap<>();
    final Map<Integer, Double> offsets = new HashMap<>();
    final Map<Integer, Double> drops = new HashMap<>();
    final Map<Integer, Double> headings = new HashMap<>();
    final Map<Integer, Integer> images = new HashMap<>();
    final Map<Integer, Integer> memberImages = new HashMap<>();
    final BitSet held = new BitSet();
    final BitSet absent = new BitSet();
    private boolean twinned;

    MeshBuilder(boolean symmetric) {
        this.symmetric = symmetric;
    }

    MeshBuilder(Mesh mesh) {
        this(mesh.symmetric);
        nodes.addAll(mesh.nodes);
        members.addAll(mesh.members);
        loads.addAll(mesh.loads);
        ties.addAll(mesh.ties);
        names.putAll(mesh.names);
        offsets.putAll(mesh.offsets);
        drops.putAll(mesh.drops);
        headings.putAll(mesh.headings);
        images.putAll(mesh.images);
        memberImages.putAll(mesh.memberImages);
        held.or(mesh.held);
        absent.or(mesh.absent);
    }

    /** Says whether the nodes that follow have images about y = 0. A member, load or hold on such a node has one too. */
    public MeshBuilder twinned(boolean both) {
        if (both && !symmetric) {
            throw new IllegalStateException("only a symmetric model has twins");
        }
        twinned = both;
        return this;
    }

    /** Adds a node that moves in x, y and z. */
    public int node(Point position) {
        return add(position, false, MeshNode.FREE, null);
    }

    /** Adds a node that also turns. */
    public int beamNode(Point position) {
        return add(position, true, MeshNode.FREE, null);
    }

    /** Adds the end of a rigid arm, of any length or none. It takes members, loads and further arms. */
    public int arm(int carrier, Point position) {
        return add(position, true, turning(carrier), null);
    }

    /** Adds an arm whose end is free to slide in a direction, until {@link #lock}. */
    public int slide(int carrier, Point position, Vector direction) {
        return add(position, true, turning(carrier), direction.direction());
    }

    /** Puts a node on a rigid arm from an earlier one, in place of its holds and ties. */
    public MeshBuilder carry(int node, int carrier) {
        MeshNode old = nodes.get(turning(node));
        nodes.set(
                node,
                new MeshNode(old.position(), true, turning(Objects.checkIndex(carrier, node)), null, old.twinned()));
        Dof.ALL.forEach(freedom -> release(node, freedom));
        ties.removeIf(tie -> tie.node() == node || tie.other() == node);
        return this;
    }

    /** Turns the axes of a node's own freedoms about z [radians], so that it is held and tied along a curve. */
    public MeshBuilder head(int node, double heading) {
        if (heading != 0) {
            headings.put(node, heading);
        }
        return this;
    }

    /** Gives every node the global axes. What was held or tied along only one of two turned axes becomes a spring of this stiffness. */
    public MeshBuilder square(ToDoubleFunction<Dof> rigid) {
        for (List<Dof> pair : List.of(
                List.of(Dof.X, Dof.Y),
                List.of(Dof.Y, Dof.X),
                List.of(Dof.TWIST, Dof.PITCH),
                List.of(Dof.PITCH, Dof.TWIST))) {
            Dof freedom = pair.get(0);
            new TreeMap<>(headings).forEach((node, heading) -> {
                if (held.get(freedom.of(node)) && !held.get(pair.get(1).of(node))) {
                    release(node, freedom)
                            .spring(Element.GROUND, node, freedom, heading, rigid.applyAsDouble(freedom), 0);
                }
            });
            for (Mesh.Tie tie : List.copyOf(ties)) {
                Double heading = headings.get(tie.node());
                if (heading != null
                        && tie.freedom() == freedom
                        && !ties.contains(new Mesh.Tie(tie.node(), tie.other(), pair.get(1)))) {
                    ties.remove(tie);
                    spring(tie.other(), tie.node(), freedom, heading, rigid.applyAsDouble(freedom), 0);
                }
            }
        }
        headings.clear();
        return this;
    }

    /** Says that a node, which is written out, carries the images of another's twinned arms. */
    public MeshBuilder pair(int node, int image) {
        images.put(node, image);
        return this;
    }

    /** Says that a member, which is written out, is another's image. */
    public MeshBuilder pairMembers(int member, int image) {
        memberImages.put(member, image);
        return this;
    }

    /** Names a node, such as a support, for messages and exports. */
    public MeshBuilder name(int node, String name) {
        names.put(Objects.checkIndex(node, nodes.size()), name);
        return this;
    }

    /** Adds an elastic catenary under its section's finished weight. */
    public int catenary(Group group, Section section, int start, int end, double unstressedLength) {
        Catenary catenary = Catenary.of(unstressedLength, section.axialStiffness(), section.weight());
        return add(group, section, new Cable(start, end, chord(start, end), catenary));
    }

    /** Adds a weightless bar that has this tension where its nodes are given. */
    public int bar(Group group, Section section, int start, int end, double tension) {
        Vector chord = stressedChord(section, start, end, tension);
        return add(
                group,
                section,
                new Bar(start, end, chord, Stretch.of(section.axialStiffness(), chord.length(), tension)));
    }

    /** Adds a beam that has these forces under these loads, where its nodes are given. */
    public int beam(Group group, Section section, int start, int end, List<BeamLoad> carried, BeamForces forces) {
        return beam(group, section, start, end, Beam.side(chord(start, end)), carried, forces);
    }

    /** The same, with its second axis given. */
    public int beam(
            Group group, Section section, int start, int end, Vector side, List<BeamLoad> carried, BeamForces forces) {
        Require.given("inertia", section.inertia());
        Require.finite("moment", forces.momentStart() + forces.momentEnd());
        Vector chord = stressedChord(section, turning(start), turning(end), forces.tension());
        return add(group, section, Beam.of(start, end, chord, side, section, carried, forces));
    }

    /**
     * Adds a spring to the ground along an axis. A stiffness of zero adds nothing, and infinity holds the freedom.
     *
     * @param pushing what it exerts on the node before any movement [force]
     */
    public MeshBuilder spring(int node, Dof axis, double stiffness, double pushing) {
        if (stiffness == Double.POSITIVE_INFINITY) {
            return hold(node, axis);
        }
        if (Require.notNegative("stiffness", stiffness, FORCE_PER_LENGTH) > 0) {
            spring(Element.GROUND, node, axis, 0, stiffness, pushing);
        }
        return this;
    }

    /** Adds a spring in one freedom of axes that are turned about z [radians], from a node at the same place or the ground. */
    public int spring(int seat, int node, Dof freedom, double heading, double stiffness, double pushing) {
        boolean turns = Dof.TURNS.contains(freedom);
        return add(
                Group.SUPPORT,
                null,
                new Spring(
                        seat,
                        turns ? turning(node) : node,
                        freedom.axis().turned(heading),
                        turns,
                        stiffness,
                        -pushing));
    }

    public int prop(int node, double stiffness) {
        return add(Group.SUPPORT, null, new Prop(node, stiffness));
    }

    public int add(Group group, @Nullable Section section, Element element) {
        if (element.start() == Objects.checkIndex(element.end(), nodes.size())) {
            throw new IllegalArgumentException("an element joins node " + element.start() + " to itself");
        }
        boolean hasTwin = nodes.get(element.end()).twinned()
                || (element.start() != Element.GROUND
                        && nodes.get(element.start()).twinned());
        members.add(new Member(group, section, element, hasTwin));
        return members.size() - 1;
    }

    /** Gives a member another length, temperature or load. */
    public MeshBuilder change(int member, UnaryOperator<Element> change) {
        Member old = members.get(member);
        members.set(member, old.with(change.apply(old.element())));
        return this;
    }

    /** The same, for a member that is known to be a beam. */
    public MeshBuilder changeBeam(int member, UnaryOperator<Beam> change) {
        return change(member, element -> change.apply((Beam) element));
    }

    /** Makes every member of a group longer by its own section's expansion. */
    public MeshBuilder warm(Group group, double temperatureChange) {
        for (int i = 0; i < members.size() && temperatureChange != 0; i++) {
            if (members.get(i).group() == group) {
                double strain = members.get(i).material().thermalExpansion() * temperatureChange;
                Require.positive("1 + α ΔT", 1 + strain, NONE);
                change(i, element -> element.warmed(strain));
            }
        }
        return this;
    }

    /** Leaves a member out. The others keep their numbers. */
    public MeshBuilder remove(int member) {
        absent.set(Objects.checkIndex(member, members.size()));
        return this;
    }

    public MeshBuilder force(int node, Vector force) {
        return load(new Mesh.Load(node, force, Vector.ZERO, false));
    }

    public MeshBuilder moment(int node, Vector moment) {
        return load(new Mesh.Load(turning(node), Vector.ZERO, moment, false));
    }

    /** Adds a load that has mass. */
    public MeshBuilder weight(int node, double weight) {
        return load(new Mesh.Load(node, Vector.down(weight), Vector.ZERO, true));
    }

    public MeshBuilder load(Mesh.Load load) {
        Objects.checkIndex(load.node(), nodes.size());
        if (Require.finite("load", load.force().size() + load.moment().size()) != 0) {
            loads.add(load);
        }
        return this;
    }

    public MeshBuilder withoutLoads() {
        loads.clear();
        return this;
    }

    /** Holds freedoms of a node at their place in the model. */
    public MeshBuilder hold(int node, Dof... freedoms) {
        for (Dof freedom : freedoms) {
            held.set(freedom.of(having(node, freedom)));
        }
        return this;
    }

    /** Holds every freedom that a node has. */
    public MeshBuilder fix(int node) {
        Dof.ALL.stream().filter(nodes.get(node)::has).forEach(freedom -> hold(node, freedom));
        return this;
    }

    /** Lowers the ground under a node, which holds it in z or bears it on a spring [length]. */
    public MeshBuilder sink(int node, double drop) {
        if (held.get(Dof.Z.of(node))) {
            drops.merge(node, drop, Double::sum);
        }
        members.replaceAll(member -> member.element() instanceof Spring spring
                        && spring.start() == Element.GROUND
                        && spring.end() == node
                        && !spring.turns()
                ? member.with(new Spring(
                        Element.GROUND,
                        node,
                        spring.direction(),
                        false,
                        spring.stiffness(),
                        spring.force()
                                + spring.stiffness() * drop * spring.direction().z()))
                : member);
        return this;
    }

    /** Holds a slide at a distance from its place in the model. */
    public MeshBuilder lock(int node, double offset) {
        offsets.put(node, Require.finite("offset", offset));
        return hold(node, Dof.SLIDE);
    }

    public MeshBuilder release(int node, Dof freedom) {
        held.clear(freedom.of(node));
        return this;
    }

    /** Makes two nodes move alike in some freedoms: a hinge is two beam nodes that are tied in all but their bending. */
    public MeshBuilder tie(int node, int other, Dof... freedoms) {
        for (Dof freedom : freedoms) {
            ties.add(new Mesh.Tie(having(node, freedom), having(other, freedom), freedom));
        }
        return this;
    }

    public MeshNode nodeAt(int node) {
        return nodes.get(node);
    }

    public Point position(int node) {
        return nodes.get(node).position();
    }

    public Mesh build() {
        return new Mesh(this);
    }

    private int add(Point position, boolean turns, int carrier, @Nullable Vector slide) {
        Require.finite("position", position.x() + position.y() + position.z());
        nodes.add(new MeshNode(position, turns, carrier, slide, twinned));
        return nodes.size() - 1;
    }

    private Vector chord(int start, int end) {
        return Vector.between(position(start), position(end));
    }

    private Vector stressedChord(Section section, int start, int end, double tension) {
        Require.positive("1 + N/EA", 1 + tension / section.axialStiffness(), NONE);
        Require.positive("length", chord(start, end).length(), LENGTH);
        return chord(start, end);
    }

    private int turning(int node) {
        if (!nodes.get(node).turns()) {
            throw new IllegalArgumentException(nodes.get(node) + " does not turn");
        }
        return node;
    }

    private int having(int node, Dof freedom) {
        if (!nodes.get(node).has(freedom)) {
            throw new IllegalArgumentException(nodes.get(node) + " has no freedom " + freedom + " of its own");
        }
        return node;
    }
}
