package dev.bridgecable.examples.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** The program {@code OpenSees} on the PATH. */
final class OpenSeesProgram {
    private OpenSeesProgram() {}

    /** Runs some Tcl and then a timer from the resources; returns all that they print, or nothing if it cannot start. */
    static Optional<String> run(String script, String timer) {
        try (InputStream resource = Objects.requireNonNull(OpenSeesProgram.class.getResourceAsStream(timer))) {
            Path file = Files.createTempFile("bridge-cable", ".tcl");
            try {
                return run(Files.writeString(file, script + text(resource)));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> run(Path file) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder("OpenSees", file.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
        process.getOutputStream().close();
        try (InputStream output = process.getInputStream()) {
            return Optional.of(text(output));
        }
    }

    private static String text(InputStream bytes) throws IOException {
        return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
    }
}
