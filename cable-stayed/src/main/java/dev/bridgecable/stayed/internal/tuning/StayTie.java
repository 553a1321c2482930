package dev.bridgecable.stayed.internal.tuning;

import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.Piece;
import dev.bridgecable.internal.deadload.PlaneLoad;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;

/**
 * One stay of a bridge, with any twin. Its force is its tension at the tower.
 *
 * @param deck its anchorage on the +y side, which rides on a rigid arm from the girder's node
 * @param top the same, from the tower's node
 * @param deckArm the deck anchorage's height above its node
 * @param towerArm the tower anchorage's distance along x from its node
 */
public record StayTie(
        String name,
        Place place,
        Section section,
        int planes,
        double given,
        Point deck,
        int node,
        double deckArm,
        Point top,
        int tower,
        int towerNode,
        double towerArm,
        double leastForce)
        implements Tie {
    /** Toward the least tension that carries a stay, its end forces change without bound. It counts as slack before that. */
    private static final double TAUT = 1.2;

    /** A stress of about 400 MPa in steel. The first tangents need be no closer. */
    private static final double USUAL_STRAIN = 0.002;

    /** Returns the tension under which a stay between two points is too slack to be found. */
    static double leastForce(Section section, Point deck, Point top) {
        return Math.max(TAUT * fit(section, deck, top).leastTensionEnd(), 1e-12 * section.axialStiffness());
    }

    private static CatenaryFit fit(Section section, Point deck, Point top) {
        return CatenaryFit.of(section.axialStiffness(), section.weight(), plan(deck, top), top.z() - deck.z());
    }

    static double plan(Point deck, Point top) {
        double dx = top.x() - deck.x();
        double dy = top.y() - deck.y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    public double estimate() {
        return Math.max(3 * leastForce, USUAL_STRAIN * section.axialStiffness());
    }

    /** With both ends held, {@code D δF + t δS = 0} gives the change of V and S with H, and so of all with the tension. */
    @Override
    public Pull pull(double force) {
        double tension = isFound() ? Math.max(force, leastForce) : given;
        CatenaryShape shape = fit(section, deck, top).byTensionEnd(tension);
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
        return new Pull(
                tension,
                onGirder(horizontal, shape.verticalForceStart()),
                onGirder(rate, rate * deckByH),
                onTower(horizontal, piece.verticalEnd),
                onTower(rate, rate * towerByH));
    }

    /** Returns the load of the stay and its twin on the girder's node, from one's forces at the deck. */
    PlaneLoad onGirder(double horizontal, double vertical) {
        return toward(planes, horizontal, vertical).onArm(0, deckArm);
    }

    PlaneLoad onTower(double horizontal, double vertical) {
        return toward(-planes, horizontal, vertical).onArm(towerArm, 0);
    }

    private PlaneLoad toward(double factor, double horizontal, double vertical) {
        return new PlaneLoad(factor * horizontal * (top.x() - deck.x()) / plan(deck, top), factor * vertical, 0);
    }
}
