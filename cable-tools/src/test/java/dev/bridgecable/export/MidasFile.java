package dev.bridgecable.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an MCT file back into our FE model, by what its keywords mean in MIDAS. */
final class MidasFile {
    private final String text;
    private final MeshBuilder model = Mesh.builder();
    private final Map<String, Integer> nodes = new HashMap<>();
    private final Map<String, List<String>> places;
    private final Map<String, String> masters = new HashMap<>();
    private final Map<String, String> guides = new HashMap<>();
    private final Set<String> beamEnds = new HashSet<>();

    MidasFile(String text) {
        this.text = text;
        places = byColumn("*NODE", 0);
    }

    /** Returns the rows under a keyword, split at commas. Abaqus's files are laid out alike. */
    static List<List<String>> rows(String file, String keyword) {
        return file.lines()
                .filter(line -> !line.startsWith(";") && !line.startsWith("**") && !line.isEmpty())
                .dropWhile(line -> !line.equals(keyword))
                .skip(1)
                .takeWhile(line -> !line.startsWith("*"))
                .map(line -> List.of(line.split(", ", -1)))
                .toList();
    }

    static double number(List<String> row, int column) {
        return Double.parseDouble(row.get(column));
    }

    private Map<String, List<String>> byColumn(String keyword, int column) {
        return rows(text, keyword).stream().collect(Collectors.toMap(row -> row.get(column), row -> row));
    }

    Mesh mesh() {
        for (List<String> link : rows(text, "*RIGIDLINK")) {
            if (link.get(1).equals("111111")) {
                Stream.of(link.get(2).split(" ", -1)).forEach(slave -> masters.put(slave, link.get(0)));
            }
        }
        rows(text, "*ELASTICLINK").forEach(link -> guides.put(link.get(2), link.get(1)));
        rows(text, "*ELEMENT").stream()
                .filter(row -> row.get(1).equals("BEAM"))
                .forEach(row -> beamEnds.addAll(row.subList(4, 6)));
        readElements();
        rows(text, "*RIGIDLINK").stream()
                .filter(link -> !link.get(1).equals("111111"))
                .forEach(link -> model.tie(node(link.get(2)), node(link.get(0)), flagged(link.get(1))));
        rows(text, "*CONSTRAINT").forEach(row -> model.hold(node(row.get(0)), flagged(row.get(1))));
        for (List<String> row : rows(text, "*SPRING")) {
            Dof.MOVES.forEach(axis ->
                    model.spring(node(row.get(0)), axis, number(row, 8 + Dof.MOVES.indexOf(axis)), 0));
        }
        rows(text, "*CONLOAD").forEach(row -> model.force(node(row.get(0)), vector(row, 1)));
        return model.build();
    }

    private void readElements() {
        Map<String, List<String>> materials = byColumn("*MATERIAL", 0);
        Map<String, List<String>> initial = byColumn("*INI-EFORCE", 1);
        Map<String, List<BeamLoad>> loads = rows(text, "*BEAMLOAD").stream()
                .collect(Collectors.groupingBy(
                        row -> row.get(0), Collectors.mapping(MidasFile::load, Collectors.toList())));
        List<List<String>> sections = rows(text, "*SECTION");
        for (List<String> row : rows(text, "*ELEMENT")) {
            List<String> material = materials.get(row.get(2));
            int at = sections.stream()
                    .map(line -> line.get(0) + line.get(1))
                    .toList()
                    .indexOf(row.get(3) + (row.get(1).equals("BEAM") ? "VALUE" : "DBUSER"));
            Section.Builder section = Section.builder().modulus(number(material, 10));
            int start = node(row.get(4));
            int end = node(row.get(5));
            assertThat(material).hasSize(15);
            if (row.get(1).equals("TENSTR")) {
                assertThat(List.of(row.size(), sections.get(at).size())).containsExactly(10, 24);
                double area = Math.PI * Math.pow(number(sections.get(at), 14), 2) / 4;
                section.area(area).weight(number(material, 13) * area);
                model.catenary(Group.CABLE, section.build(), start, end, number(row, 8));
                continue;
            }
            List<String> values = sections.get(at + 1);
            section.area(number(values, 0))
                    .weight(number(material, 13))
                    .torsionConstant(number(values, 3))
                    .inertia(number(values, 4))
                    .lateralInertia(number(values, 5))
                    .shearModulus(number(material, 10) / (2 + 2 * number(material, 11)));
            Vector chord = Vector.between(model.position(start), model.position(end));
            List<BeamLoad> carried = loads.get(row.get(0)).stream()
                    .map(load -> load.to() == load.from()
                            ? load
                            : BeamLoad.weight(
                                    load.from(), load.to(), -load.force().z() * chord.length()))
                    .toList();
            List<String> forces = initial.get(row.get(0));
            // Our local z is MIDAS's on a beam that runs toward +x, and its opposite on any other in the x-z plane.
            double sense = chord.x() > 0 ? 1 : -1;
            model.beam(
                    Group.GIRDER,
                    section.build(),
                    start,
                    end,
                    carried,
                    new BeamForces(number(forces, 2), sense * number(forces, 6), sense * number(forces, 12)));
        }
    }

    /** A spread load is still to be multiplied by its beam's length. */
    private static BeamLoad load(List<String> row) {
        double from = number(row, 10);
        return row.get(2).equals("CONLOAD")
                ? BeamLoad.weight(from, from, -number(row, 11))
                : BeamLoad.weight(from, number(row, 12), -number(row, 11) * (number(row, 12) - from));
    }

    private int node(String id) {
        if (!nodes.containsKey(id)) {
            Point at = vector(places.get(id), 1).from(new Point(0, 0, 0));
            if (guides.containsKey(id)) {
                int guide = node(guides.get(id));
                nodes.put(id, model.slide(guide, at, Vector.between(model.position(guide), at)));
            } else if (masters.containsKey(id)) {
                nodes.put(id, model.arm(node(masters.get(id)), at));
            } else {
                nodes.put(id, turns(id) ? model.beamNode(at) : model.node(at));
            }
        }
        return nodes.get(id);
    }

    /** MIDAS holds the rotations of a node that has only cables. */
    private boolean turns(String id) {
        return masters.containsValue(id) || beamEnds.contains(id);
    }

    private static Vector vector(List<String> row, int first) {
        return new Vector(number(row, first), number(row, first + 1), number(row, first + 2));
    }

    private static Dof[] flagged(String digits) {
        return Bodies.SIX.stream()
                .filter(freedom -> digits.charAt(Bodies.SIX.indexOf(freedom)) == '1')
                .toArray(Dof[]::new);
    }
}
