package dev.bridgecable.examples.trials;

import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * One random self-anchored bridge, as plain numbers and as a model: a main span of 20 to 3,000 m, a sag of 1/4 to 1/20,
 * one to six towers, steep or bare side spans, hanger forces found or given and very uneven, plane or spatial cables,
 * a camber, eccentric anchors, every kind of control, a chainage of up to 1,000 km, and kN and m or N and mm.
 */
final class SelfAnchoredDraw {
    /**
     * One span.
     *
     * @param x its supports and hangers, measured from the first anchor
     * @param pull empty if the pulls are to be found
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the trial.
    record Bay(double[] x, double[] pull, double clamp, double deckY, Section cable, Section hanger, Section girder) {
        int hangers() {
            return x.length - 2;
        }
    }

    /** One metre, and one kilonewton, in the bridge's units. */
    final double unit;

    final double chainage;
    final double mainSpan;
    final List<Bay> bays = new ArrayList<>();

    /** Measured from the first anchor. */
    final List<Point> supports = new ArrayList<>();

    final int controlled;

    /** The point that the cable must pass, unless {@link #givenForce} is positive. */
    final double controlX;

    final double controlZ;
    final double givenForce;
    final double footHeight;

    private final SplittableRandom random;
    private final double sag;
    private final double deckLoad;
    private final double typicalForce;
    private final double total;
    private final double crest;
    private final double curve;
    private final double endLevel;
    private final SelfAnchoredBridge.Builder model = SelfAnchoredBridge.builder();

    SelfAnchoredDraw(long seed) {
        random = new SplittableRandom(seed);
        unit = chance(0.3) ? 1000 : 1;
        chainage = chance(0.3) ? random.nextDouble(1e6) * unit : 0;
        mainSpan = Trial.logUniform(random, 20, 3000) * unit;
        sag = mainSpan / random.nextDouble(4, 20);
        deckLoad = Trial.logUniform(random, 20, 300);
        typicalForce = deckLoad * mainSpan * mainSpan / (8 * sag);
        int towers = random.nextInt(1, 7);
        controlled = towers == 1 ? random.nextInt(2) : random.nextInt(1, towers);
        double halfWidth = Math.min(mainSpan / 6, random.nextDouble(4, 20) * unit);
        double gap = mainSpan / Trial.logUniform(random, 3, 120);
        drawBays(towers, gap, halfWidth);
        total = end(bays.get(towers));
        crest = chance(0.25) ? 0 : random.nextDouble(-0.05, 0.3) * Math.min(sag, 0.05 * total);
        curve = total * random.nextDouble(0.5, 1);
        endLevel = chance(0.5) ? 0 : random.nextDouble(-0.01, 0.01) * total;
        footHeight = chance(0.3) ? random.nextDouble(0.01) * sag : 0;
        drawSupports(towers, gap, halfWidth);

        Point left = supports.get(controlled);
        Point right = supports.get(controlled + 1);
        int control = random.nextInt(4);
        double share = control == 2 ? random.nextDouble(0.15, 0.85) : 0.5;
        controlX = left.x() + share * mainSpan;
        controlZ = left.z() + share * (right.z() - left.z()) - 4 * sag * share * (1 - share);
        givenForce = control == 3 ? typicalForce * random.nextDouble(1.5, 2) : 0;
        assemble(span -> switch (control) {
            case 0 -> span.withSag(sag);
            case 1 -> span.withSagRatio(sag / mainSpan);
            case 2 -> span.withPoint(chainage + controlX, controlZ);
            default -> span.withHorizontalForce(givenForce);
        });
    }

    SelfAnchoredBridge.Builder model() {
        return model;
    }

    /** Returns the level of the girder's axis: two grades, and a parabola tangent to both. */
    double axis(double x) {
        double rising = (endLevel + 2 * crest) / total;
        double falling = (endLevel - 2 * crest) / total;
        double into = Math.max(0, Math.min(curve, x - (total - curve) / 2));
        double beyond = Math.max(0, x - (total + curve) / 2);
        return rising * x + (falling - rising) * (into * into / (2 * curve) + beyond);
    }

    private void drawBays(int towers, double gap, double halfWidth) {
        // Beside a long bare span, or pulls that do not suit the girder, a found hanger would push: a mix is kept mild.
        int style = random.nextInt(3);
        boolean allGiven = style == 1;
        boolean mixed = style == 2;
        double start = 0;
        for (int i = 0; i <= towers; i++) {
            boolean side = i == 0 || i == towers;
            double share = i == controlled ? 1 : side ? random.nextDouble(0.08, 0.5) : random.nextDouble(0.5, 0.95);
            boolean bare = side && i != controlled && (allGiven || mixed) && chance(0.4);
            double length = bare && mixed ? Math.min(share * mainSpan, 3 * gap) : share * mainSpan;
            double[] x = stations(start, length, bare ? 1 : (int) Math.max(2, length / gap));
            double[] pull = new double[allGiven || (mixed && x.length < 12 && chance(0.5)) ? x.length - 2 : 0];
            double spread = Trial.logUniform(random, 1.01, allGiven ? 50 : 1.1);
            double mean = (spread - 1) / Math.log(spread);
            Arrays.setAll(pull, k -> deckLoad * (x[k + 2] - x[k]) / 2 * Trial.logUniform(random, 1, spread) / mean);
            double clamp = chance(0.5) ? 0 : random.nextDouble(0.02) * deckLoad * gap;
            Section cable = wire(1.5 * typicalForce, random.nextDouble(500, 900));
            Section hanger = wire(deckLoad * gap, Trial.logUniform(random, 100, 600));
            double weight = 2 * deckLoad * random.nextDouble(0.97, 1.1);
            bays.add(new Bay(x, pull, clamp, halfWidth, cable, hanger, beam(2 * typicalForce, mainSpan / 2, weight)));
            start = x[x.length - 1];
        }
    }

    private double[] stations(double start, double length, int gaps) {
        double jitter = chance(0.5) ? 0 : 0.25;
        double[] x = new double[gaps + 1];
        Arrays.setAll(x, k -> start + length * (k + (k % gaps == 0 ? 0 : jitter * random.nextDouble(-1, 1))) / gaps);
        return x;
    }

    private void drawSupports(int towers, double gap, double halfWidth) {
        // With one tower the cable must leave its anchor rising; with more it must clear the deck at mid-span.
        double clearance = sag * Trial.logUniform(random, 0.002, 0.5);
        double height = (towers == 1 ? 4 * sag : sag) + clearance + footHeight;
        Bay main = bays.get(controlled);
        double middle = (main.x()[0] + end(main)) / 2;
        double bulge = Math.max(0, axis(middle) - (axis(main.x()[0]) + axis(end(main))) / 2);
        boolean plane = chance(0.2);
        for (int i = 0; i <= towers + 1; i++) {
            double x = i == 0 ? 0 : end(bays.get(i - 1));
            boolean anchor = i == 0 || i == towers + 1;
            double y = plane ? halfWidth : halfWidth * (anchor ? random.nextDouble(0.8, 1.2) : random.nextDouble(1.3));
            double eccentricity = random.nextDouble(-0.2, 0.2) * deckLoad * gap * gap / typicalForce;
            boolean exact = i == controlled || i == controlled + 1;
            double above = anchor ? eccentricity : (height + bulge) * (exact ? 1 : random.nextDouble(1, 1.3));
            supports.add(new Point(x, y, axis(x) + above));
        }
    }

    private void assemble(UnaryOperator<Span> control) {
        for (int i = 0; i < supports.size(); i++) {
            Point at = supports.get(i);
            Point point = new Point(chainage + at.x(), at.y(), at.z());
            if (i == 0 || i == bays.size()) {
                model.anchor("S" + i, point);
            } else {
                double height = (at.z() - axis(at.x())) * random.nextDouble(1.05, 1.6);
                Section tower = beam(8 * deckLoad * mainSpan, height, deckLoad);
                model.tower("S" + i, point, tower, at.z() - height);
            }
            if (i < bays.size()) {
                model.span(i == controlled ? control.apply(span(bays.get(i))) : span(bays.get(i)));
            }
        }
        model.girder(Girder.builder()
                .gradePoint(chainage, 0)
                .gradePoint(chainage + total / 2, endLevel / 2 + crest, curve)
                .gradePoint(chainage + total, endLevel)
                .fixedAt("S" + random.nextInt(supports.size()))
                .build());
    }

    private Span span(Bay bay) {
        Span span = Span.of(bay.cable()).withGirder(bay.girder());
        if (bay.hangers() == 0) {
            return span;
        }
        double[] gaps = new double[bay.hangers() + 1];
        Arrays.setAll(gaps, k -> bay.x()[k + 1] - bay.x()[k]);
        Hangers hangers = Hangers.spaced(gaps)
                .withSection(bay.hanger())
                .withDeckY(bay.deckY())
                .withClampWeight(bay.clamp());
        if (footHeight > 0) {
            double[] levels = new double[bay.hangers()];
            Arrays.setAll(levels, k -> axis(bay.x()[k + 1]) + footHeight);
            hangers = hangers.withDeckZ(levels);
        }
        return span.withHangers(bay.pull().length == 0 ? hangers : hangers.withForce(bay.pull()));
    }

    /** Steel wire that carries a force at a stress in MPa. */
    private Section wire(double force, double stress) {
        double area = force / megapascals(stress);
        return Section.builder()
                .modulus(megapascals(200_000))
                .area(area)
                .weight(80 / (unit * unit) * area)
                .build();
    }

    /** A steel member that carries a compression, and does not buckle over a length. */
    private Section beam(double compression, double length, double weight) {
        double modulus = megapascals(206_000);
        return Section.builder()
                .modulus(modulus)
                .area(compression / megapascals(random.nextDouble(20, 120)))
                .inertia(compression * length * length / modulus * Trial.logUniform(random, 0.5, 10))
                .weight(weight)
                .build();
    }

    private double megapascals(double stress) {
        return stress * 1000 / unit;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private static double end(Bay bay) {
        return bay.x()[bay.x().length - 1];
    }
}
