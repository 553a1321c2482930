package dev.bridgecable.internal.service;

import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BeamInterior;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.Loading;
import dev.bridgecable.internal.structure.Sensor;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Vector;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bridge under some loads. It reads the members that its mesh has, so it serves a stage too.
 *
 * @param bridge with the mesh that was solved
 */
public record Loaded(Equilibrium finished, BridgeMesh bridge, Solution solution, Loads loads) {
    /** No more than the structure's own weights and forces. */
    public static final Loads DEAD = Loads.named("dead load");

    public Loaded(Equilibrium finished, Solution solution, Loads loads) {
        this(finished, finished.bridge().with(solution.mesh()), solution, loads);
    }

    public static Loaded solve(Equilibrium finished, Loads loads) {
        Loading loading = loads.on(finished.bridge());
        MeshBuilder mesh = finished.bridge().mesh().toBuilder();
        Solution reached = finished.solution();
        // Warmth goes first and alone, so that a refusal's share is that of the forces.
        if (loading.strain(mesh)) {
            reached = Solution.of(mesh.build(), reached.posture());
        }
        if (loading.load(mesh)) {
            reached = Solution.of(mesh.build(), reached.posture());
        }
        return new Loaded(finished, reached, loads);
    }

    /** Returns how a node has moved from the finished state; under dead load, from where it was drawn. */
    public Vector moved(int node) {
        return loads.equals(DEAD) ? solution.movement(node) : finished.moved(solution, node);
    }

    public double value(Measure measure) {
        return measure.sensor(finished).read(solution);
    }

    /** Returns how a result has changed from the finished state. */
    public double change(Measure measure) {
        Sensor sensor = measure.sensor(finished);
        return sensor.read(solution) - sensor.read(finished.solution());
    }

    /** Returns the section at which the change of the girder's moment or level, times a sign, is greatest. */
    public Measure mostChanged(Quantity quantity, int sign) {
        GirderSearch search =
                GirderSearch.of(bridge.girder(), loads, List.of(new SummaryFigure(quantity, sign, false)));
        Map<Measure, Double> changes = new HashMap<>();
        ToDoubleFunction<Measure> size = at -> sign * changes.computeIfAbsent(at, this::change);
        List<Measure> further = search.sections();
        while (!further.isEmpty()) {
            further = search.next((figure, at) -> size.applyAsDouble(at));
        }
        return Numbers.worst(search.sections(), size).orElseThrow();
    }

    /** Returns a result wherever it may be extreme, along all the girder that there is. */
    public DoubleStream along(BeamInterior.Along result) {
        return within(
                bridge.findGirder().stream()
                        .flatMap(girder -> IntStream.range(0, girder.grid().beams())
                                .filter(beam -> girder.has(solution.mesh(), beam))
                                .mapToObj(girder::member)),
                result);
    }

    public DoubleStream within(Stream<Integer> beams, BeamInterior.Along result) {
        return beams.flatMapToDouble(beam -> new BeamInterior(finished, solution, beam).candidates(result));
    }

    /**
     * Returns its warnings with their checks. A span or a fan gives one of a kind, for its worst member on either side.
     *
     * @param inService whether it is no stage of erection
     * @param locked the saddles, by name, in which the cable could slip
     */
    public Review review(boolean inService, Predicate<String> locked) {
        Review review = new Review();
        Map<Measure, Double> values = new HashMap<>();
        ServiceLimits.of(
                        finished,
                        bridge,
                        (measure, sign) -> values.computeIfAbsent(measure, this::value),
                        inService,
                        locked)
                .forEach(check -> review.addAll(check.of(value(check.measure()))));
        ModelNotes.offAxis(review, bridge, loads.lanes().toArray(), loads.pushesSideways());
        return review;
    }
}
