package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.tools.internal.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InterruptTest {
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process cannot be asked to end there, only killed")
    void aRunThatIsStoppedWhileItWritesLeavesNoFile(@TempDir Path folder) throws IOException, InterruptedException {
        Path table = Files.writeString(
                folder.resolve("stays.csv"), Cable.run("new", "stays").out());
        Path out = Files.createDirectory(folder.resolve("out"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process run = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "stays",
                        table.toString(),
                        "--divisions",
                        "10000",
                        "--out",
                        out.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();

        while (run.isAlive() && Objects.requireNonNull(out.toFile().list()).length == 0) {
            Thread.sleep(1);
        }
        run.destroy();

        assertThat(run.waitFor()).as("ended by the signal").isEqualTo(143);
        assertThat(out).isEmptyDirectory();
    }
}
