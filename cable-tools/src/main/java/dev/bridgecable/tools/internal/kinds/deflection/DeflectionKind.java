package dev.bridgecable.tools.internal.kinds.deflection;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.report.Table;
import dev.bridgecable.selfanchored.deflection.Anchorage;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.selfanchored.deflection.internal.report.AnchorageTable;
import dev.bridgecable.selfanchored.deflection.internal.report.DeflectionFigures;
import dev.bridgecable.selfanchored.deflection.internal.report.DeflectionKeys;
import dev.bridgecable.tools.internal.kinds.ModelKind;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.kinds.Solved;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code kind: deflection-theory}. */
public final class DeflectionKind implements ModelKind {
    private static final String METHOD = "Deflection theory in closed form: a continuous girder on rigid bearings, a"
            + " parabolic cable, hangers as a rigid membrane and tower tops that move freely. Results are changes from"
            + " the dead-load state. Load cases iterate on the cable's force; influence lines and envelopes take it at"
            + " dead load, and trains are placed by dynamic programming.";

    private static final String FE_CHECK =
            "\nThe FE check solves the same loads on a geometrically nonlinear model with discrete hangers.";

    @Override
    public String name() {
        return "deflection-theory";
    }

    @Override
    public Solved solve(Entry model, SolveOptions options) {
        options.allow(name(), "compare");
        DeflectionReader reader = new DeflectionReader(model);
        Anchorage anchorage = reader.anchorage();
        DeflectionResult result = reader.bridge(anchorage, true).solve();
        List<Table> compared = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        if (options.has("compare")) {
            boolean self = anchorage == Anchorage.SELF;
            Anchorage other = self ? Anchorage.EARTH : Anchorage.SELF;
            Place place = new Place("--compare with anchorage " + Entry.word(other), "");
            DeflectionResult second =
                    Diagnostic.within(place, () -> reader.bridge(other, false).solve());
            compared.add(self ? AnchorageTable.of(result, second) : AnchorageTable.of(second, result));
            Set<String> known = result.warnings().stream().map(Object::toString).collect(Collectors.toSet());
            second.warnings().stream()
                    .filter(warning -> !known.contains(warning.toString()))
                    .forEach(warning -> warnings.add(warning.at(place)));
        }
        return new Solved(
                "Live load",
                METHOD + (result.feCheck().isPresent() ? FE_CHECK : ""),
                DeflectionFigures.of(result),
                result,
                compared,
                warnings,
                List.of(),
                json -> json.keys(result, DeflectionKeys.RESULT));
    }
}
