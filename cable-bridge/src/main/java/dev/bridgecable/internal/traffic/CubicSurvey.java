package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.Brackets;
import dev.bridgecable.internal.traffic.CubicLine.Jump;
import dev.bridgecable.internal.traffic.CubicLine.Lobe;
import dev.bridgecable.internal.traffic.CubicLine.Outline;
import dev.bridgecable.model.Require;
import java.util.ArrayList;

/** Walks once along a {@link CubicLine}. Between its turning points a cubic is monotonic, and has at most one zero. */
final class CubicSurvey {
    private final CubicLine line;
    private final double leastJump;
    private final double tolerance;
    private final Outline found = new Outline(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private double lobeStart;
    private double lobeArea;

    CubicSurvey(CubicLine line, double leastJump) {
        this.line = line;
        this.leastJump = leastJump;
        tolerance = CubicLine.tolerance(line.start(), line.end());
        lobeStart = line.start();
    }

    Outline outline() {
        double value = 0;
        double slope = 0;
        for (int cell = 0; cell < line.cells(); cell++) {
            double width = line.width(cell);
            double entering = line.slope(cell, 0);
            knot(line.knot(cell), value, line.value(cell, 0), Math.signum(slope) != Math.signum(entering));
            value = line.value(cell, width);
            slope = line.slope(cell, width);
            // The slope keeps its sign if its three Bézier ordinates do.
            double middle = entering + line.half(cell, 0) * width;
            boolean monotonic = entering > 0 ? middle > 0 && slope > 0 : entering < 0 && middle < 0 && slope < 0;
            stretch(cell, monotonic ? 0 : pastTurns(cell), width);
        }
        knot(line.end(), value, 0, true);
        closeLobe(line.end());
        return found;
    }

    private void knot(double x, double before, double after, boolean turns) {
        boolean jumps = Math.abs(after - before) > leastJump;
        if (jumps) {
            found.jumps().add(new Jump(x, before, after));
        }
        if (jumps || turns) {
            found.peaks().add(x);
        }
    }

    /** Surveys a cell up to its last turning point, and returns how far into the cell that is. */
    private double pastTurns(int cell) {
        double top = CubicLine.summit(line.slope(cell, 0), line.half(cell, 0), line.sixth(cell));
        double bottom = CubicLine.summit(-line.slope(cell, 0), -line.half(cell, 0), -line.sixth(cell));
        return bottom < top ? turn(cell, turn(cell, 0, bottom), top) : turn(cell, turn(cell, 0, top), bottom);
    }

    private double turn(int cell, double from, double at) {
        if (!(at > from - tolerance && at < line.width(cell) + tolerance)) {
            return from;
        }
        double inside = Math.max(from, Math.min(at, line.width(cell)));
        found.peaks().add(line.knot(cell) + inside);
        stretch(cell, from, inside);
        return inside;
    }

    private void stretch(int cell, double from, double to) {
        double first = line.value(cell, from);
        double last = line.value(cell, to);
        double zero = from;
        if ((first < 0 ? last > 0 : first > 0 && last < 0) && to - from > tolerance) {
            double size = Require.noOverflow(Math.abs(last - first));
            zero = Brackets.root(u -> line.value(cell, u) / size, from, to);
            add(cell, from, zero);
        }
        add(cell, zero, to);
    }

    private void add(int cell, double from, double to) {
        double area = line.area(cell, to) - line.area(cell, from);
        if (to - from > tolerance && Math.signum(area) != Math.signum(lobeArea)) {
            closeLobe(line.knot(cell) + from);
        }
        lobeArea += area;
    }

    private void closeLobe(double x) {
        if (x > lobeStart + tolerance) {
            found.lobes().add(new Lobe(lobeStart, x, lobeArea));
            lobeStart = x;
            lobeArea = 0;
        }
    }
}
