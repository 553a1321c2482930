package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.traffic.CubicLine.Jump;
import dev.bridgecable.internal.traffic.CubicLine.Lobe;
import dev.bridgecable.internal.traffic.PlacedLoads.Force;
import dev.bridgecable.internal.traffic.PlacedLoads.Patch;
import dev.bridgecable.model.Require;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An influence line, surveyed once for all the loads and both signs. For one thread. */
public final class Lobes {
    private final CubicLine line;
    private final EffectKind kind;
    private final double tolerance;
    private final double first;
    private final double last;
    private final List<Lobe> lobes;
    private final Jump[] jumps;

    /** All jumps lie within this reach of the first, so most ordinates of a search need one comparison. */
    private final double jumpReach;

    private final double firstJump;
    private final List<Double> peaks;
    private double ownStep = Double.NaN;

    public Lobes(CubicLine line, EffectKind kind) {
        this.line = line;
        this.kind = kind;
        tolerance = CubicLine.tolerance(line.start(), line.end());
        first = line.start() - tolerance;
        last = line.end() + tolerance;
        CubicLine.Outline outline = line.outline();
        double whole = Require.noOverflow(outline.lobes().stream()
                .mapToDouble(lobe -> Math.abs(lobe.area()))
                .sum());
        lobes = outline.lobes().stream()
                .filter(lobe -> Math.abs(lobe.area()) > 1e-13 * whole)
                .toList();
        jumps = outline.jumps().toArray(new Jump[0]);
        firstJump = jumps.length == 0 ? Double.POSITIVE_INFINITY : jumps[0].x();
        jumpReach = jumps.length == 0 ? 0 : jumps[jumps.length - 1].x() - firstJump + 2 * tolerance;
        peaks = outline.peaks();
    }

    CubicLine line() {
        return line;
    }

    EffectKind kind() {
        return kind;
    }

    double tolerance() {
        return tolerance;
    }

    /** Returns the step of a search on the grid. All the loads of one bridge have the same least one. */
    double step(double least) {
        if (Double.isNaN(ownStep)) {
            ownStep = line.step(least);
        }
        return ownStep;
    }

    /** Returns every place where the line can have a local extreme, from left to right. */
    List<Double> peaks() {
        return peaks;
    }

    boolean isOnGirder(double x) {
        return x >= first && x <= last;
    }

    /** Returns {@code sign} times the line at any x: zero off the girder, and the worse side at a jump. */
    double adverse(double x, int sign) {
        return isSmoothAt(x) ? sign * line.at(x) : atEdge(x, sign);
    }

    /** Returns where a load case must put the load that {@link #adverse} counted at x. */
    double standing(double x, int sign) {
        Jump jump = jumpAt(x);
        return jump == null ? x : jump.x() + (sign * jump.after() >= sign * jump.before() ? 10 : -10) * tolerance;
    }

    private boolean isSmoothAt(double x) {
        return isOnGirder(x) && (Math.abs(x - firstJump) > jumpReach || jumpAt(x) == null);
    }

    private double atEdge(double x, int sign) {
        Jump jump = jumpAt(x);
        return jump == null ? 0 : Math.max(sign * jump.before(), sign * jump.after());
    }

    private @Nullable Jump jumpAt(double x) {
        for (Jump jump : jumps) {
            if (Math.abs(x - jump.x()) <= tolerance) {
                return jump;
            }
        }
        return null;
    }

    double netArea() {
        return lobes.stream().mapToDouble(Lobe::area).sum();
    }

    /** Covers the parts where the line has the given sign. */
    PlacedLoads uniform(double load, int sign) {
        List<Patch> patches = new ArrayList<>();
        double area = 0;
        for (Lobe lobe : lobes) {
            if (load > 0 && sign * lobe.area() > 0) {
                area += sign * lobe.area();
                int latest = patches.size() - 1;
                boolean touches = latest >= 0 && patches.get(latest).to() == lobe.from();
                patches.add(new Patch(touches ? patches.remove(latest).from() : lobe.from(), lobe.to(), load, 0));
            }
        }
        return new PlacedLoads(load * area, List.of(), patches);
    }

    /** Stands a force on the highest peak of the given sign. */
    public PlacedLoads concentrated(double force, int sign) {
        double at = force > 0 ? summit(sign) : Double.NaN;
        return Double.isNaN(at)
                ? PlacedLoads.EMPTY
                : new PlacedLoads(
                        force * adverse(at, sign), List.of(new Force(standing(at, sign), force, 0)), List.of());
    }

    /** Returns the x of the first highest peak of the given sign, or NaN if the line never has that sign. */
    double summit(int sign) {
        double highest = 0;
        double at = Double.NaN;
        if (lobes.stream().anyMatch(lobe -> sign * lobe.area() > 0)) {
            for (double x : peaks) {
                double height = adverse(x, sign);
                if (PlacedLoads.isWorse(height, highest)) {
                    highest = height;
                    at = x;
                }
            }
        }
        return at;
    }
}
