package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file in space may get wrong, and lists that come from tables. */
class SpaceCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            curved    | {z: 0, y: 16,       | {z: 0, y: -16,                  | y: -16       | would cross its twin
            curved    | {z: 90, section     | {z: 60, section                 | z: 60        | from the base up
            curved    | {z: 22, section     | {z: 80, section                 | z: 80        | no two legs to join
            curved    | {z: 22, section     | {z: 40, section                 | name: T, y   | cross_beams
            hybrid    | fixed_at: T1        | plan: [{from: 0, to: 90, radius: 900}] | radius: 900 | a main cable needs a straight girder
            a-frames  | {name: T2, y: 11,   | {name: T2, y: -11,              | y: -11       | must be
            tied-arch | [D0..D8]            | [D0, D2]                        | deck:        | no beam joins D0 to D2
            tied-arch | [D0..D8]            | [D8..D0]                        | deck:        | runs against the deck
            tied-arch | cable: HN2          | cable: HN9                      | HN9          | HN1
            """)
    void badInputIsRefusedAtItsLineWithTheRemedy(String example, String good, String bad, String onLine, String words)
            throws IOException {
        String model = Files.readString(Cable.model(example + ".yaml")).replace(good, bad);
        Cable run = Cable.pipe(model, "solve", "-", "--folder", Cable.model(""));

        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "line "
                                + model.substring(0, model.indexOf(onLine) + 1)
                                        .lines()
                                        .count(),
                        words);
    }

    @ParameterizedTest
    @CsvSource({"'[z, twist]', free to slide", "'[y, z]', roll"})
    void aGirderThatItsBearingsLeaveFreeIsRefused(String holds, String words) throws IOException {
        String model = Cable.run("new", "cable-stayed")
                .out()
                .replace(", y: 12}", ", holds: " + holds + "}")
                .replaceAll("deck_y: 15|tower_y: 2.5", "#")
                .replaceAll(", #", "")
                .replace("section: [4@", "planes: 1, section: [4@")
                .replace("  planes: 1, ", "  planes: 1\n  ");
        Cable run = Cable.pipe(model + "modes: 2\n", "solve", "-");

        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains("line ", words);
    }

    @Test
    void tablesGiveWhatTypedListsGive() {
        Path typed = Cable.ROOT.resolve("cable-tools/src/test/resources/reference/space/tied-arch.yaml");
        List<JsonTree> wanted =
                Cable.run("solve", typed, "--json").json().at("finished").list("cables");

        assertThat(Cable.run("solve", Cable.model("tied-arch.yaml"), "--json")
                        .json()
                        .at("finished")
                        .list("cables"))
                .zipSatisfy(
                        wanted,
                        (cable, same) ->
                                assertThat(cable.number("tension")).isCloseTo(same.number("tension"), within(1e-5)));
    }

    @Test
    void aTableHasItsOwnUnitsAndNoUnknownColumn() throws IOException {
        String model = Cable.run("new", "structure")
                .out()
                .replaceAll("(?s)\nnodes:.*?\nbeams:", "\nnodes: {file: nodes.csv}\nbeams:");
        String table =
                "Name;X (mm);Y (mm);Z (mm);Holds;stiffness_z (MN/m);Note\nA;0;0;0;x, y, z, twist;;\nM;15000;0;0;;;middle\nB;30000;0;0;y twist;2,5;\nK;15000;0;-3000;;;\n";
        Files.writeString(folder.resolve("nodes.csv"), table);
        JsonTree end = Cable.pipe(model, "solve", "-", "--json", "--folder", folder)
                .json()
                .at("finished")
                .list("nodes")
                .get(2);
        Files.writeString(folder.resolve("nodes.csv"), table.replace("stiffness_z", "stifness_z"));

        assertThat(end.number("dz"))
                .isCloseTo(-end.number("reaction") / 2500, within(1e-9))
                .isLessThan(-0.05);
        assertThat(Cable.pipe(model, "solve", "-", "--folder", folder).err()).contains("stifness_z", "not known");
    }
}
