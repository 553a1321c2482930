package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.Criterion;
import dev.bridgecable.internal.Numbers;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.Review;
import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.internal.report.ModeReport;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.Table;
import dev.bridgecable.structure.Buckling;
import dev.bridgecable.structure.ModeShape;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The one {@link Buckling}. */
public final class BucklingMode implements Buckling {
    /** The least elastic factor that is usual for a cable-supported bridge. */
    public static final double LEAST_FACTOR = 4;

    private final BridgeMesh bridge;
    private final @Nullable ShapeReading shape;

    private BucklingMode(BridgeMesh bridge, @Nullable ShapeReading shape) {
        this.bridge = bridge;
        this.shape = shape;
    }

    static BucklingMode of(Framework.Finished finished) {
        BridgeMesh bridge = finished.bridge();
        return new BucklingMode(
                bridge,
                Eigenmodes.buckling(finished.solution())
                        .map(found -> new ShapeReading(bridge, found, 1 / new ShapeReading(bridge, found, 1).largest()))
                        .orElse(null));
    }

    @Override
    public OptionalDouble factor() {
        return shape == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(shape.shape().value());
    }

    @Override
    public Optional<ModeShape> shape() {
        return Optional.ofNullable(shape);
    }

    @Override
    public List<Table> tables() {
        return ModeReport.tables(this);
    }

    @Override
    public List<Diagnostic> warnings() {
        Review warnings = Review.of(StateWarnings.notes(bridge));
        double factor = factor().orElse(Double.POSITIVE_INFINITY);
        warnings.judge(
                Criterion.atLeast("Elastic buckling factor", LEAST_FACTOR, NONE),
                factor,
                Place.NOWHERE,
                () -> Problem.of(
                                "the elastic buckling factor is {}, below {}. Stiffen the girder or the towers.",
                                Numbers.significant(factor, 4),
                                LEAST_FACTOR)
                        .about("buckling", factor));
        return warnings.closed();
    }

    @Override
    public List<Drawing> drawings() {
        return ModeReport.drawings(this);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
