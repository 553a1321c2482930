package dev.bridgecable.internal.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * How finely a bridge is divided into elements.
 *
 * @param fineness 1 for results within 0.2% of the continuous beams', more to divide further, or 0 for the papers' model
 * @param modes how many modes the mesh must resolve
 * @param cuts further x at which the girder wants a node, such as those of props, ascending
 */
public record Division(int fineness, int modes, List<Double> cuts) {
    public static final Division USUAL = new Division(1, 0);

    /** One textbook beam between neighbouring nodes, four on a tower, and one catenary for a bare span. */
    public static final Division TEXTBOOK = new Division(0, 0);

    /** Twist is linear in an element, so its error in a buckling load falls only as the square of this. */
    private static final int BEAMS_A_BAY = 12;

    /** The stations are no further apart than the longest bay over this. */
    private static final int STATIONS_A_BAY = 20;

    /** Should every mode bend the same beam, the last still has this many elements in a half wave. */
    private static final int BEAMS_A_MODE = 3;

    private static final int PIECES_OF_A_BARE_SPAN = 12;

    /** A cut leaves no beam shorter than this share of its neighbours, whose stiffness would cost the solver digits. */
    private static final double SHORTEST = 0.01;

    public Division(int fineness, int modes) {
        this(fineness, modes, List.of());
    }

    public Division forModes(int count) {
        return new Division(fineness, count, cuts);
    }

    public Division cutAt(Collection<Double> places) {
        return new Division(fineness, modes, places.stream().sorted().distinct().toList());
    }

    /** Returns the cuts within a beam between two x. */
    List<Double> cutsWithin(double from, double to) {
        double margin = SHORTEST * (to - from);
        List<Double> within = new ArrayList<>();
        double last = from;
        for (int i = Math.abs(Collections.binarySearch(cuts, from) + 1);
                i < cuts.size() && cuts.get(i) < to - margin;
                i++) {
            if (cuts.get(i) > last + margin) {
                last = cuts.get(i);
                within.add(last);
            }
        }
        return within;
    }

    public Division finer(int times) {
        return new Division(times * fineness, modes);
    }

    boolean isTextbook() {
        return fineness == 0;
    }

    /** Returns how many stations a girder segment starts. */
    int stations(double run, double longestBay) {
        return isTextbook() ? 1 : parts(run, longestBay / STATIONS_A_BAY);
    }

    /** Returns how many beams lie between two stations. */
    int girderBeams(double run, double bay, double girder) {
        return isTextbook() ? 1 : fineness * parts(run, Math.min(bay / BEAMS_A_BAY, girder / (BEAMS_A_MODE * modes)));
    }

    int towerBeams(double rise, double height) {
        return isTextbook()
                ? parts(rise, height / 4)
                : fineness * parts(rise, height / Math.max(BEAMS_A_BAY, modes / 4));
    }

    int piecesOfBareSpan() {
        return isTextbook() ? 1 : PIECES_OF_A_BARE_SPAN;
    }

    private static int parts(double length, double longest) {
        return Math.max(1, (int) Math.ceil(length / longest - 1e-7));
    }
}
