package dev.bridgecable.examples.trials;

import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.stayed.Fan;
import dev.bridgecable.stayed.SolvedStay;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cable-stayed bridges: one to three towers, upright or leaning; fans, harps and single planes; piers; floating, fixed or
 * joined girders; given tensions; and limits. The check hangs each stay by the textbook's equations.
 */
public final class CableStayedTrial extends BalanceTrial<CableStayedResult> {
    /** Returns the bridge of a seed. */
    public static CableStayedBridge bridge(long seed) {
        GirderDraw draw = new GirderDraw(seed);
        CableStayedBridge.Builder bridge = CableStayedBridge.builder();
        int towers = draw.chance(0.1) ? 3 : draw.random.nextInt(1, 3);
        int planes = draw.chance(0.25) ? 1 : 2;
        boolean joined = draw.chance(0.25);
        boolean fixed = !joined && draw.chance(0.5);
        double x = 0;
        for (int t = 1; t <= towers; t++) {
            int count = draw.random.nextInt(3, 5 + 12 / towers);
            double[] left = draw.gaps(Math.max(2, count - draw.random.nextInt(3)));
            double[] right = draw.gaps(Math.max(2, count - draw.random.nextInt(3)));
            x += Arrays.stream(left).sum() + draw.gap * draw.between(0.3, 1);
            if (t == 1 && draw.chance(0.4)) {
                // A pier between two stays, or right under one.
                draw.girder.bearing(
                        "pier",
                        x
                                - Arrays.stream(left).limit(left.length - 1L).sum()
                                - (draw.chance(0.5) ? 0 : left[left.length - 1] / 2));
            }
            String name = "T" + t;
            double height = count * draw.gap * draw.between(0.45, 0.7);
            double rise = draw.chance(0.2) ? 0 : height / count * draw.between(0.1, 0.8);
            Section section = GirderDraw.beam(
                    draw.weight * count / 600,
                    draw.box.inertia().orElseThrow() * count * draw.between(0.5, 3),
                    draw.weight * count / 8);
            bridge.tower(Tower.of(name, x, -20, height + 2, section)
                    .withTopX(x + (draw.chance(0.25) ? draw.gap * draw.between(-0.6, 0.6) : 0)));
            Bearing bearing = Bearing.under(name);
            draw.girder.bearing(
                    joined
                            ? bearing.withJoint()
                            : fixed && t == 1
                                    ? bearing.withHolds(Freedom.X, Freedom.Y, Freedom.Z, Freedom.TWIST)
                                    : draw.chance(0.3) ? bearing.withHolds(Freedom.Y) : bearing);
            bridge.fan(stays(draw, Fan.left("L" + t + "-", name, left).withPlanes(planes), height, rise));
            bridge.fan(stays(draw, Fan.right("R" + t + "-", name, right).withPlanes(planes), height, rise));
            x += Arrays.stream(right).sum();
        }
        double end = x + draw.gap * draw.between(0.3, 1);
        draw.dress(0, end);
        return bridge.girder(draw.girder.bearing("P1", 0).bearing("P2", end).build())
                .balance(draw.limits(1.6 * draw.weight * draw.gap / planes))
                .build();
    }

    private static Fan stays(GirderDraw draw, Fan spaced, double height, double rise) {
        int count = spaced.count();
        double lowest = height - rise * (count - 1);
        double[] usual = IntStream.range(0, count)
                .mapToDouble(i -> draw.weight
                        * draw.gap
                        / spaced.planes()
                        * Math.hypot(1, draw.gap * (i + 1.4) / (lowest + rise * i)))
                .toArray();
        Fan fan = spaced.withTowerZ(lowest)
                .withTowerSpacing(rise)
                .withSections(Arrays.stream(usual).mapToObj(GirderDraw::wire).toList());
        fan = fan.planes() == 2 ? fan.withDeckY(10).withTowerY(draw.chance(0.5) ? 10 : 1) : fan;
        fan = draw.chance(0.3) ? fan.withTowerOffset(draw.gap / 10) : fan;
        fan = draw.chance(0.2) ? fan.withDeckZ(draw.between(0, 2)) : fan;
        return draw.chance(0.2)
                ? fan.withTensions(Arrays.stream(usual)
                        .mapToObj(tension -> draw.chance(0.3) ? OptionalDouble.of(tension) : OptionalDouble.empty())
                        .toList())
                : fan;
    }

    /** Every other bridge also limits a fixed bearing, some to nothing. */
    @Override
    Balance limits(long seed) {
        Balance limits = bridge(seed).balance();
        return seed % 2 == 0 ? limits.withMaxLongitudinal(100.0 * (seed % 10)) : limits;
    }

    @Override
    CableStayedResult solve(long seed, Balance limits) {
        return bridge(seed).toBuilder().balance(limits).build().solve();
    }

    /** A stay needs about 1.2 times the weight of its chord to hang at all, which is some 20 MPa. */
    @Override
    Balance allButSlack(long seed, Balance limits) {
        double reach = bridge(seed).fans().stream()
                .mapToDouble(fan -> Arrays.stream(fan.spacing()).sum())
                .max()
                .orElseThrow();
        return limits.withMinStress(2 * 83 * reach);
    }

    @Override
    BalanceCheck check(CableStayedResult solved, Balance limits) {
        CableStayedBridge bridge = solved.bridge();
        Map<String, Tower> towers = bridge.towers().stream().collect(Collectors.toMap(Tower::name, tower -> tower));
        DoubleStream.Builder stations = DoubleStream.builder();
        bridge.girder()
                .orElseThrow()
                .bearings()
                .forEach(bearing -> stations.add(bearing.x()
                        .orElseGet(() -> Objects.requireNonNull(towers.get(bearing.name()))
                                .x())));
        bridge.fans()
                .forEach(fan -> IntStream.range(0, fan.count())
                        .forEach(i -> stations.add(deckX(Objects.requireNonNull(towers.get(fan.tower())), fan, i))));
        double[] x = stations.build().sorted().toArray();
        FreeBodies bodies = new FreeBodies(bridge.girder().orElseThrow(), x[0], x[x.length - 1], Arrays.stream(x));
        BalanceCheck check = new BalanceCheck(bodies, limits);
        for (Tower tower : bridge.towers()) {
            DoubleStream levels = bridge.fans().stream()
                    .filter(fan -> fan.tower().equals(tower.name()))
                    .flatMapToDouble(fan -> IntStream.range(0, fan.count()).mapToDouble(i -> towerZ(fan, i)));
            bodies.addTower(tower, DoubleStream.concat(levels, DoubleStream.of(bodies.level(tower.x()))));
        }
        for (int f = 0; f < bridge.fans().size(); f++) {
            Fan fan = bridge.fans().get(f);
            for (int i = 0; i < fan.count(); i++) {
                addStay(
                        check,
                        fan.tensions().get(i).isEmpty() ? f : BalanceCheck.GIVEN,
                        Objects.requireNonNull(towers.get(fan.tower())),
                        fan,
                        i,
                        solved.finished().stay(fan.name() + (i + 1)));
            }
        }
        addBearings(
                check,
                solved.finished(),
                name -> Objects.requireNonNull(towers.get(name)).x(),
                List.of());
        for (int t = 0; t < bridge.towers().size(); t++) {
            Tower tower = bridge.towers().get(t);
            check.requireMoment(solved.finished().towers().get(t).baseMoment(), FreeBodies.cut(tower, tower.baseZ()));
        }
        return check;
    }

    private static double deckX(Tower tower, Fan fan, int i) {
        return tower.x()
                + (fan.isLeft() ? -1 : 1)
                        * Arrays.stream(fan.spacing()).limit(i + 1L).sum();
    }

    private static double towerZ(Fan fan, int i) {
        return fan.towerZ().orElseThrow()
                + Arrays.stream(fan.towerSpacing()).limit(i).sum();
    }

    private static void addStay(BalanceCheck check, int row, Tower tower, Fan fan, int i, SolvedStay stay) {
        double x = deckX(tower, fan, i);
        double z = fan.deckZ().length > 0 ? fan.deckZ()[i] : check.bodies.level(x);
        double topZ = towerZ(fan, i);
        double topX = FreeBodies.cut(tower, topZ).x() + (fan.isLeft() ? -1 : 1) * fan.towerOffset()[i];
        double span = Math.hypot(topX - x, fan.towerY()[i] - fan.deckY()[i]);
        Section section = fan.sections().get(i);
        Trial.requireClose(
                "the length of " + stay.name(),
                stay.unstressedLength(),
                hang(section, span, topZ - z, stay.towerTension())[2],
                1e-9 * stay.unstressedLength());
        check.cable(row, stay.towerTension(), section.area(), tension -> {
            double[] shape = hang(section, span, topZ - z, tension);
            double fx = fan.planes() * shape[0] * (topX - x) / span;
            return List.of(
                    new FreeBodies.Force("", x, x, z, fx, fan.planes() * (shape[1] - section.weight() * shape[2]), 0),
                    new FreeBodies.Force(tower.name(), topZ, topX, topZ, -fx, -fan.planes() * shape[1], 0));
        });
    }

    /** Returns H, V at the tower and the unstressed length, by Newton's method on the tower's angle and that length. */
    private static double[] hang(Section section, double span, double rise, double tension) {
        double weight = section.weight();
        double stiffness = section.axialStiffness();
        BiFunction<Double, Double, double[]> miss = (angle, length) -> {
            double horizontal = tension * Math.cos(angle);
            double top = tension * Math.sin(angle);
            double foot = top - weight * length;
            double footTension = Math.hypot(horizontal, foot);
            double stretch = length * (top + foot) / (tension + footTension);
            return new double[] {
                horizontal
                                * (length / stiffness
                                        + Math.log1p(weight * (length + stretch) / (foot + footTension)) / weight)
                        - span,
                length * (top + foot) / (2 * stiffness) + stretch - rise
            };
        };
        double angle = Math.atan2(rise, span);
        double length = Math.hypot(span, rise);
        for (int i = 0; i < 15; i++) {
            double[] at = miss.apply(angle, length);
            double[] turned = miss.apply(angle + 1e-7, length);
            double[] longer = miss.apply(angle, length * (1 + 1e-7));
            double determinant = (turned[0] - at[0]) * (longer[1] - at[1]) - (turned[1] - at[1]) * (longer[0] - at[0]);
            angle -= 1e-7 * (at[0] * longer[1] - at[1] * longer[0]) / determinant;
            length *= 1 - 1e-7 * (turned[0] * at[1] - turned[1] * at[0]) / determinant;
        }
        return new double[] {tension * Math.cos(angle), tension * Math.sin(angle), length};
    }
}
