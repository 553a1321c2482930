package dev.bridgecable.stayed.internal.report;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.report.CheckReport;
import dev.bridgecable.internal.report.CuttingList;
import dev.bridgecable.internal.report.GirderKeys;
import dev.bridgecable.internal.report.GirderTables;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.stayed.CableStayedState;
import dev.bridgecable.stayed.SolvedStay;
import dev.bridgecable.stayed.SolvedStays;
import dev.bridgecable.stayed.internal.tuning.StayTie;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A cable-stayed bridge's keys and tables. */
public final class CableStayedTables {
    /** More stays than this are left out of a summary. */
    private static final int SCREENFUL = 40;

    /** Each stay has the five frequencies that a schedule's has by default. */
    private static final Keys<SolvedStay> STAY = StayKeys.stay(5);

    private static final Keys<CableStayedState> STATE = Keys.<CableStayedState>of()
            .objects("stays", CableStayedState::stays, STAY)
            .including(state -> DeadLoadState.of(state.balance()), GirderKeys.FINISHED)
            .object("closure", CableStayedState::closure, Keys.CLOSURE);

    public static final Keys<CableStayedResult> RESULT =
            Keys.<CableStayedResult>of().object("finished", CableStayedResult::finished, STATE);

    private CableStayedTables() {}

    public static List<Table> all(CableStayedResult result) {
        CableStayedState state = result.finished();
        List<Table> tables = new ArrayList<>(summaries(state));
        tables.add(Tables.closure(Map.of("finished", state.closure())));
        tables.addAll(CheckReport.tables(result.zeroDisplacement()));
        StayTables.of(SolvedStays.of(state.stays())).stream()
                .filter(table -> !table.name().equals("closure"))
                .forEach(table -> tables.add(table.asDetail()));
        tables.add(schedule(state));
        tables.addAll(GirderTables.details(DeadLoadState.of(state.balance())));
        return List.copyOf(tables);
    }

    public static List<Table> summaries(CableStayedState state) {
        List<Table> tables = new ArrayList<>();
        tables.add(Tables.of("fans", "Fans; forces are one stay's, at the tower", SolvedFan.all(state))
                .text("fan", SolvedFan::name)
                .count("stays", fan -> fan.stays().size())
                .number(
                        "min_tension",
                        FORCE,
                        fan -> fan.range(SolvedStay::towerTension).getMin())
                .number(
                        "max_tension",
                        FORCE,
                        fan -> fan.range(SolvedStay::towerTension).getMax())
                .number(
                        "min_stress",
                        STRESS,
                        fan -> fan.range(SolvedFan::stress).getMin())
                .number(
                        "max_stress",
                        STRESS,
                        fan -> fan.range(SolvedFan::stress).getMax())
                .number(
                        "longest",
                        LENGTH,
                        fan -> fan.range(SolvedStay::unstressedLength).getMax())
                .build());
        TableBuilder<SolvedStay> stays = Tables.of("stays", "Stays, on the +y side", state.stays())
                .columns(
                        STAY,
                        "name",
                        "tower_tension",
                        "max_stress",
                        "safety_factor",
                        "unstressed_length",
                        "tower_angle",
                        "deck_angle");
        tables.add((state.stays().size() > SCREENFUL ? stays.detail() : stays).build());
        tables.addAll(GirderTables.summaries(DeadLoadState.of(state.balance())));
        return tables;
    }

    public static List<CuttingList.Rope> ropes(CableStayedState state) {
        return SolvedFan.all(state).stream()
                .flatMap(fan -> IntStream.range(0, fan.ties().size()).mapToObj(i -> {
                    StayTie tie = fan.ties().get(i);
                    return new CuttingList.Rope(
                            tie.name(),
                            tie.deck().x(),
                            tie.section(),
                            fan.stays().get(i).unstressedLength());
                }))
                .toList();
    }

    /** The input from which {@code cable stays} finds the same stays. */
    private static Table schedule(CableStayedState state) {
        List<StayTie> ties = SolvedFan.all(state).stream()
                .flatMap(fan -> fan.ties().stream())
                .toList();
        TableBuilder<Integer> table = Tables.indexed(
                        "stay_schedule", "Stay schedule, as cable stays reads it", ties.size())
                .detail()
                .columns(state.stays()::get, STAY, "name");
        addPoint(table, "deck", i -> ties.get(i).deck());
        addPoint(table, "tower", i -> ties.get(i).top());
        return table.columns(state.stays()::get, STAY, "tower_tension")
                .number("weight", FORCE_PER_LENGTH, i -> ties.get(i).section().weight())
                .number("modulus", STRESS, i -> ties.get(i).section().modulus())
                .number("area", AREA, i -> ties.get(i).section().area())
                .optional("strength", STRESS, i -> ties.get(i).section().strength())
                .build();
    }

    private static void addPoint(TableBuilder<Integer> table, String end, IntFunction<Point> point) {
        table.number(end + "_x", LENGTH, i -> point.apply(i).x())
                .number(end + "_y", LENGTH, i -> point.apply(i).y())
                .number(end + "_z", LENGTH, i -> point.apply(i).z());
    }
}
