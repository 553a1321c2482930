package dev.bridgecable.tools;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.STRESS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.model.Units;
import dev.bridgecable.report.Table;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.stayed.SolvedStay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the first page, the input's tables and the cutting lists say, in either system of units. */
class ReportTest {
    private static final double FOOT = 0.3048;
    private static final double KIP = 0.45359237 * 9.80665;

    private static final String SPAN = """
            format: 1
            kind: suspension
            sections: {wire: {modulus: 197 GPa, area: 0.1, weight: 8, strength: 1770}}
            supports: [{name: A, x: 0, z: 60}, {name: B, x: 1000 ft, z: 60}]
            spans: [{section: wire, control: {sag: 30}, hangers: {spacing: [10@100 ft], force: 900}}]
            """;

    @TempDir
    Path folder;

    @Test
    void theAnswerComesFirstAndTheFileLast() {
        String html = ModelFile.of(SPAN + "job: {project: '<b>=Weir & co', number: 007, checked: }")
                .solve()
                .toHtml();

        assertThat(html)
                .containsSubsequence(
                        "<dd>&lt;b&gt;=Weir &amp; co</dd>",
                        "<dd>007</dd>",
                        "<dt>checked</dt><dd></dd>",
                        "<figure>",
                        "Key figures",
                        "Checks",
                        "Not checked",
                        "creep, shrinkage and cracking",
                        ". Input</h2>",
                        "Signs and assumptions</h2>",
                        "Methods</h2>",
                        "Results: dead load</h2>",
                        "Long tables</h2>",
                        "Finished state: segments",
                        "The input file</h2>",
                        "<li>kind: suspension</li>")
                .doesNotContain("<b>=Weir");
    }

    @Test
    void theInputIsShownAsItWasUnderstood() {
        SolvedModel solved = ModelFile.of(SPAN + "safety: {hanger: 4}").solve();

        assertThat(solved.toHtml())
                .contains(">197000<", ">304.8<", ">10 × 30.48<", ">1.2e-5*<", ">2.5*<", ">4<")
                .doesNotContain(">3*<");
        assertThat(solved.withUnits(Units.KILONEWTON_METRE_AS_US).toHtml()).contains(">1000<", ">10 × 100<");
    }

    @Test
    void aCheckFailsJustWhenItsWarningIsGiven() throws IOException {
        double factor = Double.parseDouble(row(report(SPAN), "checks", "check", "Safety factor of a main cable")
                .get("value"));
        double stress = Double.parseDouble(
                row(folder, "key_figures", "figure", "Largest cable stress").get("value"));
        assertThat(factor).isCloseTo(1770 / stress, within(1e-9));

        for (int side : List.of(-1, 1)) {
            Cable run = Cable.pipe(SPAN + "safety: {cable: " + factor * (1 + side * 1e-5) + "}", "solve", "-");

            assertThat(run.out().lines().filter(line -> line.contains("Safety factor of a main cable")))
                    .singleElement()
                    .asString()
                    .contains(side > 0 ? "FAILS" : "passes");
            assertThat(run.err().contains("the safety factor is")).isEqualTo(side > 0);
        }
    }

    @Test
    void whatCannotBeCheckedDoesNotPass() {
        String page =
                Cable.pipe(SPAN.replace(", strength: 1770", ""), "solve", "-").out();

        assertThat(page)
                .contains("Not checked: The safety factor of any main cable")
                .doesNotContain("Safety factor of");
    }

    @Test
    void thePageStaysShortHoweverMuchIsAskedFor() throws IOException {
        String model = Files.readString(Cable.model("wang-2010.yaml")) + "\nmodes: 20\nbuckling: true\nload_cases:\n"
                + IntStream.range(0, 100)
                        .mapToObj(i -> "- {cable_temperature_change: " + i / 5.0 + "}\n")
                        .collect(Collectors.joining());

        Cable run = Cable.pipe(model, "solve", "-");

        assertThat(run.out()).as(run.err()).contains("Elastic buckling factor", "case 100", "--full adds");
        assertThat(run.out().lines()).hasSizeLessThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"suspension-site", "self-anchored-service", "cable-stayed", "deflection-theory"})
    void usUnitsConvertEveryColumnAndLeaveJsonAlone(String name) throws IOException {
        Path si = folder.resolve("si");
        Path us = folder.resolve("us");
        SolvedModel solved = ModelFile.read(everyKey(name)).solve();
        solved.writeReport(si);
        solved.withUnits(Units.KILONEWTON_METRE_AS_US).writeReport(us);

        assertThat(us.resolve("results.json")).hasSameTextualContentAs(si.resolve("results.json"));
        String html = Files.readString(us.resolve("report.html"));
        assertThat(html.substring(0, html.indexOf("The input file</h2>")).replaceAll("The input's plain numbers.*", ""))
                .doesNotContain("kN", "MPa", "(m)", "<span>m</span>")
                .doesNotContainPattern("\\d m\\b|x = [-.e\\d]++(?! ft)");
        for (Table table :
                solved.tables().stream().filter(table -> table.rowCount() > 0).toList()) {
            CSVRecord first = rows(us, table.name()).get(0);
            for (int column = 0; column < first.size(); column++) {
                double size = switch (table.dimension(column)) {
                    case LENGTH -> FOOT;
                    case FORCE -> KIP;
                    case MOMENT -> KIP * FOOT;
                    case STRESS -> KIP / Math.pow(FOOT / 12, 2);
                    case FORCE_PER_LENGTH -> KIP / FOOT;
                    default -> Double.NaN;
                };
                if (size > 0 && table.cell(0, column) instanceof Double value) {
                    assertThat(Double.parseDouble(first.get(column)) * size)
                            .isCloseTo(value, within(1e-14 * Math.abs(value)));
                }
            }
        }
    }

    @Test
    void anInfluenceOrdinateIsForOneKip() throws IOException {
        String model = Files.readString(Cable.model("wang-2010.yaml"))
                + "\ninfluence_lines: [{quantity: pitch, x: 100}, {quantity: dz, x: 100}]";
        List<CSVRecord> si = rows(report(model), "influence_lines");
        List<CSVRecord> us = rows(report(model, "--units", "us"), "influence_lines");

        assertThat(us).extracting(row -> row.get("unit")).containsExactly("deg/kip", "ft/kip");
        for (int line = 0; line < 2; line++) {
            assertThat(Double.parseDouble(us.get(line).get("min"))
                            / Double.parseDouble(si.get(line).get("min")))
                    .isCloseTo(line == 0 ? KIP : KIP / FOOT, within(1e-12));
        }
    }

    @Test
    void messagesFollowTheUnits() {
        String schedule =
                "name,horizontal_distance,height,weight,modulus,area,tower_tension\nS1,200,80,1,195000,0.01,1 kip\n";

        assertThat(Cable.pipe(schedule, "stays", "-", "--units", "us").err())
                .contains("1 kip")
                .doesNotContain("kN");
        assertThat(Cable.pipe(SPAN.replace("sag: 30", "sag: -10 ft"), "solve", "-", "--units", "US")
                        .err())
                .contains("line 5", "z = 206.850394 ft");
        Cable broken = Cable.pipe(SPAN.replace("1770", "10 ksi"), "solve", "-", "--units", "us", "--json");
        assertThat(broken.err()).contains("above the strength of 10 ksi");
        assertThat(broken.out()).contains("above the strength of 68.9476 MPa");
        Cable unknown = Cable.pipe(SPAN, "solve", "-", "--units", "imperial");
        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.err()).contains("Use si or us");
    }

    @Test
    void aScheduleWrittenInUsUnitsReadsBack() throws IOException {
        report(Files.readString(everyKey("cable-stayed")), "--units", "us");
        Path again = folder.resolve("again");

        assertThat(Cable.run("stays", folder.resolve("stay_schedule.csv"), "--out", again)
                        .status())
                .isZero();

        assertThat(Double.parseDouble(rows(again, "lengths").get(0).get("unstressed_length (m)")))
                .isCloseTo(
                        FOOT * Double.parseDouble(rows(folder, "lengths").get(0).get("unstressed_length (ft)")),
                        within(1e-9));
    }

    @Test
    void aStaysCuttingListStandsAlone() throws IOException {
        SolvedModel solved = ModelFile.read(everyKey("cable-stayed")).solve();
        solved.writeReport(folder);
        SolvedStay stay =
                solved.result(CableStayedResult.class).finished().stays().get(1);

        CSVRecord row = row(folder, "cutting_list", "name", stay.name());

        double stiffness = 1000
                * Double.parseDouble(row.get("rope_modulus (MPa)"))
                * Double.parseDouble(row.get("rope_area (m²)"));
        assertThat(Double.parseDouble(row.get("shop_length (m)")))
                .isCloseTo((stay.unstressedLength() - 0.3) * (1 + 1.2e-5 * 10) * (1 + 400 / stiffness), within(1e-10));
        assertThat(row.get("chainage (m)"))
                .isEqualTo(row(folder, "stay_schedule", "name", stay.name()).get("deck_x (m)"));
        assertThat(row.toMap())
                .containsEntry("proof_load (kN)", "400.0")
                .containsEntry("shop_temperature_change (°C)", "10.0")
                .containsKey("rope");
    }

    @Test
    void fittingsMustLeaveSomeRope() throws IOException {
        Cable run = Cable.pipe(
                Files.readString(everyKey("cable-stayed")).replace("fittings: 0.3", "fittings: 3000"), "solve", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("stay ", "the fittings take up its whole length");
    }

    @Test
    void aProofLoadThatBreaksAHangerFails() throws IOException {
        String model = Files.readString(Cable.model("wang-2010.yaml"))
                .replaceFirst("hanger: \\{", "hanger: {strength: 1670, ");

        Cable run = Cable.pipe(model + "\nset_out: {proof_load: 200000}", "solve", "-");

        assertThat(run.out()).as(run.err()).containsPattern("hanger under proof load .* FAILS");
        assertThat(run.err()).contains("set-out, span", "is above the strength");
    }

    @Test
    void aResultFromAFilePrintsItsUnits() {
        assertThat(ModelFile.of(SPAN).solve().result().toString()).contains("kN", "MPa");
    }

    private static Path everyKey(String name) {
        return Cable.ROOT.resolve("cable-tools/src/test/resources/every-key/" + name + ".yaml");
    }

    private Path report(String model, String... flags) {
        Cable run = Cable.pipe(
                model,
                Stream.concat(Stream.of("solve", "-", "--out", folder.toString()), Stream.of(flags))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return folder;
    }

    private static CSVRecord row(Path folder, String table, String column, String value) throws IOException {
        return rows(folder, table).stream()
                .filter(row -> row.get(column).equals(value))
                .findFirst()
                .orElseThrow();
    }

    private static List<CSVRecord> rows(Path folder, String table) throws IOException {
        String text = Files.readString(folder.resolve(table + ".csv")).substring(1);
        return CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
    }
}
