package dev.bridgecable.verification;

import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.BearingMesh;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.structure.Wrap;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Vector;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The extremes of one combination on a structure. A force is a total, and a movement is from the finished state. Immutable. */
public final class Combined {
    final Effects effects;
    final Place place;
    final List<Rope> ropes;
    private final Combination combination;
    private final Lazy<List<Proof>> proofs = new Lazy<>(() -> new LimitChecks(this).all());

    Combined(Combination combination, Place place, Effects effects, List<Rope> ropes) {
        this.combination = combination;
        this.place = place;
        this.effects = effects;
        this.ropes = ropes;
    }

    /** Returns its factors and limits. */
    public Combination combination() {
        return combination;
    }

    /** Returns the greatest value of any result. */
    public double max(Measure measure) {
        return extreme(measure, 1);
    }

    /** Returns the least. */
    public double min(Measure measure) {
        return extreme(measure, -1);
    }

    /** Returns the least safety against slip in a support's saddles, unless no friction is needed. */
    public OptionalDouble slipSafety(String saddle) {
        return slips(saddle).flatMapToDouble(slip -> slipSafety(slip).stream()).min();
    }

    /** Returns the worst span's greatest rise plus its greatest sag under unfactored traffic, over its length. */
    public OptionalDouble deflection() {
        return bays().stream().mapToDouble(Bay::ratio).max();
    }

    /** Returns each limit where it is worst, and that no rope goes slack. */
    public List<Proof> proofs() {
        return proofs.get();
    }

    double extreme(Measure measure, int sign) {
        return dead(measure, sign) + variable(measure, sign);
    }

    double dead(Measure measure, int sign) {
        double dead = effects.dead(measure);
        return combination.deadFactor(dead, sign) * dead;
    }

    /** Returns all but the dead load's part. */
    double variable(Measure measure, int sign) {
        double sum = imbalance(measure, sign);
        for (Map.Entry<String, Combination.Factor> action :
                combination.actions().entrySet()) {
            sum += effects.term(measure, sign, action.getKey(), action.getValue())
                    .change();
        }
        return sum;
    }

    double imbalance(Measure measure, int sign) {
        return sign * combination.imbalance() * effects.weighed(measure);
    }

    double tension(Rope rope, int sign) {
        return DesignPart.worst(rope.tensions(), sign, this::extreme);
    }

    /** Returns a rope's greatest tension over what its limit allows, if it has one. */
    OptionalDouble utilisation(Rope rope) {
        Double limit = combination.limits().get(rope.kind());
        return limit == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(tension(rope, 1)
                        / (limit
                                * rope.breakingForce(
                                        place.then("limits." + rope.kind().key()))));
    }

    /** Returns what a hanger's clamp must grip: the finished force along the cable, grown as its tension. */
    double slidingForce(Rope hanger) {
        Solution finished = effects.finished.solution();
        List<Integer> segments = bridge().names().span(hanger.own().row()).segments();
        int number = hanger.own().number();
        Vector along = finished.pullAtEnd(segments.get(number - 1))
                .direction()
                .plus(finished.pullAtStart(segments.get(number)).direction())
                .direction();
        return tension(hanger, 1)
                * Math.abs(finished.pullAtEnd(hanger.own().member(bridge()))
                        .direction()
                        .dot(along));
    }

    /** One cable in a saddle, pulled one way. */
    record Slip(Measure measure, int sign, double angle) {
        /** Returns {@code ln(T1/T2)}. The dead load resists the slip too, so the other terms are over its lesser factor. */
        double ratio(double others, Combined of) {
            return of.effects.dead(measure) + others / Collections.min(of.combination.dead());
        }
    }

    Stream<Slip> slips(String saddle) {
        double angle = Wrap.of(
                        effects.finished.solution(), bridge(), bridge().names().saddle(saddle), false)
                .angle();
        return Judged.slips(bridge(), saddle)
                .flatMap(cable -> SummaryFigure.SIGNS.stream()
                        .map(sign -> new Slip(cable.as(Quantity.TENSION_RATIO), sign, angle)));
    }

    OptionalDouble slipSafety(Slip slip) {
        return Wrap.slipSafety(bridge(), slip.ratio(variable(slip.measure, slip.sign), this) / slip.angle);
    }

    /** A span between two bearings, with the stations that rise and sag most. */
    record Bay(String name, double length, Measure rise, Measure sag, double ratio) {}

    List<Bay> bays() {
        List<BearingMesh> bearings =
                bridge().findGirder().map(GirderMesh::bearings).orElse(List.of());
        return IntStream.range(1, bearings.size())
                .mapToObj(i -> {
                    double from = bearings.get(i - 1).seat().x();
                    double to = bearings.get(i).seat().x();
                    List<Measure> levels = bridge().girder().stationsX().stream()
                            .filter(x -> x >= from && x <= to)
                            .map(Measure::dz)
                            .toList();
                    Measure rise =
                            Numbers.worst(levels, at -> effects.traffic(at, 1)).orElseThrow();
                    Measure sag = Numbers.worst(levels, at -> -effects.traffic(at, -1))
                            .orElseThrow();
                    return new Bay(
                            bearings.get(i - 1).name() + " to "
                                    + bearings.get(i).name(),
                            to - from,
                            rise,
                            sag,
                            (effects.traffic(rise, 1) - effects.traffic(sag, -1)) / (to - from));
                })
                .filter(bay -> bay.ratio > 0)
                .toList();
    }

    BridgeMesh bridge() {
        return effects.finished.bridge();
    }

    @Override
    public String toString() {
        return "Combined[" + combination.name()
                + (proofs().stream().allMatch(Proof::passes) ? ", passes]" : ", fails]");
    }
}
