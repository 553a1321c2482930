package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Cables and hangers as prestressed trusses, in the keywords that Abaqus and CalculiX share. */
final class InputDeck {
    /** The two differ in the rows of initial stress. */
    enum Dialect {
        CALCULIX,
        ABAQUS
    }

    /** CalculiX misreads a longer number. */
    private static final int WIDEST_NUMBER = 20;

    /** CalculiX turns a truss into a brick with this many integration points. */
    private static final int POINTS = 8;

    private final Mesh mesh;
    private final Dialect dialect;
    private final Lines out;
    private final CablesAlone cables;
    private final NodeLoads loads;

    InputDeck(Mesh mesh, Dialect dialect, Lines out) {
        this.mesh = mesh;
        this.dialect = dialect;
        this.out = out;
        cables = new CablesAlone(mesh);
        loads = new NodeLoads(mesh);
        if (cables.batches().isEmpty()) {
            throw Diagnostic.of(
                            "this format takes cables alone, and the structure has no cable. Use opensees-py or mct.")
                    .about("format")
                    .invalid();
        }
    }

    void write(String name) {
        out.line("** Written by Bridge Cable. " + Lines.STILL)
                .line("** Units: kN, m, kN/m2. Axes: x along the bridge, y across, z up.")
                .line("** Bridge: " + Names.ascii(name))
                .line("** " + cables.scope())
                .line("** Each catenary is one straight truss with its tension, and its weight on its two nodes.")
                .line(
                        dialect == Dialect.CALCULIX
                                ? "** For CalculiX 2.23. Run it with: ccx FILE. The displacements are in FILE.dat."
                                : "** This format has not been tested in Abaqus. The rows of initial stress are unconfirmed.");
        writeNodes();
        cables.batches().forEach(this::writeGroup);
        out.line("*BOUNDARY");
        forEachFreedom((node, axis) -> {
            if (cables.isHeld(node, CablesAlone.AXES.get(axis - 1))) {
                out.row(node + 1, axis, axis);
            }
        });
        out.line("*INITIAL CONDITIONS, TYPE=STRESS");
        cables.batches().forEach(group -> group.elements().forEach(this::writeStress));
        writeStep();
    }

    private void writeNodes() {
        out.line("*NODE, NSET=NALL");
        cables.nodes().forEach(node -> {
            String name = mesh.names().get(node);
            if (name != null) {
                out.line("** Support " + Names.ascii(name));
            }
            Point at = mesh.position(node);
            out.row(node + 1, number(at.x()), number(at.y()), number(at.z()));
        });
    }

    private void writeGroup(CablesAlone.Batch group) {
        out.line("*ELEMENT, TYPE=T3D2, ELSET=" + group.name());
        for (int e : group.elements()) {
            Member member = mesh.members().get(e);
            out.row(e + 1, member.element().start() + 1, member.element().end() + 1);
        }
        out.line("*MATERIAL, NAME=" + group.name())
                .line("*ELASTIC")
                .row(number(group.section().modulus()), 0.0)
                .line("*SOLID SECTION, ELSET=" + group.name() + ", MATERIAL=" + group.name())
                .line(number(group.section().area()));
    }

    private void writeStress(int member) {
        Truss bar = Truss.of(mesh.members().get(member));
        loads.add(bar);
        double stress = bar.tension() / bar.member().material().area();
        if (dialect == Dialect.ABAQUS) {
            out.row(member + 1, number(stress));
            return;
        }
        double x = bar.chord().x() / bar.chord().length();
        double y = bar.chord().y() / bar.chord().length();
        double z = bar.chord().z() / bar.chord().length();
        String tensor = DoubleStream.of(x * x, y * y, z * z, x * y, x * z, y * z)
                .mapToObj(share -> number(stress * share))
                .collect(Collectors.joining(", "));
        for (int point = 1; point <= POINTS; point++) {
            out.row(member + 1, point, tensor);
        }
    }

    private void writeStep() {
        out.line("*STEP, NLGEOM").line("*STATIC").line("1., 1.");
        List<Object[]> rows = new ArrayList<>();
        forEachFreedom((node, axis) -> {
            Dof direction = CablesAlone.AXES.get(axis - 1);
            if (loads.on(node, direction) != 0 && !cables.isHeld(node, direction)) {
                rows.add(new Object[] {node + 1, axis, number(loads.on(node, direction))});
            }
        });
        if (!rows.isEmpty()) {
            out.line("*CLOAD");
            rows.forEach(out::row);
        }
        out.line("*NODE PRINT, NSET=NALL").line("U").line("*END STEP");
    }

    /** Visits each node with its freedoms 1, 2 and 3. */
    private void forEachFreedom(BiConsumer<Integer, Integer> visitor) {
        cables.nodes().forEach(node -> IntStream.rangeClosed(1, 3).forEach(axis -> visitor.accept(node, axis)));
    }

    private static String number(double value) {
        String exact = Lines.number(value);
        return exact.length() <= WIDEST_NUMBER ? exact : String.format(Locale.ROOT, "%.12E", value);
    }
}
