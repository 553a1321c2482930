package dev.bridgecable.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.tools.ModelFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SuspensionExamplesTest {
    @Test
    void daisFiguresAreMet() {
        assertThat(DaiExample.figures()).hasSize(14).allSatisfy(figure -> {
            double tolerance =
                    figure.name().endsWith("kN") ? 0.2 : figure.name().endsWith("deg") ? 0.001 : 0.0006;
            assertThat(figure.ours()).as(figure.name()).isCloseTo(figure.paper(), within(tolerance));
        });
    }

    @Test
    void dongsFiguresAreMetUnlessMarked() {
        assertThat(DongExample.figures())
                .hasSize(15)
                .filteredOn(figure -> figure.standing() != Figure.Standing.NOT_MATCHED)
                .isNotEmpty()
                .allSatisfy(figure ->
                        assertThat(figure.ours()).as(figure.name()).isCloseTo(figure.paper(), within(0.0015)));
    }

    @Test
    void theProgramsAndTheModelFilesAreTheSameBridges() {
        assertThat(offset(DaiExample.bridge().build().solve()))
                .isCloseTo(offset(fromFile("dai-2023.yaml")), within(1e-12));
        assertThat(DongExample.bridge().solve().freeCable().spans().get(0).midSpanZ())
                .isCloseTo(fromFile("dong-2020.yaml").freeCable().spans().get(0).midSpanZ(), within(1e-12));
    }

    private static double offset(SuspensionResult result) {
        return result.freeCable().saddle("T2").offset();
    }

    private static SuspensionResult fromFile(String name) {
        return ModelFile.read(Path.of("models", name)).solve().result(SuspensionResult.class);
    }
}
