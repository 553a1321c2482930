package dev.bridgecable.export;

import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.element.Bar;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.model.Vector;

/**
 * The straight bar that stands for a catenary or a truss. With its two node loads it pulls on its nodes exactly as the
 * catenary does.
 *
 * @param tension {@code H √(1+s²)} for a chord of slope s; in a vertical bar, the mean V [force]
 * @param weightAtStart {@code Hs - V0}, downward [force]
 * @param weightAtEnd {@code V1 - Hs}, downward [force]
 */
record Truss(Member member, Vector chord, double tension, double weightAtStart, double weightAtEnd) {
    /** A chord that leans less than this is vertical, and its H/span is not to be trusted. */
    private static final double PLUMB = 1e-9;

    static Truss of(Member member) {
        if (member.element() instanceof Bar bar) {
            return new Truss(member, bar.chord(), bar.stretch().tension(), 0, 0);
        }
        Cable cable = (Cable) member.element();
        Vector chord = cable.chord();
        double span = Math.hypot(chord.x(), chord.y());
        CatenaryShape shape = cable.catenary().between(span, chord.z());
        double pullPerLength = span > PLUMB * chord.length()
                ? shape.horizontalForce() / span
                : (shape.verticalForceStart() + shape.verticalForceEnd()) / (2 * chord.z());
        double vertical = pullPerLength * chord.z();
        return new Truss(
                member,
                chord,
                pullPerLength * chord.length(),
                vertical - shape.verticalForceStart(),
                shape.verticalForceEnd() - vertical);
    }

    /** The same, but a catenary that is longer than its chord keeps its length: its tension is negative. */
    static Truss straightened(Member member) {
        if (member.element() instanceof Cable cable && cable.chord().length() <= cable.length()) {
            double tension = cable.catenary().axialStiffness() * (cable.chord().length() / cable.length() - 1);
            return new Truss(member, cable.chord(), tension, cable.weight() / 2, cable.weight() / 2);
        }
        return of(member);
    }

    /** Returns the mean tension of a beam, or that of the bar that stands for any other member [force]. */
    static double tensionOf(Member member) {
        return member.element() instanceof Beam beam
                ? beam.law().stretch().tension()
                : of(member).tension();
    }

    double axialStiffness() {
        return member.element() instanceof Cable cable
                ? cable.catenary().axialStiffness()
                : member.material().axialStiffness();
    }

    /** Returns {@code c/(1 + N/EA)} [length], which is not the catenary's: a bar has no sag. */
    double unstressedLength() {
        return chord.length() / (1 + tension / axialStiffness());
    }
}
