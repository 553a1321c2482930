package dev.bridgecable.suspension;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.report.SetOutTables;
import dev.bridgecable.internal.span.SetOutRequest;
import dev.bridgecable.structure.CableSetOut;
import dev.bridgecable.suspension.internal.site.Sagging;
import java.util.ArrayList;
import java.util.List;

/**
 * The site's figures. Strands are sagged one span at a time, so each span is solved alone, bare, with both saddles held
 * where the free cable has them. Every list of levels or forces follows {@link #temperatureChanges}. Immutable.
 */
public final class SetOutSheet implements CableSetOut {
    private final SetOutRequest request;
    private final List<SpanSetOut> spans;
    private final List<Strand> strands;

    SetOutSheet(SetOut asked, List<Sagging> solved) {
        request = asked.request;
        spans = solved.stream().map(span -> new SpanSetOut(request, span)).toList();
        strands = request.strands().stream()
                .map(strand -> new Strand(strand, spans))
                .toList();
    }

    /** Returns the changes from the design temperature that were asked for. */
    @Override
    public List<Double> temperatureChanges() {
        return request.temperatureChanges();
    }

    /** Returns the load under which the shop measures the hangers [force]. */
    @Override
    public double proofLoad() {
        return request.proofLoad();
    }

    /** Returns the shop's temperature, as a change from the design's. */
    @Override
    public double shopTemperatureChange() {
        return request.shopTemperatureChange();
    }

    /** Returns the centreline's figures, span by span. */
    @Override
    public List<SpanSetOut> spans() {
        return spans;
    }

    /** Returns the strands that were asked for. */
    @Override
    public List<Strand> strands() {
        return strands;
    }

    @Override
    public String toString() {
        return "\n" + SetOutTables.levels(this) + "\n\n" + SetOutTables.adjustments(this);
    }

    /** One strand, which is longer than the centreline by its offset times the angle through which the cable turns down. */
    public static final class Strand implements CableSetOut.SaggedStrand {
        private final SetOutRequest.Strand request;
        private final List<SpanSetOut> spans;

        private Strand(SetOutRequest.Strand request, List<SpanSetOut> spans) {
            this.request = request;
            this.spans = spans;
        }

        /** Returns its name. */
        @Override
        public String name() {
            return request.name();
        }

        /** Returns its distance above the centreline [length]. */
        @Override
        public double offset() {
            return request.offset();
        }

        /** Returns, for each span, its mid-span level at each temperature [length]. */
        @Override
        public List<List<Double>> levels() {
            return new ComputedList<>(spans.size(), i -> spans.get(i).levels(offset()));
        }

        /** Returns its unstressed length from the left anchor to each fixed point, and last to the right anchor [length]. */
        @Override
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
