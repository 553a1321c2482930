package dev.bridgecable.internal.service;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.report.InfluenceReport;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.internal.traffic.Lobes;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.InfluenceCurve;
import java.util.List;

/** The one {@link InfluenceCurve}. */
public final class LineReading implements InfluenceCurve {
    private final BridgeMesh bridge;
    private final Subject subject;
    private final double y;
    private final Probe probe;
    private final CubicLine line;

    private LineReading(BridgeMesh bridge, Subject subject, double y, Probe probe, CubicLine line) {
        this.bridge = bridge;
        this.subject = subject;
        this.y = y;
        this.probe = probe;
        this.line = line;
    }

    public static LineReading of(Framework.Finished finished, Subject subject, double y) {
        InfluenceLines.requireLane(finished.bridge(), y);
        return new InfluenceLines(finished)
                .use(
                        subject,
                        (index, lines) -> new LineReading(finished.bridge(), subject, y, lines.probe, lines.at(y)));
    }

    public BridgeMesh bridge() {
        return bridge;
    }

    public double y() {
        return y;
    }

    public CubicLine line() {
        return line;
    }

    /** Returns a unit load on the highest ({@code sign = 1}) or the lowest ({@code -1}) point. */
    public PlacedLoads peak(int sign) {
        return new Lobes(line, probe.kind()).concentrated(1, sign);
    }

    @Override
    public Subject measure() {
        return subject;
    }

    @Override
    public List<Double> stations() {
        return bridge.girder().stationsX();
    }

    @Override
    public double ordinate(double x) {
        GirderGrid grid = bridge.girder().grid();
        if (!grid.covers(x)) {
            throw bridge.girder().layout().off("the load", x).about("x", x).invalid();
        }
        double at = grid.snapped(x);
        if (subject.kind() != Subject.Kind.SHEAR || at != probe.direct().get(0).x()) {
            return line.at(at);
        }
        // The line gives its value right of the step, but left of it at the girder's end.
        double step = probe.direct().get(0).size();
        boolean cutLeft = subject.otherSide() && at > line.start();
        return line.at(at) + (at == line.end() ? -step : cutLeft ? 0 : step);
    }

    @Override
    public List<Table> tables() {
        return InfluenceReport.tables(List.of(this));
    }

    @Override
    public Review review() {
        return Review.of(StateWarnings.notes(bridge));
    }

    @Override
    public List<Drawing> drawings() {
        return InfluenceReport.drawings(List.of(this));
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
