package dev.bridgecable.internal.traffic;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.structure.MovingLoad;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The loads of one envelope on one bridge, each to be placed at its own worst. Immutable, so threads may share it. */
public final class AppliedTraffic {

    /** One load, with its factors on a movement and on a force. */
    private record Applied(LaneChoices lanes, boolean splits, double onMovement, double onForce, Phrase words) {}

    private final List<Applied> loads = new ArrayList<>();

    private final Review review = new Review();

    /** Applies the codes to a bridge. Refusals and warnings are placed at {@code loads[i]}. */
    public AppliedTraffic(List<MovingLoad> given, Roadway roadway, Deck deck) {

        for (MovingLoad load : given) {
            LoadModel model = new LoadModel(load);
            Place place = Place.key("loads[" + loads.size() + "]");
            TrafficSite site = new TrafficSite(roadway, deck, load.type().word());
            LaneChoices lanes = Diagnostic.within(place, () -> model.lanes(site));
            LoadModel.Impact impact = model.impact(site);
            loads.add(new Applied(
                    lanes,
                    load.type() == MovingLoad.Type.LM1 || load.type() == MovingLoad.Type.CROWD,
                    model.factor(),
                    model.factor() * (1 + impact.share()),
                    Phrase.of(load.phrase(), impact.source())));
            review.addAll(place, site.review());
        }
        if (isFlattened()) {
            review.omit("Traffic with its lanes across the deck: all are taken at y = 0, " + deck.lack());
        }
    }

    /** Places the loads for the maximum ({@code sign = 1}) or the minimum ({@code -1}) of a result. */
    public PlacedLoads place(InfluenceSurface surface, int sign) {
        return place(surface, sign, List.of(Weights.EVEN)).get(0);
    }

    /** The same under each of some weights. A severity has them, and the loads do not. */
    public List<PlacedLoads> place(InfluenceSurface surface, int sign, List<Weights> weights) {
        return place(surface, sign, weights, true);
    }

    /** Returns the values of those placements, without the work of listing their loads. */
    public DoubleStream values(InfluenceSurface surface, int sign, List<Weights> weights) {
        return place(surface, sign, weights, false).stream().mapToDouble(placed -> placed.value(sign));
    }

    private List<PlacedLoads> place(InfluenceSurface surface, int sign, List<Weights> weights, boolean listed) {

        Require.notInterrupted();
        PlacedLoads[] placed = new PlacedLoads[weights.size()];
        Arrays.fill(placed, PlacedLoads.EMPTY);
        for (Applied load : loads) {
            double factor = surface.kind() == EffectKind.MOVEMENT ? load.onMovement : load.onForce;
            List<PlacedLoads> tracks = load.lanes.place(surface, sign);
            for (int i = 0; i < placed.length; i++) {
                Weights own = load.splits
                        ? weights.get(i)
                        : new Weights(weights.get(i).tandem(), weights.get(i).tandem());
                placed[i] = placed[i].plus(load.lanes.worst(tracks, own, listed).times(factor));
                Require.noOverflow(placed[i].severity());
            }
        }
        return List.of(placed);
    }

    /** Returns the uniform loads, factored as for a force, with a file of vehicles spread evenly [force/length]. */
    public double uniform() {
        return loads.stream()
                .mapToDouble(load -> load.onForce * load.lanes.uniform())
                .sum();
    }

    /** Returns each y at which a load may stand. */
    public double[] places() {
        return loads.stream()
                .flatMapToDouble(load -> load.lanes.places())
                .distinct()
                .toArray();
    }

    /** Returns whether a plane model has moved any lane to its axis. */
    public boolean isFlattened() {
        return loads.stream().anyMatch(load -> load.lanes.isFlattened());
    }

    /** Returns the loads in words, with the impact that each has. */
    public Phrase phrase() {
        return Phrase.joining("; ", loads.stream().map(Applied::words));
    }

    /** Returns the figures that no source confirms, the limits of a code that this bridge is past, and what is left out. */
    public Review review() {
        return review.copy();
    }

    /** Returns about how many ordinates one placement reads. */
    public double work() {
        return loads.stream().mapToDouble(load -> load.lanes.work()).sum();
    }
}
