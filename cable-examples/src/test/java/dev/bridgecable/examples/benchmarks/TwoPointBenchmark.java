package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryShape;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.infra.Blackhole;

/** The two-point solve, which is the unit of every other benchmark, beside the textbook's. */
public class TwoPointBenchmark extends Timed {
    private static final int COUNT = 120;

    private final List<Row> rows = rows();

    record Row(double length, double axialStiffness, double weight, double span, double rise) {}

    static List<Row> rows() {
        try (InputStream in =
                Objects.requireNonNull(TwoPointBenchmark.class.getResourceAsStream("/bridge-cables.csv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> Stream.of(line.split(",", -1))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .map(v -> new Row(v[3], v[4], v[5], Math.hypot(v[0], v[1]), v[2]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Benchmark
    @OperationsPerInvocation(COUNT)
    public void solve(Blackhole sink) {
        for (Row row : rows) {
            CatenaryShape shape =
                    Catenary.of(row.length, row.axialStiffness, row.weight).between(row.span, row.rise);
            sink.consume(shape.horizontalForce());
            sink.consume(shape.verticalForceStart());
            sink.consume(shape.verticalForceEnd());
        }
    }

    @Benchmark
    @OperationsPerInvocation(COUNT)
    public void textbook(Blackhole sink) {
        for (Row row : rows) {
            TextbookCatenary.Forces forces =
                    TextbookCatenary.solve(row.length, row.axialStiffness, row.weight, row.span, row.rise);
            sink.consume(forces.horizontal());
            sink.consume(forces.verticalStart());
            sink.consume(forces.verticalEnd());
        }
    }
}
