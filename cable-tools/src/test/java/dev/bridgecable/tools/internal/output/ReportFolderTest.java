package dev.bridgecable.tools.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.tools.Cable;
import dev.bridgecable.tools.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFolderTest {
    private static final List<String> NAMES =
            List.of("=1+1", " @SUM(A1)", "<script>alert(1)</script>", "a \"b\", 'c'\nd", "[exit]", "索1 & 2", "_x0041_");
    private static final InputRecord INPUT =
            InputRecord.read(Source.of(Path.of("in")), new ByteArrayInputStream(new byte[] {'<', 'i', '>'}));

    @TempDir
    Path folder;

    private record Sample(List<Table> tables, Review review, List<Drawing> drawings) implements Result {
        @Override
        public String title() {
            return "Stays";
        }

        @Override
        public String description() {
            return "By hand.";
        }

        @Override
        public List<KeyFigure> keyFigures() {
            return List.of();
        }

        @Override
        public Data data() {
            return Data.NONE;
        }
    }

    @Test
    void csvKeepsEveryDigitAndDisarmsFormulas() throws IOException {
        ReportFolder.write(outcome(stays(NAMES.size())), INPUT, folder);

        List<CSVRecord> rows = CSVParser.parse(Files.readString(folder.resolve("stays.csv")), CSVFormat.RFC4180)
                .getRecords();

        assertThat(rows.get(0)).containsExactly("\uFEFFname", "stress (MPa)", "length (m)");
        assertThat(rows.subList(1, rows.size()))
                .extracting(row -> row.get(0))
                .containsExactly(
                        "'=1+1", "' @SUM(A1)", NAMES.get(2), NAMES.get(3), NAMES.get(4), NAMES.get(5), "_x0041_");
        assertThat(rows.get(2)).containsExactly("' @SUM(A1)", "-0.3333333333333333", "");
    }

    @Test
    void theWorkbookHoldsNumbersAsNumbersAndNamesAsText() throws IOException {
        ReportFolder.write(outcome(stays(NAMES.size())), INPUT, folder);

        try (Workbook book =
                new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("results.xlsx"))))) {
            Sheet rows = book.getSheet("stays");
            assertThat(rows.getRow(0).getCell(1).getStringCellValue()).isEqualTo("stress (MPa)");
            for (int i = 0; i < NAMES.size(); i++) {
                Row row = rows.getRow(i + 1);
                assertThat(row.getCell(0).getCellType()).isEqualTo(CellType.STRING);
                assertThat(row.getCell(0).getStringCellValue()).isEqualTo(NAMES.get(i));
                assertThat(row.getCell(1).getNumericCellValue()).isEqualTo(-i * 1000 / 3.0 / 1000);
            }
        }
    }

    @Test
    void aTableLongerThanASheetGoesOnOverFurtherSheets() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultsWorkbook.write(outcome(stays(5001)), INPUT, 2500, bytes);

        List<Double> stresses = new ArrayList<>();
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(book).extracting(Sheet::getSheetName).containsExactly("about", "stays", "stays 2", "stays 3");
            for (int i = 1; i < book.getNumberOfSheets(); i++) {
                Sheet sheet = book.getSheetAt(i);
                for (int row = 1; row <= sheet.getLastRowNum(); row++) {
                    stresses.add(sheet.getRow(row).getCell(1).getNumericCellValue());
                }
            }
        }
        assertThat(stresses)
                .isEqualTo(IntStream.range(0, 5001)
                        .mapToObj(i -> -i * 1000 / 3.0 / 1000)
                        .toList());
    }

    @Test
    void theReportEscapesNamesAndSaysWhenItCutsATable() throws IOException {
        ReportFolder.write(outcome(stays(1500)), INPUT, folder);

        assertThat(Files.readString(folder.resolve("report.html")))
                .doesNotContain("<script", "<i>")
                .contains("<h1>&lt;script&gt;alert(1)&lt;/script&gt;</h1>", "<li>&lt;i&gt;</li>")
                .contains("The first 1000 of 1500 rows. All are in stays.csv");
    }

    @Test
    void aWideTableIsCutIntoBlocksThatRepeatItsNames() throws IOException {
        TableBuilder<Integer> wide = Tables.indexed("wide", "Wide", 1).text("name", row -> "J1");
        IntStream.range(0, 16).forEach(i -> wide.number("c" + i, Dimension.LENGTH, row -> 1000 + i));
        StringWriter html = new StringWriter();

        new HtmlTable(wide.build(), Units.KILONEWTON_METRE).write(html);

        assertThat(html.toString().split(">J1<", -1)).hasSize(3);
        IntStream.range(0, 16).forEach(i -> assertThat(html.toString()).containsOnlyOnce(">" + (1000 + i) + ".0000<"));
    }

    @Test
    void tablesLeftByAnotherRunAreNamedAndKept() throws IOException {
        Path stale = Files.writeString(folder.resolve("stages.csv"), "old");

        List<Path> written = ReportFolder.write(outcome(stays(1)), INPUT, folder);

        assertThat(ReportFolder.strangers(folder, written, INPUT)).containsExactly("stages.csv");
        assertThat(stale).hasContent("old");
    }

    @Test
    void aLongInputIsListedInPartAndSummedInFull() throws Exception {
        byte[] bytes = "索1,2.5\n".repeat(300_000).getBytes(StandardCharsets.UTF_8);

        InputRecord record = InputRecord.read(Source.of(Path.of("site/in.csv")), new ByteArrayInputStream(bytes));

        assertThat(record.name()).isEqualTo("in.csv");
        assertThat(record.lines()).hasSize(1000).containsOnly("索1,2.5");
        assertThat(record.whole()).isFalse();
        assertThat(record.sha256())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
    }

    @Test
    void aTableFromStandardInputIsListed() throws IOException {
        Cable.pipe(Files.readString(Cable.model("guanhe.csv")), "stays", "-", "--out", folder);

        assertThat(Files.readString(folder.resolve("report.html"))).contains("<li>1,60.0921,18.857,");
    }

    private static Table stays(int rows) {
        return Tables.indexed("stays", "Stays", rows)
                .text("name", row -> NAMES.get(row % NAMES.size()))
                .number("stress", Dimension.STRESS, row -> -row * 1000 / 3.0)
                .optional("length", Dimension.LENGTH, row -> row == 1 ? OptionalDouble.empty() : OptionalDouble.of(row))
                .build();
    }

    private static Outcome outcome(Table table) {
        Drawing drawing = Plot.of("fan", "Fan")
                .line(NAMES.get(2), Points.between(0, 0, 1, 1))
                .build();
        Result result = new Sample(List.of(table), new Review(), List.of(drawing));
        return Outcome.of(
                "stays",
                NAMES.get(2),
                Chapter.of(result, result.tables()),
                NAMES.stream().map(name -> Diagnostic.of("{}", name)).toList());
    }
}
