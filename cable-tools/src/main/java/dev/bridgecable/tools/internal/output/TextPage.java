package dev.bridgecable.tools.internal.output;

import dev.bridgecable.report.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes an outcome as a page for a terminal. */
public final class TextPage {
    /** A model's page adds no table that would take it past this many lines: about two screens. */
    private static final int PAGE_LINES = 90;

    private static final int LINE_LETTERS = 110;

    private TextPage() {}

    /** Returns the page with no table of detail, and with the first warnings in place of their count. */
    public static String summary(Outcome outcome) {
        StringJoiner text = new StringJoiner("\n", "\n", "");
        page(outcome, false, text::add);
        outcome.warnings().stream().limit(10).forEach(warning -> text.add("Warning: " + warning));
        return text.toString();
    }

    /** Writes the key figures, the checks and the chief tables, or with {@code full} all of them. */
    public static void write(Outcome outcome, boolean full, PrintWriter out) {
        int hidden = page(outcome, full, line -> out.print(line + "\n"));
        Synopsis synopsis = new Synopsis(outcome);
        out.print("\n" + synopsis.verdict() + " " + synopsis.warningCount()
                + (outcome.diagnostics().isEmpty() ? "." : ", on standard error."));
        out.print(
                hidden == 0 ? "\n" : " --full adds " + hidden + (hidden == 1 ? " table" : " tables") + " of detail.\n");
    }

    /** Returns how many tables were left out. */
    private static int page(Outcome outcome, boolean full, Consumer<String> out) {
        List<String> head = head(outcome);
        head.forEach(out);
        List<Table> all =
                outcome.tables().stream().filter(table -> table.rowCount() > 0).toList();
        Set<Table> shown = full ? Set.copyOf(all) : chosen(outcome, PAGE_LINES - head.size());
        for (Table table : all) {
            if (shown.contains(table)) {
                print(table, outcome, out);
            }
        }
        return all.size() - shown.size();
    }

    private static List<String> head(Outcome outcome) {
        List<String> lines = new ArrayList<>(List.of(printable(outcome.name()) + " (" + outcome.kind() + ")"));
        if (!outcome.preface().job().isEmpty()) {
            lines.add(outcome.preface().job().entrySet().stream()
                    .map(field -> field.getKey() + ": " + printable(field.getValue()))
                    .collect(Collectors.joining("; ")));
        }
        Synopsis synopsis = new Synopsis(outcome);
        synopsis.rounded().stream()
                .filter(table -> table.rowCount() > 0)
                .forEach(table -> print(table, outcome, lines::add));
        List<String> notes = new ArrayList<>();
        if (!synopsis.notChecked().isEmpty()) {
            wrap("Not checked: " + String.join(". ", synopsis.notChecked()) + ".", notes::add);
        }
        synopsis.closure().ifPresent(notes::add);
        if (!notes.isEmpty()) {
            lines.add("");
            lines.addAll(notes);
        }
        return lines;
    }

    /**
     * Gives each analysis its first summary, then each its second, and so on while there is room. A comparison, and the
     * rows of a table that was read, are the very thing that was asked for, and so are always shown.
     */
    private static Set<Table> chosen(Outcome outcome, int lines) {
        Set<Table> chosen = new HashSet<>();
        List<Iterator<Table>> waiting = new ArrayList<>();
        int room = lines;
        for (Chapter chapter : outcome.chapters()) {
            List<Table> summaries = chapter.tables().stream()
                    .filter(table -> table.rowCount() > 0 && !table.isDetail())
                    .toList();
            if (!outcome.isModel() || chapter.isComparison()) {
                chosen.addAll(summaries);
                room -= summaries.stream()
                        .mapToInt(table -> table.rowCount() + 4)
                        .sum();
            } else {
                waiting.add(summaries.iterator());
            }
        }
        while (waiting.stream().anyMatch(Iterator::hasNext)) {
            for (Iterator<Table> tables : waiting) {
                Table table = tables.hasNext() ? tables.next() : null;
                int height = table == null || table.rowCount() > room
                        ? Integer.MAX_VALUE
                        : (int) table.toText(outcome.units()).lines().count() + 1;
                if (table != null && height <= room) {
                    chosen.add(table);
                    room -= height;
                }
            }
        }
        return chosen;
    }

    private static void print(Table table, Outcome outcome, Consumer<String> out) {
        out.accept("");
        table.forEachLine(outcome.units(), out);
    }

    private static void wrap(String text, Consumer<String> out) {
        String rest = text;
        while (rest.length() > LINE_LETTERS) {
            int cut = rest.lastIndexOf(' ', LINE_LETTERS);
            out.accept(rest.substring(0, cut));
            rest = " " + rest.substring(cut);
        }
        out.accept(rest);
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
