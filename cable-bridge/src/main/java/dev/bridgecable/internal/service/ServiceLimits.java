package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Safety;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what must be judged of a bridge's total forces, in a load case, a stage or an envelope. Of a span or a fan that is
 * its worst member for each check, on either side.
 */
final class ServiceLimits {
    /** A rope with under this share of its finished tension counts as slack: a stay's own weight always leaves it some. */
    private static final double SLACK = 0.05;

    private static final Criterion TAUT = Criterion.atLeast("Share of its tension that a rope keeps", SLACK, NONE);
    private static final Criterion PAIR =
            Criterion.atLeast("Reaction of one bearing of a pair, against uplift", 0, FORCE);

    /** Gives a result's greatest ({@code sign = 1}) or least total. */
    interface Extremes {
        double total(Subject subject, int sign);
    }

    /** One extreme, with what judges its total. */
    record Check(Subject subject, int sign, BiConsumer<Review, Double> judge) {
        Review of(double total) {
            Review review = new Review();
            judge.accept(review, total);
            return review;
        }
    }

    private final Totals dead;
    private final BridgeMesh bridge;
    private final Extremes extremes;
    private final List<Check> checks = new ArrayList<>();

    private ServiceLimits(Framework.Finished finished, BridgeMesh bridge, Extremes extremes) {
        dead = Totals.dead(finished);
        this.bridge = bridge;
        this.extremes = extremes;
    }

    /**
     * Returns the checks of the members that a bridge's mesh has.
     *
     * @param tautHangers whether a slack hanger is a fault
     * @param locked the saddles, by name, in which the cable could slip
     */
    static List<Check> of(
            Framework.Finished finished,
            BridgeMesh bridge,
            Extremes extremes,
            boolean tautHangers,
            Predicate<String> locked) {
        ServiceLimits limits = new ServiceLimits(finished, bridge, extremes);
        Safety safety = bridge.safety();
        for (int i = 0; i < bridge.spans().size(); i++) {
            List<Subject> cable = limits.present(Stream.of(Subject.inRow(Kind.HORIZONTAL_FORCE, i + 1, 1)));
            limits.strength("main cable", cable, safety.cable());
            List<Subject> hangers =
                    limits.present(bridge.spans().get(i).hangers().stream().map(rope -> Subject.of(Kind.HANGER, rope)));
            limits.strength("hanger", hangers, safety.hanger());
            limits.slack(tautHangers ? hangers : List.of());
            if (i > 0
                    && !cable.isEmpty()
                    && locked.test(bridge.supports().get(i).name())) {
                limits.slip(i);
            }
        }
        for (BridgeParts.FanPart fan : bridge.fans()) {
            List<Subject> stays = limits.present(fan.stays().stream().map(rope -> Subject.of(Kind.STAY, rope)));
            limits.strength("stay", stays, safety.cable());
            limits.slack(stays);
        }
        List<Subject> added = Subjects.addedCables(bridge).toList();
        limits.strength("cable", added, safety.cable());
        limits.slack(added);
        bridge.findGirder().ifPresent(limits::uplift);
        return limits.checks;
    }

    private List<Subject> present(Stream<Subject> cables) {
        return cables.filter(cable -> bridge.mesh().has(Subjects.member(bridge, cable)))
                .flatMap(cable -> Subjects.tensions(bridge, cable))
                .toList();
    }

    /** Each material has its own limits of stress and strain, so its most stressed member is judged. */
    private void strength(String noun, List<Subject> row, double leastSafety) {
        Map<List<Object>, List<Subject>> byMaterial = row.stream()
                .collect(Collectors.groupingBy(
                        cable ->
                                List.of(section(cable).modulus(), section(cable).strength()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Subject> alike : byMaterial.values()) {
            Subject worst = worst(
                    alike, cable -> extremes.total(cable, 1) / section(cable).area());
            checks.add(new Check(
                    worst,
                    1,
                    (review, tension) ->
                            CableWarnings.tension(review, noun, place(worst), section(worst), tension, leastSafety)));
        }
    }

    /** A user's cable may hang slack as it is given, and then has nothing to keep. */
    private void slack(List<Subject> row) {
        List<Subject> taut = row.stream()
                .filter(rope -> rope.kind() != Kind.ADDED_CABLE || leastFinished(rope) > SLACK * dead.of(rope))
                .toList();
        if (taut.isEmpty()) {
            return;
        }
        ToDoubleFunction<Subject> least = rope -> kept(rope, extremes.total(rope, -1));
        Subject worst = worst(taut, rope -> 1 - least.applyAsDouble(rope));
        checks.add(new Check(
                worst,
                -1,
                (review, tension) -> review.judge(TAUT, kept(worst, tension), place(worst), () -> {
                    long others = taut.stream()
                            .filter(rope -> least.applyAsDouble(rope) < SLACK)
                            .map(rope -> rope.on(false))
                            .filter(rope -> !rope.equals(worst.on(false)))
                            .distinct()
                            .count();
                    return Diagnostic.of(
                                    "it is slack, with under {}% of its finished tension{}.",
                                    100 * SLACK, others == 0 ? "" : ", as are " + others + " more beside it")
                            .about("top_tension", tension);
                })));
    }

    /** Returns the share that is left at a rope's foot. Its two ends' tensions change alike. */
    private double kept(Subject rope, double topTension) {
        return 1 + (topTension - dead.of(rope)) / leastFinished(rope);
    }

    private double leastFinished(Subject rope) {
        int member = Subjects.member(bridge, rope);
        return Math.min(
                dead.solution().pullAtStart(member).length(),
                dead.solution().pullAtEnd(member).length());
    }

    private void slip(int support) {
        Place place = Place.support(support, bridge.supports().get(support).name());
        for (int sign : List.of(1, -1)) {
            Subject worst =
                    worst(Subjects.slips(bridge, support).toList(), cable -> sign * extremes.total(cable, sign));
            if (sign * extremes.total(worst, sign) > 0) {
                checks.add(new Check(
                        worst,
                        sign,
                        (review, needed) -> Readings.slipSafety(bridge, needed)
                                .ifPresent(safety -> CableWarnings.slip(review, place, safety))));
            }
        }
    }

    private void uplift(GirderMesh girder) {
        List<Subject> lightest = girder.layout().seats().stream()
                .filter(seat -> girder.reaches(bridge.mesh(), girder.place(seat.node())))
                .filter(seat -> bridge.mesh().isHeld(girder.node(seat), Dof.Z))
                .map(seat -> worst(Subjects.reactions(bridge, seat).toList(), one -> -extremes.total(one, -1)))
                .toList();
        double rounding = 1e-9
                * lightest.stream()
                        .mapToDouble(one -> Math.abs(extremes.total(one, -1)))
                        .sum();
        lightest.forEach(
                one -> checks.add(new Check(one, -1, (review, force) -> uplift(review, one, force, rounding))));
    }

    private void uplift(Review review, Subject bearing, double force, double rounding) {
        boolean single = bearing.kind() == Kind.SINGLE_REACTION;
        Review own = new Review();
        own.judge(
                (single ? PAIR : DeadLoadState.NO_UPLIFT).allowing(rounding),
                force,
                Place.NOWHERE,
                () -> Diagnostic.of(
                                "bearing {} has an uplift of {}{}, and must hold the girder down.",
                                bearing.name(),
                                Amount.force(-force),
                                single
                                        ? Phrase.of(" on one of a pair at y = ±", Amount.length(bridge.ropePlane()))
                                        : "")
                        .about("reaction", force));
        own.warnings().forEach(review::add);
        review.addChecks(new Place("bearing " + bearing.name(), ""), own);
    }

    private Section section(Subject cable) {
        return bridge.section(Subjects.member(bridge, cable));
    }

    private Place place(Subject cable) {
        return switch (cable.kind()) {
            case SEGMENT -> Place.span(cable.row() - 1);
            case ADDED_CABLE -> new Place("cable " + cable.name(), "");
            default -> Subjects.rope(bridge, cable).place();
        };
    }

    private static <T> T worst(List<T> items, ToDoubleFunction<T> severity) {
        return EnvelopeReading.worst(items, severity).orElseThrow();
    }
}
