package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The further nodes that a girder of straight segments needs to follow its profile. Places are from its start. */
final class ProfileCuts {
    /** A segment whose chord misses the profile by more than this [m] is cut. */
    private static final double MOST_MISS = 0.020;

    /** Its parts then miss by this [m] at most. */
    private static final double MOST_MISS_OF_A_PART = 0.002;

    /** Round inputs often miss by just a limit, and rounding must not decide those. */
    private static final double ROUNDING = 1 + 1e-7;

    /** Equal parts never follow a step in the profile. Past this many, the cuts go to the profile's own corners. */
    private static final int MOST_PARTS = 500;

    private final double metre;

    /** The profile is a parabola from each corner to the next. */
    private final double[] corners;

    private final double[] cornerLevel;
    private final double[] middleLevel;

    /** Takes one metre in the model's unit of length. */
    ProfileCuts(GradeLine profile, double start, double length, double metre) {
        this.metre = metre;
        corners = new NodeGrid(length, NodeGrid.SAME_PLACE * length, profile.corners(start)).at;
        double[] middles = new double[corners.length - 1];
        Arrays.setAll(middles, i -> (corners[i] + corners[i + 1]) / 2);
        cornerLevel = profile.levels(start, corners);
        middleLevel = profile.levels(start, middles);
    }

    /** Returns the cuts between some nodes, ascending. */
    double[] between(double[] nodes) {
        DoubleStream.Builder cuts = DoubleStream.builder();
        long count = 0;
        for (int i = 1; i < nodes.length; i++) {
            if (misses(nodes[i - 1], nodes[i], MOST_MISS)) {
                count += cut(nodes[i - 1], nodes[i], cuts);
                Limits.require("profile", "nodes to follow the girder's profile", count, Limits.CABLE_NODES);
            }
        }
        return cuts.build().toArray();
    }

    /** Adds the cuts of one segment, and returns how many. */
    private long cut(double from, double to, DoubleStream.Builder cuts) {
        Require.notInterrupted();
        int parts = 1;
        while (parts < MOST_PARTS && !follows(from, to, parts)) {
            parts++;
        }
        if (parts < MOST_PARTS || corners[pieceAt(from) + 1] >= to) {
            for (int i = 1; i < parts; i++) {
                cuts.add(from + (to - from) * i / parts);
            }
            return parts - 1L;
        }
        long count = 0;
        double last = from;
        for (int i = pieceAt(from) + 1; corners[i] < to; i++) {
            count += cut(last, corners[i], cuts) + 1;
            last = corners[i];
            cuts.add(last);
        }
        return count + cut(last, to, cuts);
    }

    private boolean follows(double from, double to, int parts) {
        double run = (to - from) / parts;
        for (int i = 0; i < parts; i++) {
            if (misses(from + i * run, from + (i + 1) * run, MOST_MISS_OF_A_PART)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a chord is anywhere further from the profile, along z, than a limit [m]. */
    private boolean misses(double from, double to, double limit) {
        int first = pieceAt(from);
        int last = pieceAt(to);
        double startLevel = level(first, from);
        double grade = (level(last, to) - startLevel) / (to - from);
        for (int piece = first; piece <= last; piece++) {
            double left = Math.max(from, corners[piece]);
            double right = Math.min(to, corners[piece + 1]);
            // The parabola is furthest off where it is parallel to the chord, or else at an end.
            double run = corners[piece + 1] - corners[piece];
            double parallel = corners[piece]
                    + run * (0.5 + (cornerLevel[piece + 1] - cornerLevel[piece] - grade * run) / (8 * bulge(piece)));
            double inner = parallel > left && parallel < right ? parallel : left;
            double miss = Math.max(
                    Math.abs(level(piece, inner) - startLevel - grade * (inner - from)),
                    Math.abs(level(piece, right) - startLevel - grade * (right - from)));
            if (miss > limit * metre * ROUNDING) {
                return true;
            }
        }
        return false;
    }

    private int pieceAt(double place) {
        int found = Arrays.binarySearch(corners, 1, corners.length - 1, place);
        return found >= 0 ? found : -found - 2;
    }

    private double bulge(int piece) {
        return middleLevel[piece] - (cornerLevel[piece] + cornerLevel[piece + 1]) / 2;
    }

    private double level(int piece, double place) {
        double share = (place - corners[piece]) / (corners[piece + 1] - corners[piece]);
        return cornerLevel[piece]
                + share * (cornerLevel[piece + 1] - cornerLevel[piece] + 4 * bulge(piece) * (1 - share));
    }
}
