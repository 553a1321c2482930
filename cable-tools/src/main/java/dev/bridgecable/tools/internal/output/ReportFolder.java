package dev.bridgecable.tools.internal.output;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.report.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;

/** Writes everything about an outcome into a folder: the report, JSON, a workbook, CSV tables and SVG drawings. */
public final class ReportFolder {
    private ReportFolder() {}

    /** Writes all the files or none, and returns them, the report first. */
    public static List<Path> write(Outcome outcome, InputRecord input, Path folder) {
        Map<Path, SafeFiles.Bytes> contents = new LinkedHashMap<>();
        BiConsumer<String, SafeFiles.Bytes> add = (name, bytes) -> {
            if (contents.putIfAbsent(folder.resolve(name), bytes) != null) {
                throw new IllegalStateException("two outputs are named " + name);
            }
        };
        add.accept("report.html", SafeFiles.utf8(out -> HtmlReport.write(outcome, input, out)));
        add.accept("results.json", SafeFiles.utf8(out -> Json.write(outcome, out)));
        add.accept("results.xlsx", out -> ResultsWorkbook.write(outcome, input, ResultsWorkbook.SHEET_ROWS, out));
        outcome.chapters()
                .forEach(chapter -> chapter.files()
                        .forEach((name, text) ->
                                add.accept(name, SafeFiles.utf8(out -> out.write(text.apply(outcome.units()))))));
        for (Table table : ResultsWorkbook.sheets(outcome)) {
            if (table.rowCount() > 0) {
                add.accept(table.name() + ".csv", SafeFiles.utf8(out -> CsvTable.write(table, outcome.units(), out)));
            }
        }
        for (Drawing drawing : outcome.drawings()) {
            add.accept(drawing.name() + ".svg", SafeFiles.utf8(out -> out.write(drawing.toSvg(outcome.units()))));
        }
        SafeFiles.write(contents, input.paths());
        return List.copyOf(contents.keySet());
    }

    /** Names the folder's other tables and drawings, which a reader could take for part of this result. */
    public static List<String> strangers(Path folder, List<Path> written, InputRecord input) {
        Set<String> ours = new HashSet<>(Set.of(input.name()));
        input.files().forEach(file -> ours.add(file.name()));
        written.forEach(file -> ours.add(String.valueOf(file.getFileName())));
        String[] names =
                Objects.requireNonNullElse(folder.toAbsolutePath().toFile().list(), new String[0]);
        return Arrays.stream(names)
                .filter(name -> name.matches("[a-z0-9_]+\\.(csv|svg)") && !ours.contains(name))
                .sorted()
                .toList();
    }
}
