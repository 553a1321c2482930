package dev.bridgecable.structure;

import dev.bridgecable.internal.staging.StageReading;
import dev.bridgecable.model.Point;
import java.util.List;
import java.util.OptionalDouble;

/** A bridge in equilibrium at one stage of its erection. Immutable. Methods may be added, here and in its parts. */
public sealed interface StagedState permits StageReading {
    /** Returns the stage that was solved. */
    ErectionStage stage();

    /** Returns the forces and movements of the members that exist. Movements are from the finished state. */
    LoadedState state();

    /** Returns the props that have girder over them, from the left. */
    List<LoadedProp> props();

    /** Returns how far a tower's saddle is from the top's axis [length], positive toward +x. */
    double offset(String tower);

    /** Returns what is added to the finished unstressed length of one of the {@link #state}'s hangers or stays [length]. */
    double extension(LoadedState.LoadedRope rope);

    /** Returns the cable's level half way between the finished places of a span's supports [length]. Spans count from 1. */
    double midSpanZ(int span);

    /** Returns where a span's clamps are, on the +y side. Spans count from 1. */
    List<Point> nodes(int span);

    /** Returns the free ends of the girder, from the left, but for the two of the finished bridge. */
    List<GirderTip> tips();

    /** Returns how each joint misses that this stage closes between two pieces of girder, from the left. */
    List<JointMisfit> misfits();

    /** Returns how this stage's new lengths of girder miss the bearings that they reach, from the left. */
    List<BearingMisfit> landings();

    /** Returns the moves of the saddles, in order. */
    List<SaddleMove> moves();

    /**
     * Returns the least factor on the stage's forces at which it buckles, in space. Below 1 it falls sideways. It is empty
     * where the sections or the holds do not say enough, and the report then lists that as not checked.
     */
    OptionalDouble bucklingFactor();

    /** A temporary support. */
    sealed interface LoadedProp permits StageReading.PropReading {
        /** Returns its place [length]. */
        double x();

        /** Returns its upward force [force]. */
        double reaction();

        /** Returns how far the girder has lifted off it [length], or 0. */
        double gap();
    }

    /** A free end of the girder. */
    sealed interface GirderTip permits StageReading.TipReading {
        /** Returns its finished place [length]. */
        double x();

        /** Returns the level of its axis [length], to which it is to be set. */
        double z();

        /** Returns how far that is above the finished level [length]. */
        double dz();
    }

    /**
     * How a joint misses in the stage before it is closed: the right piece's end, less the end of the closing length when
     * that continues the left piece with no force in it.
     */
    sealed interface JointMisfit permits StageReading.MisfitReading {
        /** Returns the finished place of the closing length's left end [length]. */
        double from();

        /** Returns that of its right end [length], where the misfit is taken. */
        double to();

        /** Returns the misfit along x [length], positive for a gap. */
        double dx();

        /** Returns the misfit in level [length], positive where the right piece is higher. */
        double dz();

        /** Returns the misfit about y [radians], right-handed. */
        double pitch();

        /** Returns the shear just left of the joint once it is forced shut [force], signed as at a station. */
        double force();

        /** Returns the sagging moment there [force · length]. */
        double moment();
    }

    /** How a new length misses a bearing in the stage before, when it continues its neighbour with no force in it. */
    sealed interface BearingMisfit permits StageReading.LandingReading {
        /** Returns the bearing's name. */
        String bearing();

        /** Returns the bearing's level less the length's [length], negative where the girder must come down. */
        double dz();

        /** Returns the bearing's upward reaction once the girder is forced onto it [force]. */
        double force();
    }

    /** One saddle's move by its jack. */
    sealed interface SaddleMove permits StageReading.MoveReading {
        /** Returns the name of its tower. */
        String saddle();

        /** Returns how many of the stage's {@linkplain ErectionStage#withStep steps} have their weights on by then. */
        int stepsDone();

        /** Returns the move [length], positive toward +x. */
        double travel();

        /** Returns the offset at which it ends [length]. */
        double offset();

        /** Returns the larger force of one cable's jack at the travel's two ends, with the plate's friction [force]. */
        double force();

        /** Returns the size of the tower's larger lean at those ends [length]. */
        double peakTowerDeflection();
    }
}
