package dev.bridgecable.stayed;

import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.Piece;
import dev.bridgecable.internal.deadload.Joint;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.internal.deadload.Wrench;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * One stay of a bridge, with any twin. Its force is its tension at the tower.
 *
 * @param foot its anchorage on the deck
 * @param head that on the tower
 */
record StayTie(
        String name,
        Place place,
        Section section,
        boolean twinned,
        double given,
        Anchorage foot,
        Anchorage head,
        double leastForce)
        implements Tie {
    /** Toward the least tension that carries a stay, its end forces change without bound. It counts as slack before that. */
    private static final double TAUT = 1.2;

    /** A stress of about 400 MPa in steel. The first tangents need be no closer. */
    private static final double USUAL_STRAIN = 0.002;

    /** A point on a rigid arm from a node. Its image rides on another node where a tower has two legs. */
    record Anchorage(Point point, Vector arm, Joint joint, Joint twin) {}

    /** Returns the tension under which a stay between two points is too slack to be found. */
    static double leastForce(Section section, Point deck, Point top) {
        return Math.max(TAUT * fit(section, deck, top).leastTensionEnd(), 1e-12 * section.axialStiffness());
    }

    private static CatenaryFit fit(Section section, Point deck, Point top) {
        return CatenaryFit.of(
                section.axialStiffness(), section.weight(), plan(deck, top).length(), top.z() - deck.z());
    }

    static Vector plan(Point deck, Point top) {
        return Vector.between(deck, top).with(2, 0);
    }

    @Override
    public int node() {
        return foot.joint.node();
    }

    @Override
    public boolean isStay() {
        return true;
    }

    @Override
    public double offAxis() {
        return foot.arm.with(2, 0).length();
    }

    @Override
    public double estimate() {
        return Math.max(3 * leastForce, USUAL_STRAIN * section.axialStiffness());
    }

    /** With both ends held, {@code D δF + t δS = 0} gives the change of V and S with H, and so of all with the tension. */
    @Override
    public Pull pull(double force) {
        double tension = isFound() ? Math.max(force, leastForce) : given;
        CatenaryShape shape = fit(section, foot.point, head.point).byTensionEnd(tension);
        double horizontal = shape.horizontalForce();
        Piece piece = new Piece()
                .hang(
                        horizontal,
                        shape.verticalForceStart(),
                        shape.cable().unstressedLength(),
                        1 / section.axialStiffness(),
                        section.weight())
                .differentiate();
        double spanByH = piece.reach - piece.bending;
        double mixed = horizontal * piece.coupling;
        double deckByH = (spanByH * piece.verticalEnd - mixed * horizontal)
                / (piece.riseByVertical * horizontal - mixed * piece.verticalEnd);
        double lengthByH = -(spanByH + mixed * deckByH) / (horizontal * piece.growth);
        double towerByH = deckByH + section.weight() * lengthByH;
        double rate = tension / (horizontal + piece.verticalEnd * towerByH);
        Vector toward = plan(foot.point, head.point).direction();
        List<Load> loads = new ArrayList<>();
        add(
                loads,
                foot,
                toward.times(horizontal).with(2, shape.verticalForceStart()),
                toward.with(2, deckByH).times(rate));
        add(
                loads,
                head,
                toward.times(-horizontal).with(2, -piece.verticalEnd),
                toward.with(2, towerByH).times(-rate));
        return new Pull(tension, loads);
    }

    private void add(List<Load> loads, Anchorage end, Vector force, Vector rate) {
        loads.add(new Load(
                end.joint, Wrench.of(force).onArm(end.arm), Wrench.of(rate).onArm(end.arm)));
        if (twinned) {
            loads.add(new Load(
                    end.twin,
                    Wrench.of(force.mirrored()).onArm(end.arm.mirrored()),
                    Wrench.of(rate.mirrored()).onArm(end.arm.mirrored())));
        }
    }
}
