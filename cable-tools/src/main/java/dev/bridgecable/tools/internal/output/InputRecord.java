package dev.bridgecable.tools.internal.output;

import dev.bridgecable.tools.internal.input.Encodings;
import dev.bridgecable.tools.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a report says of its input.
 *
 * @param name without its folders, which mean nothing to the reader
 * @param path the file that no output may replace, if there is one
 * @param lines its first lines; none for a workbook
 * @param whole whether those are all of them
 * @param files the further files that it named, each under its path from the input's folder and without lines
 * @param changes the values that were set in place of its own, as {@code PATH = VALUE}
 */
public record InputRecord(
        String name,
        @Nullable Path path,
        List<String> lines,
        boolean whole,
        String sha256,
        List<InputRecord> files,
        List<String> changes) {
    /** That of a model that a program built. */
    public static final InputRecord NONE =
            new InputRecord("a program", null, List.of(), true, "", List.of(), List.of());

    private static final int MOST_LINES = 1000;
    private static final int KEPT_BYTES = 1 << 20;

    /** Reads a source to its end, and keeps only its start. */
    public static InputRecord read(Source source) {
        try {
            return read(source, source.path() == null ? source.standardInput() : Files.newInputStream(source.path()));
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** Describes a source by a copy of its bytes. */
    public static InputRecord read(Source source, InputStream copy) {
        try (DigestInputStream in = new DigestInputStream(copy, MessageDigest.getInstance("SHA-256"))) {
            byte[] start = in.readNBytes(KEPT_BYTES);
            boolean whole = in.transferTo(OutputStream.nullOutputStream()) == 0;
            return of(
                    source,
                    start,
                    whole,
                    HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (IOException e) {
            throw source.unreadable(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** Returns this record with the hashes of further files, and with what was changed. */
    public InputRecord with(List<Source> named, List<String> set) {
        List<InputRecord> hashed = named.stream()
                .map(file -> new InputRecord(
                        file.name(), file.path(), List.of(), false, read(file).sha256, List.of(), List.of()))
                .toList();
        return new InputRecord(name, path, lines, whole, sha256, hashed, set);
    }

    /** Returns every file that no output may replace. */
    public List<Path> paths() {
        return Stream.concat(Stream.of(this), files.stream())
                .flatMap(file -> Stream.ofNullable(file.path))
                .toList();
    }

    private static InputRecord of(Source source, byte[] start, boolean whole, String sha256) {
        Path path = source.path();
        String name = path == null ? source.name() : String.valueOf(path.getFileName());
        boolean workbook = start.length > 3 && start[0] == 'P' && start[1] == 'K' && start[2] == 3;
        List<String> lines = workbook
                ? List.of()
                : text(start, whole).lines().limit(MOST_LINES + 1).toList();
        boolean all = whole && !workbook && lines.size() <= MOST_LINES;
        return new InputRecord(
                name, path, lines.stream().limit(MOST_LINES).toList(), all, sha256, List.of(), List.of());
    }

    /** A start that ends inside a character would mislead the guess of its encoding, so it is cut at a plain one. */
    private static String text(byte[] start, boolean whole) {
        int end = start.length;
        while (!whole && end > 0 && (start[end - 1] < 0 || start[end - 1] >= '0')) {
            end--;
        }
        byte[] bytes = Arrays.copyOf(start, end);
        try {
            return new String(bytes, Encodings.detect(() -> new ByteArrayInputStream(bytes))).replace("\uFEFF", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
