package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelfAnchoredCommandTest {
    private static final String MODEL = Cable.resource("to-spoil/self-anchored.yaml");

    @Test
    void theStarterSolvesAndStandsStill() {
        JsonTree result = Cable.pipe(Cable.run("new", "self-anchored").out(), "solve", "-", "--json")
                .json();

        assertThat(result.number("finished.spans[1].mid_span_z")).isCloseTo(16, within(1e-9));
        assertThat(result.number("zero_displacement.all_forces.max_displacement"))
                .isLessThan(1e-6);
        assertThat(result.list("history.residuals")).hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-ratio", "-point", "-force"})
    void everyKeyIsReadByBothMethods(String variant) {
        Path model = Cable.ROOT.resolve("cable-tools/src/test/resources/every-key/self-anchored" + variant + ".yaml");

        JsonTree result = Cable.run("solve", model, "--json", "--compare").json();

        assertThat(result.number("finished.closure.position")).isLessThan(1e-8);
    }

    /** Wang's figures 9 and 10 find the simplified cable always on one side of the exact one. */
    @ParameterizedTest
    @ValueSource(strings = {"catenary", "simplified"})
    void compareSetsTheMethodsSideBySide(String method) {
        JsonTree result = Cable.run("solve", Cable.model("wang-2010.yaml"), "--json", "--compare", "--method", method)
                .json();

        assertThat(result.number("compare.spans[1]." + method + "_horizontal_force"))
                .isEqualTo(result.number("finished.spans[1].horizontal_force"));
        assertThat(result.list("compare.nodes"))
                .hasSize(41)
                .allMatch(node -> node.number("dy") > 0 && node.number("dz") > -1e-9);
        JsonTree first = result.at("compare.nodes[0]");
        assertThat(first.number("dz") / first.number("catenary_z")).isCloseTo(0.058, within(0.001));
    }

    @Test
    void compareSaysWhichMethodFailed() {
        Cable run = Cable.pipe(MODEL.replace("fixed_at: T1", "axial_energy: true"), "solve", "-", "--compare");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("the simplified method, span", "would have to push");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixed_at: T1            | fixed_at: T7              | 2 | line 30: there is no support 'T7'
            {x: 360, z: 10}         | {x: 350, z: 10}           | 2 | line 26: the girder's profile must reach
            curve: 200              | curve: -5                 | 2 | line 28, grade point 2: curve must be
            name: T2                | name: T1                  | 2 | line 21, support T1: an earlier support
            x: 280                  | x: 70                     | 2 | line 21, support T2: x = 70 m
            inertia: 1.8,           | ''                        | 2 | line 34: the girder's section has no inertia
            [20@10]                 | [19@10]                   | 2 | line 41, span 2: the hanger spacings add up
            sag_ratio: 1/5          | sag: 50                   | 3 | span 2, hanger 10: the cable, at z = 6 m, is at or below
            x: 0, y: 12, z: 10.1    | x: 0, y: 12, z: 13        | 3 | line 35, span 1, hanger 2: the hanger would have to push
            """)
    void aFaultIsPlacedAtItsLine(String good, String bad, int status, String message) {
        Cable run = Cable.pipe(MODEL.replace(good, bad), "solve", "-");

        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }
}
