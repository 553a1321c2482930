package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.erection.SetOutSheet;
import dev.bridgecable.internal.cables.FoundForm;
import dev.bridgecable.internal.report.FormDrawings;
import dev.bridgecable.internal.report.SpanReport;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A solved suspension bridge: the finished state, the free cable, and all else that its model asked for. Immutable. */
public final class SuspensionResult extends SolvedBridge {
    /** What was solved beyond the finished state. */
    record Extras(
            SuspensionState freeCable,
            List<SuspensionState> stages,
            Optional<JackingPlan> jacking,
            Optional<SetOutSheet> setOut,
            Optional<AsBuilt> asBuilt,
            Optional<ToleranceStudy> tolerances) {}

    private final SuspensionBridge bridge;
    private final SuspensionMethod method;
    private final FreeCableSolver solver;
    private final EarthShape shape;
    private final Extras extras;

    SuspensionResult(SuspensionBridge bridge, SuspensionMethod method, FreeCableSolver solver, FoundForm form) {
        super(bridge, form);
        this.bridge = bridge;
        this.method = method;
        this.solver = solver;
        shape = (EarthShape) form.cables().get(0);
        extras = new Analysis(bridge, form.state(), shape.design, solver).solve();
    }

    @Override
    public SuspensionBridge bridge() {
        return bridge;
    }

    /** Returns the method that found the finished shape. */
    public SuspensionMethod method() {
        return method;
    }

    /** Returns the finished cable with its saddles and reactions, as the free cable and each stage give theirs. */
    public SuspensionState finishedCable() {
        return shape.finished;
    }

    /** Returns the bare cable, with each saddle at the offset or rotation that balances it. */
    public SuspensionState freeCable() {
        return extras.freeCable;
    }

    /** Returns the erection stages in order, with any jacking plan applied. */
    public List<SuspensionState> stages() {
        return extras.stages;
    }

    /** Returns the jacking plan, if one was asked for. */
    public Optional<JackingPlan> jacking() {
        return extras.jacking;
    }

    /** Returns the set-out figures, if they were asked for. */
    public Optional<SetOutSheet> setOut() {
        return extras.setOut;
    }

    /** Returns the correction for the surveyed cable, if there was a survey. */
    public Optional<AsBuilt> asBuilt() {
        return extras.asBuilt;
    }

    /** Returns the tolerance study, if one was asked for. */
    public Optional<ToleranceStudy> tolerances() {
        return extras.tolerances;
    }

    CableLayout layout() {
        return shape.design.layout();
    }

    /** Returns every state that was solved. */
    List<SuspensionState> states() {
        return Stream.of(
                        Stream.of(finishedCable(), freeCable()),
                        stages().stream(),
                        asBuilt().map(AsBuilt::finished).stream())
                .flatMap(states -> states)
                .toList();
    }

    @Override
    public String description() {
        StringJoiner text = new StringJoiner("\n")
                .add(super.description())
                .add(
                        "The free cable has the same unstressed lengths, hung bare as elastic catenaries, and is solved by "
                                + (solver == FreeCableSolver.NEWTON
                                        ? "Newton's method on all spans and saddles together."
                                        : "the non-slip bisection of Dai, Zhu and Hu (2023)."));
        if (!stages().isEmpty()) {
            text.add(
                    "Each stage hangs the same unstressed lengths under that stage's loads, with its saddles locked or free.");
        }
        jacking()
                .ifPresent(plan -> text.add(
                        "The jacking plan is a search for the fewest moves of the saddles that keep its limits."));
        setOut().ifPresent(sheet -> text.add(SetOutSheet.METHOD));
        asBuilt()
                .ifPresent(
                        built -> text.add(
                                "As built, each span's unstressed length is fitted to its surveyed level, and the finished state is solved again with the clamps at their design x."));
        tolerances()
                .ifPresent(
                        study -> text.add(
                                "The tolerance study takes its errors as independent and normal. It gives their effects from derivatives, and from a solve of each random sample."));
        return text.toString();
    }

    @Override
    public List<KeyFigure> keyFigures() {
        int main = SpanReport.longest(shape.spans());
        KeyFigure.Sheet sheet = new KeyFigure.Sheet()
                .add(
                        "Free cable's mid-span level",
                        freeCable().spans().get(main).midSpanZ(),
                        LENGTH,
                        Place.span(main).label())
                .largest(
                        "Largest offset of a saddle",
                        LENGTH,
                        freeCable().saddles().stream()
                                .filter(saddle -> !saddle.isRocker() && saddle.offset() != 0)
                                .toList(),
                        SaddleState::offset,
                        saddle -> "free cable, " + saddle.name());
        jacking()
                .ifPresent(plan -> sheet.largest(
                        "Largest jacking force",
                        FORCE,
                        plan.operations(),
                        JackingPlan.Operation::force,
                        operation -> operation.stage() + ", " + operation.saddle()));
        return Stream.concat(super.keyFigures().stream(), sheet.list().stream()).toList();
    }

    @Override
    public Data data() {
        return Data.NONE
                .with("method", method.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .and(super.data())
                .and(SuspensionKeys.of(this));
    }

    @Override
    public List<Table> tables() {
        Map<Boolean, List<Table>> shared = super.tables().stream()
                .collect(Collectors.partitioningBy(table -> table.name().equals("closure")));
        return Tables.summariesFirst(
                shared.getOrDefault(false, List.of()),
                SuspensionTables.all(this),
                shared.getOrDefault(true, List.of()));
    }

    /** A stage whose name another state has too is told apart by its number. */
    @Override
    protected Map<String, Closure> closures() {
        Map<String, Closure> closures = new LinkedHashMap<>(super.closures());
        Map<String, Long> uses =
                states().stream().collect(Collectors.groupingBy(SuspensionState::name, Collectors.counting()));
        states().stream().skip(1).forEach(state -> {
            int number = stages().indexOf(state) + 1;
            closures.put(
                    number > 0 && uses.getOrDefault(state.name(), 0L) > 1
                            ? "stage " + number + " (" + state.name() + ")"
                            : state.name(),
                    state.closure());
        });
        return closures;
    }

    @Override
    public Review review() {
        return SuspensionWarnings.add(report().review(SuspensionTables.stated(states()), bridge.safety()), this);
    }

    @Override
    public List<Drawing> drawings() {
        Map<String, History> solves =
                new LinkedHashMap<>(Map.of("Finished state", finishedCable().history()));
        solves.put(SuspensionDrawings.FREE, freeCable().history());
        List<Drawing> shared = new FormDrawings(report().form())
                .all(Map.of(SuspensionDrawings.FREE, freeCable().spans()), SuspensionDrawings.saddles(this), solves);
        return Stream.concat(shared.stream(), stages().isEmpty() ? Stream.empty() : StageDrawings.all(this).stream())
                .toList();
    }
}
