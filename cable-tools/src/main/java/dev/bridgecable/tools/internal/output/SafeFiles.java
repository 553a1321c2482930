package dev.bridgecable.tools.internal.output;

import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Scratch;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a set of files whole or not at all, and never over an input. Each is first written beside its place under
 * another name; they are renamed once all are complete.
 */
public final class SafeFiles implements AutoCloseable {
    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a file's text, which is stored as UTF-8. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    private final List<Path> inputs;
    private final Map<Path, Path> drafts = new LinkedHashMap<>();

    private SafeFiles(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Writes one text file, and makes its folder; {@code inputs} are the files that were read. */
    public static void write(Path file, List<Path> inputs, Text text) {
        write(Map.of(file, utf8(text)), inputs);
    }

    /** Writes several files. None takes its place until all are complete. */
    public static void write(Map<Path, Bytes> contents, List<Path> inputs) {
        try (SafeFiles files = new SafeFiles(inputs)) {
            contents.forEach(files::bytes);
            Scratch.atOnce(files::commit);
        }
    }

    private static void spare(Path file, Path input) {
        try {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw Refusal.at(
                        file.toString(), "this is the input, which is never overwritten. Write somewhere else.");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": it cannot be told from the input.", e);
        }
    }

    public static Bytes utf8(Text text) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            text.writeTo(writer);
            writer.flush();
        };
    }

    private void bytes(Path file, Bytes bytes) {
        try {
            Path target = target(file);
            Path draft = target.resolveSibling(
                    ".cable-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            if (drafts.putIfAbsent(target, draft) != null) {
                throw Refusal.at(file.toString(), "this is a link to another of the outputs. Remove it.");
            }
            try (OutputStream out = new BufferedOutputStream(
                    Files.newOutputStream(Scratch.create(draft), StandardOpenOption.WRITE), 1 << 16)) {
                bytes.writeTo(out);
            }
        } catch (IOException e) {
            throw unwritable(file, e, " No file was changed.");
        } catch (UncheckedIOException e) {
            throw unwritable(file, Objects.requireNonNull(e.getCause()), " No file was changed.");
        }
    }

    private void commit() {
        drafts.forEach((target, draft) -> {
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw unwritable(target, e, " If it is open in another program, close it and run again.");
            }
        });
    }

    /** Removes what was not committed. */
    @Override
    public void close() {
        drafts.values().forEach(Scratch::remove);
    }

    /** Returns the file to replace: a link is followed, so that it stays a link. */
    private Path target(Path file) throws IOException {
        // The folder comes first: until it exists, a path such as new/../model.yaml hides the file that it names.
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null) {
            makeFolder(folder);
        }
        if (!Files.exists(file)) {
            return file;
        }
        inputs.forEach(input -> spare(file, input));
        if (!Files.isRegularFile(file)) {
            String what = Files.isDirectory(file) ? "a folder" : "a device or a pipe";
            throw Refusal.at(file.toString(), "this is " + what + ", so a file cannot take its place.");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        return file.toRealPath();
    }

    private static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder) && folder.getParent() != null) {
            makeFolder(folder.getParent());
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static UncheckedIOException unwritable(Path file, IOException e, String advice) {
        String cause;
        if (e instanceof AccessDeniedException) {
            cause = "you may not write there";
        } else if (e instanceof FileAlreadyExistsException clash) {
            cause = clash.getFile() + " is a file, not a folder";
        } else if (e instanceof NoSuchFileException) {
            cause = "no file can be made in that folder";
        } else {
            cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        }
        return new UncheckedIOException(file + ": it cannot be written: " + cause + "." + advice, e);
    }

    /** Returns a text in place of writing it. */
    public static String text(Text content) {
        StringWriter text = new StringWriter();
        try {
            content.writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
