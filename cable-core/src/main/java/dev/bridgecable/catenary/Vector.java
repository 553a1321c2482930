package dev.bridgecable.catenary;

/** A direction or a chord in the host's axes. */
record Vector(double x, double y, double z) {
    static final Vector UP = new Vector(0, 0, 1);

    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    Vector over(double divisor) {
        return new Vector(x / divisor, y / divisor, z / divisor);
    }

    /** Returns a unit vector square to this unit vector; for {@link #UP}, +x. */
    Vector anySquare() {
        Vector square = (Math.abs(y) < 0.5 ? new Vector(0, 1, 0) : new Vector(1, 0, 0)).cross(this);
        return square.over(square.length());
    }

    double part(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
