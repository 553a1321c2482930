package dev.bridgecable.examples.trials;

import dev.bridgecable.bridge.FinishedState;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.selfanchored.CableSolver;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import java.util.List;

/**
 * Self-anchored bridges. The check integrates every cable segment and hanger by quadrature, balances every node, and
 * solves the girder again by the stiffness method. Odd seeds use Steffensen's solver. Every fifth bridge must also stand
 * still in the FE model, to 1e-6 m.
 */
public final class SelfAnchoredTrial implements Trial {
    /** Of the main span, or of H. */
    private static final double TOLERANCE = 2e-9;

    private static final int PANELS = 8;

    /** Returns the bridge of a seed. */
    public static SelfAnchoredBridge bridge(long seed) {
        return new SelfAnchoredDraw(seed).model().build();
    }

    @Override
    public Verdict run(long seed) {
        SelfAnchoredDraw bridge = new SelfAnchoredDraw(seed);
        boolean byElements = seed % 5 == 0;
        SelfAnchoredResult result;
        try {
            result = bridge.model()
                    .zeroDisplacement(byElements)
                    .build()
                    .solve(seed % 2 == 0 ? CableSolver.NEWTON : CableSolver.STEFFENSEN);
        } catch (NoSolutionException refusal) {
            SelfAnchoredRefusal.confirm(bridge, refusal);
            return Verdict.REFUSED;
        }
        check(bridge, result.finished());
        if (byElements) {
            Trial.requireClose("Model II", result.zeroDisplacement().get(0).maxDisplacement(), 0, 1e-6 * bridge.unit);
        }
        return Verdict.SOLVED;
    }

    private static void check(SelfAnchoredDraw bridge, FinishedState state) {
        List<SpanState> spans = state.spans();
        double horizontal =
                bridge.givenForce > 0 ? bridge.givenForce : spans.get(0).horizontalForce();
        double force = TOLERANCE * horizontal;
        TrialGirder girder = new TrialGirder(bridge, 2 * horizontal);
        for (int i = 0; i < girder.x.length; i++) {
            double moment = state.girder().nodes().get(i).moment();
            Trial.requireClose("a girder moment", moment, girder.moment[i], force * bridge.mainSpan);
        }
        int node = 0;
        for (int i = 0; i <= spans.size(); i++) {
            double arriving = i == 0 ? 0 : spans.get(i - 1).verticalForceEnd();
            double leaving = i == spans.size() ? 0 : spans.get(i).verticalForceStart();
            double bearing = state.girder().bearings().get(i).reaction() - girder.reaction[node];
            boolean anchor = i == 0 || i == spans.size();
            double tower = anchor ? 0 : state.towers().get(i - 1).topCompression();
            Trial.requireClose("a bearing", bearing, anchor ? 2 * (arriving - leaving) : 0, 10 * force);
            Trial.requireClose("a support", bearing + tower, 2 * (arriving - leaving), 10 * force);
            if (i < spans.size()) {
                Trial.requireClose("H", spans.get(i).horizontalForce(), horizontal, force);
                checkSpan(bridge, i, spans.get(i), girder.pulls(bridge.bays.get(i), node));
                node += bridge.bays.get(i).hangers() + 1;
            }
        }
    }

    /** Walks from the left support with the span's start forces and its cutting lengths. */
    private static void checkSpan(SelfAnchoredDraw bridge, int index, SpanState span, double[] pull) {
        SelfAnchoredDraw.Bay bay = bridge.bays.get(index);
        double[] tension = {span.horizontalForce(), span.transverseForceStart().orElseThrow(), span.verticalForceStart()
        };
        double force = 10 * TOLERANCE * tension[0];
        Point at = bridge.supports.get(index);
        for (int k = 0; k <= bay.hangers(); k++) {
            double length = span.segments().get(k).unstressedLength();
            Point start = at;
            at = end(start, tension, length, bay.cable());
            if (index == bridge.controlled
                    && bridge.givenForce == 0
                    && bay.x()[k] < bridge.controlX
                    && bridge.controlX <= bay.x()[k + 1]) {
                checkControl(bridge, start, tension, length, bay.cable());
            }
            tension[2] += bay.cable().weight() * length;
            if (k == bay.hangers()) {
                break;
            }
            Point node = span.nodes().get(k);
            requireAt(bridge, "a node", at, new Point(node.x() - bridge.chainage, node.y(), node.z()));
            SpanState.Hanger hanger = span.hangers().get(k);
            Trial.requireClose("a pull", hanger.force(), pull[k], force);
            double cut = hanger.unstressedLength().orElseThrow();
            if (!(hanger.force() > 0 && cut > 0)) {
                throw new IllegalStateException("a hanger pushes, or has no length: " + hanger);
            }
            Point foot = new Point(bay.x()[k + 1], bay.deckY(), bridge.axis(bay.x()[k + 1]) + bridge.footHeight);
            double[] atFoot = {0, hanger.transverseForce().orElseThrow(), hanger.force()};
            requireAt(bridge, "a hanger's top", end(foot, atFoot, cut, bay.hanger()), at);
            tension[1] += hanger.transverseForce().orElseThrow();
            tension[2] += hanger.force() + bay.hanger().weight() * cut + bay.clamp();
        }
        requireAt(bridge, "the span's end", at, bridge.supports.get(index + 1));
        Trial.requireClose("Y at the end", span.transverseForceEnd().orElseThrow(), tension[1], force);
        Trial.requireClose("V at the end", span.verticalForceEnd(), tension[2], force);
    }

    private static void checkControl(
            SelfAnchoredDraw bridge, Point start, double[] tension, double length, Section cable) {
        double low = 0;
        double high = length;
        for (int i = 0; i < 45; i++) {
            double middle = (low + high) / 2;
            if (end(start, tension, middle, cable).x() < bridge.controlX) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Trial.requireClose(
                "the control", end(start, tension, low, cable).z(), bridge.controlZ, TOLERANCE * bridge.mainSpan);
    }

    /** Integrates {@code F (1/EA + 1/|F|)} along the unstressed length, by three-point Gauss on each panel. */
    private static Point end(Point start, double[] tension, double length, Section section) {
        double plan = Math.hypot(tension[0], tension[1]);
        double least = Math.hypot(plan, Math.max(0, Math.max(tension[2], -tension[2] - section.weight() * length)));
        int panels = (int) Math.min(1e5, PANELS * (1 + 10 * section.weight() * length / least));
        double reach = 0;
        double rise = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int point = -1; point <= 1; point++) {
                double vertical =
                        tension[2] + section.weight() * length * (panel + 0.5 + point * Math.sqrt(0.15)) / panels;
                double step = length
                        / panels
                        * (point == 0 ? 8 : 5)
                        / 18
                        * (1 / section.axialStiffness() + 1 / Math.sqrt(plan * plan + vertical * vertical));
                reach += step;
                rise += step * vertical;
            }
        }
        return new Point(start.x() + tension[0] * reach, start.y() + tension[1] * reach, start.z() + rise);
    }

    private static void requireAt(SelfAnchoredDraw bridge, String what, Point got, Point wanted) {
        double gap = Math.hypot(Math.hypot(got.x() - wanted.x(), got.y() - wanted.y()), got.z() - wanted.z());
        Trial.requireClose("the gap at " + what, gap, 0, TOLERANCE * bridge.mainSpan);
    }
}
