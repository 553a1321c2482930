package dev.bridgecable.internal.staging;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.model.Require;
import dev.bridgecable.structure.ErectionStage;

/** The one {@link ErectionStage.RopeSetting}. */
public record RopeOrder(By by, double value) implements ErectionStage.RopeSetting {
    public static final RopeOrder HOME = new RopeOrder(By.EXTENSION, 0);

    /** What the value is. */
    public enum By {
        EXTENSION,
        TENSION,
        REMOVAL
    }

    public RopeOrder {
        if (by == By.TENSION) {
            Require.positive("tension", value, FORCE);
        } else {
            Require.finite("extension", value);
        }
    }
}
