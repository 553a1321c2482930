package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshNode;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Prop;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.BitSet;
import java.util.Objects;

/**
 * Arms, slides, springs and props in OpenSees. Its rigid links are linear and would lose the stiffness that a hanger's
 * pull gives a twisting deck, so arms are very stiff corotational beams.
 */
final class OpenSeesLinks {
    /** An arm starts without force, and gives this much [m] under its load. Stiffer arms only slow Newton's method. */
    private static final double GIVE = 1e-7;

    /** The load that a member may put on an arm, over its EA. */
    private static final double STRAIN = 0.005;

    /** The EA that a spring or a prop counts as [kN]. */
    private static final double SUPPORT = 1e7;

    /** The length of the beam on which a slide runs [m], far more than any travel. */
    private static final double GUIDE = 20;

    private final Bodies bodies;
    private final Mesh mesh;
    private final OpenSeesNodes nodes;
    private final OpenSeesLibrary library;
    private final OpenSeesScript script;

    /** By root, the stiffness of its arms [force/length]. */
    private final double[] stiffnesses;

    private final BitSet beamEnds = new BitSet();
    private int elements;

    OpenSeesLinks(Bodies bodies, OpenSeesNodes nodes, OpenSeesLibrary library, OpenSeesScript script) {
        this.bodies = bodies;
        this.nodes = nodes;
        this.library = library;
        this.script = script;
        mesh = bodies.mesh();
        elements = mesh.members().size();
        stiffnesses = new double[mesh.nodes().size()];
        bodies.members().mapToObj(mesh.members()::get).forEach(member -> {
            carry(member, member.element().start());
            carry(member, member.element().end());
        });
        mesh.loads().forEach(load -> stiffen(load.node(), load.force().length() / STRAIN));
    }

    private void stiffen(int node, double axialStiffness) {
        if (mesh.nodes().get(node).isCarried()) {
            stiffnesses[mesh.root(node)] = Math.max(stiffnesses[mesh.root(node)], axialStiffness * STRAIN / GIVE);
        }
    }

    private void carry(Member member, int node) {
        if (node == Element.GROUND) {
            return;
        }
        Section section = member.section();
        stiffen(node, section != null ? section.axialStiffness() : SUPPORT);
        if (member.element().bends()) {
            beamEnds.set(node);
        }
    }

    void writeArms() {
        script.heading("Rigid arms, as very stiff beams of unit area. A slide runs on one that has no area.");
        bodies.nodes().forEach(node -> {
            double stiffness = stiffnesses[mesh.root(node)];
            if (bodies.slides(node)) {
                writeSlide(node, stiffness);
            } else if (bodies.arm(node).length() >= OpenSeesNodes.SHORTEST_ARM) {
                // A short arm must still hold the moment of a beam that ends on it.
                double reach = Math.max(bodies.arm(node).length(), beamEnds.get(node) ? 1 : 0);
                writeStiff(nodes.tag(bodies.head(node)), nodes.tag(node), bodies.arm(node), 1, reach, stiffness);
            }
        });
    }

    /** The guide starts on the carrier and turns with it. A lock is a strut beside it, too long by the offset. */
    private void writeSlide(int node, double stiffness) {
        MeshNode slide = mesh.nodes().get(node);
        int head = bodies.head(slide.carrier());
        Vector along = Objects.requireNonNull(slide.slide());
        double side = Vector.between(mesh.position(head), slide.position()).dot(along) > 0 ? -1 : 1;
        Vector guide = along.times(side * GUIDE);
        Point start = guide.times(-1).from(slide.position());
        Vector arm = Vector.between(mesh.position(head), start);
        int helper = nodes.writeHelper(start, script);
        writeStiff(nodes.tag(head), helper, arm, 1, arm.length(), stiffness);
        writeStiff(helper, nodes.tag(node), guide, 0, GUIDE, stiffness);
        if (mesh.isHeld(node, Dof.SLIDE)) {
            int strut = library.prestrained(stiffness * GUIDE, -stiffness * side * mesh.offset(node));
            script.command("element", "corotTruss", ++elements, helper, nodes.tag(node), 1.0, strut);
        }
    }

    /** As a cantilever it is as stiff across as along, if its length is the reach. */
    private void writeStiff(int start, int end, Vector chord, double area, double reach, double stiffness) {
        double modulus = stiffness * chord.length();
        double inertia = reach * reach / 3;
        int axes = library.axes(OpenSeesLibrary.across(chord));
        script.command(
                "element",
                "elasticBeamColumn",
                ++elements,
                start,
                end,
                area,
                modulus,
                modulus,
                inertia,
                inertia,
                inertia,
                axes);
    }

    /** Writes a beam's mass moment as a twin with next to no stiffness and mass. Its consistent mass about its axis is {@code ρ J/A}. */
    void writeSpin(Beam beam, double gravity) {
        double light = 1e-9;
        script.command(
                "element",
                "elasticBeamColumn",
                ++elements,
                nodes.tag(beam.start()),
                nodes.tag(beam.end()),
                light,
                light,
                light,
                beam.spin() / beam.length() / gravity,
                light,
                light,
                library.axes(beam.up()),
                "-mass",
                light,
                "-cMass");
    }

    /** Writes the springs and props under the nodes that turn, or under those that do not. */
    void writeSupports(boolean turning) {
        bodies.members()
                .filter(member -> bodies.turns(bodies.element(member).end()) == turning)
                .forEach(member -> {
                    if (bodies.element(member) instanceof Spring spring) {
                        script.comment("A spring");
                        writeSupport(
                                member, spring.direction(), library.prestrained(spring.stiffness(), spring.force()));
                    } else if (bodies.element(member) instanceof Prop prop) {
                        script.comment("A prop, which only pushes");
                        writeSupport(member, Vector.Z, library.pushing(prop.stiffness()));
                    }
                });
    }

    private void writeSupport(int member, Vector along, int material) {
        Element element = bodies.element(member);
        int node = element.end();
        int seat = element.start() == Element.GROUND
                ? ground(node)
                : bodies.turns(node) ? nodes.tag(element.start()) : element.start() + 1;
        Vector across = OpenSeesLibrary.across(along);
        Object[] axes = {along.x(), along.y(), along.z(), across.x(), across.y(), across.z()};
        script.command(
                "element",
                OpenSeesScript.arguments(
                        axes,
                        "zeroLength",
                        member + 1,
                        seat,
                        nodes.tag(node),
                        "-mat",
                        material,
                        "-dir",
                        element.turns() ? 4 : 1,
                        "-orient"));
    }

    private int ground(int node) {
        int ground = nodes.writeHelper(mesh.position(node), script);
        script.command(
                "fix",
                OpenSeesScript.arguments(
                        nodes.freedoms(node).stream().map(freedom -> 1).toArray(), ground));
        return ground;
    }
}
