package dev.bridgecable.structure;

import dev.bridgecable.internal.service.Subject;
import dev.bridgecable.internal.service.Subject.Kind;

/**
 * One result at one place of a whole bridge: what an influence line or an extreme is of. Signs are those of {@link
 * LoadedState}, and cables are on the +y side. Spans and hangers count from 1, as in the tables. Immutable.
 */
public sealed interface Measure permits Subject {
    /** Returns the girder's sagging moment [force · length], cut just right of any x; at its right end, just left. */
    static Measure moment(double x) {
        return Subject.at(Kind.MOMENT, x);
    }

    /** Returns the moment cut just left of any x. It jumps at a joint with a tower, and at an anchorage off the axis. */
    static Measure momentLeftOf(double x) {
        return Subject.at(Kind.MOMENT, x).on(true);
    }

    /** Returns the girder's shear [force], cut just right of any x; at its right end, just left. */
    static Measure shear(double x) {
        return Subject.at(Kind.SHEAR, x);
    }

    /** Returns the shear cut just left of any x; at the girder's left end, just right. */
    static Measure shearLeftOf(double x) {
        return Subject.at(Kind.SHEAR, x).on(true);
    }

    /** Returns the girder's movement [length] at any x, positive down, as in deflection theory. */
    static Measure deflection(double x) {
        return Subject.at(Kind.DEFLECTION, x);
    }

    /** Returns the same, positive up. */
    static Measure dz(double x) {
        return Subject.at(Kind.DZ, x);
    }

    /** Returns the girder's movement along x [length], at a station. */
    static Measure dx(double x) {
        return Subject.at(Kind.DX, x);
    }

    /** Returns the girder's turn about y [radians], at a station. */
    static Measure pitch(double x) {
        return Subject.at(Kind.PITCH, x);
    }

    /** Returns the girder's turn about x [radians], at a station. */
    static Measure twist(double x) {
        return Subject.at(Kind.TWIST, x);
    }

    /** Returns a bearing's upward force on the girder [force]. */
    static Measure reaction(String bearing) {
        return Subject.named(Kind.REACTION, bearing);
    }

    /** Returns the movement of a tower member's top along x [length]. */
    static Measure towerDx(String tower) {
        return Subject.named(Kind.TOWER_DX, tower);
    }

    /** Returns the moment on a tower member's base [force · length]. */
    static Measure baseMoment(String tower) {
        return Subject.named(Kind.BASE_MOMENT, tower);
    }

    /** Returns the horizontal force of both main cables in the longest span [force], as in deflection theory. */
    static Measure horizontalForce() {
        return Subject.named(Kind.BOTH_CABLES, "");
    }

    /** Returns one cable's force along x in a span's first segment [force]. */
    static Measure horizontalForce(int span) {
        return Subject.inRow(Kind.HORIZONTAL_FORCE, span, 1);
    }

    /** Returns a hanger's tension at its clamp [force]. */
    static Measure hanger(int span, int number) {
        return Subject.inRow(Kind.HANGER, span, number);
    }

    /** Returns the tension at the tower [force] of the stay with a name such as {@code B3}. */
    static Measure stay(String name) {
        return Subject.named(Kind.STAY, name);
    }

    /** Returns the same result in a cable's, a hanger's or a stay's twin at -y, or its own if it has none. Others are refused. */
    Measure opposite();
}
