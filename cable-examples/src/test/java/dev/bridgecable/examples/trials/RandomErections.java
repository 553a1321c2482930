package dev.bridgecable.examples.trials;

import java.util.List;

/** Runs seeded random stages and plans, 500 of each kind unless an argument gives the count. */
public final class RandomErections {
    private RandomErections() {}

    public static void main(String[] arguments) {
        RandomBridges.run(
                List.of(new StagesTrial(), new CantileverTrial(), new TensioningTrial()),
                arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500);
    }
}
