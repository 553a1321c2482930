package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.structure.Loads;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The codes' lanes and impact on a structure, and what its checks look at. */
class TrafficChecksTest {
    private static final String STAYED = bridge("impact-stiff-bridge", "modes:");
    private static final String PLANE = STAYED.replace(", torsion_constant: 1.4", "");
    private static final String HUNG = bridge("slip-under-traffic", "traffic:");

    private static String bridge(String name, String before) {
        String text = Cable.resource("reference/structure/" + name + ".yaml");
        return text.substring(0, text.indexOf(before));
    }

    private static JsonTree solve(String model) {
        return Cable.pipe(model, "solve", "-", "--json").json();
    }

    private static JsonTree envelope(String bridge, String load) {
        return solve(bridge + "traffic: [{loads: [{" + load + "}]}]").at("envelopes[0]");
    }

    private static List<JsonTree> checks(JsonTree result, String analysis) {
        return result.list("checks").stream()
                .filter(check -> check.text("analysis").equals(analysis))
                .toList();
    }

    private static String asLoadCase(JsonTree placement) {
        return "load_cases: [{points: %s, patches: %s}]\n"
                .formatted(
                        placement.at("points").value(), placement.at("patches").value())
                .replace("=", ": ");
    }

    @Test
    void aVerdictIsThatOfItsPlacementAsALoadCase() {
        JsonTree result = solve(HUNG + "traffic: [{carriageways: [{from: -11, to: 7}], loads: [{type: lm1}]}]");
        Map<String, JsonTree> judged =
                checks(result, "Traffic").stream().collect(Collectors.toMap(one -> one.text("check"), one -> one));
        Map<String, String> checkOf = Map.of(
                "total_single_reaction_min", "Reaction of one bearing of a pair, against uplift",
                "total_friction_needed_min", "Safety against slip in a saddle",
                "total_top_tension_max", "Safety factor of a hanger");

        checkOf.forEach((quantity, name) -> {
            JsonTree placement = result.list("envelopes[0].nonlinear").stream()
                    .filter(one -> one.text("quantity").equals(quantity))
                    .findFirst()
                    .orElseThrow();
            assertThat(checks(solve(HUNG + asLoadCase(placement)), "Load cases"))
                    .filteredOn(check -> check.text("check").equals(name))
                    .singleElement()
                    .satisfies(check -> assertThat(check.number("value"))
                            .isCloseTo(judged.get(name).number("value"), withinPercentage(1e-3)));
            assertThat(judged.get(name).number("linear"))
                    .isNotEqualTo(judged.get(name).number("value"));
        });
    }

    /** The line of one of a pair has the torque that a beam hands straight to the bearing. */
    @Test
    void underLightTrafficEveryFullSolveAgreesWithTheTangent() {
        for (String bridge : List.of(STAYED, HUNG)) {
            JsonTree result = solve(bridge + "traffic: [{y: 5, loads: [{type: lane, load: 0.01, force: 1}]}]\n");
            List<JsonTree> dead = solve(bridge + "traffic: [{y: 5, loads: [{type: lane, load: 0}]}]")
                    .list("checks");

            for (JsonTree check : checks(result, "Traffic")) {
                double still = dead.stream()
                        .filter(one -> one.text("analysis").equals("Traffic")
                                && one.text("check").equals(check.text("check")))
                        .findFirst()
                        .orElseThrow()
                        .number("value");
                assertThat(check.number("linear"))
                        .as(check.text("check"))
                        .isCloseTo(check.number("value"), within(1e-3 * Math.abs(check.number("value") - still)));
            }
        }
    }

    @Test
    void impactIsOnForcesAloneAndAFactorIsTakenToIncludeIt() {
        String load = "type: highway-I, edition: 2015, lanes: 2";
        JsonTree bare = envelope(STAYED, load + ", impact: 0");
        JsonTree factored = envelope(STAYED, load + ", factor: 1.1");
        JsonTree byCode = envelope(STAYED.replace(", gyration_radius: 4", ""), load);
        double frequency = solve(STAYED + "modes: 6").list("modes").stream()
                .filter(mode -> mode.text("type").equals("vertical"))
                .findFirst()
                .orElseThrow()
                .number("frequency");

        assertThat(factored.number("moment_max")).isCloseTo(1.1 * bare.number("moment_max"), withinPercentage(1e-6));
        assertThat(byCode.number("moment_max") / bare.number("moment_max") - 1)
                .isCloseTo(0.1767 * Math.log(frequency) - 0.0157, within(1e-4));
        assertThat(byCode.number("dz_min")).isEqualTo(bare.number("dz_min"));
        assertThat(Cable.pipe(
                                STAYED + "traffic: [{loads: [{%s}, {%s, factor: 1.1}]}]".formatted(load, load),
                                "solve",
                                "-",
                                "--full")
                        .out())
                .contains("impact 0.145 for a first vertical mode of 2.48 Hz", "taken to include its impact");
    }

    @Test
    void theUsEditionHasItsOwnFigures() {
        JsonTree worst = envelope(STAYED, "type: hl-93, edition: us, lanes: 2").at("governing.dz_min");
        List<JsonTree> axles = worst.list("points");
        double kip = 4.4482216152605;

        assertThat(worst.number("patches[0].load")).isCloseTo(2 * 0.64 * kip / 0.3048, withinPercentage(1e-9));
        assertThat(axles.stream().mapToDouble(axle -> axle.number("force")).sum())
                .isCloseTo(2 * 1.33 * 72 * kip, withinPercentage(1e-9));
        assertThat(axles.get(2).number("x") - axles.get(0).number("x")).isCloseTo(28 * 0.3048, within(1e-6));
    }

    @Test
    void aPlaneBridgeTakesItsLanesOnItsAxisAndPassesNothingByThem() {
        JsonTree spread = solve(PLANE + "traffic: [{loads: [{type: lm1, width: 11}]}]");
        JsonTree axial = solve(PLANE + "traffic: [{loads: [{type: hl-93, lanes: 3}]}]");

        assertThat(spread.number("envelopes[0].moment_max"))
                .isCloseTo(envelope(STAYED, "type: lm1, width: 11").number("moment_max"), withinPercentage(1e-4));
        assertThat(spread.at("not_checked").value().toString()).contains("at y = 0", "torsion_constant");
        assertThat(checks(spread, "Traffic"))
                .noneMatch(check -> check.text("verdict").equals("passes"));
        assertThat(checks(axial, "Traffic"))
                .anyMatch(check -> check.text("verdict").equals("passes"));
    }

    @Test
    void deflectionTheoryHasImpactOnlyIfItIsGiven() throws IOException {
        String text = Files.readString(Cable.model("paper-328.yaml"));
        String bridge = text.substring(0, text.indexOf("\nload_cases:")) + "\n";
        String traffic = "traffic: [{carriageways: [{from: 0, to: 7.5}], loads: [{type: highway-I, edition: 2015%s}]}]";
        JsonTree bare = solve(bridge + traffic.formatted(""));
        JsonTree given = solve(bridge + traffic.formatted(", impact: 0.2"));

        assertThat(given.number("envelopes[0].moment_max"))
                .isCloseTo(1.2 * bare.number("envelopes[0].moment_max"), withinPercentage(1e-6));
        assertThat(given.number("envelopes[0].deflection_max")).isEqualTo(bare.number("envelopes[0].deflection_max"));
        assertThat(bare.at("not_checked").value().toString()).contains("impact", "at y = 0");
        assertThat(given.at("not_checked").value().toString()).doesNotContain("impact");
    }

    @Test
    void bucklingPassesOnlyWithTrafficInSpace() {
        String slender = bridge("buckling-with-traffic", "buckling:");
        String traffic =
                "traffic: [{loads: [{type: lane, load: 10}]}, {loads: [{type: lane, load: 80, force: 900}]}]\n";
        JsonTree whole = solve(slender + traffic + "buckling: true");
        JsonTree heavier = solve(slender.replace("weight: 200", "weight: 280") + "buckling: true");
        JsonTree unloaded = solve(STAYED + "buckling: true");

        // The heavier girder's stays are tuned to it, and so carry a little more of the lane.
        assertThat(whole.number("buckling.with_traffic"))
                .isCloseTo(heavier.number("buckling.factor"), withinPercentage(3));
        assertThat(Cable.pipe(slender + traffic, "solve", "-").err()).contains("buckling factor is 3.5");
        assertThat(checks(whole, "Buckling"))
                .singleElement()
                .satisfies(check -> assertThat(check.number("value")).isEqualTo(whole.number("buckling.with_traffic")));
        assertThat(checks(unloaded, "Buckling")).isEmpty();
        assertThat(unloaded.at("not_checked").value().toString()).contains("for want of traffic");
        assertThat(checks(solve(PLANE + traffic + "buckling: true"), "Buckling"))
                .isEmpty();
    }

    @Test
    void nearBucklingAFinerMeshChangesNothing() {
        String model =
                bridge("buckling-with-traffic", "buckling:").replace("lateral_inertia: 7.2", "lateral_inertia: 1.68");
        Structure usual =
                ModelFile.of(model).solve().result(CableStayedResult.class).structure();
        Structure fine = new Structure(usual.mesher().divided(new Division(8, 0)));
        Loads eccentric = Loads.named("eccentric").withPatch(130, 430, 0.01, 10);

        assertThat(usual.buckling().factor().orElseThrow()).isBetween(1.02, 1.1);
        assertThat(usual.solve(eccentric).towers().get(0).top().dy())
                .isCloseTo(fine.solve(eccentric).towers().get(0).top().dy(), withinPercentage(0.2));
        assertThat(usual.modes(1).list().get(0).frequency())
                .isCloseTo(fine.modes(1).list().get(0).frequency(), withinPercentage(0.2));
    }

    @Test
    void aCheckThatMissesOneMemberOrOneTrafficPassesNowhere() {
        String weak = STAYED.replace("girder:\n", "  bare: {modulus: 195000, area: 0.003, weight: 0.25}\ngirder:\n")
                .replaceFirst("section: strand", "section: bare");
        String both = PLANE + "traffic: [{loads: [{type: lane, load: 1}]}, {loads: [{type: lm1, width: 11}]}]";

        assertThat(solve(STAYED).at("checks").value().toString()).contains("Safety factor of a stay");
        assertThat(solve(weak).at("checks").value().toString()).doesNotContain("Safety factor of a stay");
        assertThat(checks(solve(both), "Traffic"))
                .noneMatch(check -> check.text("verdict").equals("passes"));
    }

    @Test
    void aTowerWhoseBackstayRisesIsATowerAllTheSame() {
        String gorge = HUNG.replace("{name: A1, x: -190, z: 20}", "{name: A1, x: -90, z: 104}")
                .replaceFirst("(?s)(name: T2.*?)tower: \\{.*?}", "$1tower: {section: pylon, base_z: 0}");
        JsonTree result = solve(gorge + "buckling: true\ntraffic: [{loads: [{type: lane, load: 10}]}]");

        assertThat(checks(result, "Buckling")).isEmpty();
        assertThat(result.at("not_checked").value().toString()).contains("tower that is no member");
    }

    @Test
    void aTrafficThatIsNotCarriedStillGivesTheLargestKeyFigures() {
        String model = bridge("buckling-with-traffic", "buckling:")
                + "traffic: [{name: light, loads: [{type: lane, load: 1}]}, {name: heavy, loads: [{type: lane, load: 9000}]}]";

        assertThat(Cable.pipe(model, "solve", "-").out())
                .containsPattern("Largest girder movement dz .* heavy; linear")
                .doesNotContain("  light\n");
    }

    @Test
    void tippingIsNotCheckedWhereTheCablesLieOnTheAxis() {
        String bridge =
                STAYED.replace("deck_y: 6", "planes: 1") + "load_cases: [{points: [{x: 20, force: 500, y: %d}]}]";

        assertThat(solve(bridge.formatted(4)).at("not_checked").value().toString())
                .contains("Tipping", "their y");
        assertThat(checks(solve(bridge.formatted(4)), "Load cases"))
                .noneMatch(check -> check.text("check").contains("uplift")
                        && check.text("verdict").equals("passes"));
        assertThat(solve(bridge.formatted(0)).at("not_checked").value().toString())
                .doesNotContain("Tipping");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {from: -4, to: 4}                   | type: hl-93, lanes: 2                       | take the place of lanes
            {from: -4, to: 4}                   | type: lm1, width: 8                         | take the place of width
            {from: -4, to: 4}                   | type: crowd, width: 3                       | none of these loads
            {from: -4, to: 1}, {from: 0, to: 4} | type: lm1                                   | overlap at y = 0
            {from: 4, to: -4}                   | type: lm1                                   | the edge toward -y first
            {from: 0, to: 0.008}                | type: hl-93                                 | too narrow
            {from: 0, to: 8000}                 | type: lm1                                   | over the limit of 100
            ''                                  | type: lm1                                   | its width, or carriageways
            ''                                  | type: hl-93, impact: 0.33                   | impact
            ''                                  | type: hl-93, edition: 2015                  | si, us
            ''                                  | type: highway-I, edition: 2015, impact: 1.2 | not 1 + μ
            """)
    void badLanesAreRefusedAtTheirLine(String carriageways, String load, String cause) {
        Cable run = Cable.pipe(
                STAYED + "traffic: [{carriageways: [%s], loads: [{%s}]}]".formatted(carriageways, load), "solve", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line " + (STAYED.lines().count() + 1), cause);
    }
}
