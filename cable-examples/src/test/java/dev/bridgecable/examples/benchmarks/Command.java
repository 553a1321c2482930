package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.tools.internal.cli.Console;
import dev.bridgecable.tools.internal.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;

/** The whole command within this process, from the bytes of its standard input to output that nobody reads. */
final class Command {
    private Command() {}

    static void run(byte[] input, String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        int status = Main.run(new Console(new ByteArrayInputStream(input), nowhere, nowhere, false), arguments);
        if (status != 0) {
            throw new IllegalStateException("the command ended with " + status);
        }
    }
}
