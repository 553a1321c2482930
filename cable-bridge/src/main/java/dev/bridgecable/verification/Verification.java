package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.model.Check;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A structure checked against a {@link DesignBasis}: its combinations, fatigue and the loss of a cable, rope by rope. Immutable. */
public final class Verification implements Result {
    private final Verifier verifier;
    private final List<Map.Entry<String, Map<Measure, Double>>> stages;
    private final Lazy<List<RopeUse>> uses;

    /** @hidden */
    public Verification(Verifier verifier) {
        this(verifier, List.of());
    }

    private Verification(Verifier verifier, List<Map.Entry<String, Map<Measure, Double>>> stages) {
        this.verifier = verifier;
        this.stages = stages;
        uses = new Lazy<>(() -> verifier.uses(stages));
    }

    /** Returns the code's combinations, and then your own. */
    public List<Combined> combinations() {
        return verifier.combinations;
    }

    /** Returns the one of a name. */
    public Combined combination(String name) {
        return combinations()
                .get(Require.named(
                        "combination",
                        name,
                        combinations().stream()
                                .map(one -> one.combination().name())
                                .toList()));
    }

    /** Returns each rope's utilisations: the stays, each span with its hangers, and then your own cables. */
    public List<RopeUse> ropes() {
        return uses.get();
    }

    /** Returns every limit where it is worst. */
    public List<Proof> proofs() {
        return Stream.of(
                        combinations().stream().flatMap(one -> one.proofs().stream()),
                        verifier.fatigue.flatMap(FatigueCheck::proof).stream(),
                        verifier.loss.map(LossCheck::proof).stream())
                .flatMap(some -> some)
                .toList();
    }

    /** Returns whether no check fails. See {@link #notChecked} for what none looked at. */
    public boolean passes() {
        return checks().stream().noneMatch(Check::fails);
    }

    /** Returns it with the ropes' utilisations in some stages of erection. */
    public Verification withErection(ErectionResult erection) {
        return new Verification(
                verifier,
                erection.stages().stream()
                        .map(StagedState::state)
                        .map(state -> Map.entry(
                                state.loads().name(),
                                verifier.ropes.stream()
                                        .filter(rope -> state.loaded()
                                                .bridge()
                                                .mesh()
                                                .has(rope.own()
                                                        .member(state.loaded().bridge())))
                                        .collect(Collectors.toMap(
                                                Rope::own,
                                                rope -> Judged.tensions(
                                                                state.loaded().bridge(), rope.own())
                                                        .mapToDouble(state::value)
                                                        .max()
                                                        .orElseThrow()))))
                        .toList());
    }

    /** Returns it with one more stage of an earth-anchored cable. */
    public Verification withStage(String name, List<SpanState> spans) {
        Map<Measure, Double> tensions = verifier.ropes.stream()
                .map(Rope::own)
                .filter(own -> own.row() > 0)
                .collect(Collectors.toMap(
                        own -> own,
                        own -> own.part() == Quantity.Part.SPAN
                                ? spans.get(own.row() - 1).maxTension()
                                : spans.get(own.row() - 1)
                                        .hangers()
                                        .get(own.number() - 1)
                                        .topTension()));
        return new Verification(
                verifier,
                Stream.concat(stages.stream(), Stream.of(Map.entry(name, tensions)))
                        .toList());
    }

    @Override
    public Units units() {
        return verifier.bridge.units();
    }

    @Override
    public String title() {
        return "Verification";
    }

    @Override
    public String description() {
        return "A combination factors the finished state's forces, and adds each action's worst alternative: a load case by its nonlinear solve, and traffic on the tangent."
                + " Each limit's governing loads are also solved together, unfactored, and its verdict takes the sum corrected by that ratio. A utilisation is the area that a rope needs under the same forces, over its own."
                + verifier.basis
                        .code()
                        .map(code -> "\nThe code's figures are those of " + code.source()
                                + ". A national annex or the project may differ.")
                        .orElse("")
                + verifier.fatigue
                        .map(
                                check ->
                                        "\nFor fatigue each lorry crosses alone, and each rope's cycles are counted by rainflow.")
                        .orElse("")
                + verifier.loss
                        .map(
                                check ->
                                        "\nEach loss is a nonlinear solve without one cable, scaled by the dynamic factor and by what that cable carried. A time history can exceed a factor of 2 far from the break.")
                        .orElse("");
    }

    @Override
    public List<KeyFigure> keyFigures() {
        KeyFigure.Sheet sheet = new KeyFigure.Sheet();
        BiConsumer<String, Function<RopeUse, OptionalDouble>> add = (name, value) -> sheet.greatest(
                "Greatest utilisation " + name,
                NONE,
                ropes(),
                rope -> value.apply(rope).orElse(Double.NaN),
                RopeUse::rope);
        add.accept("in service", RopeUse::service);
        add.accept("at the ultimate state", RopeUse::ultimate);
        add.accept("in fatigue", RopeUse::fatigue);
        add.accept("after a loss", RopeUse::loss);
        return sheet.list();
    }

    @Override
    public Data data() {
        return Data.NONE
                .with("combinations", combinations(), this::data)
                .with("fatigue", verifier.fatigue, FatigueCheck::data)
                .with("cable_loss", verifier.loss, LossCheck::data)
                .with("utilisations", ropes(), Data::of);
    }

    private Data data(Combined one) {
        BiFunction<Data, String, Data> with =
                (data, key) -> data.with(key, verifier.parts(key), (DesignPart part) -> part.data(one::extreme));
        Keys<Rope> rope = Keys.<Rope>of()
                .number("tension_max", FORCE, own -> one.tension(own, 1))
                .number("tension_min", FORCE, own -> one.tension(own, -1))
                .optional("utilisation", NONE, one::utilisation)
                .number("sliding_force_max", FORCE, one::slidingForce)
                .when(own -> own.kind() == Combination.Limit.HANGER);
        Data data = Data.NONE
                .with("name", one.combination().name())
                .with(
                        "girder",
                        with.apply(
                                DesignPart.data(verifier.parts("girder"), verifier.parts("stations"), one::extreme),
                                "bearings"));
        List<BridgeParts.SupportPart> saddles = verifier.bridge.saddles();
        return with.apply(with.apply(with.apply(data, "towers"), "piers"), "legs")
                .and(Rope.tree(verifier.ropes, rope::data))
                .with(
                        "saddles",
                        IntStream.range(0, saddles.size()).boxed().toList(),
                        (Integer i) -> verifier.parts("saddles")
                                .get(i)
                                .data(one::extreme)
                                .and(Keys.<String>of()
                                        .optional("slip_safety", NONE, one::slipSafety)
                                        .data(saddles.get(i).name())))
                .and(Keys.<Combined>of()
                        .optional("deflection", NONE, Combined::deflection)
                        .data(one))
                .with("checks", one.proofs(), (Proof proof) -> proof.data(units()));
    }

    @Override
    public List<Table> tables() {
        return new VerificationTables(verifier).all(ropes(), proofs());
    }

    @Override
    public List<Drawing> drawings() {
        List<RopeUse> all = ropes();
        Plot plot = Plot.of("utilisation", "Each rope's utilisation, in the order of the table")
                .xCount("rope")
                .y("utilisation", NONE)
                .line("Limit", Points.between(0, 1, all.size() + 1, 1))
                .grey()
                .dashed();
        BiConsumer<String, Function<RopeUse, OptionalDouble>> add = (label, value) -> {
            List<Integer> known = IntStream.range(0, all.size())
                    .filter(i -> value.apply(all.get(i)).isPresent())
                    .boxed()
                    .toList();
            if (!known.isEmpty()) {
                plot.markers(
                        label,
                        Points.of(
                                        known,
                                        i -> i + 1,
                                        i -> value.apply(all.get(i)).orElseThrow())
                                .named(k -> all.get(known.get(k)).rope()));
            }
        };
        add.accept("Service", RopeUse::service);
        add.accept("Ultimate", RopeUse::ultimate);
        add.accept("Fatigue", RopeUse::fatigue);
        add.accept("After a loss", RopeUse::loss);
        add.accept("Erection", RopeUse::erection);
        return List.of(plot.build());
    }

    @Override
    public Review review() {
        DesignBasis basis = verifier.basis;
        Review linear = new Review();
        Review review = new Review();
        proofs().forEach(proof -> proof.judge(review, linear));
        verifier.loss.ifPresent(check -> check.judge(review));
        basis.code()
                .ifPresent(code -> code.doubt(
                        review, basis.actions(), GirderWeight.superimposed(verifier.bridge), basis.codeLimits()));
        basis.actions().stream()
                .filter(action -> !combinations().isEmpty()
                        && combinations().stream()
                                .noneMatch(one -> one.combination().actions().containsKey(action)))
                .forEach(action -> {
                    review.add(Diagnostic.of(
                                    "no combination names the action '{}', so it is in none. Name it, or give its loads another action.",
                                    action)
                            .about(basis.combinations().isEmpty() ? "design" : "combinations"));
                    review.omit("The action '" + action + "', which no combination names");
                });
        if (verifier.loss.isPresent() && !basis.actions().contains(DesignBasis.TRAFFIC)) {
            review.omit("The loss of a cable under traffic, as nothing has that action");
        }
        Map.of(
                        "Factored combinations",
                        combinations().isEmpty(),
                        "Fatigue",
                        verifier.fatigue.isEmpty(),
                        "The loss of a cable",
                        verifier.loss.isEmpty())
                .entrySet()
                .stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .sorted()
                .forEach(check -> review.omit(check + ", which the model does not ask for"));
        return verifier.effects.isFlattened()
                ? review.beside(linear)
                        .unproven("The limits under lanes that stand at y = 0, but for what fails even so")
                : review.beside(linear);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
