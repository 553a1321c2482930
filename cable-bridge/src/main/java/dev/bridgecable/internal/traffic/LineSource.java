package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.service.GirderSearch;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** The influence lines of one bridge, by any theory. Threads may share it. */
public interface LineSource {
    Units units();

    /** Returns the x at which results are given, from the left. */
    List<Double> stations();

    /** Returns each bearing's x by its name, from the left. */
    Map<String, Double> bearings();

    /** Returns what an envelope gives at each station. */
    List<Quantity> atStations();

    /** Returns what it gives beyond the girder's stations and bearings. */
    List<Measure> further();

    /** Starts the search for the extremes of the continuous girder. */
    GirderSearch search();

    /** Turns each measure's lines into what is wanted of them, on all cores if asked to. The function also gets the measure's index. */
    <T> List<T> use(List<Measure> measures, boolean inParallel, BiFunction<Integer, InfluenceSurface, T> use);

    /** Returns a measure's line at any x, exactly as a load case would give it, or refuses a measure that the bridge lacks. */
    DoubleUnaryOperator ordinates(Measure measure, Supplier<CubicLine> line);

    /** Returns a force under dead load; 0 in a theory of changes alone. */
    default double dead(Measure measure) {
        return 0;
    }

    /** Returns where a load case must put a force that was placed at an x. */
    default double standing(double x) {
        return x;
    }

    /** Returns what a user should know of the model. */
    default Review notes() {
        return new Review();
    }
}
