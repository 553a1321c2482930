package dev.bridgecable.structure;

import dev.bridgecable.internal.service.ShapeReading;
import dev.bridgecable.model.Displacement;
import java.util.List;

/** How a structure moves in a mode, or as it buckles. Immutable. Methods may be added. */
public sealed interface ModeShape permits ShapeReading {
    /** Returns how a node moves that a {@link StructureBuilder} named. */
    Displacement displacement(String node);

    /** Returns the x of the girder's stations [length]. */
    List<Double> stations();

    /** Returns how the girder's axis moves at each station. */
    List<Displacement> girder();

    /** Returns how it turns about x there [radians], right-handed. */
    List<Double> twists();

    /** Returns how the top of each tower member moves. */
    List<Displacement> towerTops();

    /** Returns, for each span, how the nodes of the cable on the +y side move. */
    List<List<Displacement>> cable();

    /** Returns the same for the cable on the -y side. */
    List<List<Displacement>> oppositeCable();
}
