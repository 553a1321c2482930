package dev.bridgecable.examples.benchmarks;

import java.nio.charset.StandardCharsets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** {@code cable stays --json} on a long table, from its bytes to its output, in a heap of 512 MB. */
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseSerialGC", "-Xms512m", "-Xmx512m"})
public class ScheduleBenchmark extends Timed {
    @Param({"20000", "200000"})
    public int rows;

    private byte[] table = new byte[0];

    @Setup
    public void write() {
        StringBuilder text = new StringBuilder("name,horizontal_distance,height,weight,modulus,area,tower_tension\n");
        for (int i = 0; i < rows; i++) {
            text.append("S" + i + "," + (20.25 + i % 500) + "," + (60.5 + i % 170) + ",0.65,195000,0.0078,"
                    + (3000 + i % 1999) + "\n");
        }
        table = text.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Benchmark
    public void command() {
        Command.run(table, "stays", "-", "--json");
    }
}
