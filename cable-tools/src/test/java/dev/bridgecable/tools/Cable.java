package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.tools.internal.cli.Console;
import dev.bridgecable.tools.internal.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the command in the test's own process. */
public record Cable(int status, String out, String err) {
    /** The project's root folder. */
    public static final Path ROOT = Path.of(System.getProperty("project.root", ".."));

    public static Cable run(Object... arguments) {
        return pipe(new byte[0], arguments);
    }

    public static Cable pipe(String input, Object... arguments) {
        return pipe(input.getBytes(StandardCharsets.UTF_8), arguments);
    }

    public static Cable pipe(byte[] input, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console =
                new Console(new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false);
        int status =
                Main.run(console, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Cable(status, out.toString(), err.toString());
    }

    /** Returns an example from {@code cable-examples/models}. */
    public static Path model(String name) {
        return ROOT.resolve("cable-examples/models").resolve(name);
    }

    /** Returns the output of a run with {@code --json}, which must have succeeded. */
    public JsonTree json() {
        assertThat(status).as(err).isZero();
        return JsonTree.parse(out);
    }

    static String resource(String name) {
        try {
            return Files.readString(
                    ROOT.resolve("cable-tools/src/test/resources").resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
