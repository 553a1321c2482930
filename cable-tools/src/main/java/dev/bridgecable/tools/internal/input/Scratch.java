package dev.bridgecable.tools.internal.input;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The temporary files that exist now. Ctrl-C ends Java without running any {@code finally}, so the command removes them. */
public final class Scratch {
    private static final Set<Path> FILES = new HashSet<>();
    private static boolean ending;

    private Scratch() {}

    /** Makes an empty file, which must not exist. */
    public static synchronized Path create(Path file) throws IOException {
        checkRunning();
        FILES.add(Files.createFile(file));
        return file;
    }

    /** Makes an empty file in the system's folder for them. */
    public static synchronized Path createTemporary(String suffix) throws IOException {
        checkRunning();
        Path file = Files.createTempFile("cable", suffix);
        FILES.add(file);
        return file;
    }

    /** Removes a file, unless it has been renamed. */
    public static synchronized void remove(Path file) {
        if (FILES.remove(file) && !file.toFile().delete() && Files.exists(file)) {
            file.toFile().deleteOnExit();
        }
    }

    /** Runs work that {@link #removeAll} must not cut in two. */
    public static synchronized void atOnce(Runnable work) {
        work.run();
    }

    /** For the end of the process: no file can be made after it. */
    public static synchronized void removeAll() {
        ending = true;
        FILES.forEach(file -> file.toFile().delete());
        FILES.clear();
    }

    private static void checkRunning() throws IOException {
        if (ending) {
            throw new InterruptedIOException("the command was interrupted");
        }
    }
}
