package dev.bridgecable.examples.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times whole processes: {@code ./cable solve} on Dai's bridge, and a Java program that prints one line. */
public final class StartUp {
    private static final int RUNS = 21;

    private StartUp() {}

    /** The program that prints one line. */
    public static final class OneLine {
        private OneLine() {}

        public static void main(String[] arguments) {
            System.out.println("one line");
        }
    }

    /** Returns the median times [ns] of the command and of the one line, run in turns from the project's root. */
    static double[] measure() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<List<String>> commands = List.of(
                List.of("./cable", "solve", "cable-examples/models/dai-2023.yaml"),
                List.of(java, "-cp", "cable-examples/target/test-classes", OneLine.class.getName()));
        double[][] times = new double[2][RUNS];
        for (int run = 0; run < RUNS; run++) {
            times[0][run] = time(commands.get(0));
            times[1][run] = time(commands.get(1));
        }
        return Stream.of(times)
                .mapToDouble(runs -> DoubleStream.of(runs).sorted().toArray()[RUNS / 2])
                .toArray();
    }

    private static double time(List<String> command) {
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try {
            long start = System.nanoTime();
            if (process.start().waitFor() != 0) {
                throw new IllegalStateException(command + " failed");
            }
            return (double) (System.nanoTime() - start);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
