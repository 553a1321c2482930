package dev.bridgecable.tools.internal.stays;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.stayed.SolvedStay;
import dev.bridgecable.stayed.SolvedStays;
import dev.bridgecable.stayed.Stay;
import dev.bridgecable.stayed.StayIteration;
import dev.bridgecable.stayed.StayMethod;
import dev.bridgecable.tools.internal.input.Messages;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.output.Chapter;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.table.Column;
import dev.bridgecable.tools.internal.table.InputTable;
import dev.bridgecable.tools.internal.table.TableFile;
import dev.bridgecable.tools.internal.table.TableRow;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The job of {@code cable stays}: one stay a row. */
public final class Schedule {
    private static final int MOST_DETAIL_ROWS = 2_000_000;

    /** What the command keeps of a row. */
    private record Item(SolvedStay stay, Optional<StayIteration> iteration) {}

    private record Step(String name, int step, double force, double slope) {}

    private final ScheduleOptions options;
    private final List<Item> items = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<Column> yielded = new HashSet<>();
    private final Messages warnings = new Messages("warnings");
    private final Review checks = new Review();

    private Schedule(ScheduleOptions options) {
        this.options = options;
    }

    public static Outcome solve(TableFile file, ScheduleOptions options, BiConsumer<Integer, Integer> progress) {
        InputTable table = file.table("stay", StayColumns.ALL);
        StayRows.checkHeadings(table, options.method());
        Schedule job = new Schedule(options);
        UnitNet net = new UnitNet(table);
        table.forEachRow(
                row -> {
                    RealCables.checkStay(row, net);
                    job.add(row, table);
                },
                progress);
        net.close();
        return job.outcome(file.title(), table.inputs(true));
    }

    private void add(TableRow row, InputTable table) {
        SolvedStay stay = StayRows.stay(row, options.safety()).solve(options.method());
        StayRows.checkOtherGivens(row, stay);
        StayColumns.GIVENS.stream()
                .filter(row::has)
                .skip(1)
                .filter(yielded::add)
                .forEach(other -> table.note(row.place() + ": " + other.key() + " is not read in a row that has "
                        + StayRows.given(row).get(0).key() + "."));
        Consumer<Diagnostic> warn = warning -> warnings.addLocated(() -> row.locate(warning));
        StayRows.unitSlips(row, stay).forEach(warn);
        StayRows.axes(row).forEach(warn);
        Review own = stay.review();
        own.warnings().forEach(warn);
        checks.addChecks(Place.NOWHERE, own);
        if (!names.add(row.name())) {
            warn.accept(Diagnostic.of("an earlier row has this name too. Both are solved."));
        }
        StayRows.unanswered(row, stay).forEach(warn);
        StayIteration iteration = null;
        if (options.history() && row.has(StayColumns.TOWER_TENSION)) {
            iteration = iterate(stay.stay(), warn);
        }
        items.add(new Item(stay, Optional.ofNullable(iteration)));
        if (steps.size() > MOST_DETAIL_ROWS || (options.divisions() + 1L) * items.size() > MOST_DETAIL_ROWS) {
            throw Refusal.badInput(
                    "--divisions or --history would list over the limit of 2,000,000 rows for this table.");
        }
    }

    /** The result does not depend on the paper's iteration, so its failure is only a warning. */
    private @Nullable StayIteration iterate(Stay stay, Consumer<Diagnostic> warn) {
        try {
            StayIteration iteration = stay.iterateFrom(1);
            for (int i = 0; i < iteration.towerSlopes().size(); i++) {
                steps.add(new Step(
                        stay.name(),
                        i + 1,
                        iteration.horizontalForces().get(i),
                        iteration.towerSlopes().get(i)));
            }
            return iteration;
        } catch (NoSolutionException e) {
            warn.accept(e.diagnostic());
            return null;
        }
    }

    private Outcome outcome(String name, Table inputs) {
        SolvedStays usual = SolvedStays.of(items.stream().map(Item::stay).toList());
        SolvedStays schedule = options.modes() == null ? usual : usual.withModes(options.modes());
        List<Table> tables = new ArrayList<>(schedule.tables());
        if (!steps.isEmpty()) {
            tables.add(Tables.of("iteration", "Hua's iteration, from a tower slope of 1", steps)
                    .text("name", Step::name)
                    .count("step", Step::step)
                    .number("horizontal_force", FORCE, Step::force)
                    .decimals(6)
                    .number("tower_slope", NONE, Step::slope)
                    .decimals(9)
                    .build());
        }
        if (options.divisions() > 0) {
            tables.add(schedule.points(options.divisions()));
        }
        tables.add(inputs);
        String method = options.method() == StayMethod.ELASTIC
                ? "Each stay is an elastic catenary, with its weight per unstressed length."
                : "Each stay is Hua's inextensible catenary, with its weight per stressed length.";
        return Outcome.of(
                "stays",
                name,
                new Chapter(
                        schedule,
                        method,
                        checks,
                        tables,
                        () -> Data.NONE
                                .with("method", Entry.word(options.method()))
                                .with("stays", items, (Item item) -> {
                                    Data data = schedule.data(item.stay)
                                            .with("iteration", item.iteration, StayIteration::data);
                                    return options.divisions() > 0
                                            ? data.with(
                                                    "points",
                                                    Json.rows(
                                                            SolvedStays.of(List.of(item.stay))
                                                                    .points(options.divisions()),
                                                            Units.KILONEWTON_METRE))
                                            : data;
                                })
                                .with("closure", Data.of(schedule.closure()))),
                warnings.all());
    }
}
