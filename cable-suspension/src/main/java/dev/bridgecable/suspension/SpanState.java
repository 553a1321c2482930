package dev.bridgecable.suspension;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.span.HangerLayout;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.report.SuspensionTables;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.site.DeckLine;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One span in one state. Immutable. Forces are the tension vector toward +x at the tangent points, so V is negative
 * where the cable falls.
 */
public final class SpanState {
    final HungSpan shape;
    private final LaidSpan span;

    private final HungCable state;

    SpanState(HungCable state, HungSpan shape) {
        this.state = state;
        this.shape = shape;
        span = shape.cable.span;
    }

    /** Returns the cable's section. */
    public Section section() {
        return span.section();
    }

    /** Returns H [force]. */
    public double horizontalForce() {
        return shape.pose.horizontal();
    }

    /** Returns V at the left tangent point [force]. */
    public double verticalForceStart() {
        return shape.pose.verticalStart();
    }

    /** Returns V at the right tangent point [force]. */
    public double verticalForceEnd() {
        return shape.pose.verticalEnd();
    }

    /** Returns the left tangent point, or the anchor. */
    public Point start() {
        return span.point(shape.pose.startX(), shape.pose.startZ());
    }

    /** Returns the right tangent point, or the anchor. */
    public Point end() {
        return span.point(shape.pose.endX(), shape.pose.endZ());
    }

    /** Returns the level at the x midway between the finished IPs [length]. */
    public double midSpanZ() {
        return shape.midSpanZ;
    }

    /** Returns the depth of {@link #midSpanZ} below the chord between this state's own IPs [length]. */
    public double sag() {
        return state.sag(span.index(), midSpanZ());
    }

    /** Returns the length to cut, from fixed point to fixed point, at the design temperature [length]. */
    public double unstressedLength() {
        return Arrays.stream(shape.cable.lengths).sum();
    }

    /** Returns the greatest tension [force]. */
    public double maxTension() {
        return shape.pose.maxTension();
    }

    /** Returns the greatest tension over the area [force/length²]. */
    public double maxStress() {
        return maxTension() / section().area();
    }

    /** Returns the strength over the greatest stress, if the section has a strength. */
    public OptionalDouble safetyFactor() {
        return safety(section(), maxTension());
    }

    /** Returns the clamps' positions from the left. */
    public List<Point> nodes() {
        return new ComputedList<>(shape.nodeX.length, i -> span.point(shape.nodeX[i], shape.nodeZ[i]));
    }

    /** Returns points to plot, from {@link #start} to {@link #end}: every node, and enough between them for the curve. */
    public List<Point> points() {
        return shape.points();
    }

    /** Returns the cable between the clamps: one more segment than there are nodes. */
    public List<Segment> segments() {
        double[] starts = shape.verticalStarts();
        return new ComputedList<>(starts.length, i -> new Segment(shape, i, starts[i]));
    }

    /** Returns one hanger for each node. */
    public List<Hanger> hangers() {
        return new ComputedList<>(shape.nodeX.length, i -> new Hanger(shape, i));
    }

    private static OptionalDouble safety(Section section, double tension) {
        return section.strength().isPresent() && tension > 0
                ? OptionalDouble.of(section.strength().getAsDouble() * section.area() / tension)
                : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return SuspensionTables.text(this);
    }

    /** The cable between two clamps, or between a clamp and a fixed point. */
    public static final class Segment {
        private final HungSpan shape;
        private final int index;
        private final double verticalStart;

        private Segment(HungSpan shape, int index, double verticalStart) {
            this.shape = shape;
            this.index = index;
            this.verticalStart = verticalStart;
        }

        /** Returns its length as cut, at the design temperature, with any arc on a saddle [length]. */
        public double unstressedLength() {
            return shape.cable.lengths[index];
        }

        /** Returns the unstressed length that hangs clear of the saddles, at this state's temperature [length]. */
        public double freeLength() {
            return shape.cable.freeLength(index, shape.pose);
        }

        /** Returns V at its left end [force]. */
        public double verticalForceStart() {
            return verticalStart;
        }

        /** Returns V at its right end [force]. */
        public double verticalForceEnd() {
            return verticalStart + shape.cable.weight * freeLength();
        }

        /** Returns its greatest tension [force]. */
        public double maxTension() {
            return Math.hypot(shape.pose.horizontal(), Math.max(Math.abs(verticalStart), Math.abs(verticalForceEnd())));
        }

        @Override
        public String toString() {
            return "Segment of unstressed length " + Numbers.significant(unstressedLength(), 9);
        }
    }

    /** A vertical hanger with its clamp. In a stage its forces are its share of the finished ones. */
    public static final class Hanger {
        private final HungSpan shape;
        private final HangerLayout layout;
        private final int index;

        private Hanger(HungSpan shape, int index) {
            this.shape = shape;
            this.index = index;

            layout = shape.cable.span.hangers();
        }

        /** Returns the name that it was given, or an empty text. */
        public String name() {
            return layout.name(index);
        }

        /** Returns its section, if it has one. */
        public Optional<Section> section() {
            return layout.hasSections() ? Optional.of(layout.sections.get(index)) : Optional.empty();
        }

        /** Returns the design level of its lower end, if that was given [length]. */
        public OptionalDouble deckZ() {
            return layout.deckZ.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(layout.deckZ[index]);
        }

        /** Returns its length as cut, from the cable's centreline to the deck, if it has a section [length]. */
        public OptionalDouble unstressedLength() {
            return !layout.hasSections() ? OptionalDouble.empty() : OptionalDouble.of(shape.hangerLengths[index]);
        }

        /** Returns the pull at its lower end [force]. */
        public double force() {
            return shape.hangerPull(index);
        }

        /** Returns the level of its lower end, if it is up and has a section [length]. */
        public OptionalDouble footZ() {
            return new DeckLine(shape).footZ(index);
        }

        /**
         * Returns the change of the deck's slope at its foot, less the finished one [radians], positive sagging. It
         * needs a section, and deck on this hanger and both its neighbours.
         */
        public OptionalDouble kink() {
            return new DeckLine(shape).kink(index);
        }

        /** Returns the kink times the deck's depth, if both are known: the joint's gap at the bottom flange [length]. */
        public OptionalDouble jointOpening() {
            return new DeckLine(shape).jointOpening(index);
        }

        /** Returns the tension at its top [force]. */
        public double topTension() {
            return shape.hangerTension(index);
        }

        /** Returns all that it hangs on the cable: its top tension, its clamp's weight and any gantry [force]. */
        public double nodeLoad() {
            return shape.cable.loads[index];
        }

        /** Returns its top tension times the sine of the cable's slope: what its clamp must grip [force], never negative. */
        public double slidingForce() {
            return topTension() * Math.abs(Math.sin(shape.clampAngle(index)));
        }

        /** Returns the top tension over the area, if it has a section [force/length²]. */
        public OptionalDouble maxStress() {
            return !layout.hasSections()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(
                            topTension() / layout.sections.get(index).area());
        }

        /** Returns the strength over the stress, if it has a strength and a load. */
        public OptionalDouble safetyFactor() {
            return !layout.hasSections() ? OptionalDouble.empty() : safety(layout.sections.get(index), topTension());
        }

        @Override
        public String toString() {
            return "Hanger " + (name().isEmpty() ? String.valueOf(index + 1) : name()) + " with a force of "
                    + Numbers.significant(force(), 7);
        }
    }
}
