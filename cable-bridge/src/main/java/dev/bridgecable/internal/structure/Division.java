package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.model.Section;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * How finely a bridge is divided into elements.
 *
 * @param fineness 1 for results within 0.2% of the continuous beams', more to divide further, or 0 for the papers' model
 * @param modes how many modes the mesh must resolve
 * @param pace ω²/g of the highest of those, or 0 while that is not known [1/length]
 * @param cuts further x at which the girder wants a node, such as those of props, ascending
 */
public record Division(int fineness, int modes, double pace, List<Double> cuts) {
    public static final Division USUAL = new Division(1, 0);

    /** One textbook beam between neighbouring nodes, four on a tower, and one catenary for a bare span. */
    public static final Division TEXTBOOK = new Division(0, 0);

    /** Twist is linear in an element, so its error in a buckling load falls only as the square of this. */
    private static final int BEAMS_A_BAY = 12;

    /** Should every mode bend the same beam, the last still has this many elements in a half wave. */
    private static final int BEAMS_A_MODE = 3;

    /** The phase [rad] of a wave along one beam. A frequency then errs by its fourth power over 480 at most, or 0.09%. */
    private static final double PHASE = 0.8;

    private static final int PARTS_OF_A_USERS_BEAM = 8;

    private static final int PIECES_OF_A_BARE_SPAN = 12;

    /** A cut leaves no beam shorter than this share of its neighbours, whose stiffness would cost the solver digits. */
    private static final double SHORTEST = 0.01;

    public Division(int fineness, int modes) {
        this(fineness, modes, 0, List.of());
    }

    public Division forModes(int count) {
        return new Division(fineness, count, pace, cuts);
    }

    /** Returns this division with beams short enough for their waves at a frequency [Hz]. */
    public Division upTo(double frequency, double gravity) {
        return new Division(fineness, modes, Math.pow(2 * Math.PI * frequency, 2) / gravity, cuts);
    }

    /** Returns whether none of a mesh's beams is too long for its waves. */
    public boolean isMetBy(Mesh mesh) {
        return mesh.members().stream()
                .filter(member -> member.element().bends())
                .allMatch(member -> member.element().length() <= longestBeam(member.material()));
    }

    public Division cutAt(Collection<Double> places) {
        return new Division(
                fineness, modes, pace, places.stream().sorted().distinct().toList());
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

    /** Returns how many beams lie between two stations. */
    int girderBeams(double run, double bay, double girder, Section section) {
        return isTextbook() ? 1 : beams(run, Math.min(bay / BEAMS_A_BAY, girder / (BEAMS_A_MODE * modes)), section);
    }

    int towerBeams(double rise, double height, Section section) {
        return isTextbook() ? parts(rise, height / 4) : beams(rise, height / Math.max(BEAMS_A_BAY, modes / 4), section);
    }

    /** For modes it starts from a share of all the beams' length, since their frequencies then show which need more. */
    int usersBeams(double length, double total, Section section) {
        return beams(
                length,
                modes == 0
                        ? length / PARTS_OF_A_USERS_BEAM
                        : total / (BEAMS_A_MODE * Math.max(2 * PARTS_OF_A_USERS_BEAM, modes)),
                section);
    }

    int piecesOfBareSpan() {
        return isTextbook() ? 1 : PIECES_OF_A_BARE_SPAN;
    }

    private int beams(double length, double longest, Section section) {
        return Math.max(1, fineness) * parts(length, Math.min(longest, longestBeam(section)));
    }

    /** From the wave numbers of bending, stretch and twist. */
    private double longestBeam(Section section) {
        double inertial = section.weight() * pace;
        double inertia = section.inertia().orElseThrow();
        double bending = inertial
                / (section.modulus()
                        * Math.min(inertia, section.lateralInertia().orElse(inertia)));
        double stretch = inertial / section.axialStiffness();
        double twist = inertial
                * Math.pow(section.gyrationRadius().orElse(0), 2)
                / (section.shearModulus() * section.torsionConstant().orElse(Double.POSITIVE_INFINITY));
        return PHASE / Math.sqrt(Math.max(Math.sqrt(bending), Math.max(stretch, twist)));
    }

    static int parts(double length, double longest) {
        return Math.max(1, (int) Math.ceil(length / longest - 1e-7));
    }
}
