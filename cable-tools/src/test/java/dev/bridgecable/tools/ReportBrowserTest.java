package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports from local files in headless Chromium. */
class ReportBrowserTest {
    private static final String NAME = "</title></svg><script>console.error(1)</script><img src=x>";

    @TempDir
    Path folder;

    @Test
    void everyKindFitsItsPageWithNoOverlapErrorOrRequest() throws IOException {
        Path chromium = Programs.find("chromium", "chromium-browser", "google-chrome");
        Map<String, Long> drawings = new LinkedHashMap<>();
        try (Stream<Path> files = Files.list(Cable.ROOT.resolve("cable-examples/models"))) {
            // The footbridge and the tied arch need their tables beside them, and add no kind.
            for (Path file : files.filter(one -> !one.getFileName().toString().matches("(footbridge|tied-arch).*"))
                    .sorted()
                    .toList()) {
                String name = file.getFileName().toString();
                drawings.put(name, report(name, Files.readString(file), name.endsWith(".csv") ? "stays" : "solve"));
            }
        }
        for (String name : List.of("suspension-site", "self-anchored-service", "cable-stayed")) {
            Path model = Cable.ROOT.resolve("cable-tools/src/test/resources/every-key/" + name + ".yaml");
            drawings.put(name, report(name, Files.readString(model), "solve", "--units", "us"));
        }
        drawings.put("survey", report("survey", Cable.run("new", "survey").out(), "survey"));
        String renamed = Files.readString(Cable.model("wang-2010.yaml"))
                .replaceAll("name: (Wang 2010|T1)", "name: '$1" + NAME + "'");
        drawings.put(
                "names",
                report("names", renamed + "\njob: {project: '" + NAME + "', by: " + "W".repeat(90) + "}", "solve"));
        // A spoiled copy shows that the browser would tell of a fault.
        Files.createDirectory(folder.resolve("spoiled"));
        Files.writeString(
                folder.resolve("spoiled/report.html"),
                Files.readString(folder.resolve("names/report.html"))
                        .replace("<nav>", "<img src=\"absent.png\" width=\"2000\"><nav>")
                        .replace("<table>", "<table width=\"2000\">")
                        .replace("<text ", "<text x=\"99\" y=\"99\" "));

        String output = inspect(chromium, Stream.concat(drawings.keySet().stream(), Stream.of("spoiled")));

        drawings.forEach((name, count) -> {
            assertThat(count).as(name).isPositive();
            assertThat(output).contains(name + ": " + count + " drawings, faults []");
        });
        assertThat(output.lines().filter(line -> line.contains("spoiled: ")))
                .singleElement()
                .asString()
                .contains("Key figures is clipped", "in print", " over ");
        assertThat(output.lines().filter(line -> line.contains(":CONSOLE")))
                .isNotEmpty()
                .allMatch(line -> line.contains("absent.png"));
    }

    /** Returns how many drawings were written as files. */
    private long report(String name, String input, String command, String... flags) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(command, "-", "--out", folder.resolve(name)));
        arguments.addAll(List.of(flags));
        if (command.equals("stays") && !input.contains("modulus")) {
            arguments.addAll(List.of("--method", "inextensible", "--history"));
        }
        Cable run = Cable.pipe(input, arguments.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            return files.filter(file -> file.toString().endsWith(".svg")).count();
        }
    }

    private String inspect(Path chromium, Stream<String> reports) throws IOException {
        String frames = reports.map(
                        name -> "<iframe width=960 name='" + name + "' src='" + name + "/report.html'></iframe>")
                .collect(Collectors.joining("\n"));
        Path page = Files.writeString(
                folder.resolve("inspect.html"),
                Files.readString(Cable.ROOT.resolve("cable-tools/src/test/resources/browser/inspect.html"))
                        .replace("<!-- FRAMES -->", frames));
        List<String> arguments = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--allow-file-access-from-files",
                "--enable-logging=stderr",
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            arguments.add(0, "--no-sandbox");
        }
        return Programs.run(folder, chromium, arguments.toArray(String[]::new)).output();
    }
}
