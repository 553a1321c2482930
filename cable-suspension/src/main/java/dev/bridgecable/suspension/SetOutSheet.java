package dev.bridgecable.suspension;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.suspension.internal.report.SiteTables;
import dev.bridgecable.suspension.internal.site.Sagging;
import java.util.ArrayList;
import java.util.List;

/**
 * The site's figures. Strands are sagged one span at a time, so each span is solved alone, bare, with both saddles held
 * where the free cable has them. Every list of levels or forces follows {@link #temperatureChanges}. Immutable.
 */
public final class SetOutSheet {
    private final SetOut request;
    private final List<SpanSetOut> spans;
    private final List<Strand> strands;

    SetOutSheet(SetOut request, List<Sagging> solved) {
        this.request = request;
        spans = solved.stream().map(span -> new SpanSetOut(request, span)).toList();
        strands = request.strands.stream()
                .map(strand -> new Strand(strand, spans))
                .toList();
    }

    /** Returns the changes from the design temperature that were asked for. */
    public List<Double> temperatureChanges() {
        return request.temperatureChanges;
    }

    /** Returns the load under which the shop measures the hangers [force]. */
    public double proofLoad() {
        return request.proofLoad;
    }

    /** Returns the shop's temperature, as a change from the design's. */
    public double shopTemperatureChange() {
        return request.shopTemperatureChange;
    }

    /** Returns the centreline's figures, span by span. */
    public List<SpanSetOut> spans() {
        return spans;
    }

    /** Returns the strands that were asked for. */
    public List<Strand> strands() {
        return strands;
    }

    @Override
    public String toString() {
        return "\n" + SiteTables.levels(this) + "\n\n" + SiteTables.adjustments(this);
    }

    /** One strand, which is longer than the centreline by its offset times the angle through which the cable turns down. */
    public static final class Strand {
        private final SetOut.Strand request;
        private final List<SpanSetOut> spans;

        private Strand(SetOut.Strand request, List<SpanSetOut> spans) {
            this.request = request;
            this.spans = spans;
        }

        /** Returns its name. */
        public String name() {
            return request.name();
        }

        /** Returns its distance above the centreline [length]. */
        public double offset() {
            return request.offset();
        }

        /** Returns, for each span, its mid-span level at each temperature [length]. */
        public List<List<Double>> levels() {
            return new ComputedList<>(spans.size(), i -> spans.get(i).levels(offset()));
        }

        /** Returns its unstressed length from the left anchor to each fixed point, and last to the right anchor [length]. */
        public List<Double> marks() {
            List<Double> marks = new ArrayList<>();
            double sum = 0;
            for (SpanSetOut span : spans) {
                sum += span.length(offset());
                marks.add(sum);
            }
            return List.copyOf(marks);
        }

        @Override
        public String toString() {
            return "Strand " + name() + " with marks at " + marks();
        }
    }
}
