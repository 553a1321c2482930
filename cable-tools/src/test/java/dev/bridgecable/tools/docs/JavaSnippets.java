package dev.bridgecable.tools.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.tools.internal.input.Resources;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;

/** Feeds a page's Java to one JShell, line by line as a reader would type it. */
final class JavaSnippets implements AutoCloseable {
    private static final String EXPECTS = "// => ";
    /** What JShell itself imports. */
    private static final List<String> USUAL_PACKAGES = List.of(
            "io", "math", "net", "nio.file", "util", "util.concurrent", "util.function", "util.regex", "util.stream");

    private final JShell shell = JShell.builder().executionEngine("local").build();
    private final Path folder;

    JavaSnippets(Path folder) {
        this.folder = folder;
        shell.addToClasspath(System.getProperty("java.class.path"));
        USUAL_PACKAGES.forEach(name -> evaluate("import java." + name + ".*;"));
        Resources.text("jshell/imports.jsh").lines().forEach(this::evaluate);
    }

    void run(List<String> lines) {
        String pending = "";
        for (String line : lines) {
            pending += line + "\n";
            String printed = "";
            SourceCodeAnalysis.CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(pending);
            while (next.completeness().isComplete()) {
                printed = evaluate(next.source());
                pending = next.remaining();
                next = shell.sourceCodeAnalysis().analyzeCompletion(pending);
            }
            pending = next.completeness() == SourceCodeAnalysis.Completeness.EMPTY ? "" : pending;
            int mark = line.indexOf(EXPECTS);
            if (mark >= 0) {
                String expected =
                        line.substring(mark + EXPECTS.length()).strip().replaceFirst("(\\.\\.\\.|…)$", "");
                assertThat(unquoted(printed.strip())).as(line).startsWith(unquoted(expected));
            } else {
                assertThat(printed).as(line).doesNotStartWith("throws ");
            }
        }
        assertThat(pending).as("an unfinished snippet").isBlank();
    }

    /** Returns what the snippet printed, else its value, or "throws" with its exception's class and message. */
    private String evaluate(String source) {
        // JShell runs in this process, whose working folder cannot change.
        String moved =
                source.replace("Path.of(\"", "Path.of(\"" + folder.toString().replace('\\', '/') + "/");
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        List<SnippetEvent> events;
        try {
            events = shell.eval(moved);
        } finally {
            System.setOut(original);
        }
        SnippetEvent event = events.get(0);
        List<String> errors = shell.diagnostics(event.snippet())
                .map(error -> error.getMessage(Locale.ROOT))
                .toList();
        assertThat(event.status()).as("%s%s", source, errors).isEqualTo(Snippet.Status.VALID);
        if (event.exception() instanceof EvalException thrown) {
            return "throws " + thrown.getExceptionClassName().replaceAll(".*\\.", "") + ": " + thrown.getMessage();
        }
        assertThat(event.exception()).as(source).isNull();
        String shown = printed.size() > 0 ? printed.toString(StandardCharsets.UTF_8) : String.valueOf(event.value());
        return CommandSnippets.relative(shown, folder);
    }

    private static String unquoted(String text) {
        return text.startsWith("\"") ? text.substring(1) : text;
    }

    @Override
    public void close() {
        shell.close();
    }
}
