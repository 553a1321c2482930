package dev.bridgecable.export;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamLaw;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.parts.Group;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Any mesh in OpenSees's commands. An element's tag is its member's number plus one. */
final class OpenSeesModel {
    /** A two-point Gauss rule's first point, as a share of the length. */
    private static final double GAUSS = 0.5 - 0.5 / Math.sqrt(3);

    /** OpenSees's catenary can fail when it leans less than this from the vertical. */
    private static final double STEEP = 1e-2;

    /** A hanger is straight if its sag takes up less than this share of its length. */
    private static final double STRAIGHT = 1e-5;

    private final Bodies bodies;
    private final Mesh mesh;
    private final double gravity;
    private final OpenSeesScript script;
    private final CablesAlone cables;
    private final NodeLoads loads;
    private final NodeMasses masses;
    private final OpenSeesNodes nodes;
    private final OpenSeesLibrary library;

    OpenSeesModel(Bodies bodies, double gravity, OpenSeesScript script) {
        this.bodies = bodies;
        this.gravity = gravity;
        this.script = script;
        mesh = bodies.mesh();
        cables = new CablesAlone(mesh);
        loads = new NodeLoads(mesh).withBeams();
        masses = new NodeMasses(mesh, gravity, beam -> !isSkew(beam));
        nodes = new OpenSeesNodes(bodies);
        library = new OpenSeesLibrary(script);
    }

    void write(String name) {
        // Python would take a name on the first two lines for an encoding.
        script.comment("Written by Bridge Cable for OpenSees 3.8. " + Lines.STILL);
        script.comment("Units: kN, m, kN/m2, t. Axes: x along the bridge, y across, z up.");
        script.comment("Bridge: " + Names.quoted(name));
        script.comment(bodies.hasBeams() ? Bodies.SCOPE : cables.scope());
        if (bodies.isHeldInPlane()) {
            script.comment(
                    "Girder and towers are held in the x-z plane. An Iz or J that the model lacks is a stand-in.");
        }
        script.begin();
        OpenSeesLinks links = new OpenSeesLinks(bodies, nodes, library, script);
        nodes.writeCableNodes(cables, script);
        writeCables();
        links.writeSupports(false);
        writeMasses(false);
        if (bodies.nodes().anyMatch(bodies::turns)) {
            nodes.writeTurningNodes(script);
            writeBeams();
            links.writeArms();
            bodies.members().mapToObj(bodies::element).forEach(element -> {
                if (element instanceof Beam beam && isSkew(beam)) {
                    links.writeSpin(beam, gravity);
                }
            });
            links.writeSupports(true);
            writeMasses(true);
        }
        nodes.writeTies(cables, script);
        writeLoads();
        script.analyse();
    }

    private void writeCables() {
        for (CablesAlone.Batch group : cables.batches()) {
            script.heading(group.name());
            for (int e : group.elements()) {
                Member member = mesh.members().get(e);
                if (member.element() instanceof Cable cable && hangs(member, cable)) {
                    writeCatenary(e + 1, cable, member.material().area());
                } else {
                    writeTruss(e + 1, Truss.straightened(member));
                }
            }
        }
    }

    /** OpenSees's catenary fails when it is weightless. */
    private static boolean hangs(Member member, Cable cable) {
        if (cable.weight() == 0
                || cable.chord().with(2, 0).length() < STEEP * cable.chord().length()) {
            return false;
        }
        return member.group() != Group.HANGER
                || Math.abs(Truss.of(member).unstressedLength() / cable.length() - 1) > STRAIGHT;
    }

    /** The lower end comes first, and the weight acts along +z. */
    private void writeCatenary(int tag, Cable cable, double area) {
        Catenary catenary = cable.catenary();
        boolean climbs = cable.chord().z() >= 0;
        script.command(
                "element",
                "CatenaryCable",
                tag,
                1 + (climbs ? cable.start() : cable.end()),
                1 + (climbs ? cable.end() : cable.start()),
                -catenary.weight(),
                catenary.axialStiffness() / area,
                area,
                cable.length(),
                0.0,
                0.0,
                catenary.weight() / gravity,
                1e-10,
                1,
                0);
    }

    /** OpenSees measures strain on the chord, so the modulus grows by c/L0. */
    private void writeTruss(int tag, Truss bar) {
        Member member = bar.member();
        double area = member.material().area();
        double stress = bar.tension() / area;
        double modulus = bar.axialStiffness() / area + stress;
        int start = member.element().start();
        int end = member.element().end();
        int material = member.element() instanceof Cable
                ? library.taut(modulus, stress)
                : library.prestrained(modulus, stress);
        script.command("element", "corotTruss", tag, start + 1, end + 1, area, material);
        loads.add(bar);
        masses.lump(member.element());
    }

    /** A node's mass moments are about the global axes, so they cannot be those of a beam that runs between x and y. */
    private static boolean isSkew(Beam beam) {
        return beam.spin() > 0 && beam.chord().x() * beam.chord().y() != 0;
    }

    private void writeBeams() {
        Map<Group, List<Integer>> beams = bodies.members()
                .filter(member -> bodies.element(member).bends())
                .boxed()
                .collect(Collectors.groupingBy(e -> mesh.members().get(e).group(), TreeMap::new, Collectors.toList()));
        beams.forEach((group, members) -> {
            script.heading(group + ". The sections hold the initial forces; a sagging moment is -My.");
            members.forEach(e -> writeBeam(e + 1, (Beam) bodies.element(e)));
        });
    }

    private void writeBeam(int tag, Beam beam) {
        BeamLaw law = beam.law();
        double length = beam.length();
        double bending = law.bending() * length;
        int axial = library.prestrained(
                law.stretch().stiffness() * length, law.stretch().tension());
        BeamLaw.Locked locked = law.locked();
        int torsion = library.prestrained(law.torsion() > 0 ? law.torsion() * length : bending, locked.twist());
        for (int point = 0; point < 2; point++) {
            double share = point == 0 ? GAUSS : 1 - GAUSS;
            int bent = library.prestrained(bending, share * locked.endPitch() - (1 - share) * locked.startPitch());
            // The law measures yaw about its downward axis.
            int lateral = library.prestrained(
                    law.lateral() > 0 ? law.lateral() * length : bending,
                    (1 - share) * locked.startYaw() - share * locked.endYaw());
            script.command(
                    "section", "Aggregator", 2 * tag - 1 + point, axial, "P", lateral, "Mz", bent, "My", torsion, "T");
        }
        script.beam(
                tag,
                nodes.tag(beam.start()),
                nodes.tag(beam.end()),
                library.axes(beam.up()),
                NodeMasses.evenWeight(beam) / length / gravity);
    }

    /** The command sets a node's mass, so those that share a tag are summed first. */
    private void writeMasses(boolean turning) {
        Map<Integer, List<Integer>> byTag = bodies.nodes()
                .filter(node -> bodies.turns(node) == turning && masses.has(node))
                .boxed()
                .collect(Collectors.groupingBy(nodes::tag, TreeMap::new, Collectors.toList()));
        if (!byTag.isEmpty()) {
            script.heading("Masses. A catenary and a beam carry their own; a beam's mass moment is on its nodes.");
        }
        for (List<Integer> alike : byTag.values()) {
            nodes.writeByFreedom("mass", alike.get(0), freedom -> mass(alike, freedom), script);
        }
    }

    private double mass(List<Integer> alike, Dof freedom) {
        return alike.stream().mapToDouble(node -> masses.on(node, freedom)).sum();
    }

    private void writeLoads() {
        script.heading("Dead load. A catenary carries its own weight; that of every other element is on its nodes.");
        script.command("timeSeries", "Constant", 1);
        script.beginLoads();
        bodies.nodes()
                .filter(loads::isLoaded)
                .forEach(node -> nodes.writeByFreedom("load", node, freedom -> loads.on(node, freedom), script));
    }
}
