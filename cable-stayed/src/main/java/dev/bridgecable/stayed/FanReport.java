package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.cables.CableReport;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Review;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.stayed.TunedStays.TunedFan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The stays' part of a finished bridge's report. */
record FanReport(TunedStays tuned) implements CableReport {
    /** More stays than this are left out of a summary. */
    private static final int SCREENFUL = 40;

    /** Each stay has the five frequencies that a schedule's has by default. */
    private static final Keys<SolvedStay> STAY = StayKeys.stay(5);

    @Override
    public String description() {
        return "The stays' tensions are those of least bending energy in girder and towers, of all that hold the design geometry in equilibrium within the limits. Each stay is an elastic catenary.";
    }

    @Override
    public Data data() {
        return Data.NONE.with("stays", tuned.stays(), STAY::data);
    }

    @Override
    public List<Table> tables() {
        List<SolvedStay> stays = tuned.stays();
        Table chief = Tables.of("stays", "Stays, on the +y side", stays)
                .columns(
                        STAY,
                        "name",
                        "tower_tension",
                        "max_stress",
                        "safety_factor",
                        "unstressed_length",
                        "tower_angle",
                        "deck_angle")
                .build();
        List<Table> tables = new ArrayList<>(List.of(fans(), stays.size() > SCREENFUL ? chief.asDetail() : chief));
        StayTables.of(SolvedStays.of(stays)).stream()
                .filter(table -> !table.name().equals("closure"))
                .forEach(table -> tables.add(table.asDetail()));
        tables.add(schedule(stays, tuned.ties()));
        return tables;
    }

    private Table fans() {
        return Tables.of("fans", "Fans; forces are one stay's, at the tower", tuned.fans())
                .text("fan", fan -> fan.laid().name())
                .count("stays", fan -> fan.stays().size())
                .number(
                        "min_tension",
                        FORCE,
                        fan -> range(fan, SolvedStay::towerTension).getMin())
                .number(
                        "max_tension",
                        FORCE,
                        fan -> range(fan, SolvedStay::towerTension).getMax())
                .number(
                        "min_stress",
                        STRESS,
                        fan -> range(fan, FanReport::stress).getMin())
                .number(
                        "max_stress",
                        STRESS,
                        fan -> range(fan, FanReport::stress).getMax())
                .number(
                        "longest",
                        LENGTH,
                        fan -> range(fan, SolvedStay::unstressedLength).getMax())
                .build();
    }

    /** The input from which {@code cable stays} finds the same stays. */
    private static Table schedule(List<SolvedStay> stays, List<StayTie> ties) {
        return Tables.indexed("stay_schedule", "Stay schedule, as cable stays reads it", ties.size())
                .detail()
                .columns(stays::get, STAY, "name")
                .columns(i -> ties.get(i).foot().point(), Keys.of(Point.class).prefixed("deck_"))
                .columns(i -> ties.get(i).head().point(), Keys.of(Point.class).prefixed("tower_"))
                .columns(stays::get, STAY, "tower_tension")
                .number("weight", FORCE_PER_LENGTH, i -> ties.get(i).section().weight())
                .number("modulus", STRESS, i -> ties.get(i).section().modulus())
                .number("area", AREA, i -> ties.get(i).section().area())
                .optional("strength", STRESS, i -> ties.get(i).section().strength())
                .build();
    }

    @Override
    public void addFigures(KeyFigure.Sheet sheet) {
        SolvedStays.of(tuned.stays()).addFigures(sheet);
    }

    /** Of the stays of one fan that raise the same doubt, the most stressed speaks for the rest. */
    @Override
    public void judge(Review review) {
        for (TunedFan fan : tuned.fans()) {
            fan.stays().forEach(stay -> review.addChecks(Place.NOWHERE, stay.review()));
            Map<String, List<Diagnostic>> byQuantity = fan.stays().stream()
                    .sorted(Comparator.comparingDouble(FanReport::stress).reversed())
                    .flatMap(stay -> stay.warnings().stream())
                    .collect(Collectors.groupingBy(Diagnostic::quantity, LinkedHashMap::new, Collectors.toList()));
            for (List<Diagnostic> alike : byQuantity.values()) {
                Diagnostic worst =
                        alike.get(0).at(Place.key(fan.ties().get(0).place().path()));
                review.add(
                        alike.size() == 1
                                ? worst
                                : worst.followedBy(
                                        Diagnostic.of("So it is with {} more in this fan.", alike.size() - 1)));
            }
        }
    }

    @Override
    public void sketch(Plot elevation) {
        List<StayTie> ties = tuned.ties();
        elevation.segments(
                "Stays",
                Points.of(ties, FanReport::x, tie -> tie.foot().point().z())
                        .named(i -> ties.get(i).name()),
                Points.of(
                        ties,
                        tie -> tie.head().point().x(),
                        tie -> tie.head().point().z()));
    }

    @Override
    public List<Drawing> drawings(Balance limits) {
        return List.of(
                bars(Plot.of("stay_forces", "Stay tensions at the tower").y("tension", FORCE), limits, tie -> 1),
                bars(
                        Plot.of("stay_stresses", "Stay stresses at the tower").y("stress", STRESS),
                        limits,
                        tie -> tie.section().area()));
    }

    /** Draws each stay's tension over a divisor, between the tightest limits that it was found within. */
    private Drawing bars(Plot plot, Balance limits, ToDoubleFunction<StayTie> divisor) {
        for (TunedFan fan : tuned.fans()) {
            List<StayTie> ties = fan.ties();
            plot.bars(
                    "Stays",
                    Points.indexed(
                                    ties.size(),
                                    i -> x(ties.get(i)),
                                    i -> fan.stays().get(i).towerTension() / divisor.applyAsDouble(ties.get(i)))
                            .named(i -> ties.get(i).name()));
        }
        for (TunedFan fan : tuned.fans()) {
            List<StayTie> found = fan.ties().stream().filter(Tie::isFound).toList();
            limit(
                    plot,
                    "Least allowed",
                    found,
                    divisor,
                    tie -> inForce(tie, limits.minForce(), limits.minStress()).max());
            limit(
                    plot,
                    "Most allowed",
                    found,
                    divisor,
                    tie -> inForce(tie, limits.maxForce(), limits.maxStress()).min());
        }
        return plot.build();
    }

    private static DoubleStream inForce(StayTie tie, OptionalDouble force, OptionalDouble stress) {
        return DoubleStream.concat(
                force.stream(),
                stress.stream().map(value -> value * tie.section().area()));
    }

    private static void limit(
            Plot plot,
            String label,
            List<StayTie> ties,
            ToDoubleFunction<StayTie> divisor,
            Function<StayTie, OptionalDouble> force) {
        if (!ties.isEmpty() && force.apply(ties.get(0)).isPresent()) {
            plot.line(
                            label,
                            Points.of(
                                    ties,
                                    FanReport::x,
                                    tie -> force.apply(tie).orElseThrow() / divisor.applyAsDouble(tie)))
                    .dashed();
        }
    }

    private static double x(StayTie tie) {
        return tie.foot().point().x();
    }

    private static DoubleSummaryStatistics range(TunedFan fan, ToDoubleFunction<SolvedStay> value) {
        return fan.stays().stream().mapToDouble(value).summaryStatistics();
    }

    private static double stress(SolvedStay stay) {
        return stay.maxStress().orElseThrow();
    }
}
