package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.internal.service.GirderSearch;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.traffic.AppliedTraffic;
import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.internal.traffic.Deck;
import dev.bridgecable.internal.traffic.EffectKind;
import dev.bridgecable.internal.traffic.InfluenceSurface;
import dev.bridgecable.internal.traffic.LineSource;
import dev.bridgecable.internal.traffic.Lobes;
import dev.bridgecable.internal.traffic.TrafficJob;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.structure.Traffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The theory's influence lines, with its axial terms taken at the dead load's Hg. */
public record TheoryLines(LinearBridge bridge, int divisions, Units units) implements LineSource {
    /** What varies along the girder. */
    public static final List<Quantity> QUANTITIES = List.of(Quantity.MOMENT, Quantity.SHEAR, Quantity.DEFLECTION);

    /** The search for extremes sees a span in this many parts at least. */
    private static final int LEAST_PARTS = 8;

    /** Returns a traffic as the codes apply it to this bridge. */
    public TrafficJob job(Traffic traffic) {
        if (traffic.y() != 0) {
            throw Diagnostic.of("deflection theory is plane, so its traffic takes no y. Remove that.")
                    .about("y")
                    .invalid();
        }
        return new TrafficJob(
                this, traffic, new AppliedTraffic(traffic.loads(), bridge.roadway(units), Deck.OF_THEORY), 0);
    }

    @Override
    public List<Double> stations() {
        return bridge.layout().stations(divisions);
    }

    @Override
    public Map<String, Double> bearings() {
        return bridge.layout().bearings();
    }

    @Override
    public List<Quantity> atStations() {
        return QUANTITIES;
    }

    @Override
    public List<Measure> further() {
        return List.of(Measure.horizontalForce());
    }

    /** Tension puts a crest within about 1/k of a bearing, so the lengths halve toward each. */
    @Override
    public GirderSearch search() {
        BayLayout layout = bridge.layout();
        int parts = divisions * ((LEAST_PARTS + divisions - 1) / divisions);
        List<Double> edges = new ArrayList<>(layout.stations(parts));
        for (int span = 0; span < layout.bays().size(); span++) {
            Bay bay = layout.bays().get(span);
            for (double near = bay.length() / parts / 2; near * bridge.k(span) > 0.5; near /= 2) {
                edges.addAll(List.of(bay.left() + near, bay.right() - near));
            }
        }
        Collections.sort(edges);
        return new GirderSearch(
                SummaryFigure.of(false, QUANTITIES.toArray(Quantity[]::new)),
                edges,
                x -> layout.supportAt(x) >= 0,
                false);
    }

    @Override
    public <T> List<T> use(List<Measure> measures, boolean inParallel, BiFunction<Integer, InfluenceSurface, T> use) {
        List<String> bearings = List.copyOf(bearings().keySet());
        return IntStream.range(0, measures.size())
                .mapToObj(i -> use.apply(
                        i,
                        InfluenceSurface.even(new Lobes(
                                new ClosedFormLine(bridge, measures.get(i)).cubics(),
                                EffectKind.of(measures.get(i), bearings)))))
                .toList();
    }

    @Override
    public DoubleUnaryOperator ordinates(Measure measure, Supplier<CubicLine> cubics) {
        ClosedFormLine line = new ClosedFormLine(bridge, measure);
        return x -> Require.noOverflow(line.ordinate(bridge.layout().requireOnGirder("x", x)));
    }
}
