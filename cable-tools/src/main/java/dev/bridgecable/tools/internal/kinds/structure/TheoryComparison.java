package dev.bridgecable.tools.internal.kinds.structure;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.INERTIA;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.service.EnvelopeReading;
import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.service.PeakReading;
import dev.bridgecable.internal.service.StateReading;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.service.Subject;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.deflection.DeflectionBridge;
import dev.bridgecable.selfanchored.deflection.DeflectionSpan;
import dev.bridgecable.selfanchored.deflection.Effect;
import dev.bridgecable.selfanchored.deflection.Envelope;
import dev.bridgecable.selfanchored.deflection.LoadCase;
import dev.bridgecable.selfanchored.deflection.LoadCaseResult;
import dev.bridgecable.selfanchored.deflection.TrafficLoad;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.tools.internal.output.Chapter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Puts deflection theory's results beside the structure's, at the sections where the structure's are largest. */
public final class TheoryComparison {
    private static final String NAME = "compare_deflection_theory";

    /** In kN and m: less than this is rounding, and has no ratio. */
    private static final double NOTHING = 1e-6;

    private record Value(String quantity, Effect effect, double structure) {}

    private record Row(String name, Value value, OptionalDouble theory, Object note) {
        Dimension dimension() {
            return switch (value.effect.quantity()) {
                case MOMENT -> Dimension.MOMENT;
                case DEFLECTION -> LENGTH;
                default -> Dimension.FORCE;
            };
        }

        OptionalDouble difference() {
            double structure = value.structure;
            return theory.stream()
                    .filter(found -> Math.min(Math.abs(found), Math.abs(structure)) > NOTHING)
                    .map(found -> found / structure - 1)
                    .findFirst();
        }
    }

    private final DeflectionBridge theory;

    private final List<Row> rows = new ArrayList<>();

    private TheoryComparison(Framework.Finished finished) {

        theory = TheoryModel.of(finished);
    }

    /** Returns some analyses and then, if any has loads, the comparison. */
    public static List<Findings> after(List<Findings> analyses) {
        List<LoadedState> states = Findings.results(analyses, LoadedState.class);
        List<EnvelopeReading> envelopes = Findings.results(analyses, EnvelopeReading.class);
        Optional<Findings> comparison = Stream.concat(
                        states.stream().map(state -> StateReading.of(state).finished()),
                        envelopes.stream().map(EnvelopeReading::finished))
                .findFirst()
                .filter(finished -> finished.bridge().findGirder().isPresent())
                .map(finished -> of(finished, states, envelopes));
        return Stream.concat(analyses.stream(), comparison.stream()).toList();
    }

    private static Findings of(Framework.Finished finished, List<LoadedState> states, List<EnvelopeReading> envelopes) {
        TheoryComparison comparison;
        try {
            comparison = new TheoryComparison(finished);
        } catch (InvalidInputException | NoSolutionException e) {
            Table why = Tables.of(NAME, "Deflection theory does not apply", List.of(cause(e)))
                    .phrase("reason", cause -> Phrase.of("deflection theory does not apply: ", cause))
                    .build();
            return findings("Deflection theory does not apply to this bridge.", why);
        }
        states.forEach(comparison::add);
        envelopes.forEach(comparison::add);
        return findings(
                "For the comparison, deflection theory takes both cables as one parabola in each span with the structure's"
                        + " horizontal force, hangers that do not stretch, and tower tops that move freely.",
                comparison.results(),
                comparison.model());
    }

    private static Findings findings(String method, Table... tables) {
        return new Findings(method, List.of(tables), List::of, new Review(), json -> {})
                .headed(Chapter.COMPARISON, List.of());
    }

    private static Diagnostic cause(RuntimeException refusal) {
        return refusal instanceof InvalidInputException invalid
                ? invalid.diagnostic()
                : ((NoSolutionException) refusal).diagnostic();
    }

    private void add(LoadedState state) {
        Loads loads = state.loads();
        LoadCase.Builder vertical = LoadCase.builder(loads.name())
                .cableTemperatureChange(loads.cableTemperatureChange())
                .girderTemperatureChange(loads.girderTemperatureChange());
        loads.patches().forEach(patch -> vertical.patch(patch.from(), patch.to(), patch.load()));
        loads.points().forEach(point -> vertical.point(point.x(), point.force()));
        boolean more = loads.towerTemperatureChange() != 0
                || loads.patches().stream().anyMatch(patch -> patch.lateral() != 0 || patch.longitudinal() != 0)
                || loads.points().stream().anyMatch(point -> point.lateral() != 0 || point.longitudinal() != 0);
        StateReading loaded = StateReading.of(state);
        List<Value> values = new ArrayList<>();
        values.add(new Value(
                "horizontal_force", Effect.horizontalForce(), loaded.change(Subject.of(Measure.horizontalForce()))));
        for (int sign : List.of(1, -1)) {
            Subject at = loaded.mostChanged(Kind.MOMENT, sign);
            values.add(new Value(Kind.MOMENT.key(sign), Effect.moment(at.x()), loaded.change(at)));
        }
        for (int sign : List.of(1, -1)) {
            Subject at = loaded.mostChanged(Kind.DZ, -sign);
            values.add(new Value(Kind.DEFLECTION.key(sign), Effect.deflection(at.x()), -loaded.change(at)));
        }
        add(loads.name(), values, more ? "the theory has no horizontal loads and no warm towers" : "", () -> {
            LoadCaseResult result = theory.solve(vertical.build());
            return value -> result.value(value.effect);
        });
    }

    private void add(EnvelopeReading envelope) {
        List<Value> values = new ArrayList<>();
        values.add(new Value(
                "horizontal_force_max",
                Effect.horizontalForce(),
                envelope.max(Measure.horizontalForce()).value()));
        for (int sign : List.of(1, -1)) {
            PeakReading peak = envelope.governing(Kind.MOMENT, sign);
            values.add(new Value(
                    Kind.MOMENT.key(sign), Effect.moment(peak.measure().x()), peak.value()));
        }
        for (int sign : List.of(1, -1)) {
            PeakReading peak = envelope.governing(Kind.DZ, -sign);
            values.add(new Value(
                    Kind.DEFLECTION.key(sign), Effect.deflection(peak.measure().x()), -peak.value()));
        }
        add(envelope.name(), values, "", () -> {
            Envelope result = theory.envelope(
                    envelope.name(),
                    envelope.loads().stream().map(TrafficLoad::of).toArray(TrafficLoad[]::new));
            return value ->
                    (value.quantity.endsWith("_max") ? result.max(value.effect) : result.min(value.effect)).value();
        });
    }

    /** The theory may refuse one case and solve the rest. */
    private void add(String name, List<Value> values, String note, Supplier<ToDoubleFunction<Value>> solve) {
        try {
            ToDoubleFunction<Value> solved = solve.get();
            rows.addAll(values.stream()
                    .map(value -> new Row(name, value, OptionalDouble.of(solved.applyAsDouble(value)), note))
                    .toList());
        } catch (InvalidInputException | NoSolutionException e) {
            values.forEach(value -> rows.add(new Row(name, value, OptionalDouble.empty(), cause(e))));
        }
    }

    private Table results() {
        Keys<Row> keys = Keys.<Row>of()
                .text("name", Row::name)
                .text("quantity", row -> row.value.quantity)
                .optional("x", LENGTH, row -> row.value.effect.x())
                .decimals(2)
                .optional("difference", NONE, Row::difference);
        TableBuilder<Row> table = Tables.of(
                        NAME, "Deflection theory beside the structure: changes, and theory/structure - 1", rows)
                .columns(keys, "name", "quantity", "x")
                .amount("structure", row -> Optional.of(new Amount(row.value.structure, row.dimension())))
                .digits(6)
                .amount(
                        "theory",
                        row -> row.theory.stream()
                                .mapToObj(found -> new Amount(found, row.dimension()))
                                .findFirst())
                .digits(6)
                .unit(Row::dimension)
                .columns(keys, "difference");
        return (rows.stream().allMatch(row -> row.note.equals(""))
                        ? table
                        : table.phrase("note", row -> Phrase.of(row.note)))
                .build();
    }

    private Table model() {
        List<DeflectionSpan> spans = theory.spans();
        return Tables.indexed(
                        "compare_deflection_model",
                        "Deflection theory's model of this bridge, for both cables",
                        spans.size())
                .text("from", i -> theory.supports().get(i).name())
                .text("to", i -> theory.supports().get(i + 1).name())
                .number("sag", LENGTH, i -> spans.get(i).sag())
                .number("camber", LENGTH, i -> spans.get(i).camber())
                .optional("inertia", INERTIA, i -> spans.get(i).inertia())
                .number("cable_area", AREA, i -> theory.cableArea())
                .optional("dead_load", FORCE_PER_LENGTH, i -> theory.deadLoad())
                .build();
    }
}
