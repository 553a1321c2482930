package dev.bridgecable.tools.internal.input;

import dev.bridgecable.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that the user named, or standard input.
 *
 * @param name as messages show it
 * @param path null for standard input
 */
public record Source(String name, @Nullable Path path, InputStream standardInput) {
    /** Takes {@code -} as standard input. */
    public static Source of(Path argument, InputStream standardInput) {
        return argument.toString().equals("-")
                ? new Source("standard input", null, standardInput)
                : new Source(argument.toString(), argument, standardInput);
    }

    public static Source of(Path file) {
        return new Source(file.toString(), file, InputStream.nullInputStream());
    }

    /** Reads it whole, or refuses it if it has more megabytes than the limit. */
    public byte[] read(int megabytes) {
        int limit = megabytes << 20;
        try (InputStream in = path == null ? standardInput : Files.newInputStream(path)) {
            boolean knownTooLarge = path != null && Files.size(path) > limit;
            byte[] bytes = knownTooLarge ? new byte[0] : in.readNBytes(limit + 1);
            if (knownTooLarge || bytes.length > limit) {
                throw tooLarge(megabytes);
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public InvalidInputException tooLarge(int megabytes) {
        return Refusal.at(name, "the file is over the limit of " + megabytes + " MB.");
    }

    public UncheckedIOException unreadable(IOException e) {
        String cause = e instanceof NoSuchFileException
                ? "there is no such file"
                : e instanceof AccessDeniedException
                        ? "you may not read this file"
                        : path != null && Files.isDirectory(path)
                                ? "this is a folder, not a file"
                                : "it cannot be read: " + e.getMessage();
        return new UncheckedIOException(name + ": " + cause + ".", e);
    }
}
