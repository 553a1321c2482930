package dev.bridgecable.internal.deadload;

import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a tower's results from its forces. */
final class TowerReading {
    private TowerReading() {}

    static SolvedTower of(TowerFrame tower, TreeForces forces) {
        List<Integer> feet = both(tower, 0);
        List<SolvedTower.Leg> legs = feet.stream()
                .map(foot -> new SolvedTower.Leg(
                        forces.compression(foot, forces.start(foot).force()),
                        0 - forces.moment(foot, 0),
                        forces.lateralMoment(foot, 0)))
                .toList();
        SolvedTower.Leg base = legs.get(0);
        if (feet.size() > 1) {
            Point middle = tower.point(tower.leg(0).dx(), 0, tower.leg(0).z());
            Wrench total = feet.stream()
                    .map(foot -> forces.start(foot)
                            .onArm(Vector.between(middle, tower.tree().point(foot, 0))))
                    .reduce((one, other) -> one.plus(1, other))
                    .orElseThrow()
                    .turned(-tower.heading());
            base = new SolvedTower.Leg(
                    -total.force().z(), total.moment().y(), -total.moment().x());
        }
        List<Integer> tops = both(tower, tower.topLevel() - 1);
        double top = tops.size() == 1
                ? forces.compression(tops.get(0), forces.end(tops.get(0)).force())
                : tops.stream().mapToDouble(leg -> -forces.end(leg).force().z()).sum();
        return new SolvedTower(
                tower.name(),
                top,
                base.baseCompression(),
                IntStream.range(0, tower.topLevel())
                        .mapToDouble(forces::unstressedLength)
                        .sum(),
                base.baseMoment(),
                base.baseLateralMoment(),
                legs,
                IntStream.range(0, tower.tower().crossBeams().size())
                        .mapToObj(i -> {
                            int half = tower.crossBeam(i);
                            return new SolvedTower.CrossBeam(
                                    tower.tower().crossBeams().get(i).z(),
                                    -(forces.compression(half) + forces.compression(half + 1)) / 2,
                                    (forces.moment(half, 1) + forces.moment(half + 1, 1)) / 2);
                        })
                        .toList());
    }

    /** Returns a segment of the +y leg with its image, or that of a shaft alone. */
    private static List<Integer> both(TowerFrame tower, int segment) {
        return Stream.of(segment, Objects.requireNonNull(tower.twins().get(segment)))
                .distinct()
                .toList();
    }
}
