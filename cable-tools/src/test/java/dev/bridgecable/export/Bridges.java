package dev.bridgecable.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Group;
import dev.bridgecable.tools.Cable;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.kinds.Models;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.yaml.YamlFile;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The FE models of model files, whole or spoiled. */
final class Bridges {
    private static final Path REFERENCE = Cable.ROOT.resolve("cable-tools/src/test/resources/reference");

    static final Path DAI = Cable.model("dai-2023.yaml");

    /** Its hangers have sections, and so are elements. */
    static final Path THREE_TOWERS = REFERENCE.resolve("suspension/three-towers.yaml");

    static final Path WANG = Cable.model("wang-2010.yaml");

    /** Its initial moments and sloping arms catch what Wang's level girder hides. */
    static final Path GIVEN_FORCES = REFERENCE.resolve("self-anchored/given-forces.yaml");

    static final Path SPRING_TOWERS = structure("spring-towers");
    static final Path SELF_ANCHORED = structure("self-anchored");
    static final Path PLANE_ONLY = structure("plane-only");

    private Bridges() {}

    private static Path structure(String name) {
        return REFERENCE.resolve("structure/" + name + "-loads.yaml");
    }

    /** All three kinds, with rockers, springs, hinges, a joint and ballast. Each one's second load case is eccentric. */
    static Stream<Path> inSpace() {
        return Stream.of(
                structure("rockers"),
                SPRING_TOWERS,
                SELF_ANCHORED,
                structure("leaning-tower"),
                structure("two-towers"));
    }

    static Stream<Path> all() {
        return Stream.of(DAI, THREE_TOWERS, WANG, GIVEN_FORCES);
    }

    static ExportJob job(Path model) {
        return Models.solve(YamlFile.read(Source.of(model)), SolveOptions.DEFAULTS)
                .export();
    }

    static Mesh mesh(Path model) {
        return job(model).finished().mesh();
    }

    static String export(Path model, String format) {
        Cable run = Cable.run("export", model, "--to", format);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    static String export(Mesh mesh, ExportFormat format) {
        StringWriter text = new StringWriter();
        format.write("Test", new FinishedBridge(mesh, List.of(), Units.GRAVITY, List::of), text);
        return text.toString();
    }

    /** Cuts the middle segment of the cable 1 mm short. */
    static Mesh spoiled(Mesh mesh) {
        int[] segments = IntStream.range(0, mesh.members().size())
                .filter(i -> mesh.members().get(i).group() == Group.CABLE)
                .toArray();
        return mesh.toBuilder()
                .change(segments[segments.length / 2], element -> {
                    var cut = (dev.bridgecable.internal.fe.element.Cable) element;
                    return cut.with(Catenary.of(
                            cut.length() - 0.001,
                            cut.catenary().axialStiffness(),
                            cut.catenary().weight()));
                })
                .build();
    }
}
