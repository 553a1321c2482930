package dev.bridgecable.internal.service;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.structure.Loads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** What is doubtful in a loaded state. A span or a fan gives one warning of a kind, for its worst member on either side. */
public final class StateWarnings {
    private final StateReading state;
    private final BridgeMesh bridge;

    public StateWarnings(StateReading state) {
        this.state = state;
        bridge = state.bridge();
    }

    /** Returns what a user should know of how a bridge is modelled in service. */
    public static List<Diagnostic> notes(BridgeMesh bridge) {
        List<Diagnostic> notes = new ArrayList<>();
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

    /** Returns the warnings of the state itself, without the {@link #notes}. */
    public Review all() {
        return judged(true, saddle -> true);
    }

    /**
     * Returns the warnings with their checks.
     *
     * @param tautHangers whether a slack hanger is a fault
     * @param locked the saddles, by name, in which the cable could slip
     */
    public Review judged(boolean tautHangers, Predicate<String> locked) {
        Totals totals = new Totals(state.finished(), state.solution());
        Review review = new Review();
        ServiceLimits.of(state.finished(), bridge, (subject, sign) -> totals.of(subject), tautHangers, locked)
                .forEach(check -> review.addAll(check.of(totals.of(check.subject()))));
        Loads loads = state.loads();
        double[] places = DoubleStream.concat(
                        loads.patches().stream().mapToDouble(Loads.DeckPatch::y),
                        loads.points().stream().mapToDouble(Loads.DeckPoint::y))
                .toArray();
        boolean pushed = loads.patches().stream().anyMatch(patch -> patch.lateral() != 0)
                || loads.points().stream().anyMatch(point -> point.lateral() != 0);
        offAxis(review, bridge, places, pushed);
        return review;
    }

    /** Reviews loads at some y, which may also push across the bridge. */
    static void offAxis(Review review, BridgeMesh bridge, double[] places, boolean pushed) {
        double edge = bridge.ropePlane();
        if (edge == 0
                && (pushed || Arrays.stream(places).anyMatch(y -> y != 0))
                && bridge.girder().layout().seats().stream().anyMatch(seat -> Subjects.takesTwist(bridge, seat))) {
            review.omit(
                    "Tipping of the girder on its bearings, whose width is not known, for want of cables at a"
                            + " deck_y or cable_y",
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
