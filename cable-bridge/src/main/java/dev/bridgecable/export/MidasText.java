package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A structure in the MCT format of MIDAS Civil. Of one that is held in its plane, only the cables are written. */
final class MidasText {
    static final String SUPPORTS = "SUPPORTS";
    static final String DEAD = "DEAD";

    private final Bodies bodies;
    private final Mesh mesh;
    private final CablesAlone cables;
    private final boolean whole;
    private final MidasBlocks file = new MidasBlocks();

    MidasText(Bodies bodies) {
        this.bodies = bodies;
        mesh = bodies.mesh();
        cables = new CablesAlone(mesh);
        whole = !bodies.isHeldInPlane();
    }

    void write(String name, double gravity, Lines out) {
        out.line("; Written by Bridge Cable. " + Lines.STILL)
                .line("; Bridge: " + Names.ascii(name))
                .line("; " + (bodies.isInSpace() ? Bodies.SCOPE : cables.scope()))
                .line("; This format has not been tested in MIDAS Civil. Check it after import.")
                .line("; Turn on geometrically nonlinear analysis there: this file does not.");
        file.add("*VERSION", "9.6.5");
        file.add("*UNIT", "KN, M, KJ, C");
        file.add("*BNDR-GROUP", SUPPORTS, 0);
        file.add("*LOAD-GROUP", DEAD);
        file.add("*STLDCASE", DEAD, "D", "Dead load");
        file.add("*SELFWEIGHT", 0, 0, -1, DEAD);
        nodes().forEach(this::addNode);
        List<CablesAlone.Batch> groups = cables.batches();
        for (int id = 1; id <= groups.size(); id++) {
            addCables(id, groups.get(id - 1));
        }
        NodeLoads loads = new NodeLoads(mesh);
        MidasFrame frame = new MidasFrame(bodies, file);
        if (whole) {
            frame.addBeams(groups.size());
            frame.addLinks();
            frame.addSprings(loads);
        }
        if (bodies.isInSpace()) {
            out.line("; Every mass is in NODALMASS. Do not also convert self-weight or loads to masses.")
                    .line(
                            "; The beams keep their dead-load moments in a stage that includes the equilibrium element nodal forces.");
            frame.addMasses(gravity);
            frame.addInitialForces();
        }
        nodes().filter(loads::isLoaded)
                .forEach(node -> file.add(
                        "*CONLOAD",
                        node + 1,
                        Lines.joined(
                                ", ",
                                Bodies.SIX.stream()
                                        .map(freedom -> loads.on(node, freedom))
                                        .toArray()),
                        DEAD,
                        ""));
        file.write(out);
    }

    private IntStream nodes() {
        return whole ? bodies.nodes() : cables.nodes();
    }

    private void addNode(int node) {
        String name = mesh.names().get(node);
        if (name != null) {
            file.add("*NODE", "; Support " + Names.ascii(name));
        }
        Point at = mesh.position(node);
        file.add("*NODE", node + 1, at.x(), at.y(), at.z());
        String held = flags(freedom ->
                whole ? bodies.isHeld(node, freedom) : Dof.MOVES.contains(freedom) && cables.isHeld(node, freedom));
        if (held.contains("1")) {
            file.add("*CONSTRAINT", node + 1, held, SUPPORTS);
        }
    }

    /** A group has a material that gives its weight, and a solid round section that gives its area. */
    private void addCables(int id, CablesAlone.Batch group) {
        Section section = group.section();
        addMaterial(file, id, group.name(), section, 0.3, section.weight() / section.area());
        String diameter = Lines.number(Math.sqrt(4 * section.area() / Math.PI));
        file.add(
                "*SECTION",
                id,
                "DBUSER",
                group.name(),
                "CC, 0, 0, 0, 0, 0, 0, YES, NO, SR, 2",
                diameter + ", 0".repeat(9));
        for (int e : group.elements()) {
            Member member = mesh.members().get(e);
            double length = member.element() instanceof Cable cable
                    ? cable.length()
                    : Truss.of(member).unstressedLength();
            int start = member.element().start();
            // The first 3 means a cable, and the last that its unstressed length is given.
            file.add(
                    "*ELEMENT",
                    e + 1,
                    "TENSTR",
                    id,
                    id,
                    start + 1,
                    member.element().end() + 1,
                    0,
                    3,
                    length,
                    3);
        }
    }

    static void addMaterial(MidasBlocks file, int id, String name, Section section, double poisson, double density) {
        file.add(
                "*MATERIAL",
                id,
                "USER",
                name,
                "0, 0, , C, NO, 0, 2",
                section.modulus(),
                poisson,
                section.thermalExpansion(),
                density,
                0);
    }

    /** Returns a digit for each of the six freedoms. */
    static String flags(Predicate<Dof> set) {
        return Bodies.SIX.stream().map(freedom -> set.test(freedom) ? "1" : "0").collect(Collectors.joining());
    }
}
