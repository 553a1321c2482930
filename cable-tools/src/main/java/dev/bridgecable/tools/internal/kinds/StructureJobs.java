package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.bridge.Structure;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.model.Limits;
import dev.bridgecable.report.Comparison;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.selfanchored.deflection.TheoryComparison;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.structure.Traffic;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.SuspensionState;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.traffic.InfluenceCurve;
import dev.bridgecable.traffic.InfluenceCurves;
import dev.bridgecable.traffic.TrafficEnvelope;
import dev.bridgecable.verification.Verification;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs what a model asks of its whole structure, whatever the kind of bridge. */
final class StructureJobs {
    private static final List<String> KEYS = List.of(
            "load_cases",
            "influence_lines",
            "traffic",
            "modes",
            "buckling",
            "design",
            "combinations",
            "fatigue",
            "cable_loss");
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.MOMENT,
            Quantity.SHEAR,
            Quantity.DZ,
            Quantity.DX,
            Quantity.PITCH,
            Quantity.TWIST,
            Quantity.DEFLECTION,
            Quantity.REACTION,
            Quantity.OPENING,
            Quantity.BASE_MOMENT,
            Quantity.HORIZONTAL_FORCE,
            Quantity.TOP_TENSION,
            Quantity.TOWER_TENSION,
            Quantity.TENSION);

    private StructureJobs() {}

    /** Returns a solved bridge and then the results in service, as a list to which more may be added. */
    static List<Result> after(SolvedBridge solved, Entry model, BridgeReader shared) {
        List<Result> results = new ArrayList<>(List.of(solved));
        shared.sizes().ifPresent(results::add);
        model.find("fans").ifPresent(fans -> results.add(FanReader.cuttingList(model, solved)));
        Optional<Structure> withMembers =
                model.find("members").map(lists -> lists.guard(() -> structure(solved, model)));
        withMembers.ifPresent(whole -> results.add(model.get("members").guard(whole::finished)));
        inService(results, model, () -> withMembers.orElseGet(() -> structure(solved, model)));
        return results;
    }

    /** Returns a bridge's structure, with any members of the user's. */
    static Structure structure(SolvedBridge solved, Entry model) {
        // One cable alone has modes too, but they are not the bridge's.
        solved.finished().girder();
        return model.find("members")
                .map(lists -> MembersReader.read(model, lists, solved.structure().toBuilder()))
                .orElseGet(solved::structure);
    }

    /** Adds the load cases, influence lines, traffic, modes and buckling that a model asks for. */
    static void inService(List<Result> results, Entry model, Supplier<Structure> whole) {
        Optional<Entry> first = KEYS.stream()
                .flatMap(key -> model.find(key).filter(entry -> !key.equals("buckling") || entry.flag()).stream())
                .findFirst();
        if (first.isEmpty()) {
            return;
        }
        Structure structure = first.get().guard(whole);
        List<Loads> cases = LoadsReader.cases(model);
        HangerNames names = new HangerNames(model);
        Limits.require(
                "influence_lines",
                "influence lines",
                model.list("influence_lines").size(),
                Limits.JOBS);
        Limits.require("traffic", "envelopes", model.list("traffic").size(), Limits.JOBS);
        List<Traffic> traffic = model.each("traffic", TrafficReader::traffic);
        if (!cases.isEmpty()) {
            results.add(structure.solve(cases));
        }
        List<InfluenceCurve> lines = model.each(
                "influence_lines",
                (entry, number) ->
                        structure.influenceLine(LoadsReader.measure(entry, QUANTITIES, names), entry.number("y")));
        if (!lines.isEmpty()) {
            results.add(new InfluenceCurves(lines));
        }
        if (!traffic.isEmpty()) {
            results.add(structure.envelopes(
                    traffic,
                    lines.stream().map(InfluenceCurve::measure).distinct().toList()));
        }
        if (DesignReader.isAsked(model)) {
            results.add(structure.verify(DesignReader.basis(model)));
        }
        model.ifPresent("modes", entry -> results.add(structure.modes(entry.integer())));
        TrafficEnvelope[] envelopes =
                Outcome.parts(results, TrafficEnvelope.class).toArray(TrafficEnvelope[]::new);
        // Every result is sensitive to a low factor, so that is given with its warning though nobody asked.
        if (model.isSet("buckling") || first.get().guard(() -> structure.isNearBuckling(envelopes))) {
            results.add(first.get().guard(() -> structure.buckling(envelopes)));
        }
    }

    /** Solves a model's stages, or plans them if it has the key that asks for that. */
    static Optional<ErectionResult> erection(
            Entry model,
            SolvedBridge solved,
            String key,
            Function<Entry, ErectionResult> planner,
            SolveOptions options) {
        if (model.list("stages").isEmpty()) {
            return model.find(key).map(planner);
        }
        if (model.has(key)) {
            throw model.get(key).refuse("the model has both stages and " + key + ", which plans its own. Keep one.");
        }
        List<Stage> stages = StagesReader.read(model, Set.of());
        return Optional.of(model.get("stages").guard(solved::structure).erect(stages, options.progress()));
    }

    /** Returns some results with the stages' utilisations in their verification. */
    static List<Result> withErection(List<Result> results) {
        return results.stream()
                .map(result -> {
                    if (!(result instanceof Verification given)) {
                        return result;
                    }
                    Verification verified = Outcome.parts(results, ErectionResult.class).stream()
                            .findFirst()
                            .map(given::withErection)
                            .orElse(given);
                    for (SuspensionState stage : results.get(0) instanceof SuspensionResult cable
                            ? cable.stages()
                            : List.<SuspensionState>of()) {
                        verified = verified.withStage(stage.name(), stage.spans());
                    }
                    return verified;
                })
                .toList();
    }

    /** Adds what {@code --compare} asks for: deflection theory beside any loads, and a kind's own methods. */
    static void compare(List<Result> results, SolveOptions options, Supplier<List<Table>> methods) {
        List<LoadedState> states = Outcome.parts(results, LoadedState.class);
        List<TrafficEnvelope> envelopes = Outcome.parts(results, TrafficEnvelope.class);
        if (options.has("compare")) {
            if (!states.isEmpty() || !envelopes.isEmpty()) {
                results.add(TheoryComparison.of(states, envelopes));
            }
            Stream.of(methods.get())
                    .filter(tables -> !tables.isEmpty())
                    .forEach(tables -> results.add(Comparison.of(tables)));
        }
    }
}
