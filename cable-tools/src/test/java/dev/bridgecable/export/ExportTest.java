package dev.bridgecable.export;

import static dev.bridgecable.export.MidasFile.number;
import static dev.bridgecable.export.MidasFile.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.tools.Cable;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What can be checked without another program. */
class ExportTest {
    private static final String BRIDGES = "dev.bridgecable.export.Bridges#all";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(BRIDGES)
    void theMidasFileReadBackStandsStill(Path model) {
        String file = Bridges.export(model, "mct");

        assertThat(file).contains("not been tested in MIDAS", "hangers alone").endsWith("*ENDDATA\n");
        assertThat(Solution.of(new MidasFile(file).mesh()).maxDisplacement()).isLessThan(1e-9);
        String spoiled = Bridges.export(Bridges.spoiled(Bridges.mesh(model)), ExportFormat.MCT);
        assertThat(Solution.of(new MidasFile(spoiled).mesh()).maxDisplacement()).isGreaterThan(1e-4);
    }

    @Test
    void abaqusDiffersFromCalculixOnlyInItsStressRows() {
        String abaqus = Bridges.export(Bridges.WANG, "abaqus");
        String calculix = Bridges.export(Bridges.WANG, "calculix");
        String stress = "*INITIAL CONDITIONS, TYPE=STRESS";

        assertThat(abaqus)
                .contains("not been tested in Abaqus", "hangers alone")
                .contains(calculix.substring(calculix.indexOf("*NODE"), calculix.indexOf(stress)))
                .endsWith(calculix.substring(calculix.indexOf("*STEP")));
        List<List<String>> tensors = rows(calculix, stress);
        List<List<String>> axial = rows(abaqus, stress);
        assertThat(axial).hasSize(tensors.size() / 8).isNotEmpty();
        for (int i = 0; i < axial.size(); i++) {
            List<String> tensor = tensors.get(8 * i);
            assertThat(axial.get(i)).hasSize(2).startsWith(tensor.get(0));
            assertThat(number(axial.get(i), 1))
                    .isCloseTo(number(tensor, 2) + number(tensor, 3) + number(tensor, 4), within(1e-5));
        }
    }

    @Test
    void namesAreOneLineOfText() {
        String name = "a,b;\n*END\\索%" + "x".repeat(500);

        assertThat(Names.quoted(name)).startsWith("\"a,b; *END\\索%x").endsWith("...\"");
        assertThat(Names.ascii(name)).startsWith("a b   END <U+7D22>%x").hasSize(183);
        assertThat(Names.dxf(name))
                .startsWith("a,b; *END\\U+005C\\U+7D22\\U+0025x")
                .hasSize(183);
    }

    @Test
    void aFileGetsWhatStandardOutputWouldButNeverReplacesTheModel() throws IOException {
        Path model = Files.copy(Bridges.GIVEN_FORCES, folder.resolve("model.yaml"));

        assertThat(Cable.run("export", model, "--to", "dxf", "-o", folder.resolve("a.dxf"))
                        .out())
                .isEmpty();
        assertThat(folder.resolve("a.dxf"))
                .hasContent(Cable.pipe(Files.readString(model), "export", "-", "--to", "dxf")
                        .out());
        Cable over = Cable.run("export", model, "--to", "dxf", "-o", model);
        assertThat(over.status()).isEqualTo(2);
        assertThat(over.err()).contains("never overwritten");
        assertThat(model).hasSameBinaryContentAs(Bridges.GIVEN_FORCES);
    }

    @Test
    void deflectionTheoryHasNothingToExport() {
        Cable run = Cable.pipe(Cable.run("new", "deflection-theory").out(), "export", "-", "--to", "dxf");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("line", "no finished cable to export");
    }

    @Test
    void anUnknownFormatListsTheKnownOnes() {
        Cable run = Cable.run("export", Bridges.WANG, "--to", "ansys");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("'ansys'")
                .contains(Stream.of(ExportFormat.values()).map(Entry::word).toList());
    }
}
