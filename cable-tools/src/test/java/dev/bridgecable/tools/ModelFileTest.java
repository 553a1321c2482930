package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.report.Result;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
    private static final Path WANG = Cable.model("wang-2010.yaml");

    @TempDir
    Path folder;

    @Test
    void givesWhatTheCommandGives() {
        SolvedModel solved = ModelFile.read(WANG).solve();
        Cable run = Cable.run("solve", WANG, "--json", "--out", folder.resolve("command"));

        List<Path> files = solved.writeReport(folder.resolve("facade"));

        assertThat(solved.toJson()).isEqualTo(run.out());
        assertThat(folder.resolve("command/results.json"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(run.out());
        assertThat(files.get(0)).content(StandardCharsets.UTF_8).isEqualTo(solved.toHtml());
        assertThat(files.stream().map(file -> file.getFileName().toString()))
                .containsExactlyInAnyOrder(folder.resolve("command").toFile().list());
        assertThat(solved.toString()).contains("Wang 2010 (self-anchored)", "kN");
    }

    @Test
    void anOptionActsAsItsFlagAndLeavesTheOriginalAlone() {
        ModelFile model = ModelFile.read(WANG);

        String steffensen = model.withOption("solver", "steffensen")
                .withOption("compare", "false")
                .solve()
                .toJson();

        assertThat(steffensen)
                .isEqualTo(Cable.run("solve", WANG, "--json", "--solver", "steffensen")
                        .out())
                .isNotEqualTo(model.solve().toJson());
        assertThatThrownBy(() -> model.withOption("colour", "red").solve()).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> model.withOption("compare", "no")).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void theResultComesAsItsOwnClassOnly() {
        SolvedModel solved = ModelFile.read(WANG).solve();
        abstract class Other implements Result {}

        assertThat(solved.result(SelfAnchoredResult.class)).isSameAs(solved.result());
        assertThatThrownBy(() -> solved.result(Other.class))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("SelfAnchoredResult");
    }

    @Test
    void badInputKeepsItsLineAndItsData() throws IOException {
        ModelFile model = ModelFile.of(Files.readString(WANG).replace("area: 0.0156", "area: -2"));

        InvalidInputException error = catchThrowableOfType(InvalidInputException.class, model::solve);

        assertThat(error).hasMessageMatching("model text, line \\d+: area must be .*-2 m².*");
        assertThat(error.diagnostic().quantity()).isEqualTo("area");
        assertThat(error.diagnostic().value()).hasValue(-2);
    }

    @Test
    void aBridgeWithNoEquilibriumIsNotBadInput() throws IOException {
        ModelFile model = ModelFile.of(Files.readString(WANG).replace("sag: 60", "sag: 80"));

        assertThatThrownBy(model::solve)
                .isInstanceOf(NoSolutionException.class)
                .hasMessageStartingWith("model text, line ");
    }

    @Test
    void filesThatCannotBeReadOrWrittenAreInputOutputErrors() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");

        assertThatThrownBy(() -> ModelFile.read(folder.resolve("none.yaml")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageEndingWith("none.yaml: there is no such file.");
        assertThatThrownBy(() -> ModelFile.read(WANG).solve().writeReport(file))
                .isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void aModelNamedLikeAnOutputIsLeftAloneAndNothingIsWritten() throws IOException {
        Path model = Files.copy(WANG, folder.resolve("results.json"));

        Cable run = Cable.run("solve", model, "--out", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(model).hasSameBinaryContentAs(WANG);
        assertThat(folder.toFile().list()).containsExactly("results.json");
    }

    @Test
    void threadsShareOneModel() {
        ModelFile model = ModelFile.read(WANG);

        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(i -> model.solve().toHtml())
                        .distinct()
                        .count())
                .isOne();
    }
}
