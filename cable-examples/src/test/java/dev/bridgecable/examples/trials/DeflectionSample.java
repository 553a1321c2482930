package dev.bridgecable.examples.trials;

import dev.bridgecable.model.Units;
import dev.bridgecable.selfanchored.deflection.Anchorage;
import dev.bridgecable.selfanchored.deflection.DeflectionBridge;
import dev.bridgecable.selfanchored.deflection.DeflectionSpan;
import dev.bridgecable.selfanchored.deflection.DeflectionSupport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** A random bridge for deflection theory, as plain numbers in its own units. */
final class DeflectionSample {
    /** One span. The cable's heights are NaN where there is no cable. */
    record Part(
            double left,
            double right,
            double deckLeft,
            double deckRight,
            double cableLeft,
            double cableRight,
            double sag,
            double camber,
            double area,
            double inertia,
            boolean hingedLeft) {
        double length() {
            return right - left;
        }

        boolean cabled() {
            return !Double.isNaN(cableLeft + cableRight);
        }

        double cableSlope(double x) {
            return (cableRight - cableLeft + 4 * sag * (2 * (x - left) / length() - 1)) / length();
        }

        double deckSlope(double x) {
            return (deckRight - deckLeft - 4 * camber * (2 * (x - left) / length() - 1)) / length();
        }
    }

    static final double EXPANSION = 1.2e-5;
    static final int DIVISIONS = 2;

    final double kilonewton;
    final double metre;
    final double modulus;
    final boolean self;
    final double deadLoad;
    final double deadForce;
    final double cableArea;
    final List<Part> parts = new ArrayList<>();

    /** Each backstay's run and rise. */
    final List<double[]> backstays = new ArrayList<>();

    DeflectionSample(SplittableRandom random) {
        kilonewton = random.nextBoolean() ? 1 : 1000;
        metre = kilonewton;
        modulus = 2e8 * kilonewton / (metre * metre);
        self = random.nextBoolean();
        double main = Trial.logUniform(random, 20, 3000) * metre;
        double sag = main / random.nextDouble(4, 20);
        deadLoad = Trial.logUniform(random, 20, 400) * kilonewton / metre;
        drawSpans(random, main, sag);
        Part longest = parts.stream()
                .filter(part -> part.sag > 0)
                .max(Comparator.comparingDouble(Part::length))
                .orElseThrow();
        deadForce = deadLoad / curvature(longest);
        cableArea = deadForce / (modulus * random.nextDouble(1e-3, 4e-3));
        // kl runs from a girder that carries nearly all, to a deck that only follows its cable.
        double inertia = deadForce / modulus * Math.pow(main / Trial.logUniform(random, 0.3, self ? 15 : 200), 2);
        parts.replaceAll(part -> sized(random, part, inertia));
        for (int side = 0; side < 2 && !self && random.nextBoolean(); side++) {
            backstays.add(new double[] {main * random.nextDouble(0.03, 0.3), sag * random.nextDouble(0, 1)});
        }
    }

    private void drawSpans(SplittableRandom random, double main, double sag) {
        int towers = random.nextInt(1, 7);
        int before = random.nextInt(3);
        int count = before + towers + 1 + random.nextInt(3);
        double[] x = new double[count + 1];
        double[] deck = new double[count + 1];
        double[] cable = new double[count + 1];
        x[0] = random.nextBoolean() ? 0 : random.nextDouble(-1e6, 1e6) * metre;
        for (int i = 0; i <= count; i++) {
            if (i > 0) {
                boolean inner = i - 1 > before && i - 1 < before + towers;
                double share =
                        i - 1 == before + 1 ? 1 : inner ? random.nextDouble(0.6, 1) : random.nextDouble(0.06, 0.6);
                x[i] = x[i - 1] + share * main;
                deck[i] = deck[i - 1] + share * main * random.nextDouble(-0.03, 0.03);
            }
            boolean anchor = i == before || i == before + towers + 1;
            boolean tower = i > before && i <= before + towers;
            cable[i] = anchor ? deck[i] : tower ? deck[i] + sag * random.nextDouble(1.1, 1.5) : Double.NaN;
        }
        for (int i = 0; i < count; i++) {
            double length = x[i + 1] - x[i];
            boolean cabled = i >= before && i <= before + towers;
            boolean suspended = cabled && (i == before + 1 || random.nextInt(4) > 0);
            // Uneven hanger forces are spans of different curvature.
            double ownSag = sag * Math.pow(length / main, 2) * (i == before + 1 ? 1 : Trial.logUniform(random, 0.1, 1));
            double camber = self && cabled && random.nextBoolean() ? ownSag * random.nextDouble(-0.05, 0.1) : 0;
            boolean hinged = i == 0 || (!self && random.nextBoolean());
            parts.add(new Part(
                    x[i],
                    x[i + 1],
                    deck[i],
                    deck[i + 1],
                    cable[i],
                    cable[i + 1],
                    suspended ? ownSag : 0,
                    camber,
                    0,
                    0,
                    hinged));
        }
    }

    /** Gives a span its section. One bare, pressed span in fifty is left near or past its Euler load. */
    private Part sized(SplittableRandom random, Part part, double typical) {
        double inertia = typical * Trial.logUniform(random, 0.3, 3);
        if (axialSign(part) < 0) {
            double critical = deadForce / modulus * Math.pow(part.length() / Math.PI, 2);
            inertia = random.nextInt(50) == 0
                    ? critical * random.nextDouble(0.8, 1.3)
                    : Math.max(inertia, critical * random.nextDouble(2, 4));
        }
        return new Part(
                part.left,
                part.right,
                part.deckLeft,
                part.deckRight,
                part.cableLeft,
                part.cableRight,
                part.sag,
                part.camber,
                cableArea * random.nextDouble(4, 30),
                inertia,
                part.hingedLeft);
    }

    boolean pressed(Part part) {
        return self && part.cabled();
    }

    int axialSign(Part part) {
        return pressed(part) ? (part.sag > 0 ? 0 : -1) : (part.sag > 0 ? 1 : 0);
    }

    double curvature(Part part) {
        return 8 * (part.sag + part.camber) / (part.length() * part.length());
    }

    double eulerLoad() {
        return parts.stream()
                .filter(part -> axialSign(part) < 0)
                .mapToDouble(part -> modulus * part.inertia * Math.pow(Math.PI / part.length(), 2))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    double start() {
        return parts.get(0).left;
    }

    double end() {
        return parts.get(parts.size() - 1).right;
    }

    DeflectionBridge.Builder builder() {
        DeflectionBridge.Builder bridge = DeflectionBridge.builder()
                .units(metre == 1 ? Units.KILONEWTON_METRE : Units.NEWTON_MILLIMETRE)
                .anchorage(self ? Anchorage.SELF : Anchorage.EARTH)
                .cableModulus(modulus)
                .cableArea(cableArea)
                .girderModulus(modulus)
                .deadLoad(deadLoad)
                .divisions(DIVISIONS);
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            DeflectionSupport support = support(i, part.left, part.cableLeft, part.deckLeft);
            DeflectionSpan span = part.sag > 0 ? DeflectionSpan.suspended(part.sag) : DeflectionSpan.unsuspended();
            bridge.support(i > 0 && part.hingedLeft ? support.withHinge() : support)
                    .span(span.withCamber(part.camber).withArea(part.area).withInertia(part.inertia));
        }
        Part last = parts.get(parts.size() - 1);
        backstays.forEach(stay -> bridge.backstay(stay[0], stay[1]));
        return bridge.support(support(parts.size(), last.right, last.cableRight, last.deckRight));
    }

    private static DeflectionSupport support(int index, double x, double cable, double deck) {
        String name = "S" + index;
        return (Double.isNaN(cable) ? DeflectionSupport.at(name, x) : DeflectionSupport.at(name, x, cable))
                .withDeckZ(deck);
    }
}
