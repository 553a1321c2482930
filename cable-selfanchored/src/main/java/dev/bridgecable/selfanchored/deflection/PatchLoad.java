package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;

/**
 * A uniform load on a length of the girder.
 *
 * @param from its left end [length]
 * @param to its right end [length]
 * @param load its intensity [force/length], positive down
 */
public record PatchLoad(double from, double to, double load) {
    /** Refuses a value that is not finite, and ends in the wrong order. */
    public PatchLoad {
        Require.finite("load", load);
        if (Require.finite("from", from) >= Require.finite("to", to)) {
            throw Diagnostic.of(
                            "a patch runs from left to right, but from is {} and to is {}.",
                            Amount.length(from),
                            Amount.length(to))
                    .about("to", to)
                    .invalid();
        }
    }
}
