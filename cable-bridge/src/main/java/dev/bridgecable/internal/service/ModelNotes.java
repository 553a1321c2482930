package dev.bridgecable.internal.service;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import java.util.Arrays;

/** What a user should know of how a bridge is modelled in service, and of where its loads stand. */
public final class ModelNotes {
    private ModelNotes() {}

    public static Review of(BridgeMesh bridge) {
        Review notes = new Review();
        bridge.lackInSpace()
                .ifPresent(lack -> notes.add(Diagnostic.of(
                                "the bridge is held in its plane of symmetry, for want of {}. Nothing sways or twists but"
                                        + " the cables, as mirror images.",
                                lack)
                        .about("sections")));
        for (int i = 0; i < bridge.supports().size(); i++) {
            BridgeParts.SupportPart support = bridge.supports().get(i);
            if (support.seating() == BridgeParts.Seating.FREE && support.along().z() == 0) {
                notes.add(Diagnostic.of("in service this level saddle runs free. If it is locked to its tower, give the"
                                + " tower a horizontal_stiffness or a section.")
                        .about("saddle")
                        .at(Place.support(i, support.name())));
            }
        }
        return notes;
    }

    /** Reviews loads at some y, which may also push across the bridge. */
    public static void offAxis(Review review, BridgeMesh bridge, double[] places, boolean pushed) {
        double edge = bridge.ropePlane();
        if (edge == 0
                && (pushed || Arrays.stream(places).anyMatch(y -> y != 0))
                && bridge.girder().bearings().stream()
                        .anyMatch(bearing ->
                                Judged.takesTwist(bridge, bearing) && bridge.halfWidth(bearing.seat()) == 0)) {
            review.omit(
                    "Tipping of the girder on its bearings, whose width is not known, for want of their y",
                    DeadLoadState.NO_UPLIFT.name());
        }
        // The deck's width is not known, but none reaches twice as far out as the ropes that hold its edges.
        Arrays.stream(places)
                .filter(y -> edge > 0 && Math.abs(y) > 2 * edge)
                .findFirst()
                .ifPresent(y -> review.add(Diagnostic.of(
                                "a load at y = {} lies far outside the hangers or stays, which are within ±{}. Check y.",
                                Amount.length(y),
                                Amount.length(edge))
                        .about("y", y)));
    }
}
