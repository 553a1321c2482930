package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SolveCommandTest {
    @Test
    void aNameThatIsNoPathIsBadInput() {
        assertThat(Cable.run("solve", "a\0b").status()).isEqualTo(2);
    }
}
