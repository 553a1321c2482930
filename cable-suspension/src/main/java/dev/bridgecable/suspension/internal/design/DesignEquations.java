package dev.bridgecable.suspension.internal.design;

import dev.bridgecable.internal.span.CableState;
import dev.bridgecable.internal.span.HangerLoads;
import dev.bridgecable.internal.span.SpanMarch;
import dev.bridgecable.parts.Control;
import dev.bridgecable.solver.DifferentiableEquations;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import java.util.Arrays;

/**
 * The finished state's equations, with their Jacobian. That is exact for a plane cable, and leaves out the small part that a spatial one's plan has in them. Span i has four unknowns at 4i: H, V0, and the runs from
 * each IP to its tangent point. Its equations are the control or a saddle's balance, that its last tangent passes
 * through the far IP, and that each run is that of a circle which touches both tangents.
 */
public final class DesignEquations implements DifferentiableEquations {
    private static final int STRIDE = 4;
    private static final int MOST_PLANS = 50;

    /** A span's unknowns after its H, which comes first. Each shares its index with an equation. */
    private static final int VERTICAL = 1;

    private static final int RUN_START = 2;
    private static final int RUN_END = 3;

    final SpanMarch[] marches;
    final HangerLoads[] hangers;
    final PlanMarch[] plans;

    /** Each span's start and end after the last evaluation. */
    final double[] verticalStart;

    final CableState[] ends;

    private final CableLayout layout;
    private final Funicular[] first;
    private final double[] scales;
    private final double[] values;

    /** For each span, the derivative of its last V by its four unknowns. */
    private final double[][] verticalEndBy;

    public DesignEquations(CableLayout layout) {
        this.layout = layout;
        first = new FunicularSolver(layout, Funicular.Lumping.SEGMENTS).spans;
        int count = layout.spanCount();
        marches = new SpanMarch[count];
        hangers = new HangerLoads[count];
        plans = new PlanMarch[count];
        verticalStart = new double[count];
        ends = new CableState[count];
        verticalEndBy = new double[count][];
        scales = new double[STRIDE * count];
        values = new double[STRIDE * count];
        for (int i = 0; i < count; i++) {
            LaidSpan span = layout.spans().get(i);
            hangers[i] = span.hangerLoads();
            marches[i] = new SpanMarch(span.section(), span.hangers().x, hangers[i]);
            plans[i] = new PlanMarch(span, first[i].nodeZ);
            marches[i].steer(plans[i].slopes);
            ends[i] = new CableState();
            verticalEndBy[i] = new double[STRIDE];
            Arrays.fill(scales, STRIDE * i, STRIDE * i + RUN_START, first[i].horizontal);
            Arrays.fill(scales, STRIDE * i + RUN_START, STRIDE * (i + 1), span.run());
        }
    }

    /** Returns the funicular's forces, less the weight of the cable that the saddles take off each end. */
    public double[] start() {
        double[] start = new double[scales.length];
        for (int i = 0; i < first.length; i++) {
            start[STRIDE * i] = 1;
            start[STRIDE * i + VERTICAL] = first[i].verticalStart() / first[i].horizontal;
            if (i > 0) {
                double leftSlope = first[i - 1].verticalEnd() / first[i - 1].horizontal;
                double rightSlope = start[STRIDE * i + VERTICAL];
                double leftSecant = Math.sqrt(1 + leftSlope * leftSlope);
                double rightSecant = Math.sqrt(1 + rightSlope * rightSlope);
                double tangent = layout.supports().get(i).saddle().radius()
                        * (leftSlope - rightSlope)
                        / (leftSecant * rightSecant + 1 + leftSlope * rightSlope);
                start[STRIDE * (i - 1) + RUN_END] = tangent / (leftSecant * scales[STRIDE * (i - 1) + RUN_END]);
                start[STRIDE * i + RUN_START] = tangent / (rightSecant * scales[STRIDE * i + RUN_START]);
                start[STRIDE * i + VERTICAL] +=
                        layout.spans().get(i).section().weight() * tangent / first[i].horizontal;
            }
        }
        return start;
    }

    /** Returns the first span's H for a value of the first unknown. */
    double firstForce(double unknown) {
        return unknown * scales[0];
    }

    @Override
    public boolean evaluate(double[] unknowns, double[] residuals, double[][] jacobian) {
        for (int j = 0; j < values.length; j++) {
            values[j] = unknowns[j] * scales[j];
        }
        for (int span = 0; span < marches.length; span++) {
            if (!march(span, residuals, jacobian)) {
                return false;
            }
        }
        for (int anchor : new int[] {RUN_START, values.length - STRIDE + RUN_END}) {
            residuals[anchor] = unknowns[anchor];
            jacobian[anchor][anchor] = 1;
        }
        for (int support = 1; support < marches.length; support++) {
            seat(support, residuals, jacobian);
        }
        return true;
    }

    private boolean march(int index, double[] residuals, double[][] jacobian) {
        LaidSpan span = layout.spans().get(index);
        int at = STRIDE * index;
        double h = values[at];
        double runEnd = values[at + RUN_END];
        verticalStart[index] = values[at + VERTICAL];
        Control.Target target = index == layout.controlled() ? layout.target() : null;
        SpanMarch march = marches[index];
        CableState state = ends[index];
        int passes = 0;
        do {
            if (!(h > 0) || !march.run(started(index), span.run() - runEnd, target == null ? Double.NaN : target.x())) {
                return false;
            }
        } while (!plans[index].settles(hangers[index]) && ++passes < MOST_PLANS);
        System.arraycopy(state.verticalBy, 0, verticalEndBy[index], 0, CableState.UNKNOWNS);
        verticalEndBy[index][RUN_END] = -march.verticalByEndX(state);

        double scale = 1 / span.chord();
        residuals[at + VERTICAL] = (state.z + runEnd * state.vertical / h - span.rise()) * scale;
        addEnd(jacobian[at + VERTICAL], index, -runEnd * state.vertical / (h * h) * scale, runEnd / h * scale);
        for (int k = 0; k < CableState.UNKNOWNS; k++) {
            add(jacobian[at + VERTICAL], at + k, state.zBy[k] * scale);
        }
        if (target != null) {
            residuals[at] = (march.probe.z - target.z()) * scale;
            for (int k = 0; k < CableState.UNKNOWNS; k++) {
                add(jacobian[at], at + k, march.probe.zBy[k] * scale);
            }
        } else if (index == layout.controlled()) {
            residuals[at] = h / layout.control().value() - 1;
            add(jacobian[at], at, 1 / layout.control().value());
        }
        return true;
    }

    /** Returns a span's state at its left tangent point. */
    private CableState started(int index) {
        int at = STRIDE * index;
        double h = values[at];
        double slope = values[at + VERTICAL] / h;
        double runStart = values[at + RUN_START];
        double across = plans[index].lay(h);
        CableState state =
                ends[index].reset(runStart, runStart * across, runStart * slope, h, h * across, values[at + VERTICAL]);
        state.horizontalBy[0] = 1;
        state.zBy[0] = -runStart * slope / h;
        state.verticalBy[VERTICAL] = 1;
        state.zBy[VERTICAL] = runStart / h;
        state.xBy[RUN_START] = 1;
        state.yBy[RUN_START] = across;
        state.zBy[RUN_START] = slope;
        return state;
    }

    private void seat(int support, double[] residuals, double[][] jacobian) {
        SaddleSpec saddle = layout.supports().get(support).saddle();
        int at = STRIDE * support;
        double leftH = values[at - STRIDE];
        double leftV = ends[support - 1].vertical;
        double rightH = values[at];
        double rightV = values[at + VERTICAL];

        // The balance fixes the force of the span that is further from the control.
        int balance = support > layout.controlled() ? at : at - STRIDE;
        double scale = 1 / (scales[at - STRIDE] + scales[at]);
        residuals[balance] = saddle.along(rightH - leftH, rightV - leftV) * scale;
        addEnd(jacobian[balance], support - 1, -saddle.cos() * scale, -saddle.sin() * scale);
        add(jacobian[balance], at, saddle.cos() * scale);
        add(jacobian[balance], at + VERTICAL, saddle.sin() * scale);

        double leftY = ends[support - 1].transverse;
        double rightY = marches[support].transverseStart[0];
        double leftPlan = Math.sqrt(leftH * leftH + leftY * leftY);
        double rightPlan = Math.sqrt(rightH * rightH + rightY * rightY);
        double leftT = Math.sqrt(leftPlan * leftPlan + leftV * leftV);
        double rightT = Math.sqrt(rightPlan * rightPlan + rightV * rightV);
        double tangentByTurn = saddle.radius() / (1 + (leftPlan * rightPlan + leftV * rightV) / (leftT * rightT));
        double tangent = tangentByTurn * (leftV * rightPlan - rightV * leftPlan) / (leftT * rightT);
        for (int row : new int[] {at - STRIDE + RUN_END, at + RUN_START}) {
            boolean left = row < at;
            double cos = left ? leftH / leftT : rightH / rightT;
            double byLeftAngle =
                    (-tangentByTurn * cos + (left ? tangent * leftV / leftT : 0)) / (scales[row] * leftT * leftT);
            double byRightAngle =
                    (tangentByTurn * cos + (left ? 0 : tangent * rightV / rightT)) / (scales[row] * rightT * rightT);
            residuals[row] = (values[row] - tangent * cos) / scales[row];
            jacobian[row][row] = 1;
            addEnd(jacobian[row], support - 1, -byLeftAngle * leftV, byLeftAngle * leftH);
            add(jacobian[row], at, -byRightAngle * rightV);
            add(jacobian[row], at + VERTICAL, byRightAngle * rightH);
        }
    }

    /** Adds derivatives by the force at a span's end. */
    private void addEnd(double[] row, int span, double byH, double byV) {
        add(row, STRIDE * span, byH);
        for (int k = 0; k < STRIDE; k++) {
            add(row, STRIDE * span + k, byV * verticalEndBy[span][k]);
        }
    }

    private void add(double[] row, int column, double derivative) {
        row[column] += derivative * scales[column];
    }
}
