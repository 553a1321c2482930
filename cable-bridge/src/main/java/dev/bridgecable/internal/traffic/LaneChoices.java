package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.traffic.Placer.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The ways in which one load may stand across the deck. Each lane is placed along the bridge by itself, and for each
 * result the worst way counts. Threads may share it once all ways are added.
 */
final class LaneChoices {

    /** A rule's loads at a y, times a factor. */
    record Lane(Rule rule, double y, double factor) {}

    private record Track(Rule rule, double y) {}

    private record Placing(Rule rule, Lobes line) {}

    private final Deck deck;
    private final Map<Track, Integer> tracks = new LinkedHashMap<>();
    /** For each way, the factor on each track that it loads. */
    private final List<Map<Integer, Double>> ways = new ArrayList<>();

    private boolean flattened;

    LaneChoices(Deck deck) {
        this.deck = deck;
    }

    /** Returns a load that has one place. */
    static LaneChoices only(Deck deck, Rule rule, double factor) {
        return new LaneChoices(deck).or(List.of(new Lane(rule, deck.y(), factor)));
    }

    /** Adds a way. */
    LaneChoices or(List<Lane> lanes) {
        Map<Integer, Double> way = new LinkedHashMap<>();
        for (Lane lane : lanes) {
            double y = deck.standing(lane.y);
            flattened |= y != lane.y;
            way.merge(
                    tracks.computeIfAbsent(new Track(lane.rule, y), track -> tracks.size()), lane.factor, Double::sum);
        }
        ways.add(way);
        return this;
    }

    /** Places each track by itself. */
    List<PlacedLoads> place(InfluenceSurface surface, int sign) {
        Map<Placing, PlacedLoads> found = new HashMap<>();
        List<PlacedLoads> placed = new ArrayList<>();
        for (Track track : tracks.keySet()) {
            placed.add(found.computeIfAbsent(
                            new Placing(track.rule, surface.at(track.y)),
                            one -> one.rule.search().place(one.line, sign))
                    .at(track.y));
        }
        return placed;
    }

    /** Returns the loads of the way that is worst under some weights. Its severity has them, and its loads do not. */
    PlacedLoads worst(List<PlacedLoads> placed, Weights weights, boolean listed) {
        List<Track> all = weights.tandem() == weights.uniform() ? List.of() : List.copyOf(tracks.keySet());
        Map<Integer, Double> worst = Map.of();
        double most = -1;
        for (Map<Integer, Double> way : ways) {
            double severity = sum(
                    way,
                    track -> placed.get(track).severity()
                            * (!all.isEmpty() && all.get(track).rule.uniform() > 0
                                    ? weights.uniform()
                                    : weights.tandem()));
            if (worst.isEmpty() || PlacedLoads.isWorse(severity, most)) {
                worst = way;
                most = severity;
            }
        }
        PlacedLoads loads = !listed
                ? PlacedLoads.EMPTY
                : PlacedLoads.abreast(worst.entrySet().stream()
                        .map(lane -> placed.get(lane.getKey()).times(lane.getValue()))
                        .toList());
        return new PlacedLoads(most, loads.points(), loads.patches());
    }

    /** Returns the heaviest way's load on each unit of length, where it covers the whole girder. */
    double uniform() {
        List<Track> all = List.copyOf(tracks.keySet());
        return ways.stream()
                .mapToDouble(way -> sum(way, track -> all.get(track).rule.uniform()))
                .max()
                .orElseThrow();
    }

    /** Returns the y of the lanes. */
    DoubleStream places() {
        return tracks.keySet().stream().mapToDouble(Track::y);
    }

    /** Returns whether any lane was moved to y = 0, as the model is plane. */
    boolean isFlattened() {
        return flattened;
    }

    /** Returns about how many ordinates one placement reads. */
    double work() {
        return tracks.keySet().stream().mapToDouble(track -> track.rule.work()).sum();
    }

    private static double sum(Map<Integer, Double> way, IntToDoubleFunction ofTrack) {
        double sum = 0;
        for (Map.Entry<Integer, Double> lane : way.entrySet()) {
            sum += lane.getValue() * ofTrack.applyAsDouble(lane.getKey());
        }
        return sum;
    }
}
