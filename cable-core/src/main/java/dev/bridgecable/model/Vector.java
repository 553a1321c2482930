package dev.bridgecable.model;

/** A movement, a lever, a force or a moment, along the bridge's axes. */
public record Vector(double x, double y, double z) {
    public static final Vector ZERO = new Vector(0, 0, 0);
    public static final Vector X = new Vector(1, 0, 0);
    public static final Vector Y = new Vector(0, 1, 0);
    public static final Vector Z = new Vector(0, 0, 1);

    /** Taken once, the difference frees an element from large chainages. */
    public static Vector between(Point start, Point end) {
        return new Vector(end.x() - start.x(), end.y() - start.y(), end.z() - start.z());
    }

    public static Vector down(double weight) {
        return new Vector(0, 0, -weight);
    }

    public static Vector unit(int axis) {
        return axis == 0 ? X : axis == 1 ? Y : Z;
    }

    /** Reads three neighbours of an array. */
    public static Vector at(double[] values, int first) {
        return new Vector(values[first], values[first + 1], values[first + 2]);
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vector with(int axis, double value) {
        return new Vector(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector plus(double factor, Vector other) {
        return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    public Vector over(double divisor) {
        return new Vector(x / divisor, y / divisor, z / divisor);
    }

    /** Returns a unit vector square to this unit vector; for {@link #Z}, +x. */
    public Vector anySquare() {
        Vector square = (Math.abs(y) < 0.5 ? Y : X).cross(this);
        return square.over(square.length());
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Returns the sum of the parts' sizes, a cheap bound on the length. */
    public double size() {
        return Math.abs(x) + Math.abs(y) + Math.abs(z);
    }

    public Vector direction() {
        return times(1 / length());
    }

    /** Returns the image about y = 0. */
    public Vector mirrored() {
        return new Vector(x, -y, z);
    }

    public Point from(Point origin) {
        return new Point(origin.x() + x, origin.y() + y, origin.z() + z);
    }

    /** Adds a multiple of this to three neighbours of an array. */
    public void addTo(double[] values, int first, double factor) {
        values[first] += factor * x;
        values[first + 1] += factor * y;
        values[first + 2] += factor * z;
    }

    /** Returns it turned about z, from +x toward +y [radians]. */
    public Vector turned(double angle) {
        if (angle == 0) {
            return this;
        }
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Vector(x * cos - y * sin, x * sin + y * cos, z);
    }

    /** Returns it as a point's movement. */
    public Displacement displacement() {
        return new Displacement(x, y, z);
    }
}
