package dev.bridgecable.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.model.Vector;
import dev.bridgecable.tools.Programs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A mesh's Tcl export, run in the real OpenSees with a few commands appended. */
public final class OpenSeesRun {
    private static final String READING = """
            foreach tag [getNodeTags] {puts "moved $tag [nodeDisp $tag]"}
            """;

    private final OpenSeesNodes nodes;
    private final Map<Integer, double[]> moved = new HashMap<>();
    private final String output;

    /** Solves a mesh from its nodes' given places, and then finds so many modes. */
    public OpenSeesRun(Path folder, Mesh mesh, int modes) {
        nodes = new OpenSeesNodes(mesh);
        Path program = Programs.find("OpenSees");
        String eigen = modes == 0 ? "" : "foreach value [eigen " + modes + "] {puts \"eigenvalue $value\"}\n";
        try {
            Files.writeString(
                    folder.resolve("bridge.tcl"), Bridges.export(mesh, ExportFormat.OPENSEES_TCL) + READING + eigen);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        output = Programs.run(folder, program, "bridge.tcl").output();
        assertThat(output).contains("max_displacement");
        rows(output, "moved").forEach(row -> moved.put((int) row[0], row));
    }

    /** Returns the numbers on each line that starts with a word. */
    static Stream<double[]> rows(String output, String word) {
        return output.lines()
                .filter(line -> line.startsWith(word + " "))
                .map(line -> Stream.of(line.strip().split(" +", -1))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    /** Returns whether the export has a node, as it does if any member is on it. */
    public boolean has(int node) {
        return moved.containsKey(nodes.tag(node));
    }

    public Vector movement(int node) {
        return Vector.at(moved.getOrDefault(nodes.tag(node), new double[0]), 1);
    }

    public Vector turn(int node) {
        return Vector.at(moved.getOrDefault(nodes.tag(node), new double[0]), 4);
    }

    public double maxDisplacement() {
        return rows(output, "max_displacement").findFirst().orElseThrow()[0];
    }

    /** Returns the frequencies [Hz]. */
    public List<Double> frequencies() {
        return rows(output, "eigenvalue")
                .map(row -> Math.sqrt(row[0]) / (2 * Math.PI))
                .toList();
    }
}
