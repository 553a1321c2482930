package dev.bridgecable.tools.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.bridgecable.tools.Cable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzers' seeds and all that they have found, from {@code resources/fuzz/READER}. */
class KeptInputsTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Cable.ROOT.resolve("cable-tools/src/test/resources/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void onlyOurOwnErrorsComeOut(Path input) throws IOException {
        byte[] bytes = Files.readAllBytes(input);

        assertThatCode(() -> {
                    switch (input.getParent().getFileName().toString()) {
                        case "Model" -> ModelFuzzer.fuzzerTestOneInput(bytes);
                        case "Table" -> TableFuzzer.fuzzerTestOneInput(bytes);
                        case "Record" -> RecordFuzzer.fuzzerTestOneInput(bytes);
                        default -> QuantityFuzzer.fuzzerTestOneInput(bytes);
                    }
                })
                .doesNotThrowAnyException();
    }
}
