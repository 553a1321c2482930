package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bridgecable.tools.internal.output.SafeFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    @TempDir
    Path folder;

    @Test
    void makesTheFolderAndReplacesAnEarlierFile() {
        Path file = folder.resolve("a/b/out.txt");

        SafeFiles.write(file, List.of(), out -> out.write("first"));
        SafeFiles.write(file, List.of(), out -> out.write("second"));

        assertThat(file).hasContent("second");
        assertThat(file.getParent().toFile().list()).containsExactly("out.txt");
    }

    @Test
    void aFailureInTheSecondFileLeavesBothAsTheyWere() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        Path second = Files.writeString(folder.resolve("second"), "old");

        Map<Path, SafeFiles.Bytes> contents = new LinkedHashMap<>();
        contents.put(first, SafeFiles.utf8(out -> out.write("new")));
        contents.put(second, out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        });

        assertThatThrownBy(() -> SafeFiles.write(contents, List.of()))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage(second + ": it cannot be written: No space left on device. No file was changed.");
        assertThat(first).hasContent("old");
        assertThat(second).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "second");
    }

    @Test
    void theInputIsNeverOverwrittenUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("model.yaml"), "model");
        Path link = Files.createLink(folder.resolve("other"), input);

        for (Path name : List.of(input, folder.resolve("./model.yaml"), folder.resolve("new/../model.yaml"), link)) {
            assertThatThrownBy(() -> SafeFiles.write(name, List.of(input), out -> out.write("result")))
                    .hasMessageContaining("never overwritten");
        }
        assertThat(input).hasContent("model");
    }

    @Test
    void aFolderInAFilesPlaceAndTheReverseAreNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");

        assertThatThrownBy(() -> SafeFiles.write(folder, List.of(), out -> {}))
                .hasMessageContaining("this is a folder");
        assertThatThrownBy(() -> SafeFiles.write(file.resolve("out"), List.of(), out -> {}))
                .hasMessageContaining("is a file, not a folder");
    }
}
