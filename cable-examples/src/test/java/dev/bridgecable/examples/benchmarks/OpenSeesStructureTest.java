package dev.bridgecable.examples.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.examples.LongSpanExample;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class OpenSeesStructureTest {
    @Test
    void theWorkThatIsTimedInOpenSeesHasOurAnswers() {
        OpenSeesStructure program = new OpenSeesStructure(LongSpanExample.bridge(1), 1);
        Optional<OpenSeesStructure.Timing> loadCase = program.loadCase();
        Assumptions.assumeTrue(
                loadCase.isPresent() || System.getenv("CABLE_REQUIRE_PROGRAMS") != null,
                "OpenSees is not on the PATH.");

        assertThat(loadCase.orElseThrow().error()).isLessThan(1e-3);
        assertThat(program.modes().orElseThrow().error()).isLessThan(1e-3);
    }
}
