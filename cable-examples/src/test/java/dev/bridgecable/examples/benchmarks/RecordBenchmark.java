package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.tools.internal.input.InputFolder;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.stays.Survey;
import dev.bridgecable.tools.internal.table.TableFile;
import dev.bridgecable.tools.internal.table.TableOptions;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A record of 20 modes at 200 Hz with time stamps, from its file to its tension, in a heap of 256 MB. */
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseSerialGC", "-Xms256m", "-Xmx256m"})
public class RecordBenchmark extends Timed {
    private static final int RATE = 200;

    /** The plain reading holds the whole record, so it is not run on a day's. */
    @Param({"10", "100"})
    public int minutes;

    private Path folder = Path.of("");

    @Setup
    public void write() throws IOException {
        folder = Files.createTempDirectory("record");
        Files.writeString(folder.resolve("sheet.csv"), "name,length,mass,record\nS,100,50,record.csv\n");
        // The modes are 1.25 Hz apart, so their sum repeats every 160 samples.
        double[] period = new double[160];
        for (int i = 0; i < period.length; i++) {
            for (int mode = 1; mode <= 20; mode++) {
                period[i] += Math.sin(2 * Math.PI * mode * i / period.length + mode * mode);
            }
        }
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(folder.resolve("record.csv"))) {
            out.write("time (s),az\n");
            for (int i = 0; i < minutes * 60 * RATE; i++) {
                double value = period[i % period.length] + 3 * random.nextGaussian();
                out.write((double) i / RATE + "," + Math.rint(1000 * value) / 1000 + "\n");
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(folder.resolve("sheet.csv"));
        Files.delete(folder.resolve("record.csv"));
        Files.delete(folder);
    }

    @Benchmark
    public Outcome survey() throws IOException {
        try (TableFile sheet = new TableFile(Source.of(folder.resolve("sheet.csv")), TableOptions.NONE, note -> {})) {
            return Survey.solve(
                    sheet, new InputFolder(sheet.source(), folder, "sheet", "--records"), (done, all) -> {});
        }
    }

    /** Reads both columns with the JDK, and takes Welch's spectrum with the same segments. */
    @Benchmark
    public double[] readAndWelch() throws IOException {
        double[] read;
        try (Stream<String> lines = Files.lines(folder.resolve("record.csv"))) {
            read = lines.skip(1)
                    .mapMultiToDouble((line, numbers) -> {
                        int comma = line.indexOf(',');
                        numbers.accept(Double.parseDouble(line.substring(0, comma)));
                        numbers.accept(Double.parseDouble(line.substring(comma + 1)));
                    })
                    .toArray();
        }
        int count = read.length / 2;
        int size = Math.min(1 << 17, Integer.highestOneBit(count / 3));
        double[] window = new double[size];
        Arrays.setAll(window, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / size));
        double[] power = new double[size / 2];
        for (int from = 0; from + size <= count; from += size / 2) {
            double[][] segment = new double[2][size];
            for (int i = 0; i < size; i++) {
                segment[0][i] = window[i] * read[2 * (from + i) + 1];
            }
            FastFourierTransformer.transformInPlace(segment, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 0; k < power.length; k++) {
                power[k] += segment[0][k] * segment[0][k] + segment[1][k] * segment[1][k];
            }
        }
        return power;
    }
}
