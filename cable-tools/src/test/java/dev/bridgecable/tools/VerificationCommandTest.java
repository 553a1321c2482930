package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerificationCommandTest {
    private static final String MODEL = Cable.resource("every-key/cable-stayed-design.yaml");

    @TempDir
    Path folder;

    private static Cable solve(String model, String... flags) {
        return Cable.pipe(
                model, Stream.concat(Stream.of("solve", "-"), Stream.of(flags)).toArray());
    }

    @Test
    void theTutorialsBridgeIsSizedAndPassesEveryCheck() {
        Cable run = Cable.run("solve", Cable.model("two-towers-sized.yaml"), "--strict", "--json");
        assertThat(run.err()).isEmpty();
        assertThat(run.json().list("utilisations"))
                .hasSize(36)
                .allMatch(rope -> rope.number("ultimate") > 0.5 && rope.number("ultimate") <= 1);
    }

    @Test
    void aFailedCheckChangesTheStatusOnlyIfAskedTo() {
        String failing = MODEL.replace("uplift: 0", "uplift: 1e5");
        assertThat(solve(failing).status()).isZero();
        Cable strict = solve(failing, "--strict");
        assertThat(strict.status()).isEqualTo(4);
        assertThat(strict.out()).contains("Least reaction in a combination");
    }

    @Test
    void whatOutWritesGivesTheSameResults() throws IOException {
        JsonTree first = solve(MODEL, "--json", "--out", folder.toString()).json();
        String written = Files.readString(folder.resolve("combinations.yaml"))
                + MODEL.replaceFirst("(?s)design: .*(?=fatigue:)", "");
        for (String model : List.of(Files.readString(folder.resolve("sized.yaml")), written)) {
            JsonTree again = solve(model, "--json").json();
            assertThat(again.list("combinations")).hasSize(3);
            for (int i = 0; i < 3; i++) {
                String path = "combinations[" + i + "].stays[3].utilisation";
                assertThat(again.number(path)).isCloseTo(first.number(path), within(1e-9));
            }
        }
    }

    @Test
    void theGirdersDesignMomentIsFoundBetweenItsStations() {
        JsonTree json = solve(MODEL.replace("combinations:", "combinations:\n- {name: dead}"), "--json")
                .json();
        double greatest = json.number("combinations[2].girder.moment_max");
        assertThat(greatest).isCloseTo(json.number("finished.girder.max_moment"), withinPercentage(0.02));
        assertThat(json.list("combinations[2].girder.stations"))
                .allMatch(station -> station.number("moment_max") < greatest);
    }

    @Test
    void anActionThatNoCombinationNamesIsNotChecked() {
        Cable run = solve(MODEL.replace(", twisted: 1", ""));
        assertThat(run.out().replaceAll("\\s+", " ")).contains("The action 'twisted', which no combination names");
        assertThat(run.err()).contains("no combination names the action 'twisted'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            twisted: 1       | snow: 1                | line 27 | 'snow'. The actions are: traffic, settlement, twisted
            share: 1         | share: 0.8             | line 29 | add up to
            19, 37, 55, 73   | 1, 2                   | line 7  | none of the sizes passes
            {P1: 0.01}       | {P9: 0.01}             | line 19 | P9
            {stay: B2}       | {stay: B9}             | line 30 | B9
                        traffic: 0.75,   | ''                     | line 30 | traffic
            basic:             | ULS:                   | line 22 | basic
            strength: 1860,  | ''                     | line 7  | strength
            """)
    void badInputIsRefusedByLine(String given, String typed, String line, String cause) {
        Cable run = solve(MODEL.replace(given, typed));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(line, cause);
    }

    @Test
    void anActionThatNoLimitCoversKeepsTheDefaultSafety() {
        Function<String, Double> least = model -> solve(model, "--json").json().list("checks").stream()
                .filter(check -> check.text("check").equals("Safety factor of a stay"))
                .findFirst()
                .orElseThrow()
                .number("limit");
        assertThat(least.apply(MODEL)).isEqualTo(1);
        assertThat(least.apply(MODEL.replace(", twisted: 1", ""))).isEqualTo(2.5);
    }

    /** A full solve relieves the worst direction of slip so much that another governs. */
    @Test
    void trafficThatMayBeAbsentNeverImprovesAVerdict() {
        List<Double> verdicts = solve(Cable.resource("slip-with-traffic.yaml"), "--json").json().list("checks").stream()
                .filter(check -> check.text("check").equals("Safety against slip in a combination"))
                .map(check -> check.number("value"))
                .toList();
        assertThat(verdicts).singleElement().matches(safety -> safety < 2.97);
    }

    @Test
    void aLimitNeedsAStrength() {
        Cable run = solve(MODEL.replace("strength: 1860,", "").replaceFirst("count: found.*]", "count: 37"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line 22", "strength");
    }

    @Test
    void aStructureThatFallsWithoutOneCableNamesIt() {
        Cable run = solve("""
                format: 1
                kind: structure
                sections:
                  rope: {modulus: 160000, area: 0.001, weight: 0.08, strength: 1570}
                nodes:
                - {name: T, at: [0, 0, 8], holds: [x, y, z]}
                - {name: W, at: [0, 0, 0], weight: 50}
                cables: [{name: only, from: W, to: T, section: rope, tension: 50}]
                cable_loss: {dead: 1, traffic: 0, limit: 0.9}
                """, "--strict");
        assertThat(run.err()).contains("no stable state without cable only");
        assertThat(run.status()).isEqualTo(4);
    }
}
