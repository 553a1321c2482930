package dev.bridgecable.structure;

import dev.bridgecable.internal.service.EnvelopeReading;
import dev.bridgecable.internal.service.FullSolves;
import dev.bridgecable.internal.service.PeakReading;
import dev.bridgecable.report.Result;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The extremes that one traffic gives on a whole bridge, each with the loads at their own worst places. They are changes
 * from the finished state, on its tangent, and within 0.05% of the worst placement's. Immutable. Methods may be added,
 * here and in its parts.
 */
public sealed interface TrafficEnvelope extends Result permits EnvelopeReading {
    /** Returns the traffic's name. */
    String name();

    /** Returns the x of the girder's stations [length], from the left. */
    List<Double> stations();

    /** Returns the greatest change of any result. It is never negative, as the bridge may be empty. */
    Peak max(Measure measure);

    /** Returns the least change of any result, which is never positive. */
    Peak min(Measure measure);

    /**
     * Returns the extremes of the continuous girder, on either side of every cut, by their keys in files: {@code moment_max}
     * and {@code moment_min}, the same for {@code shear} and {@code dz}, and with the dead load {@code total_moment_max} to
     * {@code total_shear_min}.
     */
    Map<String, Peak> governing();

    /**
     * Returns the least safety against slip of either cable in a support's saddle. It is far from linear, so it comes from a
     * full solve. It is missing if no friction is needed.
     */
    OptionalDouble slipSafety(String saddle);

    /**
     * Returns the range of stress [stress] in the worse twin of a hanger or a stay. For a span's horizontal force it is
     * that in the cable's worst segment. This is no check of fatigue.
     */
    double stressRange(Measure cable);

    /** Returns the greatest stress in the same, with the dead load [stress]. */
    double maxStress(Measure cable);

    /** Returns the section's strength over that stress, if it has one. */
    OptionalDouble safetyFactor(Measure cable);

    /**
     * Returns the governing extremes, each with its placement solved in full. The greatest and the least moment and the
     * deepest {@code dz} come first, then the other key figures, and then what is checked. {@link #warnings} rests on these.
     */
    List<SolvedPeak> nonlinear();

    /** One extreme. */
    sealed interface Peak permits PeakReading {
        /** Returns what it is of. */
        Measure measure();

        /** Returns the change from the finished state, in the measure's dimension. */
        double value();

        /** Returns that with the dead load's part, of which a movement has none, even where added members moved it. */
        double total();

        /** Returns the factored loads that give it. Solve them for the forces that go with it. */
        Loads placement();
    }

    /** An extreme beside the nonlinear solve of its placement. */
    sealed interface SolvedPeak permits FullSolves.InFull {
        /** Returns the extreme on the tangent. */
        Peak linear();

        /** Returns the change in that solve; nothing, and a warning, if the bridge does not carry the placement. */
        OptionalDouble nonlinear();
    }
}
