package dev.bridgecable.deadload;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.model.In;
import dev.bridgecable.report.Tables;
import java.util.List;

/**
 * A whole tower under dead load. One shaft gives its forces in its own axes. Two legs give their totals in the tower's
 * level axes, midway between them.
 *
 * @param topCompression just under its top
 * @param baseCompression at its base
 * @param unstressedHeight the length to build along one leg (Wang et al. 2010, eq. 4)
 * @param baseMoment positive where it would push the top toward +x
 * @param baseLateralMoment positive where it would push the top toward +y
 * @param legs the +y leg and then the other, or the one shaft
 */
public record SolvedTower(
        String name,
        @In(FORCE) double topCompression,
        @In(FORCE) double baseCompression,
        @In(LENGTH) double unstressedHeight,
        @In(MOMENT) double baseMoment,
        @In(MOMENT) double baseLateralMoment,
        List<Leg> legs,
        List<CrossBeam> crossBeams) {
    /** The foot of one leg, in that leg's own axes, with the tower's signs. */
    public record Leg(
            @In(FORCE) double baseCompression,
            @In(MOMENT) double baseMoment,
            @In(MOMENT) double baseLateralMoment) {}

    /** The middle of the cross-beam at a level: the mean of its two sides. Its moment is positive when sagging. */
    public record CrossBeam(
            @In(LENGTH) double z,
            @In(FORCE) double tension,
            @In(MOMENT) double moment) {}

    @Override
    public String toString() {
        return Tables.of("towers", "Towers", List.of(this), SolvedTower.class)
                .build()
                .toString();
    }
}
