package dev.bridgecable.tools.internal.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import java.util.List;
import java.util.stream.Collectors;

/** Cables and hangers as cable elements of given unstressed length, in the MCT format of MIDAS Civil. */
final class MidasText {
    private static final String SUPPORTS = "SUPPORTS";
    private static final String DEAD = "DEAD";

    private final Mesh mesh;
    private final Lines out;
    private final CableSystem cables;
    private final List<CableSystem.Group> groups;

    MidasText(Mesh mesh, Lines out) {
        this.mesh = mesh;
        this.out = out;
        cables = new CableSystem(mesh);
        groups = cables.groups();
    }

    void write(String name) {
        out.line("; Written by Bridge Cable: the finished bridge, which dead load must not move.")
                .line("; Bridge: " + Names.ascii(name))
                .line("; " + cables.scope())
                .line("; This format has not been tested in MIDAS Civil. Check it after import.")
                .line("; Turn on geometrically nonlinear analysis there: this file does not.");
        block("*VERSION").line("9.6.5");
        block("*UNIT").line("KN, M, KJ, C");
        writeNodes();
        writeElements();
        block("*BNDR-GROUP").row(SUPPORTS, 0);
        block("*LOAD-GROUP").line(DEAD);
        writeProperties();
        block("*STLDCASE").row(DEAD, "D", "Dead load");
        writeConstraints();
        writeLoads();
        block("*ENDDATA");
    }

    private void writeNodes() {
        block("*NODE");
        cables.nodes().forEach(node -> {
            String name = mesh.names().get(node);
            if (name != null) {
                out.line("; Support " + Names.ascii(name));
            }
            Point at = mesh.position(node);
            out.row(node + 1, at.x(), at.y(), at.z());
        });
    }

    /** The first 3 means a cable, and the last that its unstressed length is given. */
    private void writeElements() {
        block("*ELEMENT");
        for (int id = 1; id <= groups.size(); id++) {
            for (int e : groups.get(id - 1).elements()) {
                Member member = mesh.members().get(e);
                double length = member.element() instanceof Cable cable
                        ? cable.length()
                        : Truss.of(member).unstressedLength();
                out.row(
                        e + 1,
                        "TENSTR",
                        id,
                        id,
                        member.element().start() + 1,
                        member.element().end() + 1,
                        0,
                        3,
                        length,
                        3);
            }
        }
    }

    /** Each group has a material that gives its weight, and a solid round section that gives its area. */
    private void writeProperties() {
        block("*MATERIAL");
        for (int id = 1; id <= groups.size(); id++) {
            Section section = groups.get(id - 1).section();
            out.row(
                    id,
                    "USER",
                    groups.get(id - 1).name(),
                    "0, 0, , C, NO, 0, 2",
                    section.modulus(),
                    0.3,
                    section.thermalExpansion(),
                    section.weight() / section.area(),
                    0);
        }
        block("*SECTION");
        for (int id = 1; id <= groups.size(); id++) {
            CableSystem.Group group = groups.get(id - 1);
            double diameter = Math.sqrt(4 * group.section().area() / Math.PI);
            out.row(id, "DBUSER", group.name(), "CC, 0, 0, 0, 0, 0, 0, YES, NO, SR, 2", diameter + ", 0".repeat(9));
        }
    }

    private void writeConstraints() {
        block("*CONSTRAINT");
        cables.nodes().forEach(node -> {
            String held = CableSystem.AXES.stream()
                    .map(axis -> cables.isHeld(node, axis) ? "1" : "0")
                    .collect(Collectors.joining());
            if (held.contains("1")) {
                out.row(node + 1, held + "000", SUPPORTS);
            }
        });
    }

    private void writeLoads() {
        block("*USE-STLD, " + DEAD);
        block("*SELFWEIGHT").row(0, 0, -1, DEAD);
        NodeLoads loads = new NodeLoads(mesh);
        int[] loaded = cables.nodes().filter(loads::isLoaded).toArray();
        if (loaded.length > 0) {
            block("*CONLOAD");
        }
        for (int node : loaded) {
            out.row(node + 1, loads.on(node, Dof.X), loads.on(node, Dof.Y), loads.on(node, Dof.Z), "0, 0, 0", DEAD, "");
        }
    }

    private Lines block(String keyword) {
        return out.line("").line(keyword);
    }
}
