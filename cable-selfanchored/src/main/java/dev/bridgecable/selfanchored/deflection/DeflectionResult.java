package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Comparison;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.Envelopes;
import dev.bridgecable.traffic.InfluenceCurve;
import dev.bridgecable.traffic.InfluenceCurves;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a {@link DeflectionBridge} was asked for, in the order of asking. Immutable. */
public final class DeflectionResult implements Result {
    private final DeflectionBridge bridge;
    private final BayLayout layout;
    private final List<LoadCaseResult> loadCases;
    private final List<InfluenceCurve> influenceLines;
    private final List<Envelope> envelopes;
    private final Optional<FeCheckResult> feCheck;
    private final Review warnings;

    DeflectionResult(
            DeflectionBridge bridge,
            Review warnings,
            List<LoadCaseResult> loadCases,
            List<InfluenceCurve> influenceLines,
            List<Envelope> envelopes,
            Optional<FeCheckResult> feCheck) {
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
    public List<InfluenceCurve> influenceLines() {
        return influenceLines;
    }

    /** Returns one envelope for each traffic. */
    public List<Envelope> envelopes() {
        return envelopes;
    }

    /** Returns the theory beside the FE model, if that was asked for. */
    public Optional<FeCheckResult> feCheck() {
        return feCheck;
    }

    /** Returns the worst closure of the load cases and envelopes; zero if there are none. */
    public Closure closure() {
        return closures().values().stream().reduce(Closure.EXACT, Closure::worse);
    }

    private Map<String, Closure> closures() {
        Map<String, Closure> closures = new LinkedHashMap<>();
        for (int i = 0; i < loadCases.size(); i++) {
            closures.put(
                    "case " + (i + 1) + ": " + loadCases.get(i).name(),
                    loadCases.get(i).closure());
        }
        for (int i = 0; i < envelopes.size(); i++) {
            closures.put("traffic " + (i + 1) + ": " + envelopes.get(i).name(), bridge.closure(envelopes.get(i)));
        }
        return closures;
    }

    @Override
    public List<Table> tables() {
        return Tables.summariesFirst(
                DeflectionReport.tables(this),
                shared().flatMap(result -> result.tables().stream()).toList(),
                feCheck.map(FeCheckResult::tables).orElse(List.of()),
                List.of(Tables.closure(closures())));
    }

    /** Solves the bridge with its cable anchored the other way too, and returns the two side by side. */
    public Comparison compare() {
        Place place =
                new Place("--compare with anchorage " + (bridge.anchorage() == Anchorage.SELF ? "earth" : "self"), "");
        DeflectionResult other =
                Diagnostic.within(place, () -> bridge.anchoredOtherwise().solve());
        Set<String> known = warnings().stream().map(Object::toString).collect(Collectors.toSet());
        return new Comparison(
                "The same bridge is solved in each of these ways.",
                List.of(
                        bridge.anchorage() == Anchorage.SELF
                                ? DeflectionReport.anchorages(this, other)
                                : DeflectionReport.anchorages(other, this)),
                other.warnings().stream()
                        .filter(warning -> !known.contains(warning.toString()))
                        .map(warning -> warning.at(place))
                        .toList());
    }

    @Override
    public Units units() {
        return bridge.lines().units();
    }

    @Override
    public String title() {
        return "Live load";
    }

    @Override
    public String description() {
        return "Deflection theory in closed form: a continuous girder on rigid bearings, a parabolic cable, hangers as a rigid membrane and tower tops that move freely. Results are changes from"
                + " the dead-load state. Load cases iterate on the cable's force; influence lines and envelopes take it at dead load, and trains are placed by dynamic programming."
                + (feCheck.isPresent()
                        ? "\nThe FE check solves the same loads on a geometrically nonlinear model with discrete hangers."
                        : "");
    }

    @Override
    public List<KeyFigure> keyFigures() {
        return DeflectionReport.figures(this);
    }

    @Override
    public Data data() {
        return DeflectionReport.data(this);
    }

    private Stream<Result> shared() {
        return Stream.concat(
                envelopes.isEmpty() ? Stream.empty() : Stream.of(new Envelopes(envelopes)),
                influenceLines.isEmpty() ? Stream.empty() : Stream.of(new InfluenceCurves(influenceLines)));
    }

    @Override
    public Review review() {
        return warnings.copy();
    }

    @Override
    public List<Drawing> drawings() {
        return Stream.of(
                        new DeflectionDrawings(layout).of(loadCases),
                        shared().flatMap(result -> result.drawings().stream()).toList())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
