package dev.bridgecable.tools.internal.output;

import dev.bridgecable.internal.plot.Markup;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes an outcome as one HTML page with no scripts, which needs no network and prints on A4. */
public final class HtmlReport {
    private static final int MOST_WARNINGS = 200;
    private static final int MOST_DRAWINGS = 100;
    private static final int MOST_LINE_LETTERS = 4000;

    private interface Body {
        void write() throws IOException;
    }

    private final Outcome outcome;
    private final InputRecord input;
    private final Writer out;

    private HtmlReport(Outcome outcome, InputRecord input, Writer out) {
        this.outcome = outcome;
        this.input = input;
        this.out = out;
    }

    public static void write(Outcome outcome, InputRecord input, Writer out) throws IOException {
        new HtmlReport(outcome, input, out).page();
    }

    private void page() throws IOException {
        List<Drawing> drawings = outcome.drawings();
        Map<String, Body> sections = new LinkedHashMap<>();
        sections.put("Input", this::input);
        sections.put("Method", this::method);
        sections.put("Warnings", this::warnings);
        addTables(sections, "Closure");
        addTables(sections, "Results");
        if (drawings.size() > 1) {
            sections.put("Drawings", () -> figures(drawings.subList(1, drawings.size())));
        }
        addTables(sections, "Details");

        head();
        out.write("<nav>");
        for (String name : sections.keySet()) {
            out.write("<a href=\"#" + name + "\">" + name + "</a> ");
        }
        out.write("</nav>\n");
        figures(drawings.stream().limit(1).toList());
        int number = 1;
        for (Map.Entry<String, Body> section : sections.entrySet()) {
            out.write("<h2 id=\"" + section.getKey() + "\">" + number++ + ". " + section.getKey() + "</h2>\n");
            section.getValue().write();
        }
        out.write("</body>\n</html>\n");
    }

    private void head() throws IOException {
        String name = Markup.escape(outcome.name());
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        out.write("<title>" + name + "</title>\n<style>\n" + Resources.text("report/report.css") + "</style>\n");
        out.write("</head>\n<body>\n<h1>" + name + "</h1>\n");
        int warnings = outcome.warnings().size();
        String count = warnings == 0
                ? "No warnings."
                : "<span class=\"alert\">" + warnings + (warnings == 1 ? " warning." : " warnings.") + "</span>";
        out.write("<p>Calculation of kind <b>" + outcome.kind() + "</b>, by " + Resources.product() + ". " + count
                + "</p>\n");
    }

    private void input() throws IOException {
        out.write("<p>Read from <b>" + Markup.escape(input.name()) + "</b>.</p>\n");
        note("SHA-256 " + input.sha256());
        for (String change : input.changes()) {
            out.write("<p>Set in place of the file's own value: <b>" + Markup.escape(change) + "</b>.</p>\n");
        }
        for (InputRecord file : input.files()) {
            note("With <b>" + Markup.escape(file.name()) + "</b>, SHA-256 " + file.sha256());
        }
        if (!input.lines().isEmpty()) {
            out.write("<ol class=\"listing\">\n");
            for (String line : input.lines()) {
                String shown = line.length() > MOST_LINE_LETTERS
                        ? line.substring(0, MOST_LINE_LETTERS) + " … (the line goes on)"
                        : line;
                out.write("<li>" + Markup.escape(shown) + "</li>\n");
            }
            out.write("</ol>\n");
        }
        if (!input.whole()) {
            note("The input is not listed in full. Keep it with this report.");
        }
        tables("Input");
    }

    private void method() throws IOException {
        out.write("<p>" + Markup.escape(outcome.chapters().get(0).method()) + "</p>\n");
        note("Axes: x along the bridge, y across, z up. Tables here are rounded; results.json, results.xlsx and the"
                + " CSV files hold every digit.");
    }

    private void warnings() throws IOException {
        List<String> warnings = outcome.warnings();
        if (warnings.isEmpty()) {
            out.write("<p>None.</p>\n");
            return;
        }
        out.write("<ol class=\"warnings\">\n");
        for (String warning : warnings.subList(0, Math.min(warnings.size(), MOST_WARNINGS))) {
            out.write("<li>" + Markup.escape(warning) + "</li>\n");
        }
        out.write("</ol>\n");
        if (warnings.size() > MOST_WARNINGS) {
            note("The first " + MOST_WARNINGS + " of " + warnings.size() + " warnings. All are in results.json.");
        }
    }

    private void addTables(Map<String, Body> sections, String section) {
        if (!tablesIn(section).isEmpty()) {
            sections.put(section, () -> tables(section));
        }
    }

    private void tables(String section) throws IOException {
        for (Table table : tablesIn(section)) {
            new HtmlTable(table, outcome.units()).write(out);
        }
    }

    private List<Table> tablesIn(String section) {
        return outcome.tables().stream()
                .filter(table -> table.rowCount() > 0 && sectionOf(table).equals(section))
                .toList();
    }

    private static String sectionOf(Table table) {
        return switch (table.name()) {
            case "inputs" -> "Input";
            case "closure" -> "Closure";
            default -> table.isDetail() ? "Details" : "Results";
        };
    }

    private void figures(List<Drawing> drawings) throws IOException {
        for (Drawing drawing : drawings.subList(0, Math.min(drawings.size(), MOST_DRAWINGS))) {
            out.write("<figure>" + drawing.toSvg(outcome.units()) + "</figure>\n");
        }
        if (drawings.size() > MOST_DRAWINGS) {
            note((drawings.size() - MOST_DRAWINGS) + " more drawings are in SVG files of their own.");
        }
    }

    private void note(String text) throws IOException {
        out.write("<p class=\"note\">" + text + "</p>\n");
    }
}
