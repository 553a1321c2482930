package dev.bridgecable.tools.internal.export;

import static dev.bridgecable.internal.fe.Dof.PITCH;
import static dev.bridgecable.internal.fe.Dof.X;
import static dev.bridgecable.internal.fe.Dof.Y;
import static dev.bridgecable.internal.fe.Dof.Z;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshNode;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.element.Vector;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The whole bridge in OpenSees's commands. Its catenary needs nodes of three freedoms and its beams nodes of six, so
 * where the two meet there is one of each, tied. The cable's node has the model's number; the beam's comes later.
 */
final class OpenSeesModel {
    private static final double GRAVITY = 9.80665;

    /** An arm shorter than this [m] is no arm: the cable is tied to the beam's node. */
    private static final double SHORTEST_ARM = 1e-7;

    /** Arms start without force, so each is made just stiff enough to give this little [m] under the largest one. */
    private static final double ARM_GIVE = 1e-8;

    /** A two-point Gauss rule's first point, as a share of the length. */
    private static final double GAUSS = 0.5 - 0.5 / Math.sqrt(3);

    private final Mesh mesh;
    private final OpenSeesScript script;
    private final CableSystem cables;
    private final NodeLoads loads;
    private final Map<Double, Integer> elasticMaterials = new HashMap<>();
    private final Map<List<Integer>, Integer> transformations = new HashMap<>();
    private int materials;
    private double largestTension;

    OpenSeesModel(Mesh mesh, OpenSeesScript script) {
        this.mesh = mesh;
        this.script = script;
        cables = new CableSystem(mesh);
        loads = new NodeLoads(mesh);
    }

    void write(String name) {
        boolean hasBeams = mesh.nodes().stream().anyMatch(MeshNode::turns);
        // Python would take a name on the first two lines for an encoding.
        script.comment("Written by Bridge Cable for OpenSees 3.8: the finished bridge, which dead load must not move.");
        script.comment("Units: kN, m, kN/m2. Axes: x along the bridge, y across, z up.");
        script.comment("Bridge: " + Names.quoted(name));
        if (hasBeams) {
            script.comment("Both cables, the hangers, the girder and the towers, with their initial forces.");
            script.comment("Girder and towers are held in the x-z plane. Their Iz and J are stand-ins.");
        } else {
            script.comment(cables.scope());
        }
        script.begin();
        writeCables();
        if (hasBeams) {
            writeBeamNodes();
            writeBeams();
            writeArms();
        }
        writeLoads();
        script.analyse();
    }

    private void writeCables() {
        script.heading("Nodes of cables and hangers");
        script.command("model", "basic", "-ndm", 3, "-ndf", 3);
        cables.nodes().forEach(node -> {
            writeNode(node + 1, node);
            if (!isOnBeam(node) && held(node, X) + held(node, Y) + held(node, Z) > 0) {
                script.command("fix", node + 1, held(node, X), held(node, Y), held(node, Z));
            }
        });
        for (CableSystem.Group group : cables.groups()) {
            script.heading(group.name());
            for (int e : group.elements()) {
                Truss bar = Truss.of(mesh.members().get(e));
                largestTension = Math.max(largestTension, bar.tension());
                // OpenSees's catenary fails when it is weightless, and can fail when it is vertical.
                if (bar.member().element() instanceof Cable cable
                        && bar.member().role() == Role.CABLE
                        && cable.weight() > 0) {
                    writeCatenary(
                            e + 1, cable, bar.member().material(), bar.chord().z() >= 0);
                } else {
                    writeTruss(e + 1, bar);
                }
            }
        }
    }

    /** The lower end comes first, and the weight acts along +z. */
    private void writeCatenary(int tag, Cable cable, Section section, boolean climbs) {
        script.command(
                "element",
                "CatenaryCable",
                tag,
                1 + (climbs ? cable.start() : cable.end()),
                1 + (climbs ? cable.end() : cable.start()),
                -section.weight(),
                section.modulus(),
                section.area(),
                cable.length(),
                0.0,
                0.0,
                section.weight() / GRAVITY,
                1e-10,
                1,
                0);
    }

    /** OpenSees measures strain on the chord, so the modulus grows by c/L0. */
    private void writeTruss(int tag, Truss bar) {
        Member member = bar.member();
        double area = member.material().area();
        int material = prestrained(member.material().modulus() + bar.tension() / area, bar.tension() / area);
        script.command(
                "element",
                "corotTruss",
                tag,
                member.element().start() + 1,
                member.element().end() + 1,
                area,
                material);
        loads.add(bar);
    }

    private void writeBeamNodes() {
        script.heading("Nodes of the girder, the towers and the arms");
        script.command("model", "basic", "-ndm", 3, "-ndf", 6);
        for (int node = 0; node < mesh.nodes().size(); node++) {
            if (isOnBeam(node) && beamTag(node) == ownBeamTag(node)) {
                writeNode(beamTag(node), node);
            }
            if (mesh.nodes().get(node).has(PITCH)) {
                script.command("fix", beamTag(node), held(node, X), 1, held(node, Z), 1, held(node, PITCH), 1);
            }
        }
        cables.nodes()
                .filter(this::isOnBeam)
                .forEach(node -> script.command("equalDOF", beamTag(node), node + 1, 1, 2, 3));
    }

    private void writeBeams() {
        script.heading("Girder and towers. Their sections hold the initial forces; a sagging moment is -My.");
        for (int e = 0; e < mesh.members().size(); e++) {
            if (mesh.members().get(e).element() instanceof Beam beam) {
                Section section = mesh.members().get(e).material();
                BeamForces initial = new BeamForces(
                        beam.law().stretch().tension(),
                        beam.law().startMoment(),
                        -beam.law().endMoment());
                double bending = section.modulus() * section.inertia().orElseThrow();
                int axial = prestrained(section.axialStiffness() + initial.tension(), initial.tension());
                int plain = elastic(bending);
                for (int point = 0; point < 2; point++) {
                    double share = point == 0 ? GAUSS : 1 - GAUSS;
                    double moment = initial.momentStart() + share * (initial.momentEnd() - initial.momentStart());
                    int bent = prestrained(bending, -moment);
                    script.command(
                            "section",
                            "Aggregator",
                            2 * e + 1 + point,
                            axial,
                            "P",
                            plain,
                            "Mz",
                            bent,
                            "My",
                            plain,
                            "T");
                }
                Vector chord = beam.chord();
                script.beam(
                        e + 1, beamTag(beam.start()), beamTag(beam.end()), 2 * e + 1, 2 * e + 2, transformation(chord));
            }
        }
    }

    private void writeArms() {
        script.heading("Rigid arms, as very stiff beams of unit section");
        double stiffness = largestTension / ARM_GIVE;
        int tag = mesh.members().size();
        for (int node = 0; node < mesh.nodes().size(); node++) {
            Vector arm = arm(node);
            if (arm.length() >= SHORTEST_ARM) {
                double modulus = stiffness * arm.length();
                double inertia = arm.length() * arm.length() / 3;
                int carrier = beamTag(mesh.root(node));
                int axes = transformation(arm);
                script.command(
                        "element",
                        "elasticBeamColumn",
                        ++tag,
                        carrier,
                        beamTag(node),
                        1.0,
                        modulus,
                        modulus,
                        inertia,
                        inertia,
                        inertia,
                        axes);
            }
        }
    }

    private void writeLoads() {
        script.heading("Dead load. A catenary carries its own weight; that of every other element is on its nodes.");
        script.command("timeSeries", "Constant", 1);
        script.beginLoads();
        for (int node = 0; node < mesh.nodes().size(); node++) {
            if (!loads.isLoaded(node)) {
                continue;
            }
            double x = loads.on(node, X);
            double y = loads.on(node, Y);
            double z = loads.on(node, Z);
            if (isOnBeam(node)) {
                script.command("load", beamTag(node), x, y, z, 0.0, loads.on(node, PITCH), 0.0);
            } else {
                script.command("load", node + 1, x, y, z);
            }
        }
    }

    private void writeNode(int tag, int node) {
        String name = mesh.names().get(node);
        if (name != null) {
            script.comment("Support " + Names.quoted(name));
        }
        Point at = mesh.position(node);
        script.command("node", tag, at.x(), at.y(), at.z());
    }

    /** Returns a material that has this force, or stress, at no strain. */
    private int prestrained(double stiffness, double force) {
        int elastic = elastic(stiffness);
        script.command("uniaxialMaterial", "InitStrainMaterial", ++materials, elastic, force / stiffness);
        return materials;
    }

    private int elastic(double stiffness) {
        return elasticMaterials.computeIfAbsent(stiffness, unused -> {
            script.command("uniaxialMaterial", "Elastic", ++materials, stiffness);
            return materials;
        });
    }

    /** Returns corotational axes whose local y is the bridge's y, if the chord lies in the x-z plane. */
    private int transformation(Vector chord) {
        List<Integer> localZ = Math.abs(chord.x()) >= Math.abs(chord.z())
                ? List.of(0, chord.x() < 0 ? -1 : 1)
                : List.of(chord.z() < 0 ? 1 : -1, 0);
        int next = transformations.size() + 1;
        return transformations.computeIfAbsent(localZ, unused -> {
            script.command("geomTransf", "Corotational", next, (double) localZ.get(0), 0.0, (double) localZ.get(1));
            return next;
        });
    }

    private boolean isOnBeam(int node) {
        return mesh.nodes().get(node).turns();
    }

    private Vector arm(int node) {
        return Vector.between(mesh.position(mesh.root(node)), mesh.position(node));
    }

    private int beamTag(int node) {
        return ownBeamTag(arm(node).length() < SHORTEST_ARM ? mesh.root(node) : node);
    }

    private int ownBeamTag(int node) {
        return mesh.nodes().size() + node + 1;
    }

    private int held(int node, Dof direction) {
        return mesh.isHeld(node, direction) ? 1 : 0;
    }
}
