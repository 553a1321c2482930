package dev.bridgecable.selfanchored;

import dev.bridgecable.report.Result;
import dev.bridgecable.selfanchored.internal.erection.FreeCableReading;
import dev.bridgecable.structure.CableSetOut;
import dev.bridgecable.structure.StagedState;

/**
 * The bare cables on free saddles, over the bare girder on a prop at every hanger. Girder and towers are then longer than
 * in the finished bridge, and a spatial cable hangs in vertical planes. Immutable. Methods may be added.
 */
public sealed interface FreeCable extends Result permits FreeCableReading {
    /** Returns it as a stage, with the saddles' offsets and the clamps' places. */
    StagedState stage();

    /** Returns the levels to sag to, the clamps' marks and the hangers' cutting list; by default at its own temperature. */
    CableSetOut setOut();

    /** Returns the same, with the set-out at these changes from the design temperature: from 1 to 200 of them. */
    FreeCable withTemperatures(double... changes);

    /** Returns the same, with the set-out of one more strand, at an offset above the centreline [length]. */
    FreeCable withStrand(String name, double offset);

    /** Says how the shop measures hangers: under a proof load [force], at a change from the design temperature. */
    FreeCable withShop(double proofLoad, double temperatureChange);
}
