package dev.bridgecable.internal.service;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.Review;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.Loads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What is doubtful in a loaded state. A span or a fan gives one warning of a kind, for its worst member on either side. */
public final class StateWarnings {
    private final StateReading state;
    private final BridgeMesh bridge;
    private final Solution solution;
    private final Review warnings = new Review();

    public StateWarnings(StateReading state) {
        this.state = state;
        bridge = state.bridge();
        solution = state.solution();
    }

    /** Returns what a user should know of how a bridge is modelled in service. */
    public static List<Diagnostic> notes(BridgeMesh bridge) {
        List<Diagnostic> notes = new ArrayList<>();
        bridge.lackInSpace()
                .ifPresent(lack -> notes.add(Problem.of(
                                "the bridge is held in its plane of symmetry, for want of {}. Nothing sways or twists but"
                                        + " the cables, as mirror images.",
                                lack)
                        .about("sections")));
        for (int i = 0; i < bridge.supports().size(); i++) {
            BridgeParts.SupportPart support = bridge.supports().get(i);
            if (support.seating() == BridgeParts.Seating.FREE && support.along().z() == 0) {
                notes.add(Problem.of("in service this level saddle runs free. If it is locked to its tower, give the"
                                + " tower a horizontal_stiffness or a section.")
                        .about("saddle")
                        .at(Place.support(i, support.name())));
            }
        }
        return notes;
    }

    /** Returns the warnings of the state itself, without the {@link #notes}. */
    public List<Diagnostic> all() {
        return judged(true, saddle -> true);
    }

    /**
     * Returns the warnings with their checks.
     *
     * @param tautHangers whether a slack hanger is a fault
     * @param locked the saddles, by name, in which the cable could slip
     */
    public Review judged(boolean tautHangers, Predicate<String> locked) {
        ServiceLimits limits = new ServiceLimits(bridge, warnings);
        for (int i = 0; i < state.spans().size(); i++) {
            BridgeParts.SpanPart span = bridge.spans().get(i);
            limits.cable(
                    i,
                    span.segments().stream()
                            .mapToDouble(this::worseTension)
                            .max()
                            .orElseThrow());
            ropes(limits, "hanger", span.hangers(), bridge.margins().hanger(), tautHangers);
            if (i > 0 && locked.test(bridge.supports().get(i).name())) {
                slip(i);
            }
        }
        bridge.fans()
                .forEach(fan ->
                        ropes(limits, "stay", fan.stays(), bridge.margins().cable(), true));
        bridge.named().members().forEach((name, parts) -> {
            if (!solution.mesh().members().get(parts.get(0)).element().bends()) {
                CableWarnings.tension(
                        warnings,
                        "cable",
                        new Place("cable " + name, ""),
                        bridge.section(parts.get(0)),
                        state.tension(name),
                        bridge.margins().cable());
            }
        });
        limits.uplift(state.bearings(), LoadedState.LoadedBearing::name, LoadedState.LoadedBearing::reaction);
        besideTheDeck();
        return warnings.closed();
    }

    /** The deck's width is not known, but none reaches twice as far out as the ropes that hold its edges. */
    private void besideTheDeck() {
        double edge = Stream.concat(
                        bridge.stays().stream(), bridge.spans().stream().flatMap(span -> span.hangers().stream()))
                .mapToDouble(rope -> Math.abs(bridge.mesh()
                        .position(bridge.cable(rope.member()).start())
                        .y()))
                .max()
                .orElse(0);
        DoubleStream.concat(
                        state.loads().patches().stream().mapToDouble(Loads.DeckPatch::y),
                        state.loads().points().stream().mapToDouble(Loads.DeckPoint::y))
                .filter(y -> edge > 0 && Math.abs(y) > 2 * edge)
                .findFirst()
                .ifPresent(y -> warnings.add(Problem.of(
                                "a load at y = {} lies far outside the hangers or stays, which are within ±{}. Check y.",
                                Amount.length(y),
                                Amount.length(edge))
                        .about("y", y)));
    }

    private void ropes(ServiceLimits limits, String noun, List<RopePart> row, double leastSafety, boolean taut) {
        List<RopePart> ropes =
                row.stream().filter(rope -> solution.mesh().has(rope.member())).toList();
        limits.strength(noun, ropes, leastSafety, rope -> worseTension(rope.member()));
        if (taut) {
            limits.slack(
                    ropes,
                    this::shareLeft,
                    rope -> solution.pullAtEnd(rope.member()).length());
        }
    }

    private double shareLeft(RopePart rope) {
        return Math.min(footPull(rope.member()), footPull(bridge.twin(rope.member())))
                / state.finished().solution().pullAtStart(rope.member()).length();
    }

    private double footPull(int member) {
        return solution.pullAtStart(member).dot(solution.chord(member).direction());
    }

    private double worseTension(int member) {
        return Math.max(Readings.maxTension(solution, member), Readings.maxTension(solution, bridge.twin(member)));
    }

    private void slip(int support) {
        Stream.of(false, true)
                .flatMapToDouble(
                        side -> Readings.SaddleReading.of(solution, bridge, support, side).slipSafety().stream())
                .min()
                .ifPresent(safety -> CableWarnings.slip(
                        warnings,
                        Place.support(support, bridge.supports().get(support).name()),
                        safety));
    }
}
