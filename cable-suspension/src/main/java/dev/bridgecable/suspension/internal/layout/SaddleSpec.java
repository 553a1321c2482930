package dev.bridgecable.suspension.internal.layout;

import org.jspecify.annotations.Nullable;

/**
 * A saddle and its tower, as designed. An anchor is a fixed point saddle on a rigid tower.
 *
 * @param sinking the tower top's vertical movement for each unit of force
 * @param leaning its horizontal movement for each unit of force, if it is a spring
 * @param column the tower, if it is a member
 */
public record SaddleSpec(
        Type type,
        Duty duty,
        double radius,
        double slope,
        double cos,
        double sin,
        double pivotDistance,
        double sinking,
        double leaning,
        @Nullable Column column) {
    public static final SaddleSpec ANCHOR = of(Type.FIXED, Duty.CARRY, 0, 0, 0, 0, 0);

    /** How a saddle may move while the bridge is built. */
    public enum Type {
        SLIDING,
        ROCKER,
        FIXED
    }

    /** What it does to the cable. */
    public enum Duty {
        CARRY,
        /** It carries the cable, on a tower that is pulled until the free cable balances. */
        PULL_BACK,
        HOLD_DOWN
    }

    public static SaddleSpec of(
            Type type, Duty duty, double radius, double slope, double pivotDistance, double sinking, double leaning) {
        return new SaddleSpec(
                type, duty, radius, slope, Math.cos(slope), Math.sin(slope), pivotDistance, sinking, leaning, null);
    }

    public boolean isRocker() {
        return type == Type.ROCKER;
    }

    public boolean isPulledBack() {
        return duty == Duty.PULL_BACK;
    }

    public boolean holdsDown() {
        return duty == Duty.HOLD_DOWN;
    }

    /** Returns where a rocker's pivot lies from the IP: on the normal to the saddle's plane. */
    public double pivotX() {
        return pivotDistance * sin;
    }

    public double pivotZ() {
        return -pivotDistance * cos;
    }

    public SaddleSpec asPoint() {
        return new SaddleSpec(type, duty, 0, slope, cos, sin, pivotDistance, sinking, leaning, column);
    }

    public boolean leans() {
        return leaning > 0 || column != null;
    }

    public SaddleSpec on(Column member) {
        return new SaddleSpec(type, duty, radius, slope, cos, sin, pivotDistance, sinking, 0, member);
    }

    /** Returns it on a tower that will carry this much in the finished state. */
    public SaddleSpec under(double load) {
        return column == null ? this : on(column.upTo(load));
    }

    public SaddleSpec onRigidTower() {
        return new SaddleSpec(type, duty, radius, slope, cos, sin, pivotDistance, 0, 0, null);
    }

    /** Returns it free to move on a tower that does not lean. A fixed one slides, as its tower does while it is pulled back. */
    public SaddleSpec freeOnPlumbTower() {
        return new SaddleSpec(
                isRocker() ? type : Type.SLIDING, duty, radius, slope, cos, sin, pivotDistance, sinking, 0, null);
    }

    /** Returns a force's part along the saddle's plane. */
    public double along(double horizontal, double vertical) {
        return horizontal * cos + vertical * sin;
    }
}
