package dev.bridgecable.stayed.internal.stay;

import dev.bridgecable.model.Point;

/**
 * Where a stay ends.
 *
 * @param distance L, in plan [length]
 * @param height h, of the tower anchorage above the deck anchorage [length]
 * @param located whether the user gave the points; if not, the deck anchorage is the origin and the tower is along +x
 */
public record Anchorages(Point deck, Point tower, double distance, double height, boolean located) {

    public static Anchorages inPlane(double distance, double height) {
        return new Anchorages(Point.ORIGIN, new Point(distance, 0, height), distance, height, false);
    }

    public static Anchorages between(Point deck, Point tower) {
        double dx = tower.x() - deck.x();
        double dy = tower.y() - deck.y();
        return new Anchorages(deck, tower, Math.sqrt(dx * dx + dy * dy), tower.z() - deck.z(), true);
    }

    public double chord() {
        return Math.sqrt(distance * distance + height * height);
    }

    /** Returns them in their plane, further apart along the chord. */
    Anchorages longerBy(double length) {
        double scale = 1 + length / chord();
        return inPlane(scale * distance, scale * height);
    }

    /** Returns the x of the unit vector in plan, from deck to tower. */
    public double alongX() {
        return (tower.x() - deck.x()) / distance;
    }

    public double alongY() {
        return (tower.y() - deck.y()) / distance;
    }
}
