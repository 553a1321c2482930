package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.report.DeflectionDrawings;
import dev.bridgecable.selfanchored.deflection.internal.report.FeTables;
import dev.bridgecable.selfanchored.deflection.internal.report.LoadTables;
import dev.bridgecable.selfanchored.deflection.internal.report.TrafficTables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** All that a {@link DeflectionBridge} was asked for, in the order of asking. Immutable. */
public final class DeflectionResult implements Result {
    private final DeflectionBridge bridge;
    private final BayLayout layout;
    private final List<LoadCaseResult> loadCases;
    private final List<InfluenceLine> influenceLines;
    private final List<Envelope> envelopes;
    private final @Nullable FeCheckResult feCheck;
    private final Review warnings;

    DeflectionResult(
            DeflectionBridge bridge,
            Review warnings,
            List<LoadCaseResult> loadCases,
            List<InfluenceLine> influenceLines,
            List<Envelope> envelopes,
            @Nullable FeCheckResult feCheck) {
        this.bridge = bridge;
        layout = bridge.layout();
        this.loadCases = loadCases;
        this.influenceLines = influenceLines;
        this.envelopes = envelopes;
        this.feCheck = feCheck;
        this.warnings = warnings;
    }

    /** Returns the bridge that was solved. */
    public DeflectionBridge bridge() {
        return bridge;
    }

    /** Returns {@code Ls = ∫(1 + z'²)^(3/2) dx} over the whole cable [length], which gives its stretch. */
    public double ls() {
        return layout.lengths().ls();
    }

    /** Returns {@code Lt = ∫(1 + z'²) dx} over the whole cable [length], which gives its thermal growth. */
    public double lt() {
        return layout.lengths().lt();
    }

    /** Returns the cable's horizontal force Hg under dead load [force], if the dead load was given. */
    public OptionalDouble deadHorizontalForce() {
        return layout.deadHorizontalForce();
    }

    /** Returns the solved load cases. */
    public List<LoadCaseResult> loadCases() {
        return loadCases;
    }

    /** Returns the influence lines. */
    public List<InfluenceLine> influenceLines() {
        return influenceLines;
    }

    /** Returns one envelope for each traffic. */
    public List<Envelope> envelopes() {
        return envelopes;
    }

    /** Returns the theory beside the FE model, if that was asked for. */
    public Optional<FeCheckResult> feCheck() {
        return Optional.ofNullable(feCheck);
    }

    /** Returns the worst closure of the load cases and envelopes; zero if there are none. */
    public Closure closure() {
        return closures().values().stream()
                .reduce(
                        new Closure(0, 0),
                        (a, b) -> new Closure(Math.max(a.force(), b.force()), Math.max(a.position(), b.position())));
    }

    private Map<String, Closure> closures() {
        Map<String, Closure> closures = new LinkedHashMap<>();
        for (int i = 0; i < loadCases.size(); i++) {
            closures.put(
                    "case " + (i + 1) + ": " + loadCases.get(i).name(),
                    loadCases.get(i).closure());
        }
        for (int i = 0; i < envelopes.size(); i++) {
            closures.put(
                    "traffic " + (i + 1) + ": " + envelopes.get(i).name(),
                    envelopes.get(i).closure());
        }
        return closures;
    }

    @Override
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>(List.of(
                LoadTables.cable(this),
                LoadTables.summary(loadCases),
                TrafficTables.lineSummary(influenceLines, InfluenceLine::line),
                TrafficTables.summary(envelopes)));
        tables.addAll(FeTables.of(feCheck == null ? List.of() : feCheck.comparisons()));
        tables.addAll(List.of(
                Tables.closure(closures()),
                LoadTables.spans(layout),
                LoadTables.loads(
                        "loads",
                        "Loads of each case",
                        loadCases.stream().map(LoadCaseResult::loads).toList()),
                LoadTables.reactions(layout, loadCases),
                LoadTables.stations(loadCases),
                TrafficTables.ordinates(influenceLines),
                TrafficTables.traffic(envelopes, load -> load.moving),
                TrafficTables.reactions(layout, envelopes),
                TrafficTables.stations(envelopes),
                TrafficTables.governing(envelopes)));
        return tables.stream().filter(table -> table.rowCount() > 0).toList();
    }

    @Override
    public Review review() {
        return warnings.copy();
    }

    @Override
    public List<Drawing> drawings() {
        return new DeflectionDrawings(layout).of(this);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
