package dev.bridgecable.examples.trials;

import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Tower;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A girder and its towers by free bodies: the moment at a cut is that of all to its left, or on a tower of all above it. */
final class FreeBodies {
    /**
     * A force and an anticlockwise couple at a point.
     *
     * @param tower its tower's name, or empty on the girder
     * @param along where its arm meets the member: an x on the girder, a z on a tower
     */
    record Force(String tower, double along, double x, double z, double fx, double fz, double couple) {}

    /** A cut, with its weight in {@code ∫M²/EI}. */
    record Cut(String tower, double along, double x, double z, double weight) {}

    /** A length of one member with an even dead load, per unit of {@code along}. */
    private record Stretch(Cut from, Cut to, double load) {}

    final Girder girder;
    final double[] nodes;
    final List<Cut> gaussPoints = new ArrayList<>();
    final double length;
    private final List<Stretch> stretches = new ArrayList<>();

    /** Takes the x of all the girder's nodes but for the ends of its parts and those that follow its profile. */
    FreeBodies(Girder girder, double from, double to, DoubleStream stations) {
        this.girder = girder;
        length = to - from;
        DoubleStream ends = girder.parts().stream().flatMapToDouble(part -> DoubleStream.of(part.from(), part.to()));
        double[] needed = distinct(DoubleStream.concat(stations, ends).filter(x -> x >= from && x <= to));
        nodes = new TrialProfile(this::level, 1).nodes(needed);
        double[] breaks = distinct(Stream.of(
                        Arrays.stream(nodes),
                        girder.points().stream().mapToDouble(Girder.PointWeight::x),
                        girder.patches().stream().flatMapToDouble(patch -> DoubleStream.of(patch.from(), patch.to())))
                .flatMapToDouble(places -> places));
        for (int i = 1; i < breaks.length; i++) {
            double middle = (breaks[i - 1] + breaks[i]) / 2;
            Section section = girder.parts().stream()
                    .filter(part -> part.from() < middle && middle < part.to())
                    .map(Girder.Part::section)
                    .findFirst()
                    .or(girder::section)
                    .orElseThrow();
            double patches = girder.patches().stream()
                    .filter(patch -> patch.from() < middle && middle < patch.to())
                    .mapToDouble(Girder.PatchWeight::load)
                    .sum();
            add(new Stretch(cut(breaks[i - 1], 0), cut(breaks[i], 0), section.weight() + patches), section, 1);
        }
    }

    /** Adds a tower that bends, with the levels at which forces act on it. */
    void addTower(Tower tower, DoubleStream levels) {
        double[] breaks = distinct(DoubleStream.concat(levels, DoubleStream.of(tower.baseZ(), tower.topZ())));
        double secant = Math.hypot(1, tower.legs().get(1).dx() / (tower.topZ() - tower.baseZ()));
        for (int i = 1; i < breaks.length; i++) {
            add(
                    new Stretch(
                            cut(tower, breaks[i]),
                            cut(tower, breaks[i - 1]),
                            tower.legs().get(0).section().weight() * secant),
                    tower.legs().get(0).section(),
                    secant);
        }
    }

    /** Returns a cut through the girder at an x: just right of it for a side of 1, and just left for -1. */
    Cut cut(double x, int side) {
        int next = 1;
        while (next < nodes.length - 1 && nodes[next] < x) {
            next++;
        }
        double share = (x - nodes[next - 1]) / (nodes[next] - nodes[next - 1]);
        return new Cut(
                "", x + side * 1e-9 * length, x, (1 - share) * level(nodes[next - 1]) + share * level(nodes[next]), 0);
    }

    static Cut cut(Tower tower, double z) {
        double share = (z - tower.baseZ()) / (tower.topZ() - tower.baseZ());
        return new Cut(tower.name(), z, tower.x() + share * tower.legs().get(1).dx(), z, 0);
    }

    /** Returns the profile's level: each inner grade point adds its turn, as a ramp that its curve rounds off. */
    double level(double x) {
        List<Girder.GradePoint> points = girder.profile();
        double z = points.get(0).z();
        double before = 0;
        for (int i = 0; i + 1 < points.size(); i++) {
            Girder.GradePoint point = points.get(i);
            double grade =
                    (points.get(i + 1).z() - point.z()) / (points.get(i + 1).x() - point.x());
            double past = x - point.x();
            double half = point.curve() / 2;
            z += (grade - before)
                    * (Math.abs(past) < half ? (past + half) * (past + half) / (4 * half) : Math.max(0, past));
            before = grade;
        }
        return z;
    }

    /** Returns the dead load on the free body of a cut. */
    List<Force> weights(Cut cut) {
        List<Force> weights = new ArrayList<>();
        for (Stretch stretch : stretches) {
            double whole = stretch.to.along - stretch.from.along;
            double share = Math.min(1, (cut.along - stretch.from.along) / whole);
            if (stretch.from.tower.equals(cut.tower) && share > 0) {
                Cut centre = between(stretch, share / 2, 0);
                weights.add(new Force(
                        cut.tower, centre.along, centre.x, centre.z, 0, -stretch.load * share * Math.abs(whole), 0));
            }
        }
        girder.points().forEach(point -> weights.add(new Force("", point.x(), point.x(), 0, 0, -point.force(), 0)));
        return weights;
    }

    /** Returns the clockwise moment about a cut of those forces that act on its free body. */
    static double moment(Cut cut, List<Force> forces) {
        double sum = 0;
        for (Force force : forces) {
            if (force.tower.equals(cut.tower)
                    && (cut.tower.isEmpty() ? force.along < cut.along : force.along > cut.along)) {
                sum += (force.z - cut.z) * force.fx - (force.x - cut.x) * force.fz - force.couple;
            }
        }
        return sum;
    }

    /** Three of Gauss's points integrate a parabola's square exactly. */
    private void add(Stretch stretch, Section section, double secant) {
        stretches.add(stretch);
        double flexibility = Math.abs(stretch.to.along - stretch.from.along)
                * secant
                / (section.modulus() * section.inertia().orElseThrow());
        for (int point = -1; point <= 1; point++) {
            gaussPoints.add(between(stretch, 0.5 + point * Math.sqrt(0.15), flexibility * (point == 0 ? 8 : 5) / 18));
        }
    }

    private static Cut between(Stretch stretch, double share, double weight) {
        Cut from = stretch.from;
        Cut to = stretch.to;
        return new Cut(
                from.tower,
                from.along + share * (to.along - from.along),
                from.x + share * (to.x - from.x),
                from.z + share * (to.z - from.z),
                weight);
    }

    private double[] distinct(DoubleStream places) {
        double[] sorted = places.sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > 1e-8 * length)
                .mapToDouble(i -> sorted[i])
                .toArray();
    }
}
