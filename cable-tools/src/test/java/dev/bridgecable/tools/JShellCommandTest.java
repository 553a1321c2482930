package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.tools.internal.cli.Main;
import dev.bridgecable.tools.internal.input.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JShellCommandTest {
    @TempDir
    Path folder;

    @Test
    void theLibraryIsImportedAndLongResultsAreNotCut() throws Exception {
        Path script = Files.writeString(folder.resolve("start.jsh"), "var cable = Catenary.of(100.5, 1e6, 1)\n");
        Path typed = Files.writeString(folder.resolve("typed"), """
                cable.between(100, 0).verticalForceEnd()
                "ab".repeat(700)
                /exit 4
                """);
        Path printed = folder.resolve("printed");

        Process shell = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.util.prefs.userRoot=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "jshell",
                        script.toString())
                .redirectInput(typed.toFile())
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start();
        try {
            assertThat(shell.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            shell.destroyForcibly();
        }

        assertThat(Files.readString(printed))
                .contains("==> 50.2", "ab".repeat(700))
                .doesNotContain("Error");
        assertThat(shell.exitValue()).isEqualTo(4);
    }

    @Test
    void everyPublicPackageIsImported() throws IOException {
        List<String> imports = new ArrayList<>();
        for (String module : List.of("core", "bridge", "suspension", "selfanchored", "stayed", "tools")) {
            String descriptor =
                    Files.readString(Cable.ROOT.resolve("cable-" + module + "/src/main/java/module-info.java"));
            Pattern.compile("exports ([\\w.]+);")
                    .matcher(descriptor)
                    .results()
                    .forEach(export -> imports.add("import " + export.group(1) + ".*;"));
        }

        assertThat(Resources.text("jshell/imports.jsh").lines()).containsExactlyInAnyOrderElementsOf(imports);
    }

    @Test
    void aMissingScriptIsBadInput() {
        Cable run = Cable.run("jshell", folder.resolve("none.jsh"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("none.jsh: there is no such script");
    }
}
