package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import java.util.List;

/**
 * One erection stage with all that earlier stages left in force.
 *
 * @param index counted from 0
 */
public record StagePlan(int index, String name, Setting setting, List<NodeShares> shares) {
    public Place place() {
        return place(index, name);
    }

    public static Place place(int index, String name) {
        return new Place("stage " + (index + 1) + " (" + name + ")", "stages[" + index + "]");
    }

    public StagePlan with(Setting other) {
        return new StagePlan(index, name, other, shares);
    }

    public StagePlan withLocks(double[] locks) {
        return with(setting.withLocks(locks));
    }

    public HungCable solve(HungCable from) {
        try {
            return SettingSolver.solve(setting, from);
        } catch (NoSolutionException e) {
            // The line to look at is the stage's, not that of the span or saddle inside the message.
            Diagnostic placed = Diagnostic.of("{}", e.diagnostic())
                    .about(e.diagnostic().quantity())
                    .at(place());
            throw new NoSolutionException(placed, e.history().orElse(null));
        }
    }
}
