package dev.bridgecable.suspension.internal.layout;

import dev.bridgecable.model.Point;

/** An anchor or a saddle, at its finished intersection point (IP). */
public record Support(String name, double x, double y, double z, SaddleSpec saddle) {
    public Point point() {
        return new Point(x, y, z);
    }
}
