package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A schedule as a design office lays it out gives the clean one's result, a warning or a refusal. */
class SchedulesTest {
    private static final Path FOLDER = Cable.ROOT.resolve("cable-tools/src/test/resources/schedules");
    private static final List<JsonTree> CLEAN =
            Cable.run("stays", FOLDER.resolve("clean.csv"), "--json").json().list("stays");

    static List<Path> same() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER.resolve("same"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("same")
    void anotherLayoutGivesTheSameStays(Path file) {
        JsonTree result = Cable.run("stays", file, "--json").json();

        assertThat(result.list("warnings")).isEmpty();
        assertThat(result.list("stays")).zipSatisfy(CLEAN, (stay, clean) -> {
            assertThat(stay.text("name")).isEqualTo(clean.text("name"));
            assertThat(stay.number("unstressed_length")).isCloseTo(clean.number("unstressed_length"), within(1e-9));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            zh-note-below-saved.csv      | a unit in a remark
            zh-corner-unit.xlsx          | a unit in a title
            zh-title-10kN.csv            | It has '10kN'
            zh-title-T.csv               | It has 'T'
            zh-second-block-t.csv        | row 6: a unit in a remark or a sub-heading
            en-unit-of-two-columns.csv   | a unit in column D
            us-general-note.csv          | It has 'FEET'
            us-tons-format.xlsx          | shows 'tons'
            en-centre-across.xlsx        | height has no unit
            en-comment-unit.xlsx         | beside the table
            en-textbox-unit.xlsx         | beside the table
            en-page-header-unit.xlsx     | beside the table
            en-sheet-name-unit.xlsx      | beside the table
            en-format-clash.xlsx         | but the column is in kN
            en-format-partial.xlsx       | others of like size have none
            en-formulas-partly.xlsx      | may never have been calculated
            en-struck-row.xlsx           | struck through
            """)
    void whatMayBeMisreadIsAmongTheResultsWarnings(String file, String warning) {
        JsonTree result = Cable.run("stays", FOLDER.resolve("doubtful").resolve(file), "--json")
                .json();

        assertThat(result.list("warnings"))
                .anySatisfy(text -> assertThat((String) text.value()).contains(warning));
    }

    @Test
    void aRowThatIsStruckOutIsLeftOutButOneStruckCellIsRead() {
        JsonTree result = Cable.run("stays", FOLDER.resolve("doubtful/en-struck-out.xlsx"), "--json")
                .json();

        assertThat(result.list("stays")).hasSameSizeAs(CLEAN);
        assertThat(result.list("warnings"))
                .anySatisfy(text -> assertThat((String) text.value()).contains("row 3", "left out"))
                .anySatisfy(text -> assertThat((String) text.value()).contains("row 4", "but it is read"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            zh-row-T.csv                 | 'T' is not a unit
            zh-lone-T.csv                | one heading and one unit
            zh-second-block-units.csv    | one heading and one unit
            zh-stage-columns-merged.xlsx | one heading and one unit
            zh-superscript-lost.csv      | '×105MPa' is not a unit
            en-e-power-outside.csv       | no column for modulus
            en-formulas-manual.xlsx      | never calculated
            en-thousands-bare.xlsx       | shown in thousands
            en-two-masses.csv            | one of 2 columns for weight
            en-transposed.csv            | Transpose the table
            en-load-cases.xlsx           | of several cases under one heading
            en-unfilled-row.csv          | stay B5
            en-unsplit.csv               | row 5
            """)
    void whatIsAmbiguousIsRefused(String file, String cause) {
        Cable run = Cable.run("stays", FOLDER.resolve("doubtful").resolve(file));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
