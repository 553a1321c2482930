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
import dev.bridgecable.model.Vector;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one span's nodes are, from its left IP, and what its hangers are. Nobody changes the arrays. */
public final class HungSpan {
    private static final int LEAST_POINTS = 48;

    public final SpanCable cable;
    public final SpanPose pose;
    public final double[] nodeX;
    public final double[] nodeZ;

    /** The unstressed length of each hanger, which without a section is its chord if it leans, and else zero. */
    public final double[] hangerLengths;

    /** In the bridge's coordinates. */
    public final double midSpanZ;

    /** Empty for a plane cable. */
    private final double[] nodeY;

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
        nodeY = new double[cable.span.spatial() ? nodeX.length : 0];
        for (int i = 0; i < nodeY.length; i++) {
            nodeY[i] = station(i).y() + pose.slope(i) * (nodeX[i] - station(i).x());
        }
    }

    /** Returns the start of a segment, from the left IP; past the last, the right tangent point. */
    private Vector station(int i) {
        return i == 0
                ? new Vector(pose.startX(), pose.startY(), pose.startZ())
                : i > nodeX.length
                        ? new Vector(pose.endX(), pose.endY(), pose.endZ())
                        : new Vector(nodeX[i - 1], nodeY.length == 0 ? 0 : nodeY[i - 1], nodeZ[i - 1]);
    }

    /** Returns a node in the bridge's coordinates. */
    public Point node(int i) {
        return station(i + 1).from(cable.span.left().point());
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
            piece.hang(pose.plan(i), vertical, cable.freeLength(i, pose), cable.compliance, cable.weight);
            x += pose.horizontal() * piece.reach;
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
                return node(nodeX.length);
            }
            double length = cable.freeLength(i, pose) * (point % parts) / parts;
            Piece piece = new Piece().hang(pose.plan(i), starts[i], length, cable.compliance, cable.weight);
            return station(i)
                    .plus(pose.pull(i, 0).times(piece.reach).with(2, piece.rise))
                    .from(cable.span.left().point());
        });
    }

    /** Returns the cable's direction at a clamp: the mean of its two sides'. */
    public Vector along(int i) {
        double after = verticalStarts()[i + 1];
        return pose.pull(i, after - cable.loads[i])
                .direction()
                .plus(pose.pull(i + 1, after).direction())
                .direction();
    }

    /** Returns the pull at a hanger's foot. */
    public double hangerPull(int i) {
        return shares.deck().applyAsDouble(i) * cable.span.hangers().pull[i];
    }

    /** Returns the tension vector at a hanger's top, which is (0, Q, P + w S). */
    public Vector hangerTop(int i) {
        List<Section> sections = cable.span.hangers().sections;
        return new Vector(
                0,
                pose.horizontal() * (pose.slope(i + 1) - pose.slope(i)),
                hangerPull(i)
                        + (sections.isEmpty()
                                ? 0
                                : shares.rigging().applyAsDouble(i)
                                        * sections.get(i).weight()
                                        * hangerLengths[i]));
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
        Vector before = pose.pullAtStart();
        for (int i = 0; i < starts.length; i++) {
            Vector chord = station(i + 1).minus(station(i));
            Vector level = chord.with(2, 0);
            Catenary segment = Catenary.of(cable.freeLength(i, pose), 1 / cable.compliance, cable.weight);
            CatenaryShape pulled = segment.pulledBy(pose.plan(i), starts[i]);
            position = Math.max(position, Math.hypot(pulled.span() - level.length(), pulled.rise() - chord.z()));
            CatenaryShape hung = segment.between(level.length(), chord.z());
            Vector inPlan = level.times(hung.horizontalForce() / level.length());
            force = Math.max(
                    force,
                    inPlan.with(2, hung.verticalForceStart()).minus(before).length());
            before = inPlan.with(2, hung.verticalForceEnd())
                    .plus(i < nodeX.length ? hangerTop(i).with(2, cable.loads[i]) : Vector.ZERO);
        }
        return new Closure(Math.max(force, before.minus(pose.pullAtEnd()).length()), position);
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
