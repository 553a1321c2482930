package dev.bridgecable.tools.internal.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * The command's three streams, so that tests can run it in their own process.
 *
 * @param interactive whether a person is watching, and so wants a progress bar
 */
public record Console(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    void note(String note) {
        err.println("Note: " + note);
    }
}
