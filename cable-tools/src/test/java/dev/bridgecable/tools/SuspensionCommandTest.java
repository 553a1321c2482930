package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspensionCommandTest {
    private static final String MODEL = Cable.resource("to-spoil/suspension.yaml");

    @Test
    void theStarterSolvesWithoutWarnings() {
        Cable run = Cable.pipe(Cable.run("new", "suspension").out(), "solve", "-");

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("Free cable: saddles", "offset", "Closure")
                .doesNotContain("nodes and hangers");
        assertThat(Cable.pipe(MODEL, "solve", "-", "--full").out()).contains("nodes and hangers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radius: 5.5}   # or | raduis: 5.5} # | 2 | line 18 | Did you mean 'radius'
            name: My bridge     | kind: suspension | 2 | line 5 | repeated
            x: 1500, z: 45      | x: 1500          | 2 | line 25 | no 'z'
            197 GPa             | 197 kN           | 2 | line 9 | wrong kind of unit
            area: 0.175         | area: -0.175     | 2 | line 9 | -0.175 m²
            sag: 100            | sag: .nan        | 2 | line 31 | not a number
            sag: 100            | sag: -3          | 2 | line 31 | above the chord
            50@18]              | 49@18]           | 2 | line 33 | 882 m, but the span is 900 m
            deck_z: 65          | deck_z: 75       | 3 | line 37 | span 2, hanger 25
            50@18]              | 1, 899]          | 3 | line 33 | arc of saddle T1
            section: hanger     | section: hangar  | 2 | line 36 | Did you mean 'hanger'
            free_cable: {temperature_change: 0} | stages: [{name: a, loads: [{span: 4, from: 1, to: 2, share: 1}]}] | 2 | line 40 | no span 4
            free_cable: {temperature_change: 0} | stages: [{name: a, saddles: {T7: 0}}] | 2 | line 40 | no saddle T7
            free_cable: {temperature_change: 0} | as_built: {spans: [{span: 2, mid_span_z: 171}]} | 3 | line 40 | no length
            """)
    void badInputGetsOneMessageWithItsLine(String good, String bad, int status, String line, String cause) {
        assertThat(MODEL).contains(good);

        Cable run = Cable.pipe(MODEL.replace(good, bad), "solve", "-");

        assertThat(run.status()).as(run.err()).isEqualTo(status);
        assertThat(run.err())
                .startsWith("standard input, " + line)
                .contains(cause)
                .hasLineCount(1);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aUnitSlipStillSolvesAndWarns() {
        Cable run = Cable.pipe(MODEL.replace("160 GPa", "160"), "solve", "-", "--json");

        assertThat(run.json().text("warnings[0]")).contains("line 10", "section hanger", "modulus");
    }

    @Test
    void compareGivesTheThreeMethodsSideBySide() {
        JsonTree json = Cable.run("solve", Cable.model("dong-2020.yaml"), "--compare", "--json")
                .json();

        assertThat(json.number("compare.nodes[5].parabola_z")).isCloseTo(12.939, within(0.0015));
        assertThat(json.number("compare.nodes[5].nodal_line_z")).isCloseTo(12.899, within(0.0015));
    }

    @Test
    void nonSlipReportsItsBisections() {
        JsonTree json = Cable.run("solve", Cable.model("dai-2023.yaml"), "--free-cable", "non-slip", "--json")
                .json();

        assertThat(json.text("free_cable.history.method")).isEqualTo("bisection");
        assertThat(json.number("free_cable.saddles[1].offset")).isCloseTo(-0.8819789, within(1e-6));
    }

    @Test
    void theWorkedExampleGoesFromDesignToClosure() {
        JsonTree json =
                Cable.run("solve", Cable.model("erection.yaml"), "--json").json();

        assertThat(json.list("warnings")).isEmpty();
        assertThat(json.list("jacking.operations"))
                .isNotEmpty()
                .allMatch(move -> move.number("peak_tower_deflection") <= 0.25);
        assertThat(json.number("stages[7].spans[2].mid_span_z"))
                .isCloseTo(json.number("finished.spans[2].mid_span_z"), within(1e-8));
        assertThat(json.number("as_built.spans[2].length_change"))
                .isCloseTo(-0.04 / json.number("set_out.spans[2].per_length"), within(1e-4));
        assertThat(json.number("tolerances.failed_samples")).isZero();
    }
}
