package dev.bridgecable.suspension.internal.setting;

import static dev.bridgecable.suspension.internal.setting.SpanEnd.END;
import static dev.bridgecable.suspension.internal.setting.SpanEnd.START;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.History;
import dev.bridgecable.solver.DifferentiableEquations;
import dev.bridgecable.suspension.internal.layout.BeamColumn.Bend;
import dev.bridgecable.suspension.internal.layout.BeamColumn.Stiffness;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a {@link Setting}, with their Jacobian: exact for a plane cable, and by differences for a spatial one. Span i has the unknowns {@code ln H}, {@code V0/H} and
 * {@code V1/H} at 4i, and the equations that it reaches its far tangent point in x and z and carries its load. The
 * saddle at its right has its movement at 4i + 3, and its balance or its lock. Logarithms and slopes keep H positive
 * and the equations nearly linear when the load changes many times over. After all these, each tower that is a member has its lean and its tilt, and the balance of
 * the forces and of the moments on its top.
 */
public final class SettingEquations implements DifferentiableEquations {
    static final int STRIDE = 4;
    private static final double STEP = 1e-7;

    private final Setting setting;
    private final int count;
    private final double mostRotation;
    private final double offsetScale;
    private final Seat[] seats;
    private final SpanPose[] poses;
    private final double[] movements;
    private final double[] forces;

    /** Each seat's lean among the unknowns, which its tilt follows; -1 if its tower is no member. */
    private final int[] leans;

    private final int size;
    private final Piece piece = new Piece();

    /** A free rocker may turn by at most {@code mostRotation}. */
    public SettingEquations(Setting setting, double mostRotation) {
        this.mostRotation = mostRotation;
        this.setting = setting;
        count = setting.spanCount();
        double longest = 0;
        for (SpanCable cable : setting.cables) {
            longest = Math.max(longest, cable.span.run());
        }
        offsetScale = longest / 100;
        seats = setting.seats.clone();
        poses = new SpanPose[count];
        movements = new double[count + 1];
        forces = new double[STRIDE * count];
        leans = new int[count + 1];
        int next = STRIDE * count - 1;
        for (int seat = 0; seat <= count; seat++) {
            leans[seat] = setting.bends(seat) ? next : -1;
            next += setting.bends(seat) ? 2 : 0;
        }
        size = next;
    }

    public int size() {
        return size;
    }

    public double tolerance() {
        return CableLayout.tolerance(setting.runCount());
    }

    /** Returns the unknowns of a balance of the same spans. */
    double[] unknowns(HungCable state) {
        double[] unknowns = new double[size()];
        for (int span = 0; span < count; span++) {
            SpanPose pose = state.poses[span];
            unknowns[STRIDE * span] = Math.log(pose.horizontal());
            unknowns[START.slopeUnknown(span)] = pose.verticalStart() / pose.horizontal();
            unknowns[END.slopeUnknown(span)] = pose.verticalEnd() / pose.horizontal();
            if (span > 0) {
                unknowns[STRIDE * span - 1] = state.movements[span] / movementScale(span);
            }
        }
        copyBends(state, unknowns);
        return unknowns;
    }

    /** Sets the unknowns of the towers that are members to what they are in a balance. */
    void copyBends(HungCable state, double[] unknowns) {
        for (int seat = 1; seat < count; seat++) {
            if (leans[seat] >= 0) {
                unknowns[leans[seat]] = state.seats[seat].bend().lean() / offsetScale;
                unknowns[leans[seat] + 1] = state.seats[seat].bend().tilt();
            }
        }
    }

    /** Returns the index of the lean of a seat's tower, if that is a member. It has the scale of an offset. */
    int leanUnknown(int seat) {
        return leans[seat];
    }

    /** Returns the movement that one unit of a seat's unknown stands for. */
    public double movementScale(int seat) {
        return setting.seats[seat].saddle().isRocker() ? 1 : offsetScale;
    }

    /** Returns the balance that the last evaluation, of every span, found. */
    HungCable equilibrium(History history, @Nullable HungCable design) {
        return new HungCable(setting, poses.clone(), seats.clone(), movements.clone(), history, design);
    }

    @Override
    public boolean evaluate(double[] unknowns, double[] residuals, double[][] jacobian) {
        if (!setting.cables[0].span.spatial()) {
            return evaluate(unknowns, residuals, jacobian, 0, count - 1);
        }
        double[][] nudged = new double[size][size];
        for (int j = 0; j < size; j++) {
            double[] near = unknowns.clone();
            near[j] += STEP;
            if (!evaluate(near, nudged[j], jacobian, 0, count - 1)) {
                return false;
            }
        }
        boolean valid = evaluate(unknowns, residuals, jacobian, 0, count - 1);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                jacobian[i][j] = (nudged[j][i] - residuals[i]) / STEP;
            }
        }
        return valid;
    }

    /** Evaluates some neighbouring spans and the saddles between them. */
    boolean evaluate(double[] unknowns, double[] residuals, double[][] jacobian, int first, int last) {
        int from = Math.max(0, first - 1);
        int to = Math.min(count - 1, last + 1);
        for (int at = STRIDE * from; at <= STRIDE * to; at += STRIDE) {
            forces[at] = Math.exp(unknowns[at]);
            forces[at + 1] = forces[at] * unknowns[at + 1];
            forces[at + 2] = forces[at] * unknowns[at + 2];
        }
        for (int seat = from + 1; seat <= to; seat++) {
            int at = STRIDE * seat;
            movements[seat] = setting.isLocked(seat) ? setting.locks[seat] : unknowns[at - 1] * movementScale(seat);
            if (setting.isFreeRocker(seat) && Math.abs(movements[seat]) > mostRotation) {
                return false;
            }
            Seat standing = leans[seat] < 0
                    ? setting.seats[seat]
                    : setting.seats[seat].bent(
                            new Bend(unknowns[leans[seat]] * offsetScale, unknowns[leans[seat] + 1]));
            seats[seat] =
                    standing.moved(movements[seat], forces[at] - forces[at - STRIDE], forces[at - 2] - forces[at + 1]);
        }
        for (int span = first; span <= last; span++) {
            closeSpan(span, residuals, jacobian);
        }
        for (int seat = first + 1; seat <= last; seat++) {
            balanceSaddle(seat, unknowns, residuals, jacobian[STRIDE * seat - 1]);
            if (leans[seat] >= 0) {
                balanceTower(seat, residuals, jacobian);
            }
        }
        return true;
    }

    private void closeSpan(int span, double[] residuals, double[][] jacobian) {
        SpanCable cable = setting.cables[span];
        int at = STRIDE * span;
        double h = forces[at];
        SpanPose pose = cable.span.spatial()
                ? PlanShape.pose(cable, seats[span], seats[span + 1], h, forces[at + 1], forces[at + 2])
                : SpanPose.of(
                        cable.span,
                        cable.compliance,
                        seats[span],
                        seats[span + 1],
                        h,
                        SpanPose.PLANE,
                        forces[at + 1],
                        forces[at + 2]);
        poses[span] = pose;
        double reach = 0;
        double rise = 0;
        double bending = 0;
        double coupling = 0;
        double riseByVertical = 0;
        double vertical = pose.verticalStart();
        for (int run = 0; run < cable.runLengths.length; run++) {
            piece.hang(
                            pose.plan(cable.runStarts[run]),
                            vertical,
                            cable.freeRun(run, pose),
                            cable.compliance,
                            cable.weight)
                    .differentiate();
            reach += piece.reach;
            rise += piece.rise;
            bending += piece.bending;
            coupling += piece.coupling;
            riseByVertical += piece.riseByVertical;
            vertical = piece.verticalEnd + cable.runLoads[run];
        }
        coupling *= h;
        // Rounding grows with the length of a deep span and the slope of a steep one, so both are scaled out.
        double scale = 1 / Math.max(cable.span.chord(), cable.length);
        double perForce = cable.span.run() * scale / h;
        residuals[at] = (pose.startX() + h * reach - pose.endX()) * scale;
        residuals[at + 1] = (pose.startZ() + rise - pose.endZ()) * scale;
        residuals[at + 2] = (vertical - pose.verticalEnd()) * perForce;

        // Cable paid out at the start also adds its weight to all that follows.
        double growth = cable.compliance + 1 / pose.tensionStart();
        double[] x = jacobian[at];
        addForce(x, span, START, (reach - bending) * scale, coupling * scale);
        addEnd(x, span, START, new By(scale, 0, -(h * growth + cable.weight * coupling) * scale));
        addEnd(x, span, END, new By(-scale, 0, -h * piece.growth * scale));
        double[] z = jacobian[at + 1];
        addForce(z, span, START, coupling * scale, riseByVertical * scale);
        addEnd(
                z,
                span,
                START,
                new By(0, scale, -(pose.verticalStart() * growth + cable.weight * riseByVertical) * scale));
        addEnd(z, span, END, new By(0, -scale, -vertical * piece.growth * scale));
        double[] load = jacobian[at + 2];
        addForce(load, span, START, -residuals[at + 2] / h, perForce);
        addForce(load, span, END, 0, -perForce);
        addEnd(load, span, START, new By(0, 0, -cable.weight * perForce));
        addEnd(load, span, END, new By(0, 0, -cable.weight * perForce));
    }

    private void balanceSaddle(int seat, double[] unknowns, double[] residuals, double[] row) {
        int at = STRIDE * seat - 1;
        if (setting.isLocked(seat)) {
            residuals[at] = unknowns[at] - setting.locks[seat] / movementScale(seat);
            row[at] = 1;
            return;
        }
        Seat now = seats[seat];
        SaddleSpec saddle = now.saddle();
        SpanPose left = poses[seat - 1];
        SpanPose right = poses[seat];
        double scale = 1 / (left.horizontal() + right.horizontal());
        residuals[at] = now.unbalance(left, right) * scale;
        double byH = now.planeX() * scale;
        double byV = now.planeZ() * scale;
        double byTension = 0;
        if (saddle.isRocker()) {
            byH = (now.centreZ() - now.pivotZ()) * scale / saddle.pivotDistance();
            byV = -(now.centreX() - now.pivotX()) * scale / saddle.pivotDistance();
            byTension = saddle.radius() * scale / saddle.pivotDistance();
        }
        double byTurn =
                byH * (right.verticalStart() - left.verticalEnd()) - byV * (right.horizontal() - left.horizontal());
        row[at] += saddle.isRocker() ? byTurn : 0;
        if (leans[seat] >= 0) {
            row[leans[seat] + 1] -= byTurn;
        }
        addJump(row, seat, -residuals[at] * scale, byH, byV, byTension);
    }

    private void balanceTower(int seat, double[] residuals, double[][] jacobian) {
        TowerTop top =
                new TowerTop(setting.seats[seat], movements[seat], seats[seat].bend(), poses[seat - 1], poses[seat]);
        Stiffness softening = top.column.softening(top.load);
        int lean = leans[seat];
        int tilt = lean + 1;
        double scale = 1 / (poses[seat - 1].horizontal() + poses[seat].horizontal());
        residuals[lean] = top.excessForce * scale;
        jacobian[lean][lean] += top.stiffness.lean() * offsetScale * scale;
        jacobian[lean][tilt] += top.stiffness.coupling() * scale;
        addJump(jacobian[lean], seat, -residuals[lean] * scale, -scale, -softening.force(top.bend) * scale, 0);

        double perMoment = scale / top.column.height();
        double[] row = jacobian[tilt];
        residuals[tilt] = top.excessMoment * perMoment;
        row[lean] += top.stiffness.coupling() * offsetScale * perMoment;
        row[tilt] += (top.stiffness.tilt() - top.momentByTilt) * perMoment;
        if (!setting.isLocked(seat)) {
            row[STRIDE * seat - 1] -= top.momentByMovement * movementScale(seat) * perMoment;
        }
        addJump(
                row,
                seat,
                -residuals[tilt] * scale,
                -top.armZ * perMoment,
                (top.armX - softening.moment(top.bend)) * perMoment,
                -seats[seat].saddle().radius() * perMoment);
    }

    /** Adds derivatives by the sum of the two H at a seat, and by the growth of H, V and the tension across it. */
    private void addJump(double[] row, int seat, double shared, double byH, double byV, double byTension) {
        SpanPose left = poses[seat - 1];
        SpanPose right = poses[seat];
        double onLeft = byTension / left.tensionEnd();
        double onRight = byTension / right.tensionStart();
        addForce(row, seat - 1, END, shared - byH - onLeft * left.horizontal(), -byV - onLeft * left.verticalEnd());
        addForce(row, seat, START, shared + byH + onRight * right.horizontal(), byV + onRight * right.verticalStart());
    }

    /** A residual's derivatives by a tangent point's x and z, and by the cable that lies on its saddle. */
    private record By(double x, double z, double arc) {}

    /** Adds what a residual owes to one end of a span, turned into derivatives by the unknowns. */
    private void addEnd(double[] row, int span, SpanEnd end, By by) {
        int seat = end.seat(span);
        Seat now = seats[seat];
        SaddleSpec saddle = now.saddle();
        SpanPose pose = poses[span];
        double compliance = setting.cables[span].compliance;
        double h = pose.horizontal();
        double v = end.vertical(pose);
        double overTension = 1 / end.tension(pose);
        double overStretch = overTension / (overTension + compliance);
        double arcByAngle = end.arcGrowth() * saddle.radius() * overStretch;
        double byAngle = by.arc * arcByAngle - saddle.radius() * (by.x * h + by.z * v) * overTension;
        double byTension = -by.arc * end.arc(pose) * compliance * overStretch;
        addForce(
                row,
                span,
                end,
                (byTension * h - byAngle * v * overTension) * overTension,
                (byTension * v + byAngle * h * overTension) * overTension);
        if (seat == 0 || seat == count) {
            return;
        }
        double byRotation =
                by.z * (now.centreX() - now.pivotX()) - by.x * (now.centreZ() - now.pivotZ()) - by.arc * arcByAngle;
        if (!setting.isLocked(seat)) {
            row[STRIDE * seat - 1] += saddle.isRocker() ? byRotation : now.along(by.x, by.z) * offsetScale;
        }
        if (leans[seat] >= 0) {
            row[leans[seat]] += by.x * offsetScale;
            // A tilt swings a sliding saddle's offset, or a rocker's pivot, which lies normal to the plane.
            row[leans[seat] + 1] += saddle.isRocker()
                    ? -now.along(by.x, by.z) * saddle.pivotDistance() - byRotation
                    : now.along(-by.z, by.x) * movements[seat];
        }
        addForce(row, seat - 1, END, -by.x * saddle.leaning(), -by.z * saddle.sinking());
        addForce(row, seat, START, by.x * saddle.leaning(), by.z * saddle.sinking());
    }

    /** Adds derivatives by a span's H and by the V at one of its ends, turned into those by the unknowns. */
    private void addForce(double[] row, int span, SpanEnd end, double byH, double byV) {
        int at = STRIDE * span;
        row[at] += byH * forces[at] + byV * forces[end.slopeUnknown(span)];
        row[end.slopeUnknown(span)] += byV * forces[at];
    }
}
