package dev.bridgecable.tools.internal.output;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Markup;
import dev.bridgecable.report.Table;
import dev.bridgecable.tools.internal.input.Resources;
import dev.bridgecable.tools.internal.yaml.InputTables;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes an outcome as one HTML page, the answer first. It has no scripts, needs no network and prints on A4. */
public final class HtmlReport {
    private static final int MOST_WARNINGS = 200;
    private static final int MOST_DRAWINGS = 100;
    private static final int MOST_LINE_LETTERS = 4000;

    /** A longer table goes to the appendix, as do an analysis's further drawings. */
    private static final int BODY_ROWS = 50;

    private static final int BODY_DRAWINGS = 6;

    private interface Body {
        void write() throws IOException;
    }

    private final Outcome outcome;
    private final InputRecord input;
    private final Writer out;
    private final Synopsis synopsis;
    private final List<Table> longTables = new ArrayList<>();
    private final List<Drawing> furtherDrawings = new ArrayList<>();

    private HtmlReport(Outcome outcome, InputRecord input, Writer out) {
        this.outcome = outcome;
        this.input = input;
        this.out = out;
        synopsis = new Synopsis(outcome);
    }

    public static void write(Outcome outcome, InputRecord input, Writer out) throws IOException {
        new HtmlReport(outcome, input, out).page();
    }

    private void page() throws IOException {
        List<Table> understood = Stream.concat(
                        outcome.preface().input().apply(outcome.units()).stream(),
                        outcome.tables().stream().filter(HtmlReport::isInput))
                .toList();
        List<Table> inputs = forBody(understood, table -> false);
        Map<String, Body> sections = new LinkedHashMap<>();
        if (!outcome.diagnostics().isEmpty()) {
            sections.put("Warnings", this::warnings);
        }
        sections.put("Input", () -> input(inputs, inputs.size() < understood.size()));
        sections.put("Signs and assumptions", this::assumptions);
        sections.put("Methods", this::methods);
        List<Drawing> chief = new ArrayList<>();
        for (Chapter chapter : outcome.chapters()) {
            List<Drawing> drawings = new ArrayList<>(chapter.result().drawings());
            if (chief.isEmpty() && !drawings.isEmpty()) {
                chief.add(drawings.remove(0));
            }
            drawings.stream().skip(BODY_DRAWINGS).forEach(furtherDrawings::add);
            List<Table> tables = forBody(
                    chapter.tables().stream().filter(table -> !isInput(table)).toList(), Table::isDetail);
            if (!tables.isEmpty() || !drawings.isEmpty()) {
                sections.merge(
                        "Results: " + chapter.title().toLowerCase(Locale.ROOT),
                        () -> {
                            tables(tables);
                            figures(drawings.stream().limit(BODY_DRAWINGS).toList());
                        },
                        (first, second) -> () -> {
                            first.write();
                            second.write();
                        });
            }
        }
        Map<String, Body> appendices = new LinkedHashMap<>();
        if (!longTables.isEmpty()) {
            appendices.put("Long tables", () -> tables(longTables));
        }
        if (!furtherDrawings.isEmpty()) {
            appendices.put("Further drawings", () -> figures(furtherDrawings));
        }
        if (!input.lines().isEmpty()) {
            appendices.put("The input file", this::listing);
        }

        Map<String, Body> numbered = new LinkedHashMap<>();
        sections.forEach((title, body) -> numbered.put((numbered.size() + 1) + ". " + title, body));
        appendices.forEach((title, body) ->
                numbered.put("Appendix " + (char) ('A' + numbered.size() - sections.size()) + ". " + title, body));
        head();
        answer(chief);
        contents(numbered);
        out.write("</body>\n</html>\n");
    }

    /** Returns the tables that belong in the report's body, and keeps the rest for the appendix. */
    private List<Table> forBody(List<Table> tables, Predicate<Table> detail) {
        List<Table> body = new ArrayList<>();
        for (Table table : tables) {
            // The summary of a schedule or a survey is its answer, however long.
            boolean tooLong = table.rowCount() > BODY_ROWS && (isInput(table) || outcome.isModel());
            if (table.rowCount() > 0) {
                (tooLong || detail.test(table) ? longTables : body).add(table);
            }
        }
        return body;
    }

    private static boolean isInput(Table table) {
        return table.name().equals("inputs");
    }

    private void contents(Map<String, Body> sections) throws IOException {
        out.write("<nav>");
        for (String title : sections.keySet()) {
            out.write("<a href=\"#" + anchor(title) + "\">" + title + "</a> ");
        }
        out.write("</nav>\n");
        for (Map.Entry<String, Body> section : sections.entrySet()) {
            String title = section.getKey();
            out.write("<h2 id=\"" + anchor(title) + (title.startsWith("Appendix A") ? "\" class=\"appendix\">" : "\">")
                    + title + "</h2>\n");
            section.getValue().write();
        }
    }

    private static String anchor(String title) {
        return title.substring(title.indexOf(". ") + 2).replaceAll("\\W+", "-");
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
    }

    /** The title block is there even if it is blank, to be signed by hand. */
    private void answer(List<Drawing> chief) throws IOException {
        out.write("<dl class=\"job\">");
        for (String key : Outcome.Preface.JOB_KEYS) {
            out.write("<div><dt>" + key + "</dt><dd>"
                    + Markup.escape(outcome.preface().job().getOrDefault(key, "")) + "</dd></div>");
        }
        out.write("</dl>\n<p>Calculation of kind <b>" + outcome.kind() + "</b>, by " + Resources.product()
                + ". <span class=\"" + (outcome.diagnostics().isEmpty() ? "verdict" : "alert") + "\">"
                + synopsis.verdict() + " " + synopsis.warningCount() + ".</span></p>\n");
        figures(chief);
        tables(synopsis.rounded());
        if (!synopsis.notChecked().isEmpty()) {
            out.write("<div class=\"short\"><h3>Not checked</h3>\n");
            list(synopsis.notChecked().stream().map(what -> what + ".").toList());
            out.write("</div>\n");
        }
        if (synopsis.closure().isPresent()) {
            note(synopsis.closure().get());
        }
    }

    private void input(List<Table> tables, boolean more) throws IOException {
        if (input.sha256().isEmpty()) {
            out.write("<p>The model was built by a program. Keep that with this report.</p>\n");
            return;
        }
        out.write("<p>Read from <b>" + Markup.escape(input.name()) + "</b>.</p>\n");
        note("SHA-256 " + input.sha256());
        for (String change : input.changes()) {
            out.write("<p>Set in place of the file's own value: <b>" + Markup.escape(change) + "</b>.</p>\n");
        }
        for (InputRecord file : input.files()) {
            note("With <b>" + Markup.escape(file.name()) + "</b>, SHA-256 " + file.sha256());
        }

        if (outcome.isModel()) {
            note("Each value is as it was understood. " + InputTables.DEFAULT_MARK
                    + " marks a default, which the file does not give; 3 × 18 is three values of 18.");
        }
        out.write("<div class=\"inputs\">\n");
        tables(tables);
        out.write("</div>\n");
        if (more) {
            note("The input's long tables are in the appendix.");
        }
        if (!input.whole()) {
            note("The input is not listed in full. Keep it with this report.");
        }
    }

    private void listing() throws IOException {
        out.write("<ol class=\"listing\">\n");
        for (String line : input.lines()) {
            String shown = line.length() > MOST_LINE_LETTERS
                    ? line.substring(0, MOST_LINE_LETTERS) + " … (the line goes on)"
                    : line;
            out.write("<li>" + Markup.escape(shown) + "</li>\n");
        }
        out.write("</ol>\n");
    }

    private void assumptions() throws IOException {
        list(Assumptions.signs(outcome.kind()));
        note("Tables here are rounded; results.json, results.xlsx and the CSV files hold every digit."
                + (outcome.units() == outcome.ownUnits()
                        ? ""
                        : " The input's plain numbers and results.json are in kN, m and MPa."));
        if (outcome.tables().stream().anyMatch(table -> table.name().equals("mode_shapes"))) {
            note("Mode shapes are scaled to unit modal mass in tonnes and metres.");
        }
    }

    private void methods() throws IOException {
        for (Chapter chapter : outcome.chapters()) {
            String lead = "<b>" + chapter.title() + ".</b> ";
            for (String paragraph : chapter.method().lines().toList()) {
                out.write("<p>" + lead + Markup.escape(paragraph) + "</p>\n");
                lead = "";
            }
        }
    }

    private void warnings() throws IOException {
        List<String> warnings = outcome.warnings();
        // The author's folders mean nothing to the reader.
        Path path = input.path();
        out.write("<ol class=\"warnings\">\n");
        for (String warning : warnings.subList(0, Math.min(warnings.size(), MOST_WARNINGS))) {
            String shown = path != null && warning.startsWith(path.toString())
                    ? input.name() + warning.substring(path.toString().length())
                    : warning;
            out.write("<li>" + Markup.escape(shown) + "</li>\n");
        }
        out.write("</ol>\n");
        if (warnings.size() > MOST_WARNINGS) {
            note("The first " + MOST_WARNINGS + " of " + warnings.size() + " warnings. All are in results.json.");
        }
    }

    private void tables(List<Table> tables) throws IOException {
        for (Table table : tables) {
            if (table.rowCount() > 0) {
                new HtmlTable(table, outcome.units()).write(out);
            }
        }
    }

    private void list(List<String> items) throws IOException {
        out.write("<ul>\n");
        for (String item : items) {
            out.write("<li>" + Markup.escape(item) + "</li>\n");
        }
        out.write("</ul>\n");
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
