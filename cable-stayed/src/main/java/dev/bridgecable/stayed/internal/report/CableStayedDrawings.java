package dev.bridgecable.stayed.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.internal.deadload.TowerForces;
import dev.bridgecable.internal.report.GirderDrawings;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.stayed.CableStayedState;
import dev.bridgecable.stayed.internal.tuning.StayTie;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** A cable-stayed bridge as pictures. */
public final class CableStayedDrawings {
    private final DeadLoadState deadLoad;
    private final List<SolvedFan> fans;

    private CableStayedDrawings(CableStayedState state) {
        deadLoad = DeadLoadState.of(state.balance());
        fans = SolvedFan.all(state);
    }

    public static List<Drawing> all(CableStayedState state) {
        CableStayedDrawings views = new CableStayedDrawings(state);
        List<Drawing> drawings = new ArrayList<>(List.of(
                views.elevation(),
                views.stays(Plot.of("stay_forces", "Stay tensions at the tower").y("tension", FORCE), tie -> 1),
                views.stays(
                        Plot.of("stay_stresses", "Stay stresses at the tower").y("stress", STRESS),
                        tie -> tie.section().area()),
                GirderDrawings.moments(views.deadLoad),
                GirderDrawings.towerMoments(views.deadLoad)));
        GirderDrawings.camber(views.deadLoad).ifPresent(drawings::add);
        return List.copyOf(drawings);
    }

    private Drawing elevation() {
        List<StayTie> ties = fans.stream().flatMap(fan -> fan.ties().stream()).toList();
        BeamChain girder = deadLoad.layout().chain();
        List<GirderSeat> seats = deadLoad.layout().seats().stream()
                .filter(seat -> seat.holds(Freedom.Z))
                .toList();
        Plot plot = Plot.of("elevation", "Elevation")
                .equalScale()
                .segments(
                        "Stays",
                        Points.of(ties, tie -> tie.deck().x(), tie -> tie.deck().z())
                                .named(i -> ties.get(i).name()),
                        Points.of(ties, tie -> tie.top().x(), tie -> tie.top().z()))
                .line("Girder", GirderDrawings.axis(girder))
                .heavy();
        for (TowerForces tower : deadLoad.towers()) {
            BeamChain chain = tower.axis().chain();
            plot.line("", GirderDrawings.axis(chain))
                    .grey()
                    .heavy()
                    .label(tower.name(), chain.x(chain.segmentCount()), chain.z(chain.segmentCount()));
        }
        if (!seats.isEmpty()) {
            plot.markers(
                    "Bearings",
                    Points.of(seats, GirderSeat::x, seat -> girder.z(seat.node()))
                            .named(i -> seats.get(i).name()));
        }
        return plot.build();
    }

    /** Draws each stay's tension over a divisor, between the tightest limits that it was found within. */
    private Drawing stays(Plot plot, ToDoubleFunction<StayTie> divisor) {
        Balance limits = deadLoad.limits();
        for (SolvedFan fan : fans) {
            List<StayTie> ties = fan.ties();
            plot.bars(
                    "Stays",
                    Points.indexed(
                                    ties.size(),
                                    i -> ties.get(i).deck().x(),
                                    i -> fan.stays().get(i).towerTension() / divisor.applyAsDouble(ties.get(i)))
                            .named(i -> ties.get(i).name()));
        }
        for (SolvedFan fan : fans) {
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
                                    tie -> tie.deck().x(),
                                    tie -> force.apply(tie).orElseThrow() / divisor.applyAsDouble(tie)))
                    .dashed();
        }
    }
}
