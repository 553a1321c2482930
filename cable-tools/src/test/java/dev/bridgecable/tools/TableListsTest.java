package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.suspension.SuspensionResult;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A list from a table gives what the same list gives when it is typed. */
class TableListsTest {
    private static final String BRIDGE = """
            format: 1
            kind: suspension
            sections:
              cable: {modulus: 200000, area: 0.1, weight: 8.1}
              light: {modulus: 160000, area: 0.002, weight: 0.17}
              heavy: {modulus: 160000, area: 0.003, weight: 0.26}
            supports: [{name: A1, x: 0, z: 50}, {name: A2, x: 100, z: 50}]
            spans:
            - section: cable
              control: {sag: 10}
              hangers: {spacing: [20, 25, 30, 25], force: [500, 650, 800], section: [light, 2@heavy], deck_z: 30}
            """;
    private static final String HANGERS = "spans[0].hangers.";
    private static final String FORCE = "{file: h.csv, column: force}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "force/500/650/800|column: force",
                "Hanger forces//No.;Force (MN);Remark/1;0,5;a/2;0,65;/3;0,8;c/Total;1,95;|column: force",
                "name,force (MN)/H1,0.5/H2,0.65/H3,0.8|column: force (MN)",
                "name,force_MN/H1,0.5/H2,0.65/H3,0.8|column: force_MN",
                "name,force/,MN/H1,0.5/H2,0.65/H3,0.8|column: Force",
                "吊杆编号,索力（N）/D1,500000/D2,650000/D3,800000|column: 索力（N）",
                "name;z;force/H1;30,5;500,000/H2;30,5;650,000/H3;30,5;800,000|column: force",
                "gap,force/20,500/25,650/30,800/25,|column: force",
                "span,force/1,9/2.0,500/2,650/02,800/3,9|column: force, where: {span: 2}",
                "name,force/X,9/H3,800/H2,650/H1,500|column: force, from: H1, to: H3",
                "Forces in MN/name,force/H1,0.5/H2,0.65/H3,0.8|column: force",
                "force/9/500/650/800|column: force, from: row 3"
            })
    void aColumnIsReadAsItWasSaved(String table, String keys) throws IOException {
        write("h.csv", table);

        assertThat(finished(bridge().withValue(HANGERS + "force", "{file: h.csv, " + keys + "}")))
                .isEqualTo(finished(bridge()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "force/500|column: force|gets 1 value from the table, where 3 are needed",
                "name,force/H1,500/H2,/H3,800|column: force|row 3, name H2 has no 'force'",
                "name,force/H1,/H2,650/H3,800|column: force|row 2, name H1 has no 'force'",
                "name,force/H1,500/H2,6S0/H3,800|column: force|'6S0' is not a number",
                "name,load/H1,500|column: force|there is no column 'force'. The headings are name, load",
                "name,force (t)/H1,50/H2,65/H3,80|column: force (kN)|there is no column 'force (kN)'",
                "name,force (m)/H1,50/H2,65/H3,80|column: force|'m' is not a unit of force",
                "name;force/H1;1,500/H2;1,650/H3;1,800|column: force|give decimal: point",
                "span,force/1,500/,650/,800|column: force, where: {span: 1}|row 3 has no 'span'",
                "Forces in tons/name,force/H1,50/H2,65/H3,80|column: force|it has 'tons'",
                "name,force/H1,500|column: force, from: H7|no row named 'H7'"
            })
    void whatIsInDoubtIsRefused(String table, String keys, String cause) throws IOException {
        write("h.csv", table);

        assertThatThrownBy(() -> bridge().withValue(HANGERS + "force", "{file: h.csv, " + keys + "}")
                        .solve())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void namedHangersFindTheirRowsInAnyOrder() throws IOException {
        write("h.csv", "hanger,gap,force,rope/H03,30,800,heavy/H9,25,1,light/H01,20,500,light/H02,25,650,heavy");
        ModelFile named = bridge().withValue(HANGERS + "names", "H1..H3");
        ModelFile read =
                named.withValue(HANGERS + "force", FORCE).withValue(HANGERS + "section", "{file: h.csv, column: rope}");

        assertThat(finished(read)).isEqualTo(finished(named));
        assertThatThrownBy(read.withValue(HANGERS + "names", "H2..H4")::solve)
                .hasMessageContaining("no row for hanger H4");
        assertThatThrownBy(read.withValue(HANGERS + "spacing", "{file: h.csv, column: gap}")::solve)
                .hasMessageContaining("H3 is out of order");
    }

    @Test
    void namesReachResultsTablesAndMessages() throws IOException {
        write("h.csv", "hanger/N1/=N2/<b>3");
        ModelFile named = bridge().withValue(HANGERS + "names", "{file: h.csv, column: hanger}")
                .withValue("set_out", "{temperature_changes: 0}");

        SolvedModel solved = named.solve();
        solved.writeReport(folder.resolve("out"));

        assertThat(solved.result(SuspensionResult.class)
                        .finished()
                        .spans()
                        .get(0)
                        .hangers())
                .extracting(SpanState.Hanger::name)
                .containsExactly("N1", "=N2", "<b>3");
        assertThat(JsonTree.parse(solved.toJson()).text("finished.spans[0].hangers[1].name"))
                .isEqualTo("=N2");
        assertThat(folder.resolve("out/set_out_hangers.csv")).content().contains("1,1,N1,", "'=N2");
        assertThat(solved.toHtml()).contains("hanger &lt;b&gt;3").doesNotContain("<b>3");
        assertThatThrownBy(named.withValue(HANGERS + "force[0]", -5)::solve)
                .hasMessageContaining("span 1, hanger N1: ");
        assertThatThrownBy(named.withValue(HANGERS + "names", "[a, b, a]")::solve)
                .hasMessageContaining("'a' is used twice");
    }

    @Test
    void aStageMayCallHangersByName() {
        ModelFile numbered = bridge().withValue(HANGERS + "names", "[7, 2, 1]");
        String stage = "[{name: s, loads: [{span: 1, share: 0.5, from: ";
        Function<ModelFile, Double> force = model -> model.solve()
                .result(SuspensionResult.class)
                .stages()
                .get(0)
                .spans()
                .get(0)
                .horizontalForce();

        assertThat(force.apply(numbered.withValue("stages", stage + "2, to: 1}]}]")))
                .isEqualTo(force.apply(bridge().withValue("stages", stage + "2, to: 3}]}]")));
        assertThatThrownBy(numbered.withValue("stages", stage + "2, to: 3}]}]")::solve)
                .hasMessageContaining("no hanger '3'");
    }

    @Test
    void namesReachTheWholeStructure() {
        String json = ModelFile.read(
                        Cable.ROOT.resolve("cable-tools/src/test/resources/every-key/self-anchored-force.yaml"))
                .withValue("load_cases", "[{points: [{x: 70, force: 10}]}]")
                .withValue("influence_lines", "[{quantity: top_tension, span: 2, hanger: H4}]")
                .withValue("traffic", "[{name: t, loads: [{type: lane, load: 10, force: 300}]}]")
                .solve()
                .toJson();

        JsonTree tree = JsonTree.parse(json);
        for (String state : List.of("finished", "load_cases[0]", "envelopes[0]")) {
            assertThat(tree.text(state + ".spans[1].hangers[3].name")).isEqualTo("H4");
        }
        assertThat(tree.number("influence_lines[0].hanger")).isEqualTo(4);
    }

    @Test
    void oneSheetServesEveryFan() throws IOException {
        ModelFile typed = ModelFile.of(Cable.run("new", "cable-stayed").out())
                .withFolder(folder)
                .withValue("fans.A.tension", "[1900, 8@found]");
        StringBuilder table = new StringBuilder("stay,gap (mm),rise,type,tension");
        ModelFile read = typed;
        for (String fan : List.of("A", "B")) {
            for (int i = 9; i >= 1; i--) {
                String gap = i == 1 ? "18000" : fan.equals("A") ? "13500" : "15500";
                String tension = fan.equals("A") && i == 1 ? "1900" : i == 2 ? "found" : "";
                table.append('/')
                        .append(String.join(
                                ",", fan + i, gap, i == 1 ? "" : "2.5", i <= 4 ? "light" : "heavy", tension));
            }
            for (String pair : List.of("spacing=gap", "tower_spacing=rise", "section=type", "tension=tension")) {
                read = read.withValue(
                        "fans." + fan + "." + pair.replaceAll("=.*", ""),
                        "{file: s.csv, column: " + pair.replaceAll(".*=", "") + "}");
            }
        }
        write("s.csv", table.toString());

        assertThat(finished(read.withValue("balance", "null"))).isEqualTo(finished(typed.withValue("balance", "null")));
        write("s.csv", table.toString().replace("/A5,", "/X5,"));
        assertThatThrownBy(read::solve).hasMessageContaining("no row for stay A5");
    }

    @Test
    void aStagesRunTakesAValueForEachRope() throws IOException {
        write("s.csv", "stay,jack/R2,950/L1,1/R1,900");
        ModelFile model = ModelFile.read(
                        Cable.ROOT.resolve("cable-tools/src/test/resources/every-key/cable-stayed-stages.yaml"))
                .withFolder(folder);

        for (String tensions : List.of("[900, 950]", "{file: s.csv, column: jack}")) {
            JsonTree stage = JsonTree.parse(model.withValue("stages[0].stays[1].tension", tensions)
                            .solve()
                            .toJson())
                    .at("stages[0]");

            assertThat(stage.number("stays[2].tower_tension")).isCloseTo(900, within(1e-3));
            assertThat(stage.number("stays[3].tower_tension")).isCloseTo(950, within(1e-3));
        }
    }

    @Test
    void theSheetWithTheColumnIsRead() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("h.xlsx"));
                Workbook book = new XSSFWorkbook()) {
            for (String[] column : new String[][] {{"Levels", "z"}, {"Old", "force"}, {"New", "force (MN)"}}) {
                Sheet sheet = book.createSheet(column[0]);
                sheet.createRow(0).createCell(0).setCellValue(column[1]);
                for (int row = 1; row <= 3; row++) {
                    sheet.createRow(row)
                            .createCell(0)
                            .setCellValue(column[0].equals("New") ? (350 + 150 * row) / 1000.0 : 30);
                }
            }
            book.write(out);
        }
        ModelFile read = bridge().withValue(HANGERS + "deck_z", "{file: h.xlsx, column: z}")
                .withValue(HANGERS + "force", "{file: h.xlsx, column: force}");

        assertThatThrownBy(read::solve).hasMessageContainingAll("Old", "New", "Give sheet:");
        assertThat(finished(read.withValue(HANGERS + "force.sheet", "New"))).isEqualTo(finished(bridge()));
    }

    @Test
    void noPathLeavesTheFolder() throws IOException {
        Path outside = write("h.csv", "force/500/650/800");
        Path inner = Files.createDirectory(folder.resolve("job"));
        Files.createSymbolicLink(inner.resolve("link.csv"), outside);
        Files.createSymbolicLink(inner.resolve("up"), folder);
        Path model = Files.writeString(inner.resolve("bridge.yaml"), BRIDGE);

        for (String path :
                List.of("../h.csv", "..\\h.csv", "../none.csv", outside.toString(), "link.csv", "up/h.csv")) {
            Cable run = Cable.run("solve", model, "--set", HANGERS + "force={file: '" + path + "', column: force}");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).as(path).contains("outside the model's folder");
        }
    }

    @Test
    void aModelWithoutAFolderReadsNoFile() throws IOException {
        write("h.csv", "force/500/650/800");
        String text = BRIDGE.replace("[500, 650, 800]", FORCE);

        assertThatThrownBy(ModelFile.of(text)::solve).hasMessageContaining("has no folder");
        assertThat(Cable.pipe(text, "solve", "-").err()).contains("line 11, force: h.csv", "--folder");
        assertThat(Cable.pipe(text, "export", "-", "--to", "vtk", "--folder", folder)
                        .status())
                .isZero();
    }

    @Test
    void aTableIsHashedAsItWasReadAndNeverOverwritten() throws IOException, NoSuchAlgorithmException {
        Path table = write("closure.csv", "force/500/650/800");
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(table)));
        Path model = Files.writeString(
                folder.resolve("bridge.yaml"), BRIDGE.replace("[500, 650, 800]", "{file: closure.csv, column: force}"));

        SolvedModel solved = ModelFile.read(model).solve();

        assertThatThrownBy(() -> solved.writeReport(folder)).hasMessageContaining("never overwritten");
        assertThatThrownBy(() -> solved.export().write("vtk", table)).hasMessageContaining("never overwritten");
        assertThat(Cable.run("export", model, "--to", "vtk", "-o", table).err()).contains("never overwritten");
        assertThat(table).hasContent("force\n500\n650\n800");
        write("closure.csv", "changed");
        assertThat(solved.toHtml()).contains(hash);
    }

    private ModelFile bridge() {
        return ModelFile.of(BRIDGE).withFolder(folder);
    }

    private Path write(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), rows.replace('/', '\n'));
    }

    private static Object finished(ModelFile model) {
        return JsonTree.parse(model.solve().toJson()).at("finished").value();
    }
}
