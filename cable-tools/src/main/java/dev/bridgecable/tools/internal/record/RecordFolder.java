package dev.bridgecable.tools.internal.record;

import dev.bridgecable.stayed.Spectrum;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.table.TableFile;
import dev.bridgecable.tools.internal.table.TableOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The folder from which a sheet may name records. A sheet can come from anyone, so no path or link leads out of it. */
public final class RecordFolder {
    private final @Nullable Path folder;
    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    /** Takes null for a sheet that has no folder, and so may name no record. */
    public RecordFolder(@Nullable Path folder) {
        this.folder = folder;
    }

    /** Returns the real paths of the records that were read. */
    public Set<Path> files() {
        return Set.copyOf(files);
    }

    /** Reads a record by the path that the sheet gives. Any thread may call it. */
    public Spectrum read(String typed, RecordOptions options) {
        String name = Refusal.printable(typed);
        if (folder == null) {
            throw Refusal.at(name, "a sheet from standard input has no folder to find it in. Give --records DIR.");
        }
        try {
            Path root = folder.toRealPath();
            Path named = root.resolve(typed.replace('\\', '/')).normalize();
            Path real = named.startsWith(root) ? named.toRealPath() : named;
            if (!real.startsWith(root)) {
                throw Refusal.at(
                        name,
                        "it lies outside the sheet's folder. Move it there, or give its folder as --records DIR.");
            }
            if (!Files.isRegularFile(real)) {
                throw Refusal.at(name, "this is not a file.");
            }
            files.add(real);
            try (TableFile file = new TableFile(
                    new Source(name, real, InputStream.nullInputStream()), TableOptions.NONE, note -> {})) {
                return RecordFile.read(file, options);
            }
        } catch (InvalidPathException e) {
            throw Refusal.at(name, "this cannot be a file's name here.");
        } catch (IOException e) {
            throw new Source(name, null, InputStream.nullInputStream()).unreadable(e);
        }
    }
}
