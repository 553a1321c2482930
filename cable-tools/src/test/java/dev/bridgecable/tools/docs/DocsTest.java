package dev.bridgecable.tools.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bridgecable.tools.Cable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs every fenced snippet of the READMEs and {@code docs/}.
 *
 * <ul>
 *   <li>{@code java}: fed in order to one JShell for the page. A line that ends {@code // => TEXT} must print something
 *       that starts with TEXT; an exception prints as {@code throws ClassName: message}.
 *   <li>{@code yaml}: solved if it has {@code format: 1}, else added to the page's last whole model and solved.
 *   <li>{@code csv}: solved as stays, as segments if it has a {@code dx} column, or as a survey if {@code f1}.
 *   <li>{@code sh}: each {@code ./cable} line is run.
 *   <li>{@code text} straight after {@code sh}: its lines appear in that order in the output; {@code ...} skips.
 *   <li>{@code xml}: built by {@code .ci/embedding}.
 * </ul>
 */
class DocsTest {
    @TempDir
    Path folder;

    static Stream<String> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Cable.ROOT, 2)) {
            return files
                    .map(file -> Cable.ROOT.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.matches("(README.*|docs/.*)\\.md"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void everySnippetRuns(String page) throws IOException {
        run(page, Files.readAllLines(Cable.ROOT.resolve(page)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void everyLinkToAFileLeadsSomewhere(String page) throws IOException {
        Path file = Cable.ROOT.resolve(page);
        Pattern.compile("\\]\\(([\\w./-]+)(#[^)]*)?\\)")
                .matcher(Files.readString(file))
                .results()
                .forEach(link ->
                        assertThat(file.resolveSibling(link.group(1))).as(page).exists());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```java\n1 + 1 // => 3\n```",
                "```java\nCatenary.of(-1, 1, 1)\n```",
                "```yaml\nformat: 1\nkind: arch\n```",
                "```sh\n./cable solve missing.yaml\n```",
                "```sh\n./cable --version\n```\n\n```text\nAnother product\n```",
                "```python\nprint(1)\n```"
            })
    void aWrongSnippetFails(String page) {
        assertThatThrownBy(() -> run("page", page.lines().toList())).hasMessageStartingWith("page, line ");
    }

    private void run(String page, List<String> lines) throws IOException {
        List<Fence> fences = Fence.parse(lines);
        CommandSnippets commands = new CommandSnippets(folder);
        boolean hasJava = fences.stream().anyMatch(fence -> fence.language().equals("java"));
        try (JavaSnippets java = hasJava ? new JavaSnippets(folder) : null) {
            String printed = null;
            for (Fence fence : fences) {
                String before = fence.adjoins() ? printed : null;
                printed = null;
                try {
                    switch (fence.language()) {
                        case "java" -> java.run(fence.lines());
                        case "yaml" -> commands.yaml(fence.text());
                        case "csv" -> commands.csv(fence.text());
                        case "sh" -> printed = commands.shell(fence.text());
                        case "text" -> appears(fence.lines(), before);
                        default ->
                            assertThat(fence.language())
                                    .as("a language that is run")
                                    .isEqualTo("xml");
                    }
                } catch (AssertionError e) {
                    throw new AssertionError(page + ", line " + fence.line() + ": " + e.getMessage(), e);
                }
            }
        }
    }

    /** Runs of spaces count as one, and {@code ...} inside a line stands for any text. */
    private static void appears(List<String> expected, String printed) {
        assertThat(printed)
                .as("A text block shows the output of an sh block straight above; indent other text")
                .isNotNull();
        List<String> lines = printed.lines().map(DocsTest::squeezed).toList();
        int at = 0;
        for (String line : expected) {
            if (line.isBlank() || line.strip().equals("...")) {
                continue;
            }
            String pattern = Stream.of(squeezed(line).split("\\.\\.\\.", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*"));
            while (at < lines.size() && !lines.get(at).matches(pattern)) {
                at++;
            }
            assertThat(at).as("%s%nis not next in%n%s", line, printed).isLessThan(lines.size());
            at++;
        }
    }

    private static String squeezed(String line) {
        return line.strip().replaceAll("\\s+", " ");
    }
}
