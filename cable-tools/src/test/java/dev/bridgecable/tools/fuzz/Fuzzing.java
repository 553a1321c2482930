package dev.bridgecable.tools.fuzz;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.output.TextPage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.Supplier;

/** What the fuzz targets share. Each is a class with Jazzer's entry point, and lets only our own errors out. */
final class Fuzzing {
    private Fuzzing() {}

    static Source source(byte[] bytes) {
        return new Source("input", null, new ByteArrayInputStream(bytes));
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(fault);
        }
    }

    /** Writes a job's result, which fails on any number that is not finite. */
    static void run(Supplier<Outcome> job) throws IOException {
        Outcome outcome;
        try {
            outcome = job.get();
        } catch (InvalidInputException e) {
            require(e.diagnostic().isLocated(), "a refusal has no place");
            return;
        } catch (NoSolutionException e) {
            require(e.diagnostic().isLocated(), "a failure has no place");
            return;
        }
        Json.write(outcome, Writer.nullWriter());
        TextPage.write(outcome, true, new PrintWriter(Writer.nullWriter()));
    }
}
