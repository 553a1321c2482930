package dev.bridgecable.internal.deadload;

/**
 * A force and a couple in the x-z plane, for the whole width of the bridge.
 *
 * @param moment turning +x toward +z: anticlockwise in the elevation, and so left-handed about y
 */
public record PlaneLoad(double fx, double fz, double moment) {
    public static final PlaneLoad ZERO = new PlaneLoad(0, 0, 0);

    /** Returns this load as a node feels it, when it acts on the end of a rigid arm from that node. */
    public PlaneLoad onArm(double armX, double armZ) {
        return new PlaneLoad(fx, fz, moment + armX * fz - armZ * fx);
    }

    /** Returns {@code this + factor × other}. */
    public PlaneLoad plus(double factor, PlaneLoad other) {
        return new PlaneLoad(fx + factor * other.fx, fz + factor * other.fz, moment + factor * other.moment);
    }

    PlaneLoad opposite() {
        return ZERO.plus(-1, this);
    }
}
