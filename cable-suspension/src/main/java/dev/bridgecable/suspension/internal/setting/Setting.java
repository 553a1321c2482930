package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import java.util.Arrays;
import java.util.List;

/**
 * What is hung: cables of known length on saddles that are locked or free. Seat i is at the left of cable i, and the
 * two end seats never move. Nobody changes the arrays.
 */
public final class Setting {
    /** In place of a lock. */
    public static final double FREE = Double.NaN;

    public final SpanCable[] cables;

    /** Each seat before its saddle or tower has moved. */
    public final Seat[] seats;

    /** Each seat's locked offset or rotation, or {@link #FREE}. */
    public final double[] locks;

    public Setting(SpanCable[] cables, Seat[] seats, double[] locks) {
        this.cables = cables;
        this.seats = seats;
        this.locks = locks;
    }

    /** Returns cables on saddles that are all free, but for the fixed ones. */
    public static Setting unlocked(SpanCable[] cables, Seat[] seats) {
        double[] locks = new double[seats.length];
        Arrays.setAll(locks, i -> seats[i].saddle().type() == SaddleSpec.Type.FIXED ? 0 : FREE);
        return new Setting(cables, seats, locks);
    }

    public Setting with(SpanCable[] others) {
        return new Setting(others, seats, locks);
    }

    public Setting withLocks(double[] others) {
        return new Setting(cables, seats, others);
    }

    public boolean isLocked(int seat) {
        return !Double.isNaN(locks[seat]);
    }

    /** Returns whether a seat is an inner one, on a tower that is a member. */
    boolean bends(int seat) {
        return seat > 0 && seat < cables.length && seats[seat].saddle().column() != null;
    }

    /** Returns it with each member, and each rocker's tower, kept plumb under its free saddle, as its last jacking leaves it. */
    public Setting plumb() {
        Seat[] upright = new Seat[seats.length];
        Arrays.setAll(
                upright,
                i -> isFreeRocker(i) || (bends(i) && !isLocked(i))
                        ? seats[i].with(seats[i].saddle().freeOnPlumbTower(), 0)
                        : seats[i]);
        return new Setting(cables, upright, locks);
    }

    boolean isFreeRocker(int seat) {
        return seats[seat].saddle().isRocker() && !isLocked(seat);
    }

    /**
     * Returns the bounds on a free rocker's rotation [radians], to be tried in turn. A rocker can also balance lying on
     * its side, with a slack span; the upright balance is the one that the bridge reaches.
     */
    List<Double> rotationBounds() {
        for (int seat = 0; seat < seats.length; seat++) {
            if (isFreeRocker(seat)) {
                return List.of(0.1, 0.25, 0.5, Math.PI / 4);
            }
        }
        return List.of(0.0);
    }

    /** Returns the catenaries that one evaluation hangs. */
    public int runCount() {
        int runs = 0;
        for (SpanCable cable : cables) {
            runs += cable.runLengths.length;
        }
        return runs;
    }

    public int spanCount() {
        return cables.length;
    }
}
