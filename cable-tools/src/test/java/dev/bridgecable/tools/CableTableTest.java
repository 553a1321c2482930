package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.dynamics.Buckling;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.model.Units;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.stayed.SolvedStays;
import dev.bridgecable.stayed.Spectrum;
import dev.bridgecable.traffic.InfluenceCurve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java gets what the commands give. */
class CableTableTest {
    @TempDir
    Path folder;

    @Test
    void aScheduleWithItsOptions() throws IOException {
        Path file = Files.writeString(folder.resolve("s.csv"), """
                name,height,horizontal_distance,tower_tension,weight,modulus,area,strength,colour
                S1,60,100,3000,0.4,195000,0.005,1000,red
                """);

        SolvedModel solved = CableTable.stays(file)
                .withOption("modes", "2")
                .withOption("history", "false")
                .solve();

        assertThat(solved.toJson())
                .isEqualTo(Cable.run("stays", file, "--json", "--modes", 2).out());
        assertThat(solved.result(SolvedStays.class).stays().get(0).towerTension())
                .isCloseTo(3000, within(1e-6));
        assertThat(solved.notes()).anyMatch(note -> note.contains("'colour'"));
        assertThat(solved.diagnostics()).singleElement().satisfies(warning -> {
            assertThat(warning.place()).contains("row 2, stay S1");
            assertThat(warning.value()).isPresent();
            assertThat(solved.warnings()).containsExactly(warning.message(Units.KILONEWTON_METRE));
        });
        assertThat(solved.writeReport(folder.resolve("out")).get(0)).content().contains("S1");
        assertThatThrownBy(CableTable.stays(file).withOption("records", "x")::solve)
                .hasMessageContaining("no option of stays");
        assertThatThrownBy(CableTable.stays(file).withOption("modes", "two")::solve)
                .hasMessageContaining("a whole number");
    }

    @Test
    void segmentsSurveysAndRecords() throws IOException {
        Path segments = Files.writeString(
                folder.resolve("c.csv"), "name,dx,dy,dz,sag,axial_stiffness,weight\nC,100,0,5,8,1e6,2\n");
        Path survey = Files.writeString(
                folder.resolve("v.csv"), Cable.run("new", "survey").out());
        Path record = Files.write(
                folder.resolve("r.csv"),
                IntStream.range(0, 4096)
                        .mapToObj(i -> String.valueOf(Math.sin(0.4 * i)))
                        .toList());

        assertThat(CableTable.segments(segments).solve().toJson())
                .isEqualTo(Cable.run("segments", segments, "--json").out());
        assertThat(CableTable.survey(survey).solve().toJson())
                .isEqualTo(Cable.run("survey", survey, "--json").out());
        assertThat(CableTable.spectrum(record)
                        .withOption("sample-rate", "50")
                        .solve()
                        .result(Spectrum.class)
                        .sampleRate())
                .isEqualTo(50);
    }

    @Test
    void aModelsAnalysesAreItsResults() {
        SolvedModel solved = ModelFile.of(Cable.run("new", "cable-stayed").out())
                .withValue(
                        "load_cases",
                        "[{name: a, points: [{x: 280, force: 100}]}, {name: b, points: [{x: 280, force: 200}]}]")
                .withValue("influence_lines", "[{quantity: dz, x: 280}]")
                .withValue("modes", 2)
                .solve();

        assertThat(solved.results(LoadedState.class))
                .extracting(state -> state.loads().name())
                .containsExactly("a", "b");
        assertThat(solved.results(InfluenceCurve.class)).hasSize(1);
        assertThat(solved.results(Modes.class).get(0).list()).hasSize(2);
        assertThat(solved.results(Buckling.class)).isEmpty();
    }
}
