package dev.bridgecable.structure;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;

/** A roadway between two edges across the deck, by their y [length]. A code divides it into lanes. */
public record Carriageway(double from, double to) {
    /** Refuses edges that are not finite, or in the wrong order. */
    public Carriageway {
        if (!(Require.finite("to", to) > Require.finite("from", from))) {
            throw Diagnostic.of(
                            "to = {} is not beyond from = {}. Give the edge toward -y first.",
                            Amount.length(to),
                            Amount.length(from))
                    .about("to", to)
                    .invalid();
        }
    }

    /** Returns the distance between its edges [length]. */
    public double width() {
        return to - from;
    }
}
