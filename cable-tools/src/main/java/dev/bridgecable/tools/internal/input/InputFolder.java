package dev.bridgecable.tools.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * The folder from which a model or a sheet may name further files. Either can come from anyone, so no path or link leads
 * out of it. Any thread may use it.
 */
public final class InputFolder {
    private final @Nullable Path folder;
    private final String owner;
    private final String flag;
    private final Map<Path, Source> opened = new ConcurrentSkipListMap<>();

    /**
     * Takes the given folder, or else the input's own. An input that is no file has none, and so may name no file.
     *
     * @param owner what the input is, for messages
     * @param flag the one that gives a folder
     */
    public InputFolder(Source input, @Nullable Path given, String owner, String flag) {
        Path file = input.path();
        folder = given != null || file == null || !Files.isRegularFile(file)
                ? given
                : file.toAbsolutePath().getParent();
        this.owner = owner;
        this.flag = flag;
    }

    /** Returns the files that were opened, each under its path from the folder. */
    public List<Source> opened() {
        return List.copyOf(opened.values());
    }

    /** Returns a file by the path that the input gives. */
    public Source open(String typed) {
        String name = Refusal.printable(typed);
        if (folder == null) {
            throw Refusal.at(
                    name,
                    "a " + owner + " that was not read from a file has no folder to find it in. Give " + flag
                            + " DIR.");
        }
        if (!Files.isDirectory(folder)) {
            throw Refusal.at(folder.toString(), "there is no such folder.");
        }
        try {
            Path root = folder.toRealPath();
            Path named = root.resolve(typed.replace('\\', '/')).normalize();
            Path real = named.startsWith(root) ? named.toRealPath() : named;
            if (!real.startsWith(root)) {
                throw Refusal.at(
                        name,
                        "it lies outside the " + owner + "'s folder. Move it there, or give its folder as " + flag
                                + " DIR.");
            }
            if (!Files.isRegularFile(real)) {
                throw Refusal.at(name, "this is not a file.");
            }
            String relative = root.relativize(named).toString().replace('\\', '/');
            opened.putIfAbsent(named, new Source(relative, real, InputStream.nullInputStream()));
            return new Source(name, real, InputStream.nullInputStream());
        } catch (InvalidPathException e) {
            throw Refusal.at(name, "this cannot be a file's name here.");
        } catch (IOException e) {
            throw new Source(name, null, InputStream.nullInputStream()).unreadable(e);
        }
    }
}
