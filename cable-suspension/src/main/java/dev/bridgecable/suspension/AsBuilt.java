package dev.bridgecable.suspension;

import dev.bridgecable.erection.ClampMark;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.site.Correction;
import java.util.Arrays;
import java.util.List;

/**
 * The correction for a surveyed free cable. Each surveyed span's length is fitted to its level, with the saddles held
 * where the survey found them, or else where the design's free cable has them. Clamps and hangers are then found anew, so that the clamps finish at their
 * design x and the deck at its design level. Every change is from the design. Immutable.
 */
public final class AsBuilt {
    private final SuspensionState finished;
    private final List<CorrectedSpan> spans;

    AsBuilt(SuspensionState finished, Correction correction) {
        this.finished = finished;
        spans = correction.spans().stream().map(CorrectedSpan::new).toList();
    }

    /** Returns the finished state of the cable as built. Its saddles come to rest a little off their design places. */
    public SuspensionState finished() {
        return finished;
    }

    /** Returns the corrections for every span, surveyed or not. */
    public List<CorrectedSpan> spans() {
        return spans;
    }

    @Override
    public String toString() {
        return SiteTables.asBuilt(this).toString();
    }

    /** One span's new clamp marks and hanger lengths. */
    public static final class CorrectedSpan {
        private final Correction.Recut span;
        private final HungSpan built;

        private CorrectedSpan(Correction.Recut span) {
            this.span = span;
            built = span.built();
        }

        /** Returns the fitted unstressed length [length]. */
        public double unstressedLength() {
            return built.cable.cutLength();
        }

        /** Returns how much longer that is than designed [length]. */
        public double lengthChange() {
            return span.lengthChange();
        }

        /** Returns the new marks, on the cable as built. */
        public List<ClampMark> clamps() {
            return span.marks();
        }

        /** Returns how far each mark moves along the cable, away from the left fixed point, unstressed [length]. */
        public List<Double> clampChanges() {
            double[] changes = new double[span.marks().size()];
            Arrays.setAll(
                    changes,
                    i -> built.cable.lengths[i] - span.designed().cable.lengths[i] + (i > 0 ? changes[i - 1] : 0));
            return new ComputedList<>(changes.length, i -> changes[i]);
        }

        /** Returns the hangers' new unstressed lengths [length]; none if they have no section. */
        public List<Double> hangerLengths() {
            return new ComputedList<>(
                    !built.cable.span.hangers().hasSections() ? 0 : span.marks().size(), i -> built.hangerLengths[i]);
        }

        /** Returns how much longer each hanger must be [length]. Without a section it is how much higher its node lies. */
        public List<Double> hangerChanges() {
            return new ComputedList<>(
                    span.marks().size(),
                    i -> !built.cable.span.hangers().hasSections()
                            ? built.nodeZ[i] - span.designed().nodeZ[i]
                            : built.hangerLengths[i] - span.designed().hangerLengths[i]);
        }

        @Override
        public String toString() {
            return "Span longer than designed by " + Numbers.significant(lengthChange(), 5);
        }
    }
}
