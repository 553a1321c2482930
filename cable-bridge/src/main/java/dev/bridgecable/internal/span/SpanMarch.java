package dev.bridgecable.internal.span;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.Section;

/**
 * Marches along one span from its start force, through hangers at known x, and carries derivatives by the chain rule
 * (Wang et al. 2010, eqs 10 to 12). A plane cable is the case y = 0. One march serves one solve on one thread, and its
 * arrays hold the last run. Measure x from the span's start, so that a long chainage costs no digits.
 */
public final class SpanMarch {
    /** For each of the n + 1 segments: its unstressed length, and the forces at its start. */
    public final double[] lengths;

    public final double[] transverseStart;
    public final double[] verticalStart;

    /** For each of the n nodes. */
    public final double[] nodeY;

    public final double[] nodeZ;

    /** The cable at the probe's x, after a run that passed it. */
    public final CableState probe = new CableState();

    private final double compliance;
    private final double weight;
    private final double[] nodeX;
    private final HangerLoads hangers;
    private final Piece piece = new Piece();
    private double lastHorizontal;
    private double[] steered = new double[0];

    public SpanMarch(Section cable, double[] nodeX, HangerLoads hangers) {
        compliance = 1 / cable.axialStiffness();
        weight = cable.weight();
        this.nodeX = nodeX;
        this.hangers = hangers;
        lengths = new double[nodeX.length + 1];
        transverseStart = new double[nodeX.length + 1];
        verticalStart = new double[nodeX.length + 1];
        nodeY = new double[nodeX.length];
        nodeZ = new double[nodeX.length];
    }

    /** Gives each segment its slope in plan, in place of what the hangers leave it: short ones would magnify every error. */
    public void steer(double[] slopes) {
        steered = slopes;
    }

    /** Moves a state from the span's start to {@code endX}.
     *
     * @param probeX where to fill {@link #probe}, or NaN
     * @return false if H is not positive or an inclined hanger cannot reach its node
     */
    public boolean run(CableState state, double endX, double probeX) {
        if (!(state.horizontal > 0)) {
            return false;
        }
        // A solver's last march barely differs from the one before, whose lengths are then the better start.
        double change = Math.abs(state.horizontal - lastHorizontal)
                + Math.abs(state.vertical - verticalStart[0])
                + Math.abs(state.transverse - transverseStart[0]);
        boolean repeated = change < 1e-8 * state.horizontal;
        lastHorizontal = state.horizontal;
        int count = nodeX.length;
        boolean probed = Double.isNaN(probeX);
        for (int i = 0; i <= count; i++) {
            double toX = i < count ? nodeX[i] : endX;
            if (steered.length > 0) {
                state.transverse = steered[i] * state.horizontal;
                for (int k = 0; k < CableState.UNKNOWNS; k++) {
                    state.transverseBy[k] = steered[i] * state.horizontalBy[k];
                }
            }
            if (!probed && (probeX <= toX || i == count)) {
                probe.copy(state);
                advance(probe, probeX, 0);
                probed = true;
            }
            transverseStart[i] = state.transverse;
            verticalStart[i] = state.vertical;
            lengths[i] = advance(state, toX, repeated ? lengths[i] : 0);
            if (i < count) {
                nodeY[i] = state.y;
                nodeZ[i] = state.z;
                if (!hangers.load(i, state)) {
                    return false;
                }
            }
        }
        return Double.isFinite(state.z + state.y + state.vertical);
    }

    /** Returns how V grows with x at the end of the last run [force/length]. */
    public double verticalByEndX(CableState end) {
        return weight / (end.horizontal * piece.growth);
    }

    /** One segment: {@code δS = -(δx + (D δF)_x)/t_x}, {@code δnode += D δF + t δS}, {@code δV += w δS}. */
    private double advance(CableState state, double toX, double lastLength) {
        double h = state.horizontal;
        double y = state.transverse;
        double plan2 = h * h + y * y;
        double plan = y == 0 ? h : Math.sqrt(plan2);
        double run = toX - state.x;
        double length = lastLength > 0 && run > 0
                ? piece.hangAcross(lastLength, run, h, plan, state.vertical, compliance, weight)
                : piece.hangAcross(run, h, plan, state.vertical, compliance, weight);
        double softening = piece.bending / plan2;
        double overH = 1 / h;
        double weightPerReach = weight / piece.growth;
        for (int k = 0; k < CableState.UNKNOWNS; k++) {
            double dh = state.horizontalBy[k];
            double dy = state.transverseBy[k];
            double dv = state.verticalBy[k];
            double planWork = h * dh + y * dy;
            double reachChange = piece.coupling * dv - softening * planWork;
            // δS times growth: what holds the end at its x.
            double payOut = -(state.xBy[k] + piece.reach * dh) * overH - reachChange;
            state.xBy[k] = 0;
            state.yBy[k] += piece.reach * dy + y * (reachChange + payOut);
            state.zBy[k] += piece.coupling * planWork + piece.riseByVertical * dv + piece.verticalEnd * payOut;
            state.verticalBy[k] += weightPerReach * payOut;
        }
        state.x = toX;
        state.y += y * piece.reach;
        state.z += piece.rise;
        state.vertical = piece.verticalEnd;
        return length;
    }
}
