package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.INERTIA;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.parts.Group;
import dev.bridgecable.report.Comparison;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.deflection.internal.theory.Loading;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.TrafficEnvelope;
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

    /** Less than this is rounding, and has no ratio. */
    private static final double NOTHING = 1e-6;

    private static final List<SummaryFigure> FIGURES = SummaryFigure.of(false, Quantity.MOMENT, Quantity.DEFLECTION);

    private record Value(String quantity, int sign, Measure measure, double structure) {}

    private record Row(String name, Value value, OptionalDouble theory, Object note) {
        Dimension dimension() {
            return value.measure.quantity().dimension();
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

    private TheoryComparison(Equilibrium finished) {

        theory = TheoryModel.of(finished);
    }

    /** Returns the comparison of some load cases and envelopes of one bridge with a girder; there must be at least one. */
    public static Comparison of(List<LoadedState> states, List<TrafficEnvelope> envelopes) {
        Equilibrium finished = Stream.concat(
                        states.stream().map(state -> state.loaded().finished()),
                        envelopes.stream().map(TrafficEnvelope::finished))
                .findFirst()
                .orElseThrow(() -> Diagnostic.of("there is nothing to compare. Give a load case or an envelope.")
                        .invalid());
        TheoryComparison comparison;
        try {
            comparison = new TheoryComparison(finished);
        } catch (InvalidInputException | NoSolutionException e) {
            return new Comparison(
                    "Deflection theory does not apply to this bridge.",
                    List.of(Tables.of(NAME, "Deflection theory does not apply", List.of(cause(e)))
                            .phrase("reason", cause -> Phrase.of("deflection theory does not apply: ", cause))
                            .build()),
                    List.of());
        }
        states.forEach(comparison::add);
        envelopes.forEach(comparison::add);
        return new Comparison(
                "For the comparison, deflection theory takes both cables as one parabola in each span with the structure's horizontal force, hangers that do not stretch, and tower tops that move freely.",
                List.of(comparison.results(), comparison.model()),
                List.of());
    }

    private static Diagnostic cause(RuntimeException refusal) {
        return refusal instanceof InvalidInputException invalid
                ? invalid.diagnostic()
                : ((NoSolutionException) refusal).diagnostic();
    }

    private void add(LoadedState state) {
        Loads plane = Loading.plane(state.loads());
        boolean more = state.loads().temperatureChange(Group.TOWER) != 0
                || state.loads().pushesSideways()
                || state.loads().patches().stream().anyMatch(patch -> patch.longitudinal() != 0)
                || state.loads().points().stream().anyMatch(point -> point.longitudinal() != 0);
        List<Value> values = new ArrayList<>(List.of(
                new Value("horizontal_force", 1, Measure.horizontalForce(), state.change(Measure.horizontalForce()))));
        for (SummaryFigure figure : FIGURES) {
            Measure at = state.loaded().mostChanged(figure.quantity(), figure.sign());
            values.add(new Value(figure.key(), figure.sign(), at, state.change(at)));
        }
        add(plane.name(), values, more ? "the theory has no horizontal loads and no warm towers" : "", () -> {
            LoadCaseResult result = theory.solve(plane);
            return value -> result.value(value.measure);
        });
    }

    private void add(TrafficEnvelope envelope) {
        List<Value> values = new ArrayList<>(List.of(new Value(
                "horizontal_force_max",
                1,
                Measure.horizontalForce(),
                envelope.max(Measure.horizontalForce()).value())));
        for (SummaryFigure figure : FIGURES) {
            Quantity own = figure.quantity() == Quantity.MOMENT ? Quantity.MOMENT : Quantity.DZ;
            Measure at = ((figure.sign() > 0) == (own == Quantity.MOMENT) ? envelope.max(own) : envelope.min(own))
                    .measure()
                    .as(figure.quantity());
            values.add(new Value(
                    figure.key(),
                    figure.sign(),
                    at,
                    envelope.peak(at, figure.sign()).value()));
        }
        add(envelope.name(), values, "", () -> {
            Envelope result =
                    theory.envelope(envelope.name(), envelope.traffic().loads().toArray(MovingLoad[]::new));
            return value -> result.peak(value.measure, value.sign).value();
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
                .optional(
                        "x",
                        LENGTH,
                        row -> Numbers.when(row.value.measure.part() == Quantity.Part.GIRDER, row.value.measure.x()))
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
                .number("cable_area", AREA, i -> theory.layout().wire().area())
                .number(
                        "dead_load",
                        FORCE_PER_LENGTH,
                        i -> theory.layout().deadHorizontalForce().orElseThrow()
                                * theory.layout().mainSpan().curvature())
                .build();
    }
}
