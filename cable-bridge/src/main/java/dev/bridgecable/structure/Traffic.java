package dev.bridgecable.structure;

import dev.bridgecable.model.Require;
import java.util.List;
import java.util.Objects;

/**
 * The loads of one envelope, which is their sum with each at its own worst.
 *
 * @param y where those stand that have no carriageways [length]; off the axis they add a torque about x
 */
public record Traffic(String name, double y, List<MovingLoad> loads) {
    private static final int MOST_LOADS = 100;

    /** Refuses no loads, or over 100. */
    public Traffic {
        Objects.requireNonNull(name, "name");
        Require.finite("y", y);
        Require.between("loads", loads.size(), 1, MOST_LOADS);
        loads = List.copyOf(loads);
    }

    /** Returns some loads on the girder's axis. */
    public static Traffic of(String name, MovingLoad... loads) {
        return new Traffic(name, 0, List.of(loads));
    }
}
