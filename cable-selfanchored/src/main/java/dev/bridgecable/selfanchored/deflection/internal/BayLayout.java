package dev.bridgecable.selfanchored.deflection.internal;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A checked bridge: its spans, supports and cable. Immutable. */
public final class BayLayout {
    /** A support: {@code hinged} also holds at the girder's two ends. */
    public record Pier(String name, double x, boolean hinged) {}

    /** A further straight length of an earth-anchored cable. */
    public record Backstay(double dx, double dz) {}

    /** The cable's material; {@code weight} is per length. */
    public record Wire(double modulus, double area, OptionalDouble weight, double thermalExpansion) {}

    /** A section in a span, cut just left ({@code side = -1}) or just right ({@code +1}) of x. */
    public record Cut(int span, double x, int side) {}

    private final List<Pier> piers;
    private final List<Bay> bays;
    private final List<Backstay> backstays;
    private final Wire wire;
    private final double girderExpansion;
    private final OptionalDouble deadHorizontalForce;
    private final double[] supportX;
    private final double tolerance;
    private final CableLengths lengths;
    private final Bay mainSpan;

    public BayLayout(
            List<Pier> piers,
            List<Bay> bays,
            List<Backstay> backstays,
            Wire wire,
            double girderExpansion,
            OptionalDouble deadLoad) {
        this.piers = List.copyOf(piers);
        this.bays = List.copyOf(bays);
        this.backstays = List.copyOf(backstays);
        this.wire = wire;
        this.girderExpansion = girderExpansion;
        supportX = piers.stream().mapToDouble(Pier::x).toArray();
        tolerance = CubicLine.tolerance(supportX[0], supportX[bays.size()]);
        lengths = Stream.concat(
                        bays.stream()
                                .filter(Bay::cabled)
                                .map(bay -> CableLengths.of(bay.length(), bay.cableSlope(-1), bay.cableSlope(1))),
                        backstays.stream().map(stay -> CableLengths.of(stay.dx, stay.dz / stay.dx, stay.dz / stay.dx)))
                .reduce(new CableLengths(0, 0), CableLengths::plus);
        Require.finite("ls", lengths.ls());
        mainSpan = bays.stream()
                .filter(Bay::suspended)
                .reduce((first, next) -> next.length() > first.length() + tolerance ? next : first)
                .orElseThrow();
        deadHorizontalForce = deadLoad.stream()
                .map(load -> Require.positive("dead_horizontal_force", load / mainSpan.curvature(), FORCE))
                .findFirst();
    }

    public double tolerance() {
        return tolerance;
    }

    public List<Pier> piers() {
        return piers;
    }

    public List<Bay> bays() {
        return bays;
    }

    public List<Backstay> backstays() {
        return backstays;
    }

    public Wire wire() {
        return wire;
    }

    public double girderExpansion() {
        return girderExpansion;
    }

    public CableLengths lengths() {
        return lengths;
    }

    /** Returns Hg, if the dead load was given. */
    public OptionalDouble deadHorizontalForce() {
        return deadHorizontalForce;
    }

    public double start() {
        return supportX[0];
    }

    public double end() {
        return supportX[supportX.length - 1];
    }

    /** Returns the first of the longest suspended spans, in which the dead load is given. */
    public Bay mainSpan() {
        return mainSpan;
    }

    public double longestSpan() {
        return bays.stream().mapToDouble(Bay::length).max().orElseThrow();
    }

    /** Returns whether no span has an axial term, so that loads superpose. */
    public boolean isLinear() {
        return bays.stream().allMatch(bay -> bay.axialSign() == 0);
    }

    /** Returns how far a unit horizontal force stretches the cable and shortens the girder, together. */
    public double compliance() {
        double sum = lengths.ls() / (wire.modulus * wire.area);
        for (Bay bay : bays) {
            sum += bay.pressed() ? bay.length() / (bay.modulus() * bay.area()) : 0;
        }
        return sum;
    }

    /** Returns the slack that temperatures give the cable: a warm cable adds to it, and a warm girder takes it up. */
    public double thermalSlack(double cableChange, double girderChange) {
        double pressed =
                bays.stream().filter(Bay::pressed).mapToDouble(Bay::length).sum();
        return wire.thermalExpansion * cableChange * lengths.lt() - girderExpansion * girderChange * pressed;
    }

    /** Returns whether a self-anchored cable ends at the left ({@code end = -1}) or right end of a span. */
    public boolean isAnchoredAt(int span, int end) {
        int beyond = span + end;
        return bays.get(span).pressed()
                && (beyond < 0 || beyond == bays.size() || !bays.get(beyond).pressed());
    }

    /** Returns the share of Hp in the vertical force at a span's end: {@code g'}, less {@code z'} at an anchorage. */
    public double thrustSlope(int span, int end) {
        Bay bay = bays.get(span);
        return bay.pressed() ? bay.deckSlope(end) - (isAnchoredAt(span, end) ? bay.cableSlope(end) : 0) : 0;
    }

    /** Returns the span that holds x: at a support the one to its right, and off the girder the nearest. */
    public int spanAt(double x) {
        int found = Arrays.binarySearch(supportX, 1, supportX.length - 1, x);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns the support at x, or -1. */
    public int supportAt(double x) {
        int span = spanAt(x);
        if (Math.abs(x - supportX[span]) <= tolerance) {
            return span;
        }
        return Math.abs(x - supportX[span + 1]) <= tolerance ? span + 1 : -1;
    }

    public boolean isOnGirder(double x) {
        return x >= start() - tolerance && x <= end() + tolerance;
    }

    public double requireOnGirder(String quantity, double x) {
        if (!isOnGirder(x)) {
            throw Diagnostic.of(
                            "{} = {} is off the girder, which runs from {} to {}.",
                            quantity,
                            Amount.length(x),
                            Amount.length(start()),
                            Amount.length(end()))
                    .about(quantity, x)
                    .invalid();
        }
        return x;
    }

    /** Locates a section. At an end of the girder the cut is on the side that exists. */
    public Cut cut(double x, int side) {
        int support = supportAt(requireOnGirder("x", x));
        if (support < 0) {
            return new Cut(spanAt(x), x, side);
        }
        boolean left = support == bays.size() || (side < 0 && support > 0);
        return left ? new Cut(support - 1, supportX[support], -1) : new Cut(support, supportX[support], 1);
    }

    /** Returns the ends of a span's equal parts. */
    public double[] stations(int span, int divisions) {
        Bay bay = bays.get(span);
        double[] x = new double[divisions + 1];
        Arrays.setAll(x, i -> i == divisions ? bay.right() : bay.left() + bay.length() * i / divisions);
        return x;
    }

    /** Returns the stations of all spans, with each support once. */
    public List<Double> stations(int divisions) {
        return IntStream.range(0, bays.size())
                .mapToObj(span -> stations(span, divisions))
                .flatMapToDouble(Arrays::stream)
                .distinct()
                .boxed()
                .toList();
    }

    /** Returns each support's x by its name, from the left. */
    public Map<String, Double> bearings() {
        Map<String, Double> bearings = new LinkedHashMap<>();
        piers.forEach(pier -> bearings.put(pier.name, pier.x));
        return bearings;
    }
}
