package dev.bridgecable.tools.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.tools.Cable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs a page's models, tables and {@code ./cable} lines in a scratch folder that holds the example models. */
final class CommandSnippets {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final Pattern STATUS = Pattern.compile("#.*\\bexit (?:status )?(\\d)");

    private final Path folder;
    private String model = "";
    private String table = "";

    CommandSnippets(Path folder) throws IOException {
        this.folder = folder;
        Path examples = Files.createDirectories(folder.resolve("cable-examples/models"));
        try (Stream<Path> files = Files.list(Cable.ROOT.resolve("cable-examples/models"))) {
            for (Path file : files.toList()) {
                Files.copy(file, examples.resolve(file.getFileName().toString()));
            }
        }
    }

    /** Solves a whole model, or the page's last whole model with these keys added. */
    void yaml(String text) {
        boolean whole = text.lines().anyMatch(line -> line.startsWith("format: 1"));
        model = whole ? text : model;
        succeeds(Cable.pipe(whole ? text : model + text, "solve", "-"));
    }

    void csv(String text) {
        table = text;
        List<String> words = List.of(text.split("\\W+"));
        succeeds(Cable.pipe(text, words.contains("dx") ? "segments" : words.contains("f1") ? "survey" : "stays", "-"));
    }

    /** Returns all that the lines print. One that is meant to fail ends with a comment such as {@code # exit 2}. */
    String shell(String text) throws IOException {
        StringBuilder printed = new StringBuilder();
        for (String line : text.replace("\\\n", " ").lines().map(String::strip).toList()) {
            String command = line.replaceFirst("\\s#.*", "");
            // JShell waits for a person; JShellCommandTest types into it.
            if (!command.startsWith("./cable ") || command.startsWith("./cable jshell")) {
                continue;
            }
            Cable run = new Cable(0, "", "");
            for (String stage : command.split("\\|", -1)) {
                if (stage.strip().startsWith("./cable ")) {
                    succeeds(run);
                    run = run(stage, run.out());
                }
            }
            Matcher status = STATUS.matcher(line);
            assertThat(run.status())
                    .as("%s%n%s", line, run.err())
                    .isEqualTo(status.find() ? Integer.parseInt(status.group(1)) : 0);
            printed.append(run.out()).append(run.err());
        }
        return relative(printed.toString(), folder);
    }

    static String relative(String text, Path folder) {
        return text.replace(folder + File.separator, "");
    }

    private Cable run(String stage, String piped) throws IOException {
        List<String> words = WORD.matcher(stage)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .toList();
        List<Object> arguments = new ArrayList<>();
        String input = piped;
        Path redirect = null;
        for (int i = 1; i < words.size(); i++) {
            String word = words.get(i);
            String before = words.get(i - 1);
            if (before.equals(">")) {
                redirect = folder.resolve(word);
            } else if (before.equals("<")) {
                input = Files.readString(input(word));
            } else if (before.equals("--out") || before.equals("-o")) {
                arguments.add(folder.resolve(word));
            } else if (!word.equals(">") && !word.equals("<")) {
                arguments.add(word.matches(".*\\.(yaml|csv|xlsx)") ? input(word) : word);
            }
        }
        Cable run = Cable.pipe(input, arguments.toArray());
        if (redirect == null) {
            return run;
        }
        Files.writeString(redirect, run.out());
        return new Cable(run.status(), "", run.err());
    }

    /** A plain file name that no line has made stands for the page's last model or table, as a reader saves it. */
    private Path input(String name) throws IOException {
        Path file = folder.resolve(name);
        String shown = name.endsWith(".yaml") ? model : name.endsWith(".csv") ? table : "";
        return Files.exists(file) || name.contains("/") || shown.isEmpty() ? file : Files.writeString(file, shown);
    }

    private static void succeeds(Cable run) {
        assertThat(run.status()).as(run.err()).isZero();
    }
}
