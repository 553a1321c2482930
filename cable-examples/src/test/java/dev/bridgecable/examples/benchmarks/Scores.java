package dev.bridgecable.examples.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs each JMH benchmark when it is first asked for. A name is {@code Class.method}, then any {@code :parameter=value}. */
final class Scores {
    private final Map<String, RunResult> results = new HashMap<>();

    /** Returns the time of one operation in the fastest iteration [ns]: other work on a machine only adds to it. */
    double time(String name) {
        return result(name).getPrimaryResult().getStatistics().getMin();
    }

    /** Returns the bytes that one operation allocates. */
    double memory(String name) {
        return Objects.requireNonNull(result(name).getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }

    private RunResult result(String name) {
        return results.computeIfAbsent(name, Scores::run);
    }

    private static RunResult run(String name) {
        String[] parts = name.split("[:=]", -1);
        OptionsBuilder options = new OptionsBuilder();
        options.include("\\." + parts[0].replace(".", "Benchmark.") + "$")
                .addProfiler(GCProfiler.class)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        if (parts.length > 1) {
            options.param(parts[1], parts[2]);
        }
        try {
            return new Runner(options.build()).runSingle();
        } catch (RunnerException e) {
            throw new IllegalStateException(name + " failed", e);
        }
    }
}
