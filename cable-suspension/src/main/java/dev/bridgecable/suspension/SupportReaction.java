package dev.bridgecable.suspension;

import dev.bridgecable.model.Numbers;

/** The force with which one support, anchor or saddle, holds the cable in one state. Immutable. */
public final class SupportReaction {
    private final String name;
    private final double horizontal;
    private final double vertical;

    SupportReaction(String name, double horizontal, double vertical) {
        this.name = name;
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    /** Returns its support's name. */
    public String name() {
        return name;
    }

    /** Returns its part toward +x [force]. */
    public double horizontal() {
        return horizontal;
    }

    /** Returns its upward part, with the weight of the cable on the saddle [force]; negative where it holds down. */
    public double vertical() {
        return vertical;
    }

    @Override
    public String toString() {
        return name + " holds the cable with " + Numbers.significant(horizontal, 7) + " toward +x and "
                + Numbers.significant(vertical, 7) + " upward";
    }
}
