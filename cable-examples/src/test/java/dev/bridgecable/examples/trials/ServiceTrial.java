package dev.bridgecable.examples.trials;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.statics.LoadedState.GirderStation;
import dev.bridgecable.structure.Loads;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/**
 * A random bridge with a girder, in service. Its structure must stand still in space, and under a random load case every
 * cable and every length of its girder must pass {@link ServiceBalance}. A bridge that has no finished state counts as
 * refused: its own kind's trial confirms the reason.
 */
public final class ServiceTrial implements Trial {
    private final String kind;
    private final LongFunction<Structure> draw;

    private ServiceTrial(String kind, LongFunction<Structure> draw) {
        this.kind = kind;
        this.draw = draw;
    }

    public static List<ServiceTrial> ofEachKind() {
        return List.of(
                new ServiceTrial(
                        "suspension",
                        seed -> SuspendedGirderTrial.bridge(seed).solve().structure()),
                new ServiceTrial(
                        "self-anchored",
                        seed -> AnchoredGirderTrial.bridge(seed).solve().structure()),
                new ServiceTrial(
                        "cable-stayed",
                        seed -> CableStayedTrial.bridge(seed).solve().structure()));
    }

    @Override
    public Verdict run(long seed) {
        Structure structure;
        try {
            structure = draw.apply(seed);
        } catch (NoSolutionException e) {
            return Verdict.REFUSED;
        }
        LoadedState loaded = load(structure, seed);
        new ServiceBalance(loaded).require(loaded.loads());
        return Verdict.SOLVED;
    }

    LoadedState loaded(long seed) {
        return load(draw.apply(seed), seed);
    }

    private static LoadedState load(Structure structure, long seed) {
        Trial.requireClose(
                "the dead load's largest movement",
                structure.mesher().finished().solution().maxDisplacement(),
                0,
                1e-6);
        SplittableRandom random = new SplittableRandom(~seed);
        List<GirderStation> stations = structure.solve().stations();
        double start = stations.get(0).x();
        double length = stations.get(stations.size() - 1).x() - start;
        double weight = structure
                .mesher()
                .finished()
                .bridge()
                .girder()
                .layout()
                .section(0)
                .weight();
        double from = start + length * random.nextDouble(0, 0.6);
        return structure.solve(Loads.named("random")
                .with(new Loads.DeckPatch(
                        from,
                        from + length * random.nextDouble(0.1, 0.4),
                        weight * random.nextDouble(0, 0.2),
                        random.nextDouble(-7, 7),
                        weight * random.nextDouble(-0.04, 0.04),
                        0))
                .with(new Loads.DeckPoint(
                        start + length * random.nextDouble(),
                        weight * random.nextDouble(0, 5),
                        random.nextDouble(-7, 7),
                        0,
                        weight * random.nextDouble(-1, 1)))
                .withCableTemperatureChange(random.nextDouble(-30, 30))
                .withGirderTemperatureChange(random.nextDouble(-20, 20)));
    }

    @Override
    public String name() {
        return kind + " bridges in service";
    }
}
