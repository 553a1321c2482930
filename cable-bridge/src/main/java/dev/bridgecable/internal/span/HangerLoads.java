package dev.bridgecable.internal.span;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.Section;
import java.util.List;

/**
 * What the hangers of one span do to its cable. Each is a catenary from its foot, where its force is (0, Q, P), to its
 * node, which it loads with Q across and {@code P + w S + clamp} down. The arrays hold the last march.
 */
public final class HangerLoads {
    /** Each hanger's unstressed length S; without a section its chord if it leans, and else zero; negative for an upright one under its foot. */
    public final double[] lengths;

    /** Each hanger's Q, with the sign of {@code y - foot y}. */
    public final double[] transverse;

    /** Each leaning hanger's Q over its distance across [force/length]. */
    public final double[] springs;

    /** Each node's whole downward load. */
    public final double[] nodeLoads;

    private final double[] pull;
    private final double[] clampWeight;
    private final double[] footY;
    private final double[] footZ;
    private final List<Section> sections;
    private final Piece piece = new Piece();
    private int unreachable = -1;

    /**
     * Keeps the arrays without copying, so a coupling loop may change the pulls between marches.
     *
     * @param sections one for each hanger, or none for straight, weightless ones, which need feet only if they lean
     */
    public HangerLoads(double[] pull, double[] clampWeight, double[] footY, double[] footZ, List<Section> sections) {
        this.pull = pull;
        this.clampWeight = clampWeight;
        this.footY = footY;
        this.footZ = footZ;
        this.sections = sections;
        lengths = new double[pull.length];
        transverse = new double[pull.length];
        springs = new double[pull.length];
        nodeLoads = new double[pull.length];
    }

    /** Returns the last hanger at which a march stopped, or -1. */
    public int unreachable() {
        return unreachable;
    }

    /** Returns the unstressed length of an upright hanger: the root of {@code S (1 + P/EA) + w S²/(2EA) = height}. */
    public static double uprightLength(Section section, double pull, double height) {
        double compliance = 1 / section.axialStiffness();
        double stretch = 1 + pull * compliance;
        return 2 * height / (stretch + Math.sqrt(stretch * stretch + 2 * section.weight() * compliance * height));
    }

    boolean load(int i, CableState state) {
        double load = pull[i] + clampWeight[i];
        if (!sections.isEmpty()) {
            Section section = sections.get(i);
            if (!hang(i, section, state)) {
                unreachable = i;
                return false;
            }
            load += section.weight() * Math.max(0, lengths[i]);
        } else if (state.y != footY[i] && !lean(i, state)) {
            unreachable = i;
            return false;
        }
        nodeLoads[i] = load;
        state.vertical += load;
        return true;
    }

    /** A march that is steered sets the force across, so this one carries no derivatives. */
    private boolean lean(int i, CableState state) {
        double across = state.y - footY[i];
        double height = state.z - footZ[i];
        springs[i] = pull[i] / height;
        transverse[i] = springs[i] * across;
        lengths[i] = Math.hypot(across, height);
        state.transverse += transverse[i];
        return height > 0;
    }

    /** Newton on {@code [D_yy t_y; D_zy t_z] (δQ, δS) = (δy, δz)}, whose last matrix also carries the derivatives. */
    private boolean hang(int i, Section hanger, CableState state) {
        double across = state.y - footY[i];
        double height = state.z - footZ[i];
        if (!(pull[i] > 0) || (across != 0 && !(height > 0))) {
            return false;
        }
        double compliance = 1 / hanger.axialStiffness();
        double length = uprightLength(hanger, pull[i], height);
        double force = 0;
        if (!(height > 0)) {
            // An upright hanger under its foot weighs nothing, so that the solve can finish and the caller name it.
            lengths[i] = height;
            transverse[i] = 0;
            return true;
        }
        if (across != 0) {
            double chord = Math.sqrt(across * across + height * height);
            force = across / height * (pull[i] + hanger.weight() * chord / 2);
            length = chord / (1 + (pull[i] + hanger.weight() * chord / 2) * chord / height * compliance);
        }
        for (int iteration = 0; iteration < 60; iteration++) {
            piece.hang(Math.abs(force), pull[i], length, compliance, hanger.weight())
                    .differentiate();
            double yByForce = piece.reach - piece.bending;
            double zByForce = force * piece.coupling;
            double yByLength = force * piece.growth;
            double zByLength = piece.verticalEnd * piece.growth;
            double overDeterminant = 1 / (yByForce * zByLength - yByLength * zByForce);
            double missY = across - force * piece.reach;
            double missZ = height - piece.rise;
            double forceStep = force == 0 ? 0 : (zByLength * missY - yByLength * missZ) * overDeterminant;
            double lengthStep = force == 0 ? 0 : (yByForce * missZ - zByForce * missY) * overDeterminant;
            double size = force == 0 ? 0 : Math.max(Math.abs(forceStep / force), Math.abs(lengthStep / length));
            double share = size > 0.5 ? 0.5 / size : 1;
            force += share * forceStep;
            length += share * lengthStep;
            if (size <= 1e-8) {
                for (int k = 0; k < CableState.UNKNOWNS; k++) {
                    state.transverseBy[k] += (zByLength * state.yBy[k] - yByLength * state.zBy[k]) * overDeterminant;
                    state.verticalBy[k] +=
                            hanger.weight() * (yByForce * state.zBy[k] - zByForce * state.yBy[k]) * overDeterminant;
                }
                state.transverse += force;
                transverse[i] = force;
                springs[i] = across == 0 ? 1 / piece.reach : force / across;
                lengths[i] = length;
                return Double.isFinite(length);
            }
        }
        return false;
    }
}
