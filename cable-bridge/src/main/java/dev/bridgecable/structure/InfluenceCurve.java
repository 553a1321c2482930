package dev.bridgecable.structure;

import dev.bridgecable.internal.service.LineReading;
import dev.bridgecable.report.Result;
import java.util.List;

/**
 * The influence line of one result of a whole bridge: its change from the finished state as a small downward load crosses
 * the girder, for each unit of that load. Immutable. Methods may be added.
 */
public sealed interface InfluenceCurve extends Result permits LineReading {
    /** Returns what it is of. */
    Measure measure();

    /** Returns the x of the girder's stations [length], from the left. */
    List<Double> stations();

    /** Returns the line at any x on the girder [the measure's dimension/force]. A load at a shear's section is not cut. */
    double ordinate(double x);
}
