package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.suspension.SuspensionResult;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value that is set or swept gives what the edited file gives. */
class SettingsTest {
    private static final String TEXT = """
            format: 1
            kind: suspension
            name: "a: b"
            sections:
              wire.1: &wire {modulus: 200 GPa, area: 0.1, weight: 8.1, strength: 1770}
              spare: *wire
            supports: [{name: A1, x: 0, z: 50}, {name: A2, x: 100, z: 50}]
            spans:
            - section: wire.1
              control: {sag: 10}
              hangers: {spacing: 4@25, force: [500, 2@650], clamp_weight: 2, deck_z: 30}
            """;
    private static final ModelFile MODEL = ModelFile.of(TEXT);
    private static final String SAG = "spans[0].control.sag";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spans[0].control.sag=12|sag: 10|sag: 12",
                "spans[0].control={sag_ratio: 1/9}|sag: 10|sag_ratio: 1/9",
                "supports.A2.z = 170 ft|100, z: 50|100, z: 170 ft",
                "sections[wire.1].area=0.2|area: 0.1|area: 0.2",
                "sections.spare.area=0.2|*wire|{modulus: 200 GPa, area: 0.2, weight: 8.1}",
                "spans[0].hangers.force[1]=700|2@650|700, 650",
                "spans[0].hangers.clamp_weight=null|clamp_weight: 2,|''",
                "free_cable.temperature_change=-8|spans:|free_cable: {temperature_change: -8}\\nspans:"
            })
    void aSettingIsAnEdit(String setting, String from, String to) {
        JsonTree set =
                Cable.pipe(TEXT, "solve", "-", "--json", "--set", setting).json();
        JsonTree edited = Cable.pipe(TEXT.replace(from, to.translateEscapes()), "solve", "-", "--json")
                .json();

        assertThat(set.at("finished")).isEqualTo(edited.at("finished"));
        assertThat(set.at("free_cable")).isEqualTo(edited.at("free_cable"));
        assertThat(set.list("set")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spans[0].control.sga=12|with spans[0].control.sga=12: unknown key 'sga'",
                "spans[0].control.sag=-1|with spans[0].control.sag=-1",
                "spans[1].control.sag=12|spans has no item '1'. Use [0] to [0]",
                "spans.1.control.sag=12|spans has no item '1'",
                "supports.T1.z=1|or a name: A1, A2",
                "spans[0].hangers.deck_z[1]=31|deck_z is one value",
                "spans[0]..sag=1|is not a path",
                "spans[0].control.sag=|no value is given",
                "spans[0].control={sag|not valid YAML",
                "friction=null|has no 'friction' to remove",
                "sag|needs a path and ="
            })
    void aBadSettingIsNamed(String setting, String cause) {
        Cable run = Cable.pipe(TEXT, "solve", "-", "--set", setting);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void valuesAreReadAsTheyWereTyped() {
        assertThat(MODEL.value("sections[wire.1].modulus")).contains("200 GPa");
        assertThat(MODEL.value("spans[0].hangers.force")).contains("[500, 2@650]");
        assertThat(MODEL.value("spans[0].hangers.spacing[3]")).contains("25");
        assertThat(MODEL.value("spans[0].hangers.fittings")).isEmpty();
        assertThat(MODEL.withValue(SAG, 1.25e-5).value(SAG)).contains("0.0000125");
        assertThat(MODEL.value(SAG)).contains("10");
        ModelFile odd = MODEL.withValue("a", "{b: 'x, \"y\": #z', c: [-1, '', '*d']}");
        assertThat(odd.withValue("e", odd.value("a").orElseThrow()).value("e.b"))
                .contains("x, \"y\": #z");
    }

    @Test
    void theReportSaysWhatWasSet() {
        assertThat(MODEL.withValue("name", "<i>").solve().toHtml())
                .contains("name = &lt;i&gt;")
                .doesNotContain("<i>");
    }

    @Test
    void aSweepKeepsTheValuesThatSolve() {
        Cable run = Cable.pipe(TEXT, "solve", "-", "--json", "--sweep", SAG + "=8,25,-1,12.5", "--out", folder);

        List<JsonTree> rows = run.json().list("sweep");
        assertThat(rows).extracting(row -> row.number("value")).containsExactly(8.0, 25.0, -1.0, 12.5);
        for (JsonTree row : List.of(rows.get(0), rows.get(3))) {
            SpanState alone = MODEL.withValue(SAG, row.number("value"))
                    .solve()
                    .result(SuspensionResult.class)
                    .finished()
                    .spans()
                    .get(0);
            assertThat(row.number("horizontal_force_of_one_cable")).isEqualTo(alone.horizontalForce());
            assertThat(row.number("largest_cable_stress")).isCloseTo(alone.maxStress() / 1000, within(1e-12));
        }
        assertThat(rows.get(1).text("reason")).contains("below the deck");
        assertThat(rows.get(2).text("reason")).contains("above the chord");
        assertThat(run.err()).contains("sag=25: not solved");
        assertThat(folder.resolve("sweep.csv")).content().hasLineCount(5);
    }

    @Test
    void aSweepTakesAnyValues() {
        JsonTree swept = Cable.pipe(
                        TEXT, "solve", "-", "--json", "--sweep", "spans[0].control={sag_ratio: 1/8},{x: 50, z: 41}")
                .json();

        assertThat(swept.number("sweep[0].sag")).isCloseTo(12.5, within(1e-9));
        assertThat(swept.number("sweep[1].sag")).isCloseTo(9, within(1e-9));
        assertThat(swept.text("sweep[1].value")).isEqualTo("{x: 50, z: 41}");
    }

    @Test
    void aSweepWithNoSolutionAtAllFails() {
        assertThatThrownBy(() -> MODEL.sweep(SAG, "25", "30"))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("sag=25", "sag=30");
        assertThatThrownBy(() -> MODEL.withValue("colour", 1).sweep(SAG, "8", "9"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("model text, with colour=1");
    }
}
