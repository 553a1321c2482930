package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.traffic.Weights;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Finds where each limit of one combination is worst, and solves those loads in full. */
record LimitChecks(Combined combined) {
    /**
     * The actions' part of one extreme.
     *
     * @param words each term, after a plus or a minus
     * @param ofCases the load cases' share of {@code factored}, if traffic has the rest
     */
    private record Solved(Phrase words, double factored, double ofCases, double summed, OptionalDouble nonlinear) {
        /** The traffic may be absent, so its correction takes nothing from the load cases. */
        double corrected() {
            double scaled = summed == 0 ? factored : factored * nonlinear.orElse(summed) / summed;
            return ofCases != 0 && scaled / ofCases < 1 ? ofCases : scaled;
        }
    }

    /**
     * Proves items from the worst sum on, until a verdict is as bad as the next sum: a correction may relieve the first one.
     *
     * @param sign 1 where the greater value is worse
     */
    private static <T> Optional<Map.Entry<T, Proof>> worst(
            List<T> items, int sign, ToDoubleFunction<T> sum, Function<T, Proof> prove) {
        List<T> left = new ArrayList<>(items);
        Map.Entry<T, Proof> worst = null;
        while (!left.isEmpty()) {
            T next = Numbers.worst(left, item -> sign * sum.applyAsDouble(item)).orElseThrow();
            if (worst != null && sign * worst.getValue().verdict() >= sign * sum.applyAsDouble(next)) {
                break;
            }
            left.remove(next);
            Proof proof = prove.apply(next);
            if (proof.nonlinear().isEmpty()) {
                return Optional.of(Map.entry(next, proof));
            }
            if (worst == null
                    || sign * (proof.verdict() - worst.getValue().verdict()) > 1e-9 * Math.abs(proof.verdict())) {
                worst = Map.entry(next, proof);
            }
        }
        return Optional.ofNullable(worst);
    }

    List<Proof> all() {
        List<Proof> proofs = new ArrayList<>();
        combined.combination()
                .limits()
                .forEach((limit, value) -> (switch (limit) {
                            case CABLE, HANGER, STAY -> strength(limit).map(Map.Entry::getValue);
                            case SLIP -> slip(value);
                            case UPLIFT -> uplift(value);
                            case DEFLECTION -> deflection(value);
                        })
                        .ifPresent(proofs::add));
        Numbers.worst(combined.ropes, rope -> -combined.tension(rope, -1)).ifPresent(rope -> {
            Measure least = rope.worst(-1, combined::min);
            proofs.add(new Proof(
                    name(),
                    Criterion.atLeast("Least tension of a rope in a combination", 0, FORCE),
                    combined.place.then(label(rope.place())),
                    Phrase.of(
                            dead(least, -1),
                            words(least, -1, combined.combination().actions())),
                    combined.min(least),
                    Optional.empty(),
                    Optional.empty(),
                    combined.min(least)));
        });
        return proofs;
    }

    Optional<Map.Entry<Rope, Proof>> strength(Combination.Limit kind) {
        return worst(
                combined.ropes.stream().filter(rope -> rope.kind() == kind).toList(),
                1,
                rope -> combined.utilisation(rope).orElseThrow(),
                this::strength);
    }

    private Proof strength(Rope rope) {
        double share = Objects.requireNonNull(combined.combination().limits().get(rope.kind()));
        double allowed = share * rope.breakingForce(combined.place);
        return total(
                Criterion.atMost("Utilisation of a " + rope.noun() + " in a combination", 1, NONE),
                rope.place(),
                rope.worst(1, combined::max),
                1,
                sum -> Phrase.of("(", sum, ") / ", rope.resistance(share)),
                force -> force / allowed);
    }

    private Optional<Proof> uplift(double least) {
        BridgeMesh bridge = combined.bridge();
        List<Measure> reactions = bridge.findGirder().stream()
                .flatMap(girder -> girder.bearings().stream())
                .filter(bearing -> !bearing.seat().joined() && bearing.bears(bridge.mesh(), Freedom.Z))
                .flatMap(bearing -> Judged.reactions(bridge, bearing))
                .toList();
        return worst(
                        reactions,
                        -1,
                        combined::min,
                        one -> total(
                                Criterion.atLeast("Least reaction in a combination", least, FORCE),
                                new Place("bearing " + one.name(), ""),
                                one,
                                -1,
                                sum -> sum,
                                force -> force))
                .map(Map.Entry::getValue);
    }

    private Proof total(
            Criterion criterion,
            Place part,
            Measure measure,
            int sign,
            UnaryOperator<Phrase> formula,
            DoubleUnaryOperator judged) {
        Solved solved = solve(measure, sign, combined.combination().actions());
        double rest = combined.extreme(measure, sign) - solved.factored;
        return proof(
                criterion,
                part,
                formula.apply(Phrase.of(dead(measure, sign), solved.words)),
                measure,
                solved,
                actions -> judged.applyAsDouble(rest + actions));
    }

    private Optional<Proof> slip(double least) {
        double friction = combined.bridge().safety().friction();
        List<Combined.Slip> slips = combined.bridge().saddles().stream()
                .flatMap(saddle -> combined.slips(saddle.name()))
                .filter(slip -> combined.slipSafety(slip).isPresent())
                .toList();
        return worst(slips, -1, slip -> combined.slipSafety(slip).orElseThrow(), slip -> {
                    Solved solved = solve(
                            slip.measure(), slip.sign(), combined.combination().actions());
                    Phrase formula = Phrase.of(
                            friction,
                            " × ",
                            slip.angle(),
                            " / |",
                            combined.effects.dead(slip.measure()),
                            " + (0",
                            solved.words,
                            ") / ",
                            Collections.min(combined.combination().dead()),
                            "|");
                    return proof(
                            Criterion.atLeast("Safety against slip in a combination", least, NONE),
                            new Place("support " + slip.measure().name(), ""),
                            formula,
                            slip.measure(),
                            solved,
                            part -> friction
                                    * slip.angle()
                                    / Math.abs(slip.ratio(
                                            part + combined.imbalance(slip.measure(), slip.sign()), combined)));
                })
                .map(Map.Entry::getValue);
    }

    private Optional<Proof> deflection(double most) {
        return worst(combined.bays(), 1, Combined.Bay::ratio, bay -> {
                    Map<String, Combination.Factor> traffic = Map.of(DesignBasis.TRAFFIC, Combination.Factor.of(1));
                    Solved rise = solve(bay.rise(), 1, traffic);
                    Solved sag = solve(bay.sag(), -1, traffic);
                    double range = rise.factored - sag.factored;
                    Solved both = new Solved(
                            Phrase.of(),
                            range,
                            0,
                            range,
                            rise.nonlinear.stream()
                                    .flatMap(up -> sag.nonlinear.stream().map(down -> up - down))
                                    .findAny());
                    Phrase formula = Phrase.of(
                            "(",
                            Amount.length(rise.factored),
                            " [",
                            bay.rise().phrase(),
                            "] + ",
                            Amount.length(-sag.factored),
                            " [",
                            bay.sag().phrase(),
                            "]) / ",
                            Amount.length(bay.length()));
                    return proof(
                            Criterion.atMost("Deflection under traffic, over the span", most, NONE),
                            new Place(bay.name(), ""),
                            formula,
                            bay.sag(),
                            both,
                            part -> part / bay.length());
                })
                .map(Map.Entry::getValue);
    }

    private Proof proof(
            Criterion criterion,
            Place part,
            Phrase formula,
            Measure measure,
            Solved solved,
            DoubleUnaryOperator value) {
        Dimension dimension = measure.quantity().dimension();
        return new Proof(
                name(),
                criterion,
                combined.place.then(label(part)),
                formula,
                value.applyAsDouble(solved.factored),
                Optional.of(new Amount(solved.summed, dimension)),
                solved.nonlinear.stream()
                        .mapToObj(change -> new Amount(change, dimension))
                        .findAny(),
                value.applyAsDouble(solved.corrected()));
    }

    private Solved solve(Measure measure, int sign, Map<String, Combination.Factor> actions) {
        Loads together = Loads.named(name());
        double summed = 0;
        List<Effects.Term> terms = terms(measure, sign, actions);
        for (Effects.Term term : terms) {
            Map.Entry<Loads, Double> own = combined.effects.loads(measure, sign, term);
            together = together.plus(1, own.getKey());
            summed += own.getValue();
        }
        OptionalDouble nonlinear;
        try {
            nonlinear = OptionalDouble.of(
                    Loaded.solve(combined.effects.finished, together).change(measure));
        } catch (NoSolutionException notCarried) {
            nonlinear = OptionalDouble.empty();
        }
        List<Effects.Term> cases =
                terms.stream().filter(combined.effects::isCase).toList();
        return new Solved(
                words(measure, sign, actions),
                terms.stream().mapToDouble(Effects.Term::change).sum(),
                cases.size() == terms.size()
                        ? 0
                        : cases.stream().mapToDouble(Effects.Term::change).sum(),
                summed,
                nonlinear);
    }

    private List<Effects.Term> terms(Measure measure, int sign, Map<String, Combination.Factor> actions) {
        return actions.entrySet().stream()
                .map(action -> combined.effects.term(measure, sign, action.getKey(), action.getValue()))
                .filter(term -> term.source() >= 0)
                .toList();
    }

    private Phrase dead(Measure measure, int sign) {
        double dead = combined.effects.dead(measure);
        return Phrase.of(
                combined.combination().deadFactor(dead, sign),
                " × ",
                new Amount(dead, measure.quantity().dimension()));
    }

    private Phrase words(Measure measure, int sign, Map<String, Combination.Factor> actions) {
        Dimension dimension = measure.quantity().dimension();
        String plus = sign > 0 ? " + " : " - ";
        Stream<Phrase> terms = terms(measure, sign, actions).stream()
                .map(term -> term.factor().weights().equals(Weights.EVEN)
                        ? Phrase.of(
                                plus,
                                term.factor().tandem(),
                                " × ",
                                new Amount(sign * term.change() / term.factor().tandem(), dimension),
                                " [",
                                combined.effects.name(term),
                                "]")
                        : Phrase.of(
                                plus,
                                new Amount(sign * term.change(), dimension),
                                " [",
                                combined.effects.name(term),
                                " × ",
                                term.factor(),
                                "]"));
        double share = combined.combination().imbalance();
        return Phrase.of(
                Phrase.joining("", terms),
                share == 0
                        ? ""
                        : Phrase.of(
                                plus,
                                share,
                                " × ",
                                new Amount(combined.effects.weighed(measure), dimension),
                                " [imbalance]"));
    }

    private static Place label(Place part) {
        return new Place(part.label(), "");
    }

    private String name() {
        return combined.combination().name();
    }
}
