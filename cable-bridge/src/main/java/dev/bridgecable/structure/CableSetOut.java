package dev.bridgecable.structure;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The figures by which a main cable is sagged, its clamps are marked and its hangers are cut. Each span is solved alone,
 * bare, with both ends held where the free cable has them. Every list of levels or forces follows
 * {@link #temperatureChanges}.
 *
 * <p>Only the library implements this and its parts, and methods may be added to each. They are not sealed only because
 * their classes are in other modules.
 */
public interface CableSetOut {
    /** Returns the changes from the design temperature [temperature]. */
    List<Double> temperatureChanges();

    /** Returns the load under which the shop measures the hangers [force]. */
    double proofLoad();

    /** Returns the shop's temperature, as a change from the design's [temperature]. */
    double shopTemperatureChange();

    /** Returns the centreline's figures, span by span. */
    List<? extends SaggedSpan> spans();

    /** Returns the strands that were asked for. */
    List<? extends SaggedStrand> strands();

    /** One span's centreline. Derivatives are those of its mid-span level, in the free cable. Not for users to implement. */
    interface SaggedSpan {
        /** Returns the mid-span level at each temperature [length]. */
        List<Double> levels();

        /** Returns the force along x at each temperature [force]. */
        List<Double> horizontalForces();

        /** Returns the tension at the left end at each temperature [force]. */
        List<Double> tensionsStart();

        /** Returns the tension at the right end at each temperature [force]. */
        List<Double> tensionsEnd();

        /** Returns the derivative by temperature [length/temperature]. */
        double perDegree();

        /** Returns the derivative by the right end's x. */
        double perSpan();

        /** Returns the derivative by the right end's z. */
        double perHeight();

        /** Returns the derivative by the left end's x. */
        double perLeftX();

        /** Returns the derivative by the left end's z. */
        double perLeftZ();

        /** Returns the derivative by the unstressed length. To change a level by Δz, pay out Δz over this. */
        double perLength();

        /** Returns where the clamps go, at the free cable's temperature. */
        List<? extends MarkedClamp> clamps();

        /** Returns where they go at each temperature. */
        List<? extends List<? extends MarkedClamp>> clampsByTemperature();

        /** Returns each hanger's unstressed length less its fittings [length]. */
        List<Double> pinToPinLengths();

        /** Returns what the shop measures from pin to pin, under its proof load and at its temperature [length]. */
        List<Double> shopLengths();
    }

    /**
     * Where one clamp goes on the free cable. A fixed point is an anchor, or where the cable is marked in a saddle. Not for
     * users to implement.
     */
    interface MarkedClamp {
        /** Returns its x [length]. */
        double x();

        /** Returns its level [length]. */
        double z();

        /** Returns the cable's slope there [radians], positive rising toward +x. */
        double slope();

        /** Returns its distance along x from the left support's finished place [length]. */
        double fromLeft();

        /** Returns its distance along x from the right support's finished place [length]. */
        double fromRight();

        /** Returns the length of the cable's centreline from the left fixed point [length]. */
        double alongCable();

        /** Returns what a tape on the cable's top reads from that point, if the section has a diameter [length]. */
        OptionalDouble alongTop();

        /** Returns the unstressed length from that point, at the design temperature [length]. */
        double unstressedDistance();

        /** Returns, for a spatial cable, how far it moves toward +y on its way to the finished state [length]. */
        default OptionalDouble swing() {
            return OptionalDouble.empty();
        }
    }

    /**
     * One strand, which is longer than the centreline by its offset times the angle through which the cable turns down.
     * Not for users to implement.
     */
    interface SaggedStrand {
        /** Returns its name. */
        String name();

        /** Returns its distance above the centreline [length]. */
        double offset();

        /** Returns, for each span, its mid-span level at each temperature [length]. */
        List<List<Double>> levels();

        /** Returns its unstressed length from the left anchor to each fixed point, and last to the right anchor [length]. */
        List<Double> marks();
    }
}
