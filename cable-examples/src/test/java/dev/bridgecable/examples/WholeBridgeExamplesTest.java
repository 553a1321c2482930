package dev.bridgecable.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.tools.ModelFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class WholeBridgeExamplesTest {
    /** An independent model with the same assumptions, but weightless, undivided backstays [Hz]. */
    private static final double[] RECOMPUTED = {
        0.130, 0.441, 0.551, 0.590, 0.821, 1.013, 0.214, 0.281, 0.396, 0.585, 0.859, 1.186, 1.166, 2.072
    };

    /** The authors' own model misses these by up to 7.6%. */
    @Test
    void lysefjordHasItsMeasuredFrequenciesUnlessMarked() {
        List<Figure> figures = LysefjordExample.figures();

        assertThat(figures).hasSize(RECOMPUTED.length);
        for (int i = 0; i < RECOMPUTED.length; i++) {
            Figure figure = figures.get(i);
            assertThat(figure.ours()).as(figure.name()).isCloseTo(RECOMPUTED[i], withinPercentage(2));
            if (figure.standing() == Figure.Standing.PREDICTED) {
                assertThat(figure.ours()).as(figure.name()).isCloseTo(figure.paper(), withinPercentage(7.6));
            }
        }
    }

    @Test
    void theProgramsAndTheModelFilesAreTheSameBridges() {
        assertSameModes(LysefjordExample.bridge(), "lysefjord.yaml");
        assertSameModes(LongSpanExample.bridge(1), "long-span.yaml");
    }

    private static void assertSameModes(SuspensionBridge bridge, String file) {
        SuspensionResult read = ModelFile.read(Path.of("models", file)).solve().result(SuspensionResult.class);
        var ours = bridge.solve().structure().modes(22).list();
        var its = read.structure().modes(22).list();
        for (int i = 0; i < ours.size(); i++) {
            assertThat(ours.get(i).frequency()).isCloseTo(its.get(i).frequency(), withinPercentage(1e-6));
        }
    }
}
