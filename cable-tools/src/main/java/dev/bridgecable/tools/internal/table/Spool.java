package dev.bridgecable.tools.internal.table;

import dev.bridgecable.tools.internal.input.Encodings;
import dev.bridgecable.tools.internal.input.Scratch;
import dev.bridgecable.tools.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Lets a table be read several times without holding a large one in memory: a long pipe goes to a scratch file. */
final class Spool implements Encodings.Bytes, AutoCloseable {
    private static final int IN_MEMORY = 4 << 20;

    private final Source source;
    private byte[] bytes = new byte[0];
    private @Nullable Path file;
    private boolean scratch;

    Spool(Source source) {
        this.source = source;
    }

    void fill() throws IOException {
        Path path = source.path();
        if (path != null && Files.isRegularFile(path)) {
            file = path;
            checkSize(Files.size(path));
            return;
        }
        try (InputStream in = path == null ? source.standardInput() : Files.newInputStream(path)) {
            bytes = in.readNBytes(IN_MEMORY);
            if (bytes.length == IN_MEMORY) {
                try (OutputStream out = Files.newOutputStream(file(), StandardOpenOption.APPEND)) {
                    long size = IN_MEMORY;
                    for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
                        size += count;
                        checkSize(size);
                        out.write(bytes, 0, count);
                    }
                }
            }
        }
    }

    Path file() throws IOException {
        if (file == null) {
            file = Scratch.createTemporary(".table");
            scratch = true;
            Files.write(file, bytes, StandardOpenOption.WRITE);
        }
        return file;
    }

    @Override
    public InputStream open() throws IOException {
        return file == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(file);
    }

    @Override
    public void close() {
        if (scratch && file != null) {
            Scratch.remove(file);
        }
    }

    private void checkSize(long size) {
        if (size > (long) TableFile.MEGABYTES << 20) {
            throw source.tooLarge(TableFile.MEGABYTES);
        }
    }
}
