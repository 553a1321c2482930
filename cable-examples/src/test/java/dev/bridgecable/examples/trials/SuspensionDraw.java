package dev.bridgecable.examples.trials;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SuspensionBridge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One random earth-anchored bridge, kept as plain numbers so that the check needs nothing from the model's classes. */
final class SuspensionDraw {
    /** What a saddle does besides carrying the cable. */
    enum Duty {
        NONE,
        PULL_BACK,
        HOLD_DOWN
    }

    /** A support; an anchor is a fixed point. A pivot distance above zero makes a rocker. */
    record Pier(
            double x,
            double z,
            double radius,
            double slope,
            double pivot,
            boolean fixed,
            Duty duty,
            double vertical,
            double horizontal) {}

    /** A span's hangers, by their distance from its left support. */
    record Bay(
            List<Double> at,
            List<Double> pulls,
            double clamp,
            @Nullable Section hanger,
            double deckZ) {}

    final List<Pier> piers = new ArrayList<>();
    final List<Bay> bays = new ArrayList<>();
    final Section cable;
    final double sag;
    final double warming;

    /** The first main span, or with one tower the span left of it. */
    final int controlled;

    /** How many of the model's units make a metre, and a kilonewton. */
    final double unit;

    private final SplittableRandom random;
    private final int mainSpans;
    private final double deckLoad;
    private final double size;

    SuspensionDraw(long seed) {
        random = new SplittableRandom(seed);
        unit = random.nextInt(4) == 0 ? 1000 : 1;
        size = Trial.logUniform(random, 20, 3000) * unit;
        sag = size / random.nextDouble(4, 20);
        deckLoad = Trial.logUniform(random, 3, 200);
        warming = random.nextDouble(-30, 30);
        double stress =
                Math.max(random.nextDouble(250e3, 750e3) / unit, 2 * 80 / (unit * unit) * size * size / (8 * sag));
        double area = deckLoad / (8 * sag * stress / (size * size) - 80 / (unit * unit));
        cable = steel(area).bareWeight(77 * area / (unit * unit)).build();
        int towers = random.nextInt(1, 7);
        mainSpans = towers - 1;
        boolean leftSplay = random.nextBoolean();
        controlled = (leftSplay ? 1 : 0) + (towers == 1 ? 0 : 1);
        layOut(towers, leftSplay, random.nextBoolean());
        for (int span = 0; span < piers.size() - 1; span++) {
            bays.add(bay(span));
        }
    }

    SuspensionBridge.Builder builder() {
        SuspensionBridge.Builder bridge = SuspensionBridge.builder().freeCableTemperatureChange(warming);
        for (int i = 0; i < piers.size(); i++) {
            Pier pier = piers.get(i);
            if (i == 0 || i == bays.size()) {
                bridge.anchor("A" + i, pier.x, pier.z);
            } else {
                Saddle saddle = pier.pivot > 0
                        ? Saddle.rocker(pier.radius, pier.pivot)
                        : pier.fixed ? Saddle.fixed(pier.radius) : Saddle.sliding(pier.radius);
                saddle = switch (pier.duty) {
                    case NONE -> saddle;
                    case PULL_BACK -> saddle.withPullBack();
                    case HOLD_DOWN -> saddle.withHoldDown();
                };
                bridge.tower(
                        "T" + i,
                        pier.x,
                        pier.z,
                        saddle.withSlope(pier.slope).withTower(pier.vertical, pier.horizontal));
            }
            if (i < bays.size()) {
                Span span = bays.get(i).at.isEmpty()
                        ? Span.of(cable)
                        : Span.of(cable).withHangers(hangers(i));
                bridge.span(i == controlled ? span.withSag(sag) : span);
            }
        }
        return bridge;
    }

    double run(int span) {
        return piers.get(span + 1).x - piers.get(span).x;
    }

    private Hangers hangers(int span) {
        Bay bay = bays.get(span);
        double[] gaps = new double[bay.at.size() + 1];
        Arrays.setAll(gaps, i -> (i < bay.at.size() ? bay.at.get(i) : run(span)) - (i > 0 ? bay.at.get(i - 1) : 0));
        Hangers hangers = Hangers.spaced(gaps)
                .withForce(bay.pulls.stream().mapToDouble(pull -> pull).toArray())
                .withClampWeight(bay.clamp);
        return bay.hanger == null ? hangers : hangers.withSection(bay.hanger).withDeckZ(bay.deckZ);
    }

    private void layOut(int towers, boolean leftSplay, boolean rightSplay) {
        double x = random.nextInt(3) == 0 ? 1e6 * unit : 0;
        double height = sag * random.nextDouble(1.15, 2);
        double leftRun = towers == 1 ? size : sideRun(height);
        double rightRun = sideRun(height);
        double leftHeight = towers == 1 ? Math.max(height, 3 * sag) : height;
        end(x, height - leftHeight, leftSplay, 1, leftHeight / leftRun, leftRun);
        Collections.reverse(piers);
        x += leftRun;
        // Tower tops on a crest, so that no cable can lift off an inner one.
        double first = x;
        double crest = sag * random.nextDouble(0.3);
        for (int tower = 0; tower < towers; tower++) {
            double rigid = Double.POSITIVE_INFINITY;
            boolean flexible = random.nextBoolean();
            double vertical = flexible ? cable.axialStiffness() / size * random.nextDouble(20, 200) : rigid;
            double horizontal = flexible ? cable.axialStiffness() / size * Trial.logUniform(random, 0.01, 1) : rigid;
            boolean pulledBack = flexible && random.nextInt(4) == 0;
            piers.add(new Pier(
                    x,
                    height + crest * Math.sin(Math.PI * (x - first) / (1.05 * towers * size)),
                    radius(),
                    0,
                    0,
                    pulledBack || random.nextInt(8) == 0,
                    pulledBack ? Duty.PULL_BACK : Duty.NONE,
                    vertical,
                    horizontal));
            x += tower < towers - 1 ? size * (tower == 0 ? 1 : random.nextDouble(0.6, 1.05)) : rightRun;
        }
        end(x, 0, rightSplay, -1, height / rightRun, rightRun);
    }

    /**
     * An anchor, or one behind a splay saddle with a steeper anchor span, or behind a hold-down with a flatter one.
     * {@code inward} is the sign of x toward the towers.
     */
    private void end(double x, double z, boolean splay, int inward, double chordSlope, double run) {
        double rigid = Double.POSITIVE_INFINITY;
        boolean holdDown = splay && random.nextInt(3) == 0;
        // The side span's foot is flatter than its chord, by up to three times what an even load would make it.
        double foot = Math.atan(chordSlope - (holdDown ? 12 * sag * run / (size * size) : 0));
        double steep = Math.max(-1.35, foot + (holdDown ? -1 : 1) * Math.toRadians(random.nextDouble(8, 18)));
        double length = splay ? size * random.nextDouble(0.02, 0.06) : 0;
        if (splay) {
            double pivot = random.nextBoolean() ? size * random.nextDouble(0.003, 0.008) : 0;
            double slope = inward * (steep + Math.atan(chordSlope)) / 2;
            piers.add(
                    holdDown
                            ? new Pier(x, z, 0, slope, 0, pivot > 0, Duty.HOLD_DOWN, rigid, rigid)
                            : new Pier(x, z, radius(), slope, pivot, false, Duty.NONE, rigid, rigid));
        }
        piers.add(new Pier(
                x - inward * length * Math.cos(steep),
                z - length * Math.sin(steep),
                0,
                0,
                0,
                true,
                Duty.NONE,
                rigid,
                rigid));
    }

    /** From a slope of 60° to the main span's length. */
    private double sideRun(double height) {
        return Trial.logUniform(random, height / Math.sqrt(3), size);
    }

    private double radius() {
        return random.nextInt(4) == 0 ? 0 : size * random.nextDouble(0.001, 0.006);
    }

    private Bay bay(int span) {
        Pier left = piers.get(span);
        Pier right = piers.get(span + 1);
        boolean main = span >= controlled && span < controlled + mainSpans;
        boolean suspended = span == controlled || main || (run(span) > 0.2 * size && random.nextBoolean());
        double margin = 0.015 * size;
        int count = suspended ? random.nextInt(1, 80) : 0;
        double unevenness = random.nextInt(3) == 0 ? 100 : 1.2;
        List<Double> at = IntStream.range(0, count)
                .mapToObj(i -> margin + (run(span) - 2 * margin) * (i + random.nextDouble(0.2, 0.8)) / count)
                .toList();
        double[] shares = DoubleStream.generate(() -> Trial.logUniform(random, 1, unevenness))
                .limit(count)
                .toArray();
        double each = deckLoad * run(span) / DoubleStream.of(shares).sum();
        double mean = deckLoad * run(span) / Math.max(1, count);
        Section hanger = random.nextBoolean() ? steel(mean * unit / 400e3).build() : null;
        // Most decks are well clear; some cut through the cable, and must be refused.
        double deckZ = Math.min(left.z, right.z)
                - (span == controlled && main && random.nextInt(25) == 0 ? 0.4 * sag : 6 * sag);
        return new Bay(
                at, DoubleStream.of(shares).mapToObj(share -> share * each).toList(), 0.01 * mean, hanger, deckZ);
    }

    private Section.Builder steel(double area) {
        return Section.builder().modulus(200e6 / unit).area(area).weight(80 * area / (unit * unit));
    }
}
