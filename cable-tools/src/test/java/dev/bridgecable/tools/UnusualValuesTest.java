package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnusualValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            strength: 1770}         | strength: 1770e3}        | strength is 1770000 MPa
            friction: 0.2           | friction: 20             | friction is 20
            offset: 0.15            | offset: 150              | offset is 150 m
            proof_load: 200         | proof_load: 200000       | set-out, span 3, hanger 1: the strain
            expansion: 1.2e-5       | expansion: 4.2e-5        | thermal_expansion is 0.000042
            """)
    void aSlipStillSolvesAndIsNamed(String good, String slip, String warning) throws IOException {
        String model = everyKey();
        assertThat(model).contains(good);

        Cable run = Cable.pipe(model.replace(good, slip), "solve", "-");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains(warning);
        assertThat(Cable.pipe(model, "solve", "-").err()).doesNotContain("Check its unit");
    }

    @Test
    void aGirdersModulusAndInertiaAreChecked() throws IOException {
        String wang = Files.readString(Cable.model("wang-2010.yaml")).replace("zero_displacement: true", "");
        String paper =
                Files.readString(Cable.model("earth-anchored-720.yaml")).replace("inertia: 1.8", "inertia: 1.8e6");

        assertThat(Cable.pipe(wang.replace("modulus: 206000, area: 3.633", "modulus: 206e6, area: 3.633"), "solve", "-")
                        .err())
                .contains("modulus is 206000000 MPa");
        assertThat(Cable.pipe(paper, "solve", "-").err()).contains("inertia is 1800000 m⁴");
    }

    @Test
    void aSlipIsAlsoNamedWhenItLeavesNoSolution() throws IOException {
        Cable run = Cable.pipe(everyKey().replace("radius: 4}}", "radius: 4000}}"), "solve", "-");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("Warning: standard input, line 12: radius is 4000 m");
    }

    @Test
    void aStaysBendingStiffnessIsHeldAgainstItsSection() {
        String table = "name,height,horizontal_distance,tower_tension,weight,modulus,area,bending_stiffness\n"
                + "J26,110.485,210.925,5173.2,0.7975,190000,0.0096,";

        assertThat(Cable.pipe(table + "900000", "stays", "-").err()).contains("bending_stiffness");
        assertThat(Cable.pipe(table + "900", "stays", "-").err()).isEmpty();
    }

    private static String everyKey() throws IOException {
        return Files.readString(Cable.ROOT.resolve("cable-tools/src/test/resources/every-key/suspension.yaml"));
    }
}
