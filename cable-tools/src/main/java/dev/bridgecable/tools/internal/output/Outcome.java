package dev.bridgecable.tools.internal.output;

import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.Result;
import dev.bridgecable.model.Table;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A finished job, as every writer reads it.
 *
 * @param kind a model's kind, or {@code stays} or {@code segments}
 * @param name the user's name for it
 * @param method a sentence or two on how it was solved
 * @param result the library's result, for its exports
 * @param tables all that is to be written
 * @param drawings made only when they are asked for
 * @param warnings finished messages, with file and line
 * @param json writes the result's keys into the open root object
 * @param analyses the results of a model's load cases, modes and the like
 */
public record Outcome(
        String kind,
        String name,
        String method,
        Result result,
        List<Table> tables,
        Supplier<List<Drawing>> drawings,
        List<String> warnings,
        Consumer<Json> json,
        List<Result> analyses) {

    /** For a job whose drawings are its result's. */
    public Outcome(
            String kind,
            String name,
            String method,
            Result result,
            List<Table> tables,
            List<String> warnings,
            Consumer<Json> json) {
        this(kind, name, method, result, tables, result::drawings, warnings, json, List.of());
    }

    /** Returns the job with the warnings of its reading ahead of its own. */
    public Outcome after(List<String> earlier) {
        List<String> all = Stream.concat(earlier.stream(), warnings.stream()).toList();
        return new Outcome(kind, name, method, result, tables, drawings, all, json, analyses);
    }
}
