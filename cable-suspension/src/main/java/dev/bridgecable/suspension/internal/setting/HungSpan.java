package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Where one span's nodes are, from its left IP, and what its hangers are. Nobody changes the arrays. */
public final class HungSpan {
    private static final int LEAST_POINTS = 48;

    public final SpanCable cable;
    public final SpanPose pose;
    public final double[] nodeX;
    public final double[] nodeZ;

    /** The unstressed length of each hanger, which is zero without a section. */
    public final double[] hangerLengths;

    /** In the bridge's coordinates. */
    public final double midSpanZ;

    private final NodeShares shares;

    /** Worked out on first use. Threads that race find equal values. */
    private volatile double @Nullable [] verticalStarts;

    public HungSpan(
            SpanCable cable,
            SpanPose pose,
            double[] nodeX,
            double[] nodeZ,
            double[] hangerLengths,
            double midSpanZ,
            NodeShares shares) {
        this.shares = shares;
        this.cable = cable;
        this.pose = pose;
        this.nodeX = nodeX;
        this.nodeZ = nodeZ;
        this.hangerLengths = hangerLengths;
        this.midSpanZ = midSpanZ;
    }

    /** Follows a span in balance from node to node. */
    public static HungSpan of(HungCable state, int span, double[] hangerLengths, NodeShares shares) {
        SpanCable cable = state.setting.cables[span];
        SpanPose pose = state.poses[span];
        double[] nodeX = new double[cable.loads.length];
        double[] nodeZ = new double[cable.loads.length];
        Piece piece = new Piece();
        double x = pose.startX();
        double z = pose.startZ();
        double vertical = pose.verticalStart();
        for (int i = 0; i < nodeX.length; i++) {
            piece.hang(pose.horizontal(), vertical, cable.freeLength(i, pose), cable.compliance, cable.weight);
            x += piece.span();
            z += piece.rise;
            vertical = piece.verticalEnd + cable.loads[i];
            nodeX[i] = x;
            nodeZ[i] = z;
        }
        return new HungSpan(cable, pose, nodeX, nodeZ, hangerLengths, state.midSpanZ(span), shares);
    }

    /** Returns V at the start of each segment. */
    public double[] verticalStarts() {
        double[] starts = verticalStarts;
        if (starts != null) {
            return starts;
        }
        starts = new double[cable.lengths.length];
        starts[0] = pose.verticalStart();
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + cable.weight * cable.freeLength(i - 1, pose) + cable.loads[i - 1];
        }
        verticalStarts = starts;
        return starts;
    }

    /** Returns the tangent points and the nodes, with enough points between them to show a bare span's curve. */
    public List<Point> points() {
        double[] starts = verticalStarts();
        int parts = Math.max(1, LEAST_POINTS / starts.length);
        return new ComputedList<>(parts * starts.length + 1, point -> {
            int i = point / parts;
            if (i == starts.length) {
                return cable.span.point(pose.endX(), pose.endZ());
            }
            double length = cable.freeLength(i, pose) * (point % parts) / parts;
            Piece piece = new Piece().hang(pose.horizontal(), starts[i], length, cable.compliance, cable.weight);
            return cable.span.point(
                    (i == 0 ? pose.startX() : nodeX[i - 1]) + piece.span(),
                    (i == 0 ? pose.startZ() : nodeZ[i - 1]) + piece.rise);
        });
    }

    /** Returns the cable's angle at a clamp: the mean of its two sides'. */
    public double clampAngle(int i) {
        double after = verticalStarts()[i + 1];
        return (FastMath.atan(after / pose.horizontal()) + FastMath.atan((after - cable.loads[i]) / pose.horizontal()))
                / 2;
    }

    /** Returns the pull at a hanger's foot. */
    public double hangerPull(int i) {
        return shares.deck().applyAsDouble(i) * cable.span.hangers().pull[i];
    }

    /** Returns the tension at a hanger's top. */
    public double hangerTension(int i) {
        List<Section> sections = cable.span.hangers().sections;
        return hangerPull(i)
                + (sections.isEmpty()
                        ? 0
                        : shares.rigging().applyAsDouble(i) * sections.get(i).weight() * hangerLengths[i]);
    }

    /** Returns whether a hanger is up, with or without its deck. */
    public boolean hasHanger(int i) {
        return shares.rigging().applyAsDouble(i) > 0;
    }

    /**
     * Hangs each segment again between its reported ends, by the two-point solver, for the force left at each node;
     * and from its reported force, for the gap at its end.
     */
    public Closure closure() {
        double force = 0;
        double position = 0;
        double[] starts = verticalStarts();
        double horizontal = pose.horizontal();
        double vertical = pose.verticalStart();
        for (int i = 0; i < starts.length; i++) {
            double run = (i < nodeX.length ? nodeX[i] : pose.endX()) - (i > 0 ? nodeX[i - 1] : pose.startX());
            double rise = (i < nodeX.length ? nodeZ[i] : pose.endZ()) - (i > 0 ? nodeZ[i - 1] : pose.startZ());
            Catenary segment = Catenary.of(cable.freeLength(i, pose), 1 / cable.compliance, cable.weight);
            CatenaryShape pulled = segment.pulledBy(pose.horizontal(), starts[i]);
            position = Math.max(position, Math.hypot(pulled.span() - run, pulled.rise() - rise));
            CatenaryShape hung = segment.between(run, rise);
            force = Math.max(
                    force, Math.hypot(hung.horizontalForce() - horizontal, hung.verticalForceStart() - vertical));
            horizontal = hung.horizontalForce();
            vertical = hung.verticalForceEnd() + (i < nodeX.length ? cable.loads[i] : 0);
        }
        return new Closure(
                Math.max(force, Math.hypot(horizontal - pose.horizontal(), vertical - pose.verticalEnd())), position);
    }

    /** Refuses a hanger whose node is at or below the deck. */
    public HungSpan aboveDeck() {
        LaidSpan span = cable.span;
        double[] deck = span.hangers().deckZ;
        int worst = 0;
        for (int i = 1; i < deck.length; i++) {
            worst = nodeZ[i] - deck[i] < nodeZ[worst] - deck[worst] ? i : worst;
        }
        if (deck.length > 0 && !(span.left().z() + nodeZ[worst] > deck[worst])) {
            throw Diagnostic.of(
                            "the cable, at z = {}, is at or below the deck, at z = {}. Use less sag, or lower deck_z.",
                            Amount.length(span.left().z() + nodeZ[worst]),
                            Amount.length(deck[worst]))
                    .about("deck_z", deck[worst])
                    .at(span.hangers().place(worst))
                    .noSolution();
        }
        return this;
    }
}
