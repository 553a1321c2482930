package dev.bridgecable.tools.internal.input;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;

/**
 * Makes the refusals of files and flags. They are the library's own {@link InvalidInputException}, with the file and line
 * as its place. What cannot be read or written is an {@link java.io.UncheckedIOException}.
 */
public final class Refusal {
    private Refusal() {}

    /** For what has no place in a file, such as a flag. */
    public static InvalidInputException badInput(String message) {
        return at("", message);
    }

    /** Takes the file, with any line or row. */
    public static InvalidInputException at(String place, String message) {
        return Diagnostic.of("{}", message).in(place).invalid();
    }

    /** For input that is within the limits, but too large for the memory that Java was given. */
    public static InvalidInputException outOfMemory(String file) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return at(
                file,
                "this needs more than the " + megabytes + " MB of memory that Java was given."
                        + " Give it more, as with JAVA_OPTS=-Xmx" + (megabytes / 256 + 2) + "g.");
    }

    /** Quotes users' text in a message: on one line, and not too long. */
    public static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    /** Returns users' text as {@link #quote} shows it, without the quotes. */
    public static String shorten(String text) {
        return printable(text, 60);
    }

    /** Returns a library's message, which may hold users' text, fit for a terminal. */
    public static String printable(String message) {
        return printable(message, 200);
    }

    private static String printable(String text, int longest) {
        String shown = text.length() > longest ? text.substring(0, longest) + "..." : text;
        return shown.replaceAll("\\p{Cc}", " ");
    }
}
