package dev.bridgecable.catenary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RoughCubeRootTest {
    @Test
    void itKeepsItsBoundOverItsRange() {
        for (double value = 1e-200; value < 1e200; value *= 1.07) {
            assertThat(RoughCubeRoot.of(value) / Math.cbrt(value)).isCloseTo(1, within(3e-5));
        }
    }
}
