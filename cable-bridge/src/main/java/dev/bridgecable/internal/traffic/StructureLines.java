package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.fe.solve.Reciprocity;
import dev.bridgecable.internal.service.GirderSearch;
import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.ModelNotes;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.structure.Loading;
import dev.bridgecable.internal.structure.Probe;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The influence lines of a structure, on the tangent of its finished state. */
public record StructureLines(Equilibrium finished) implements LineSource {
    public static final List<Quantity> OF_TOWERS = List.of(Quantity.TOWER_DX, Quantity.BASE_MOMENT);
    public static final List<Quantity> OF_LEGS =
            List.of(Quantity.LEG_COMPRESSION, Quantity.LEG_MOMENT, Quantity.LEG_LATERAL_MOMENT);
    public static final List<Quantity> OF_CROSS_BEAMS =
            List.of(Quantity.CROSS_BEAM_TENSION, Quantity.CROSS_BEAM_MOMENT);
    private static final List<SummaryFigure> FIGURES =
            SummaryFigure.of(true, Quantity.MOMENT, Quantity.SHEAR, Quantity.DZ);

    /** Returns them for loads at a y, or refuses a bridge that has no girder or cannot leave its plane. */
    public static StructureLines of(Equilibrium finished, double y) {
        finished.bridge().girder();
        if (Require.finite("y", y) != 0) {
            Loading.requireSpace(finished.bridge(), "y");
        }
        return new StructureLines(finished);
    }

    @Override
    public Units units() {
        return finished.bridge().units();
    }

    @Override
    public List<Double> stations() {
        return finished.bridge().girder().stationsX();
    }

    @Override
    public Map<String, Double> bearings() {
        Map<String, Double> bearings = new LinkedHashMap<>();
        finished.bridge()
                .girder()
                .bearings()
                .forEach(bearing -> bearings.put(bearing.name(), bearing.seat().x()));
        return bearings;
    }

    @Override
    public List<Quantity> atStations() {
        return List.of(Quantity.MOMENT, Quantity.SHEAR, Quantity.DZ, Quantity.DX, Quantity.PITCH, Quantity.TWIST);
    }

    @Override
    public List<Measure> further() {
        BridgeMesh bridge = finished.bridge();
        return Stream.of(
                        bridge.towersAndPiers().stream()
                                .flatMap(tower -> Stream.of(
                                                each(List.of(Measure.towerDx(tower.name())), OF_TOWERS),
                                                each(Judged.legs(bridge, tower), OF_LEGS),
                                                each(Judged.crossBeams(tower), OF_CROSS_BEAMS))
                                        .flatMap(some -> some))
                                .toList(),
                        bridge.girder().bearings().stream()
                                .filter(bearing -> bearing.seat().opens())
                                .map(bearing -> Measure.of(Quantity.OPENING, bearing.name()))
                                .toList(),
                        Judged.spans(bridge),
                        Judged.all(bridge))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public GirderSearch search() {
        return GirderSearch.of(finished.bridge().girder(), Loads.named(""), FIGURES);
    }

    @Override
    public <T> List<T> use(List<Measure> measures, boolean inParallel, BiFunction<Integer, InfluenceSurface, T> use) {
        return new InfluenceLines(finished).use(measures, inParallel, use);
    }

    /** A load at a shear's section is not cut. */
    @Override
    public DoubleUnaryOperator ordinates(Measure measure, Supplier<CubicLine> given) {
        CubicLine line = given.get();
        GirderMesh girder = finished.bridge().girder();
        Optional<Probe.Direct> step = measure.quantity().hasSides()
                ? measure.sensor(finished).probe().apply(new Reciprocity(finished.solution())).direct().stream()
                        .filter(direct -> direct.power() == 0)
                        .findFirst()
                : Optional.empty();
        return x -> {
            if (!girder.grid().covers(x)) {
                throw girder.off("the load", x).about("x", x).invalid();
            }
            double at = girder.grid().snapped(x);
            // The line gives its value right of the step, but left of it at the girder's end.
            return line.at(at)
                    + step.filter(direct -> direct.x() == at)
                            .map(direct -> at == line.end()
                                    ? -direct.size()
                                    : measure.otherSide() && at > line.start() ? 0 : direct.size())
                            .orElse(0.0);
        };
    }

    @Override
    public double dead(Measure measure) {
        return measure.quantity().isMovement() ? 0 : measure.sensor(finished).read(finished.solution());
    }

    /** A load that stands beside a jump must stay there, though a long girder would take it to be on the node. */
    @Override
    public double standing(double x) {
        GirderGrid grid = finished.bridge().girder().grid();
        double first = grid.x(0);
        double last = grid.x(grid.beams());
        double off = x - grid.snapped(x);
        return Math.max(
                first,
                Math.min(last, Math.abs(off) > CubicLine.tolerance(first, last) ? grid.beside(x - off, off) : x));
    }

    @Override
    public Review notes() {
        return ModelNotes.of(finished.bridge());
    }

    private static Stream<Measure> each(List<Measure> parts, List<Quantity> quantities) {
        return parts.stream().flatMap(part -> quantities.stream().map(part::as));
    }
}
