package dev.bridgecable.examples.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** {@code cable solve --json} on bridges with ever closer and lighter hangers. Add {@code -prof gc} for the memory. */
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class ScalingBenchmark extends Timed {
    /** Wang's bridge has this many gaps, of 12.5 m. */
    private static final int GAPS = 44;

    /** The number of hangers, to within 2%. */
    @Param({"1000", "10000"})
    public int hangers;

    @Benchmark
    public void suspension() {
        solve(String.format(Locale.ROOT, """
                format: 1
                kind: suspension
                sections:
                  wire: {modulus: 197000, area: 0.175, weight: 14.1, bare_weight: 13.5, strength: 1770}
                  rope: {modulus: 160000, area: %s, weight: %s, strength: 1770}
                supports:
                - {name: A1, x: 0, z: 45}
                - {name: T1, x: 300, z: 170, saddle: {type: sliding}}
                - {name: T2, x: 1200, z: 170, saddle: {type: sliding}}
                - {name: A2, x: 1500, z: 45}
                spans:
                - {section: wire}
                - {section: wire, control: {sag: 100}, hangers: {spacing: [%d@%s], deck_load: 87, section: rope, deck_z: 65}}
                - {section: wire}
                """, 0.2 / hangers, 17.0 / hangers, hangers, 900.0 / hangers));
    }

    @Benchmark
    public void selfAnchored() {
        solve(wang());
    }

    @Benchmark
    public void selfAnchoredWithCheck() {
        solve(wang() + "zero_displacement: true\n");
    }

    private String wang() {
        int finer = (hangers + GAPS / 2) / GAPS;
        return String.format(Locale.ROOT, """
                format: 1
                kind: self-anchored
                sections:
                  cable: {modulus: 199000, area: 0.1355, weight: 14.493, strength: 1770}
                  rope: {modulus: 137000, area: %s, weight: %s, strength: 1770}
                  box: {modulus: 206000, area: 6.4835, inertia: 23.9, weight: 470.302}
                  tower: {modulus: 206000, area: 3.633, inertia: 10, weight: 279.7}
                supports:
                - {name: A1, x: 0, y: 16, z: 0}
                - {name: T1, x: 125, z: 65, tower: {section: tower, base_z: -30}}
                - {name: T2, x: 425, z: 65, tower: {section: tower, base_z: -30}}
                - {name: A2, x: 550, y: 16, z: 0}
                girder: {section: box, profile: [{x: 0, z: 0}, {x: 550, z: 0}]}
                spans:
                - &side {section: cable, hangers: {spacing: [%4$d@%3$s], section: rope, deck_y: 16}}
                - {section: cable, control: {sag: 60}, hangers: {spacing: [%5$d@%3$s], section: rope, deck_y: 16}}
                - *side
                """, 0.0156 / finer, 1.1 / finer, 12.5 / finer, 10 * finer, 24 * finer);
    }

    private static void solve(String model) {
        Command.run(model.getBytes(StandardCharsets.UTF_8), "solve", "-", "--json");
    }
}
