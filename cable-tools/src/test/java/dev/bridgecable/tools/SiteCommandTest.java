package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteCommandTest {
    private static String model() throws IOException {
        return Files.readString(Cable.ROOT.resolve("cable-tools/src/test/resources/every-key/suspension-site.yaml"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deck_share: 0}         | deck_share: 0, share: 1}  | 2 | line 21 | both share and deck_share | Keep share
            , deck_share: 0}       | }                         | 2 | line 21 | needs a share             | force
            force: 200             | force: -200               | 2 | line 22 | force must be             | positive
            catwalk: 1.5           | catwalk: -1               | 2 | line 21 | catwalk must be           | positive
            true}, tower: {horizontal | true}, tower: {vertical | 2 | line 10 | rigid tower              | horizontal_stiffness
            T1: released           | T2: released              | 2 | line 23 | not pulled back           | pull_back
            x: -40, z: 8           | x: -40, z: -30            | 3 | line 9  | would have to push        | Lower it
            fixed, hold_down       | fixed, radius: 2, hold_down | 2 | line 9 | is a point               | Leave the radius out
            true, max_stroke: 0.15 | false, max_stroke: 0.1    | 3 | line 25 | max_stroke of 0.1 m        | longer stroke
            max_stroke: 0.15       | max_stroke: 0.1 mm        | 3 | line 25 | max_stroke of             | longer stroke
            plate_friction: 0.05   | plate_friction: 5         | 2 | line 25 | from 0 to 1               | 0.05
            voids: 0.18            | voids: 18                 | 2 | line 5  | voids is a share          | 0.2
            200000, wires          | 200000, area: 0.1, wires  | 2 | line 5  | both area and wires       | Remove one
            name: T2, dx           | name: T3, dx              | 2 | line 28 | no saddle T3              | T2
            section: hanger, deck_z | deck_z                   | 2 | line 18 | deck_depth needs          | section
            """)
    void badInputGetsItsLineCauseAndRemedy(
            String good, String bad, int status, String line, String cause, String remedy) throws IOException {
        Cable run = Cable.pipe(model().replace(good, bad), "solve", "-");

        assertThat(run.err()).contains(line, cause, remedy);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void theDecksJointsAndTheMarksOnTheTopAreInTheResults() throws IOException {
        assertThat(Cable.pipe(model(), "solve", "-", "--json").out())
                .contains(
                        "joint_opening",
                        "along_top",
                        "per_left_x",
                        "pull_back_force",
                        "vertical_reaction",
                        "peak_tower_deflection");
        assertThat(Cable.pipe(model(), "solve", "-", "--full").out())
                .containsPattern("(?s)cutting list.*rope.* hanger +0.003");
    }
}
