package dev.bridgecable.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RainflowTest {
    /** The history of ASTM E1049, figure 6, as a loop: its half cycles of 3, 4, 6, 8, 8 and 9 pair into whole ones. */
    @Test
    void theStandardsExampleHasFourWholeCycles() {
        assertThat(Rainflow.ranges(new double[] {-2, 1, -3, 5, -1, 3, -4, 4, -2}))
                .containsExactlyInAnyOrder(4, 3, 7, 9);
    }

    @Property(tries = 100, seed = "25")
    void theCyclesAddUpToTheWayThatTheHistoryGoes(
            @ForAll @Size(min = 2, max = 30) List<@IntRange(min = -9, max = 9) Integer> values) {
        double[] loop = values.stream().mapToDouble(value -> value).toArray();
        double way = IntStream.range(0, loop.length)
                .mapToDouble(i -> Math.abs(loop[i] - loop[(i + 1) % loop.length]))
                .sum();
        assertThat(2 * DoubleStream.of(Rainflow.ranges(loop)).sum()).isEqualTo(way);
    }
}
