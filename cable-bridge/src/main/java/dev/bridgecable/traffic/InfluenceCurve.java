package dev.bridgecable.traffic;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.internal.traffic.LineSource;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Measure;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** The influence line of one result: its change from the finished state as a small downward load crosses the girder, for each unit of that load. Immutable. */
@SuppressWarnings("exports") // As the constructor, which is hidden.
public final class InfluenceCurve implements Result {
    final LineSource source;
    final Supplier<CubicLine> line;
    private final Measure measure;
    private final double y;
    private final DoubleUnaryOperator ordinates;

    /** @hidden */
    public InfluenceCurve(LineSource source, Measure measure, double y) {
        this.source = source;
        this.measure = measure;
        this.y = y;
        line = new Lazy<>(() -> source.use(List.of(measure), false, (index, surface) -> surface.line(y))
                .get(0));
        ordinates = source.ordinates(measure, line);
    }

    /** Returns what it is of. */
    public Measure measure() {
        return measure;
    }

    /** Returns where the load crosses the deck [length]. */
    public double y() {
        return y;
    }

    /** Returns the x of the girder's stations [length], from the left. */
    public List<Double> stations() {
        return source.stations();
    }

    /** Returns the line at any x on the girder [the measure's dimension/force]. */
    public double ordinate(double x) {
        return ordinates.applyAsDouble(x);
    }

    /** Returns the dimension of its ordinates. */
    public Dimension dimension() {
        return switch (measure.quantity().dimension()) {
            case MOMENT -> LENGTH;
            case LENGTH -> Dimension.LENGTH_PER_FORCE;
            case ANGLE -> Dimension.ANGLE_PER_FORCE;
            default -> NONE;
        };
    }

    Phrase label() {
        return y == 0 ? measure.phrase() : Phrase.of(measure.phrase(), ", loaded at y = ", Amount.length(y));
    }

    @Override
    public Units units() {
        return source.units();
    }

    @Override
    public String title() {
        return alone().title();
    }

    @Override
    public String description() {
        return alone().description();
    }

    @Override
    public Data data() {
        return MeasureKeys.MEASURE
                .data(measure)
                .with("y", LENGTH, y)
                .with("x", LENGTH, stations())
                .with(
                        "ordinates",
                        dimension(),
                        stations().stream().map(this::ordinate).toList());
    }

    @Override
    public List<Table> tables() {
        return alone().tables();
    }

    @Override
    public List<Drawing> drawings() {
        return alone().drawings();
    }

    @Override
    public Review review() {
        return source.notes();
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }

    private InfluenceCurves alone() {
        return new InfluenceCurves(List.of(this));
    }
}
