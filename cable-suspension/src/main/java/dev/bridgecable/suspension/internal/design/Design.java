package dev.bridgecable.suspension.internal.design;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Control;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import dev.bridgecable.suspension.internal.setting.Continuation;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.setting.NodeShares;
import dev.bridgecable.suspension.internal.setting.Seat;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import dev.bridgecable.suspension.internal.setting.SpanPose;
import dev.bridgecable.suspension.internal.setting.Tether;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The finished state, which fixes every unstressed length and every saddle's circle. */
public record Design(CableLayout layout, HungCable equilibrium, List<HungSpan> spans) {

    /** Finds it as segmental catenaries over circular saddles. */
    public static Design exact(CableLayout layout) {
        DesignEquations equations = new DesignEquations(layout);
        History history;
        try {
            history = Continuation.solve(equations, equations.start(), CableLayout.tolerance(layout.nodeCount()))
                    .history();
        } catch (NoSolutionException e) {
            blameSaddle(layout);
            throw new NoSolutionException(
                    Diagnostic.of(
                                    "no finished shape was found; {} Check the control, the loads and the saddles.",
                                    e.diagnostic())
                            .about("spans"),
                    e.history().orElse(null));
        }
        Draft[] drafts = new Draft[layout.spanCount()];
        Arrays.setAll(
                drafts,
                i -> new Draft(
                        equations.ends[i].horizontal,
                        equations.plans[i].slopes,
                        equations.verticalStart[i],
                        equations.ends[i].vertical,
                        equations.marches[i].lengths,
                        equations.marches[i].nodeZ,
                        equations.hangers[i].nodeLoads,
                        equations.hangers[i].lengths,
                        null));
        return assemble(layout, drafts, HistoryLog.rescaled(history, equations::firstForce));
    }

    /** The start does not wait for its loads to settle, so it can pass over a saddle that no pull balances. A leaning hanger has no shape under its foot. */
    private static void blameSaddle(CableLayout layout) {
        try {
            nodalLine(layout);
        } catch (NoSolutionException e) {
            if (List.of("saddle", "deck_z").contains(e.diagnostic().quantity())) {
                throw e;
            }
        }
    }

    public static Design nodalLine(CableLayout layout) {
        return approximate(layout, Funicular.Lumping.BARS);
    }

    public static Design parabola(CableLayout layout) {
        return approximate(layout, Funicular.Lumping.EVEN);
    }

    /** Returns the same cable, bare. */
    public Setting bare(double warming) {
        SpanCable[] cables = new SpanCable[spans.size()];
        Arrays.setAll(cables, i -> SpanCable.bare(layout.spans().get(i), spans.get(i).cable.lengths, warming));
        return equilibrium.setting.with(cables);
    }

    /** Follows every span of this cable when it hangs bare. */
    public List<HungSpan> shapes(HungCable bare) {
        return shapes(bare, Collections.nCopies(spans.size(), NodeShares.BARE));
    }

    /** The same under loads, with each span's shares. */
    public List<HungSpan> shapes(HungCable state, List<NodeShares> shares) {
        List<HungSpan> shapes = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            shapes.add(HungSpan.of(state, i, spans.get(i).hangerLengths, shares.get(i)));
        }
        return shapes;
    }

    /** One span from any method, before it is seated. An approximation keeps its own curve, for its levels. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Draft(
            double horizontal,
            double[] slopes,
            double verticalStart,
            double verticalEnd,
            double[] lengths,
            double[] nodeZ,
            double[] loads,
            double[] hangerLengths,
            @Nullable Funicular curve) {
        Vector pull(int segment, double vertical) {
            return new Vector(horizontal, slopes.length == 0 ? 0 : horizontal * slopes[segment], vertical);
        }
    }

    private static Design approximate(CableLayout layout, Funicular.Lumping lumping) {
        FunicularSolver solver = new FunicularSolver(layout, lumping);
        Draft[] drafts = Stream.of(solver.spans)
                .map(span -> new Draft(
                        span.horizontal,
                        SpanPose.PLANE,
                        span.verticalStart(),
                        span.verticalEnd(),
                        span.lengths,
                        span.nodeZ,
                        span.nodeLoads,
                        span.hangerLengths,
                        span))
                .toArray(Draft[]::new);
        return assemble(layout, drafts, solver.history);
    }

    private static Design assemble(CableLayout layout, Draft[] drafts, History history) {
        Seat[] seats = new Seat[drafts.length + 1];
        Arrays.fill(seats, Seat.ANCHOR);
        for (int i = 1; i < drafts.length; i++) {
            seats[i] = seat(layout, i, drafts[i - 1], drafts[i]);
        }
        SpanPose[] poses = new SpanPose[drafts.length];
        SpanCable[] cables = new SpanCable[drafts.length];
        for (int i = 0; i < drafts.length; i++) {
            LaidSpan span = layout.spans().get(i);
            Draft draft = drafts[i];
            double compliance = 1 / span.section().axialStiffness();
            poses[i] = SpanPose.of(
                    span,
                    compliance,
                    seats[i],
                    seats[i + 1],
                    draft.horizontal,
                    draft.slopes,
                    draft.verticalStart,
                    draft.verticalEnd);
            draft.lengths[0] += poses[i].arcStart();
            draft.lengths[draft.lengths.length - 1] += poses[i].arcEnd();
            cables[i] = new SpanCable(
                    span,
                    draft.lengths,
                    draft.loads,
                    Tether.of(span, draft.hangerLengths, NodeShares.WHOLE),
                    span.section().weight(),
                    compliance,
                    0);
        }
        HungCable state = new HungCable(
                        Setting.unlocked(cables, seats), poses, seats, new double[seats.length], history, null)
                .checked();
        requireControlClear(layout, poses[layout.controlled()]);
        List<HungSpan> shapes = new ArrayList<>();
        for (int i = 0; i < drafts.length; i++) {
            LaidSpan span = layout.spans().get(i);
            Draft draft = drafts[i];
            double midSpanZ =
                    draft.curve == null ? state.midSpanZ(i) : span.left().z() + draft.curve.z(span.run() / 2);
            shapes.add(new HungSpan(
                            cables[i],
                            poses[i],
                            span.hangers().x,
                            draft.nodeZ,
                            draft.hangerLengths,
                            midSpanZ,
                            NodeShares.WHOLE)
                    .aboveDeck());
        }
        return new Design(layout, state, shapes);
    }

    private static void requireControlClear(CableLayout layout, SpanPose pose) {
        Control.Target target = layout.target();
        if (target != null && (target.x() < pose.startX() || target.x() > pose.endX())) {
            throw Diagnostic.of("the control lies over a saddle's arc. Move it into the span.")
                    .about("control")
                    .at(Place.span(layout.controlled()))
                    .noSolution();
        }
    }

    private static Seat seat(CableLayout layout, int support, Draft left, Draft right) {
        SaddleSpec designed = layout.supports().get(support).saddle();
        SaddleSpec saddle = left.curve == null ? designed : designed.asPoint();
        try {
            return Seat.finished(
                    saddle, left.pull(left.loads.length, left.verticalEnd), right.pull(0, right.verticalStart));
        } catch (NoSolutionException e) {
            throw e.diagnostic().at(layout.place(support)).noSolution();
        }
    }
}
