package dev.bridgecable.tools.internal.kinds.structure;

import dev.bridgecable.internal.report.ModeReport;
import dev.bridgecable.internal.report.StateDrawings;
import dev.bridgecable.internal.report.StateKeys;
import dev.bridgecable.internal.report.StateTables;
import dev.bridgecable.internal.report.StructureFigures;
import dev.bridgecable.internal.service.BucklingMode;
import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.service.StateReading;
import dev.bridgecable.internal.service.StateWarnings;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Buckling;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Modes;
import dev.bridgecable.structure.Structure;
import dev.bridgecable.structure.TrafficEnvelope;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs what a model asks of its whole structure, whatever the kind of bridge. */
public final class StructureJobs {
    private static final List<String> KEYS = List.of("load_cases", "influence_lines", "traffic", "modes", "buckling");
    private static final int MOST_CASES = 1000;

    private static final String MODEL =
            "The structure has geometrically nonlinear Euler beams with their dead-load forces,"
                    + " an elastic catenary for each cable segment, hanger and stay, and rigid arms.";

    private StructureJobs() {}

    /** Returns a kind's own keys with those that this class reads. */
    public static String[] keysWith(String... own) {
        return Stream.concat(Stream.of(own), KEYS.stream()).toArray(String[]::new);
    }

    /** Runs every job that the model has, on the structure that is asked for only then. */
    public static List<Findings> run(Entry model, Supplier<Structure> solved) {
        Optional<Entry> first = KEYS.stream()
                .flatMap(key -> model.find(key).filter(entry -> !key.equals("buckling") || entry.flag()).stream())
                .findFirst();
        if (first.isEmpty()) {
            return List.of();
        }
        Structure structure = first.get().guard(solved).withUnits(Units.KILONEWTON_METRE);
        // One cable alone has modes too, but they are not the bridge's.
        if (model.find("girder").isEmpty()) {
            first.get().guard(() -> Framework.of(structure).layOut().girder());
        }
        List<Findings> analyses = new ArrayList<>();
        model.ifPresent("load_cases", entry -> analyses.add(loadCases(entry, structure)));
        analyses.addAll(TrafficJobs.run(model, structure));
        model.ifPresent("modes", entry -> analyses.add(modes(structure.modes(entry.integer()))));
        List<TrafficEnvelope> traffic = Findings.results(analyses, TrafficEnvelope.class);
        // Every result is sensitive to a low factor, so that is given with its warning though nobody asked.
        if (model.find("buckling").filter(Entry::flag).isPresent()
                || first.get()
                        .guard(() -> BucklingMode.isLow(Framework.of(structure).finished(), traffic))) {
            analyses.add(
                    buckling(first.get().guard(() -> structure.buckling(traffic.toArray(TrafficEnvelope[]::new)))));
        }
        return analyses;
    }

    private static Findings loadCases(Entry list, Structure structure) {
        List<Entry> entries = list.list();
        Limits.require("load_cases", "load cases", entries.size(), MOST_CASES);
        List<Loads> cases = IntStream.range(0, entries.size())
                .mapToObj(i -> LoadsReader.read(
                        entries.get(i).allow(LoadsReader.KEYS.toArray(String[]::new)), "case " + (i + 1)))
                .toList();
        List<LoadedState> states = new ArrayList<>();
        Review warnings =
                Review.of(StateWarnings.notes(Framework.of(structure).finished().bridge()));
        for (int i = 0; i < cases.size(); i++) {
            Loads loads = cases.get(i);
            Place named = new Place("load case " + Refusal.quote(loads.name()), "");
            LoadedState state = entries.get(i).guard(() -> Diagnostic.within(named, () -> structure.solve(loads)));
            Place place = named.then("load_cases[" + i + "]");
            warnings.addAll(place, new StateWarnings(StateReading.of(state)).all());
            states.add(state);
        }
        return new Findings(
                        MODEL
                                + " Each load case is a nonlinear solve from the finished state: movements are from there, and forces are totals.",
                        StateTables.of("load_case", states),
                        () -> StateDrawings.of(states),
                        warnings,
                        json -> json.objects("load_cases", states, state -> json.keys(state, StateKeys.STATE)),
                        states)
                .headed("Load cases", StructureFigures.states(states));
    }

    private static Findings modes(Modes modes) {
        return Findings.of(
                        "The modes are those of the structure about its finished state, by shift-and-invert Lanczos; a count of pivots proves that none is missed.",
                        modes,
                        json -> json.objects("modes", modes.list(), mode -> json.keys(mode, ModeReport.MODE)))
                .headed("Modes", StructureFigures.modes(modes));
    }

    private static Findings buckling(Buckling buckling) {
        return Findings.of(
                        "The buckling factor is the least on all dead-load forces at which the structure's tangent is singular. The check is on the same with the heaviest traffic's uniform loads on the whole girder.",
                        buckling,
                        json -> json.object("buckling", () -> json.keys(buckling, ModeReport.BUCKLING)))
                .headed("Buckling", List.of());
    }
}
