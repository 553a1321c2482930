package dev.bridgecable.export;

import static dev.bridgecable.export.MidasText.DEAD;
import static dev.bridgecable.export.MidasText.SUPPORTS;

import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Placement;
import dev.bridgecable.internal.fe.element.Response;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a whole structure adds to the cables of an MCT file: beams, links, springs, masses and initial forces. */
final class MidasFrame {
    /** A slide's stiffness across its run [kN/m], and against turning [kN m]. */
    private static final double STIFF = 1e12;

    private static final double MOST_POISSON = 0.49;

    private final Bodies bodies;
    private final Mesh mesh;
    private final MidasBlocks file;
    private final Map<Integer, List<Integer>> slaves = new TreeMap<>();
    private int helpers;

    MidasFrame(Bodies bodies, MidasBlocks file) {
        this.bodies = bodies;
        this.file = file;
        mesh = bodies.mesh();
    }

    /** Their materials and sections are numbered after so many of the cables'. */
    void addBeams(int sectionsBefore) {
        List<Section> sections = new ArrayList<>();
        bodies.members().forEach(e -> {
            Member member = mesh.members().get(e);
            if (member.element() instanceof Beam beam) {
                if (!sections.contains(member.material())) {
                    sections.add(member.material());
                    addSection(sectionsBefore + sections.size(), member);
                }
                int id = sectionsBefore + 1 + sections.indexOf(member.material());
                file.add(
                        "*ELEMENT",
                        e + 1,
                        "BEAM",
                        id,
                        id,
                        beam.start() + 1,
                        beam.end() + 1,
                        beta(beam) == 0 ? 0 : (Object) Math.toDegrees(beta(beam)),
                        0);
                beam.loads().list().forEach(load -> addLoad(e + 1, beam, load));
            }
        });
    }

    /** The material weighs nothing: a girder's weight is per metre of x, so it is a load. Shear areas of 0 are rigid. */
    private void addSection(int id, Member member) {
        Section section = member.material();
        String name = member.group().name() + id;
        double implied = section.modulus() / (2 * section.shearModulus()) - 1;
        // MIDAS takes G from Poisson's ratio. Where no material has the section's, the torsion constant keeps GJ.
        double poisson = implied >= 0 && implied <= MOST_POISSON ? implied : 0.3;
        MidasText.addMaterial(file, id, name, section, poisson, 0);
        file.add("*SECTION", id, "VALUE", name, "CC, 0, 0, 0, 0, 0, 0, NO, NO, SB, BUILT" + ", 0".repeat(9));
        file.add(
                "*SECTION",
                section.area(),
                0,
                0,
                section.torsionConstant().orElseThrow() * ((1 + poisson) / (1 + implied)),
                section.inertia().orElseThrow(),
                section.lateralInertia().orElseThrow());
        file.add("*SECTION", "0" + ", 0".repeat(9));
        file.add("*SECTION", "0" + ", 0".repeat(9));
    }

    /** Dead load acts along z alone. Places are shares of the beam's length. */
    private void addLoad(int element, Beam beam, BeamLoad load) {
        double force = load.force().z();
        boolean spread = load.to() > load.from();
        double value = spread ? force / ((load.to() - load.from()) * beam.length()) : force;
        file.add(
                "*BEAMLOAD",
                element,
                "BEAM",
                spread ? "UNILOAD" : "CONLOAD",
                "GZ, NO, NO, aDir[1], , , ",
                load.from(),
                value,
                spread ? load.to() : 0,
                spread ? value : 0,
                "0, 0, 0, 0",
                DEAD,
                "NO, 0, 0, NO, ");
    }

    /** Arms and hinges are rigid links. A slide is an elastic link that is free along its axis. */
    void addLinks() {
        for (int node : bodies.nodes().toArray()) {
            if (bodies.slides(node)) {
                addElasticLink(
                        mesh.nodes().get(node).carrier(),
                        node,
                        Objects.requireNonNull(mesh.nodes().get(node).slide()),
                        "0" + (", " + Lines.number(STIFF)).repeat(5));
            } else if (bodies.head(node) != node) {
                slaves.computeIfAbsent(bodies.head(node), unused -> new ArrayList<>())
                        .add(node);
            }
            bodies.leaders(node)
                    .forEach(leader -> file.add(
                            "*RIGIDLINK",
                            leader + 1,
                            MidasText.flags(freedom -> bodies.leader(node, freedom) == leader),
                            node + 1,
                            SUPPORTS));
        }
        springs()
                .filter(spring -> !isPlain(spring))
                .forEach(spring -> addElasticLink(
                        spring.start(),
                        spring.end(),
                        spring.direction(),
                        Lines.joined(
                                ", ",
                                spring.turns() ? 0 : spring.stiffness(),
                                0,
                                0,
                                spring.turns() ? spring.stiffness() : 0,
                                0,
                                0)));
        slaves.forEach((head, nodes) -> file.add(
                "*RIGIDLINK",
                head + 1,
                "111111",
                nodes.stream().map(node -> Integer.toString(node + 1)).collect(Collectors.joining(" ")),
                SUPPORTS));
    }

    /** A link's axis runs between its nodes, so it starts at a further one, on its seat or on the ground. */
    private void addElasticLink(int seat, int node, Vector along, String stiffnesses) {
        int helper = mesh.nodes().size() + helpers++;
        Point at = along.times(-1).from(mesh.position(node));
        file.add("*NODE", helper + 1, at.x(), at.y(), at.z());
        if (seat == Element.GROUND) {
            file.add("*CONSTRAINT", helper + 1, "111111", SUPPORTS);
        } else {
            slaves.computeIfAbsent(bodies.head(seat), unused -> new ArrayList<>())
                    .add(helper);
        }
        file.add(
                "*ELASTICLINK",
                helpers,
                helper + 1,
                node + 1,
                "GEN, 0" + ", NO".repeat(6),
                stiffnesses,
                "YES, 1, 1",
                SUPPORTS);
    }

    private Stream<Spring> springs() {
        return bodies.members()
                .mapToObj(bodies::element)
                .filter(Spring.class::isInstance)
                .map(Spring.class::cast);
    }

    /** Returns whether it runs from the ground along a global axis, and resists no turn. */
    private static boolean isPlain(Spring spring) {
        return spring.start() == Element.GROUND
                && !spring.turns()
                && spring.direction().size() == spring.direction().length();
    }

    /** MIDAS's springs start without force, so what ours have in the finished state is a load. */
    void addSprings(NodeLoads loads) {
        Map<Integer, Vector> stiffnesses = new TreeMap<>();
        springs().forEach(spring -> {
            Vector along = spring.direction();
            if (isPlain(spring)) {
                stiffnesses.merge(
                        spring.end(),
                        along.times(spring.stiffness() * (along.x() + along.y() + along.z())),
                        Vector::plus);
            }
            Vector force = along.times(spring.turns() ? 0 : spring.force());
            Vector moment = along.times(spring.turns() ? spring.force() : 0);
            loads.add(spring.end(), force.times(-1), moment.times(-1));
            if (spring.start() != Element.GROUND) {
                loads.add(spring.start(), force, moment);
            }
        });
        stiffnesses.forEach((node, stiffness) -> file.add(
                "*SPRING",
                node + 1,
                "LINEAR" + ", NO".repeat(6),
                stiffness.x(),
                stiffness.y(),
                stiffness.z(),
                "0, 0, 0, NO" + ", 0".repeat(6),
                SUPPORTS,
                "0, 0, 0, 0, 0"));
    }

    /** Every mass is on a node, so none is to be made from self-weight or loads. */
    void addMasses(double gravity) {
        NodeMasses masses = new NodeMasses(mesh, gravity);
        bodies.members().mapToObj(bodies::element).forEach(masses::lump);
        bodies.nodes()
                .filter(masses::has)
                .forEach(node -> file.add(
                        "*NODALMASS",
                        node + 1,
                        Lines.joined(
                                ", ",
                                Bodies.SIX.stream()
                                        .map(freedom -> masses.on(node, freedom))
                                        .toArray())));
    }

    /** MIDAS reads one block in a nonlinear analysis, a second in one by stages, and a third in a linear one. */
    void addInitialForces() {
        bodies.members().forEach(e -> {
            Member member = mesh.members().get(e);
            if (member.section() != null) {
                double tension = Truss.tensionOf(member);
                file.add("*INIFORCE", e + 1, "AXIAL", tension);
                if (member.element() instanceof Beam beam) {
                    file.add("*INI-EFORCE", "BEAM", e + 1, endForces(beam));
                    file.add("*EQUI-MFORCE", "BEAM", e + 1, nodalForces(beam));
                } else {
                    Response held = held(member.element());
                    file.add(
                            "*EQUI-MFORCE",
                            "TRUSS",
                            e + 1,
                            -held.pullAtStart().length(),
                            held.pullAtEnd().length());
                    file.add("*INI-EFORCE", "TRUSS", e + 1, tension, tension);
                }
            }
        });
    }

    private static Response held(Element element) {
        Response held = Response.of(element);
        element.addResponse(Placement.AS_MODELLED, held);
        return held;
    }

    /** Before its beta angle, MIDAS's local z points upward, or toward +x on a vertical beam. */
    private static Vector unturnedZ(Beam beam) {
        Vector x = beam.chord().direction();
        return x.with(2, 0).size() == 0 ? Vector.X : x.cross(Vector.Z.cross(x)).direction();
    }

    /** Returns the least turn about its axis that brings that into the plane of its upper side. */
    private static double beta(Beam beam) {
        Vector z = unturnedZ(beam);
        double angle = Math.IEEEremainder(
                Math.atan2(z.cross(beam.up()).dot(beam.chord().direction()), z.dot(beam.up())), Math.PI);
        return Math.abs(angle) < 1e-12 ? 0 : angle;
    }

    private static Vector localZ(Beam beam) {
        Vector z = unturnedZ(beam);
        return z.times(Math.cos(beta(beam)))
                .plus(Math.sin(beta(beam)), beam.chord().direction().cross(z));
    }

    /** What the nodes exert on a beam, in its axes, without the fixed-end forces of its loads: MIDAS adds those itself. */
    private static String nodalForces(Beam beam) {
        Response held = held(beam.under(List.of()));
        Vector x = beam.chord().direction();
        Vector z = localZ(beam);
        return Lines.joined(
                ", ",
                Stream.of(
                                held.pullAtStart().times(-1),
                                Vector.at(held.forces, Response.START_TURN),
                                held.pullAtEnd(),
                                Vector.at(held.forces, Response.END_TURN))
                        .flatMap(action -> Stream.of(x, z.cross(x), z).map(action::dot))
                        .toArray());
    }

    /** A positive moment stretches the -z side, or the -y side. */
    private static String endForces(Beam beam) {
        Response held = held(beam);
        Vector x = beam.chord().direction();
        Vector z = localZ(beam);
        Vector y = z.cross(x);
        BiFunction<Vector, Vector, String> cut = (force, moment) -> Lines.joined(
                ", ", force.dot(x), force.dot(y), force.dot(z), moment.dot(x), -moment.dot(y), moment.dot(z));
        return cut.apply(
                        held.pullAtStart(),
                        Vector.at(held.forces, Response.START_TURN).times(-1)) + ", "
                + cut.apply(held.pullAtEnd(), Vector.at(held.forces, Response.END_TURN));
    }
}
