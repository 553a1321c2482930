package dev.bridgecable.examples.trials;

import dev.bridgecable.model.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A drawn bridge's girder under a thrust, by the stiffness method; the solver uses the three-moment equation. */
final class TrialGirder {
    private static final int BAND = 4;

    final double[] x;
    final double[] z;

    /** For each node. */
    final double[] moment;

    /** For each support and hanger, without the cables' own pull at the anchors. */
    final double[] reaction;

    private final List<Section> sections = new ArrayList<>();
    private final boolean[] held;

    /** Upward force, then anticlockwise moment, for each node. */
    private final double[] load;

    TrialGirder(SelfAnchoredDraw bridge, double thrust) {
        TrialProfile profile = new TrialProfile(bridge::axis, bridge.unit);
        double[] needed = DoubleStream.concat(
                        DoubleStream.of(0),
                        bridge.bays.stream()
                                .flatMapToDouble(bay -> Arrays.stream(bay.x()).skip(1)))
                .toArray();
        x = profile.nodes(needed);
        z = Arrays.stream(x).map(bridge::axis).toArray();
        int last = x.length - 1;
        moment = new double[x.length];
        reaction = new double[needed.length];
        held = new boolean[2 * x.length];
        load = new double[2 * x.length];
        held[2 * last] = true;
        for (SelfAnchoredDraw.Bay bay : bridge.bays) {
            for (int k = 0; k <= bay.hangers(); k++) {
                int first = sections.size();
                held[2 * first] = k == 0 || bay.pull().length == 0;
                load[2 * first] += held[2 * first] ? 0 : 2 * bay.pull()[k - 1];
                for (int i = first; x[i] < bay.x()[k + 1]; i++) {
                    sections.add(bay.girder());
                    double lift = thrust * (z[i + 1] - z[i]) / (x[i + 1] - x[i]);
                    load[2 * i] -= lift;
                    load[2 * i + 2] += lift;
                }
            }
        }
        load[1] = -thrust * (bridge.supports.get(0).z() - z[0]);
        load[2 * last + 1] = thrust * (bridge.supports.get(bridge.bays.size()).z() - z[last]);
        // The second solve takes out the first one's rounding, which grows with the fourth power of the given hangers.
        double[] movement = new double[load.length];
        for (int pass = 0; pass < 2; pass++) {
            double[] correction = solve(unbalanced(movement));
            Arrays.setAll(movement, i -> movement[i] + correction[i]);
        }
        double[] left = unbalanced(movement);
        Arrays.setAll(reaction, i -> -left[2 * Arrays.binarySearch(x, needed[i])]);
    }

    /** Returns the loads less the elements' end forces, and notes the moments. */
    private double[] unbalanced(double[] movement) {
        double[] left = load.clone();
        for (int e = 0; e < sections.size(); e++) {
            double a = x[e + 1] - x[e];
            double weight = sections.get(e).weight() * a;
            double chord = (movement[2 * e + 2] - movement[2 * e]) / a;
            double start = movement[2 * e + 1] - chord;
            double end = movement[2 * e + 3] - chord;
            moment[e] = -bending(e) * (4 * start + 2 * end) - weight * a / 12;
            moment[e + 1] = bending(e) * (2 * start + 4 * end) - weight * a / 12;
            double shear = (moment[e + 1] - moment[e]) / a;
            left[2 * e] -= weight / 2 + shear;
            left[2 * e + 1] += moment[e];
            left[2 * e + 2] -= weight / 2 - shear;
            left[2 * e + 3] -= moment[e + 1];
        }
        return left;
    }

    /** Gaussian elimination on the upper band, in place. */
    private double[] solve(double[] values) {
        int size = values.length;
        double[][] band = stiffness();
        for (int i = 0; i < size; i++) {
            for (int k = 1; !held[i] && k < BAND && i + k < size; k++) {
                double factor = band[i][k] / band[i][0];
                for (int j = k; j < BAND; j++) {
                    band[i + k][j - k] -= factor * band[i][j];
                }
                values[i + k] -= factor * values[i];
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int k = 1; k < BAND && i + k < size; k++) {
                values[i] -= band[i][k] * values[i + k];
            }
            values[i] = held[i] ? 0 : values[i] / band[i][0];
        }
        return values;
    }

    private double[][] stiffness() {
        double[][] band = new double[load.length][BAND];
        for (int e = 0; e < sections.size(); e++) {
            double c = 6 / (x[e + 1] - x[e]);
            double t = c * c / 3;
            double[][] upper = {{t, c, -t, c}, {4, -c, 2}, {t, -c}, {4}};
            for (int row = 0; row < BAND; row++) {
                for (int k = 0; k < upper[row].length; k++) {
                    band[2 * e + row][k] += bending(e) * upper[row][k];
                }
            }
        }
        return band;
    }

    /** Returns EI over the element's length. */
    private double bending(int element) {
        Section section = sections.get(element);
        return section.modulus() * section.inertia().orElseThrow() / (x[element + 1] - x[element]);
    }

    /** Returns a span's pulls, given or found; its left support has the reaction {@code first}. */
    double[] pulls(SelfAnchoredDraw.Bay bay, int first) {
        return bay.pull().length > 0
                ? bay.pull()
                : IntStream.rangeClosed(1, bay.hangers())
                        .mapToDouble(k -> reaction[first + k] / 2)
                        .toArray();
    }
}
