package dev.bridgecable.internal.service;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Section;
import dev.bridgecable.structure.LoadedState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is doubtful in a loaded state. A span or a fan gives one warning of a kind, for its worst member on either side. */
public final class StateWarnings {
    /** A rope with under this share of its finished tension counts as slack: a stay's own weight always leaves it some. */
    private static final double SLACK = 0.05;

    private final StateReading state;
    private final BridgeMesh bridge;
    private final Solution solution;
    private final List<Diagnostic> warnings = new ArrayList<>();

    StateWarnings(StateReading state) {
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

    List<Diagnostic> all() {
        for (int i = 0; i < state.spans().size(); i++) {
            BridgeParts.SpanPart span = bridge.spans().get(i);
            Place place = Place.span(i);
            double most = span.segments().stream()
                    .mapToDouble(this::worseTension)
                    .max()
                    .orElseThrow();
            CableWarnings.tension(
                    warnings,
                    () -> place,
                    bridge.section(span.segments().get(0)),
                    most,
                    bridge.margins().cable());
            ropes(span.hangers(), bridge.margins().hanger());
            if (i > 0) {
                slip(i);
            }
        }
        bridge.fans().forEach(fan -> ropes(fan.stays(), bridge.margins().cable()));
        bridge.named().members().forEach((name, parts) -> {
            if (!solution.mesh().members().get(parts.get(0)).element().bends()) {
                CableWarnings.tension(
                        warnings,
                        () -> new Place("cable " + name, ""),
                        bridge.section(parts.get(0)),
                        state.tension(name),
                        bridge.margins().cable());
            }
        });
        double rounding = 1e-9
                * state.bearings().stream()
                        .mapToDouble(bearing -> Math.abs(bearing.reaction()))
                        .sum();
        for (LoadedState.LoadedBearing bearing : state.bearings()) {
            if (bearing.reaction() < -rounding && !isJoint(bearing.name())) {
                warnings.add(Problem.of(
                                "bearing {} has an uplift of {}, and must hold the girder down.",
                                bearing.name(),
                                Amount.force(-bearing.reaction()))
                        .about("reaction", bearing.reaction()));
            }
        }
        return warnings;
    }

    private boolean isJoint(String bearing) {
        return bridge.girder().layout().seats().stream()
                .anyMatch(seat -> seat.joined() && seat.name().equals(bearing));
    }

    private void ropes(List<RopePart> row, double leastSafety) {
        List<RopePart> ropes =
                row.stream().filter(rope -> solution.mesh().has(rope.member())).toList();
        ropes.stream()
                .max(Comparator.comparingDouble(this::utilisation))
                .ifPresent(rope -> CableWarnings.tension(
                        warnings,
                        rope::place,
                        bridge.section(rope.member()),
                        worseTension(rope.member()),
                        leastSafety));
        List<RopePart> slack = ropes.stream().filter(this::isSlack).toList();
        if (!slack.isEmpty()) {
            warnings.add(Problem.of(
                            "it is slack, with under {}% of its finished tension{}.",
                            100 * SLACK, slack.size() == 1 ? "" : ", as are " + (slack.size() - 1) + " more beside it")
                    .about(
                            "top_tension",
                            solution.pullAtEnd(slack.get(0).member()).length())
                    .at(slack.get(0).place()));
        }
    }

    /** Without a strength, only a strain of 2% draws a warning. */
    private double utilisation(RopePart rope) {
        Section section = bridge.section(rope.member());
        return worseTension(rope.member()) / section.area() / section.strength().orElse(section.modulus());
    }

    private boolean isSlack(RopePart rope) {
        double least =
                SLACK * state.finished().solution().pullAtStart(rope.member()).length();
        return IntStream.of(rope.member(), bridge.twin(rope.member()))
                .anyMatch(member ->
                        solution.pullAtStart(member).dot(solution.chord(member).direction()) < least);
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
