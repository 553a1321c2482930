package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.structure.Wrap;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Safety;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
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
public final class ServiceLimits {
    /** The least elastic buckling factor that is usual for a cable-supported bridge. */
    public static final double LEAST_BUCKLING_FACTOR = 4;

    /** A rope with under this share of its finished tension counts as slack: a stay's own weight always leaves it some. */
    private static final double SLACK = 0.05;

    private static final Criterion TAUT = Criterion.atLeast("Share of its tension that a rope keeps", SLACK, NONE);

    /** Gives a result's greatest ({@code sign = 1}) or least total. */
    public interface Extremes {
        double total(Measure measure, int sign);
    }

    /** One extreme, with what judges its total. */
    public record Check(Measure measure, int sign, BiConsumer<Review, Double> judge) {
        public Review of(double total) {
            Review review = new Review();
            judge.accept(review, total);
            return review;
        }
    }

    private final Equilibrium finished;
    private final BridgeMesh bridge;
    private final Extremes extremes;
    private final List<Check> checks = new ArrayList<>();

    private ServiceLimits(Equilibrium finished, BridgeMesh bridge, Extremes extremes) {
        this.finished = finished;
        this.bridge = bridge;
        this.extremes = extremes;
    }

    /**
     * Returns the checks of the members that a bridge's mesh has.
     *
     * @param inService whether it is no stage, in which a hanger may be slack and ropes have their own safety
     * @param locked the saddles, by name, in which the cable could slip
     */
    public static List<Check> of(
            Equilibrium finished, BridgeMesh bridge, Extremes extremes, boolean inService, Predicate<String> locked) {
        ServiceLimits limits = new ServiceLimits(finished, bridge, extremes);
        Safety safety = inService ? bridge.safety() : bridge.safety().inErection();
        for (int i = 0; i < bridge.spans().size(); i++) {
            List<Measure> cable = limits.present(Stream.of(Measure.horizontalForce(i + 1)));
            limits.strength("main cable", cable, safety.cable());
            List<Measure> hangers =
                    limits.present(bridge.spans().get(i).hangers().stream().map(rope -> Judged.top(bridge, rope)));
            limits.strength("hanger", hangers, safety.hanger());
            limits.slack(inService ? hangers : List.of());
            if (i > 0
                    && !cable.isEmpty()
                    && locked.test(bridge.supports().get(i).name())) {
                limits.slip(i);
            }
        }
        for (BridgeParts.FanPart fan : bridge.fans()) {
            List<Measure> stays = limits.present(fan.stays().stream().map(rope -> Judged.top(bridge, rope)));
            limits.strength("stay", stays, safety.cable());
            limits.slack(stays);
        }
        List<Measure> added = limits.present(Judged.addedCables(bridge).stream());
        limits.strength("cable", added, safety.cable());
        limits.slack(added);
        bridge.findGirder().ifPresent(limits::uplift);
        return limits.checks;
    }

    private List<Measure> present(Stream<Measure> cables) {
        return cables.flatMap(cable -> Judged.tensions(bridge, cable))
                .filter(cable -> bridge.mesh().has(cable.member(bridge)))
                .toList();
    }

    /** Each material has its own limits of stress and strain, so its most stressed member is judged. */
    private void strength(String noun, List<Measure> row, double leastSafety) {
        Map<List<Object>, List<Measure>> byMaterial = row.stream()
                .collect(Collectors.groupingBy(
                        cable ->
                                List.of(section(cable).modulus(), section(cable).strength()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Measure> alike : byMaterial.values()) {
            Measure worst = worst(
                    alike, cable -> extremes.total(cable, 1) / section(cable).area());
            checks.add(new Check(
                    worst,
                    1,
                    (review, tension) ->
                            CableWarnings.tension(review, noun, place(worst), section(worst), tension, leastSafety)));
        }
    }

    /** A user's cable may hang slack as it is given, and then has nothing to keep. */
    private void slack(List<Measure> row) {
        List<Measure> taut = row.stream()
                .filter(rope -> rope.quantity() != Quantity.TENSION || leastFinished(rope) > SLACK * dead(rope))
                .toList();
        if (taut.isEmpty()) {
            return;
        }
        ToDoubleFunction<Measure> least = rope -> kept(rope, extremes.total(rope, -1));
        Measure worst = worst(taut, rope -> 1 - least.applyAsDouble(rope));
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
    private double kept(Measure rope, double topTension) {
        return 1 + (topTension - dead(rope)) / leastFinished(rope);
    }

    private double dead(Measure rope) {
        return rope.sensor(finished).read(finished.solution());
    }

    private double leastFinished(Measure rope) {
        int member = rope.member(bridge);
        return Math.min(
                finished.solution().pullAtStart(member).length(),
                finished.solution().pullAtEnd(member).length());
    }

    private void slip(int support) {
        Place place = Place.support(support, bridge.supports().get(support).name());
        for (int sign : List.of(1, -1)) {
            Measure worst = worst(
                    Judged.slips(bridge, bridge.supports().get(support).name()).toList(),
                    cable -> sign * extremes.total(cable, sign));
            if (sign * extremes.total(worst, sign) > 0) {
                checks.add(new Check(
                        worst,
                        sign,
                        (review, needed) -> Wrap.slipSafety(bridge, needed)
                                .ifPresent(safety -> CableWarnings.slip(review, place, safety))));
            }
        }
    }

    private void uplift(GirderMesh girder) {
        List<Measure> lightest = girder.bearings().stream()
                .filter(bearing -> girder.reaches(bridge.mesh(), bearing.place()))
                .filter(bearing -> !bridge.mesh().nodes().get(bearing.node()).isCarried()
                        && bearing.bears(bridge.mesh(), Freedom.Z))
                .map(bearing -> worst(Judged.reactions(bridge, bearing).toList(), one -> -extremes.total(one, -1)))
                .toList();
        double rounding = 1e-9
                * lightest.stream()
                        .mapToDouble(one -> Math.abs(extremes.total(one, -1)))
                        .sum();
        lightest.forEach(
                one -> checks.add(new Check(one, -1, (review, force) -> uplift(review, one, force, rounding))));
    }

    private void uplift(Review review, Measure bearing, double force, double rounding) {
        boolean single = bearing.quantity() == Quantity.SINGLE_REACTION;
        Review own = new Review();
        own.judge(
                (single ? DeadLoadState.NO_UPLIFT_OF_A_PAIR : DeadLoadState.NO_UPLIFT).allowing(rounding),
                force,
                Place.NOWHERE,
                () -> Diagnostic.of(
                                "bearing {} has an uplift of {}{}, and must hold the girder down.",
                                bearing.name(),
                                Amount.force(-force),
                                single
                                        ? Phrase.of(
                                                " on one of a pair at y = ±",
                                                Amount.length(bridge.halfWidth(bridge.names()
                                                        .bearing(bearing.name())
                                                        .seat())))
                                        : "")
                        .about("reaction", force));
        own.warnings().forEach(review::add);
        review.addChecks(new Place("bearing " + bearing.name(), ""), own);
    }

    private Section section(Measure cable) {
        return bridge.section(cable.member(bridge));
    }

    private Place place(Measure cable) {
        return switch (cable.quantity()) {
            case SEGMENT_TENSION -> Place.span(cable.row() - 1);
            case TENSION -> new Place("cable " + cable.name(), "");
            default -> cable.rope(bridge).place();
        };
    }

    private static <T> T worst(List<T> items, ToDoubleFunction<T> severity) {
        return Numbers.worst(items, severity).orElseThrow();
    }
}
