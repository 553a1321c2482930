package dev.bridgecable.structure;

import dev.bridgecable.internal.service.Readings;
import dev.bridgecable.internal.service.StateReading;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.report.Result;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A structure in equilibrium under a load case. Movements are from the finished state, along the axes, and forces are
 * totals. A hanger's, a stay's and a horizontal force are for the +y side. Immutable. Methods may be added, here and in its parts.
 */
public sealed interface LoadedState extends Result permits StateReading {
    /** Returns the loads. */
    Loads loads();

    /** Returns the girder's stations, from the left: its nodes, and points between them at most L/20 apart. */
    List<GirderStation> stations();

    /** Returns the girder's greatest sagging moment [force · length], between the stations too; nothing without a girder. */
    OptionalDouble maxMoment();

    /** Returns its least, which is negative where it hogs. */
    OptionalDouble minMoment();

    /** Returns its greatest shear [force], on either side of every cut. */
    OptionalDouble maxShear();

    /** Returns its least. */
    OptionalDouble minShear();

    /** Returns its greatest movement along z [length], between the stations too. */
    OptionalDouble maxDz();

    /** Returns its least, which is negative where it sinks. */
    OptionalDouble minDz();

    /** Returns the bearings, from the left. */
    List<LoadedBearing> bearings();

    /** Returns the towers that are members. */
    List<LoadedTower> towers();

    /** Returns the spans of main cable, from the left. */
    List<LoadedSpan> spans();

    /** Returns the stays, fan by fan. */
    List<LoadedRope> stays();

    /** Returns the main cable's inner supports, from the left. */
    List<LoadedSaddle> saddles();

    /** Returns how a node has moved that a {@link StructureBuilder} named. */
    Displacement displacement(String node);

    /**
     * Returns the force along an axis [force], or the right-handed moment about one [force · length], with which holds or
     * springs bear a named node; 0 where it is free.
     */
    double reaction(String node, Freedom freedom);

    /** Returns a named cable's largest tension, or a named beam's axial force of the largest size [force]. */
    double tension(String member);

    /** Returns the size of a named beam's largest bending moment, in any plane [force · length]; 0 for a cable. */
    double moment(String member);

    /** Returns the largest force left unbalanced, and how far that would move a node. */
    Closure closure();

    /** A cut just right of an x (just left, at a right end). Forces are in the section's turned axes. */
    sealed interface GirderStation permits Readings.StationReading {
        /** Returns its finished place along the bridge [length]. */
        double x();

        /** Returns how the axis has moved. */
        Displacement displacement();

        /** Returns its turn about x [radians], right-handed. */
        double twist();

        /** Returns its turn about y [radians], right-handed, so positive nose down. */
        double pitch();

        /** Returns the sagging moment [force · length]. */
        double moment();

        /** Returns {@code dM/ds} [force]. */
        double shear();

        /** Returns the axial force [force], positive in compression. */
        double compression();

        /** Returns what the right part exerts about the upward normal [force · length], right-handed. */
        double lateralMoment();

        /** Returns what the right part exerts about the axis [force · length], right-handed. */
        double torque();
    }

    /** What a bearing, or a joint with a tower, exerts on the girder. */
    sealed interface LoadedBearing permits Readings.BearingReading {
        /** Returns its name. */
        String name();

        /** Returns the upward force [force]; 0 if it does not hold z. */
        double reaction();

        /** Returns the force along an axis, or the right-handed moment about one, if it holds that freedom. */
        OptionalDouble reaction(Freedom freedom);
    }

    /** A tower member. */
    sealed interface LoadedTower permits Readings.TowerReading {
        /** Returns its name. */
        String name();

        /** Returns how its top has moved. */
        Displacement top();

        /** Returns the moment on its base [force · length], positive where it would push the top toward +x. */
        double baseMoment();

        /** Returns the same across the bridge [force · length], positive toward +y. */
        double baseLateralMoment();

        /** Returns the force along its axis at the base [force], positive in compression. */
        double baseCompression();
    }

    /** One span of main cable. */
    sealed interface LoadedSpan permits Readings.SpanReading {
        /** Returns the force along x in its first segment [force]. */
        double horizontalForce();

        /** Returns the largest tension of either cable [force]. */
        double maxTension();

        /** Returns its hangers, from the left. */
        List<LoadedRope> hangers();
    }

    /** A hanger or a stay. */
    sealed interface LoadedRope permits Readings.RopeReading {
        /** Returns its name, such as {@code B3}, {@code span 2, hanger 3} or, if it was named, {@code span 2, hanger H17}. */
        String name();

        /** Returns its number in its span or fan, from 1. */
        int number();

        /** Returns the tension at its clamp or its tower [force]. */
        double topTension();

        /** Returns the same for its twin at -y; its own if it has none [force]. */
        double oppositeTopTension();

        /** Returns the tension at the girder [force]. */
        double footTension();
    }

    /** The saddles on one support. Each figure is that of the worse cable. */
    sealed interface LoadedSaddle permits Readings.SaddleReading {
        /** Returns its support's name. */
        String name();

        /** Returns, if it is locked, the cable's net pull along its plane [force], positive toward +x. */
        OptionalDouble unbalancedForce();

        /** Returns {@code μ θ/|ln(T1/T2)|}, unless the two tensions are equal. */
        OptionalDouble slipSafety();
    }
}
