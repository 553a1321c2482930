package dev.bridgecable.internal.service;

import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Chooses the sections at which an envelope must be known to give the extremes of the continuous girder. Between stations
 * and the edges of dead loads an envelope is smooth, so each such length is halved while its bulge could still matter.
 */
public final class GirderSearch {
    /** The share of an extreme that may stay hidden. */
    private static final double MISS = 2e-4;

    private static final int MOST_HALVINGS = 8;

    /** A length of girder, by the sections just inside its ends. */
    private record Length(Measure from, Measure to) {
        Measure middle() {
            return Measure.at(from.quantity(), (from.x() + to.x()) / 2);
        }
    }

    private final List<SummaryFigure> figures;
    private final List<Measure> sections = new ArrayList<>();
    private List<Length> open = new ArrayList<>();
    private int halvings;
    private boolean crested;

    /**
     * Starts a search.
     *
     * @param edges of the lengths on which the figures are smooth, by rising x
     * @param jumps tells the edges at which a force has two sides
     * @param falling whether the shear falls along each length, as under downward loads alone, so that its extremes are at the ends
     */
    public GirderSearch(List<SummaryFigure> figures, List<Double> edges, DoublePredicate jumps, boolean falling) {
        this.figures = figures;
        for (Quantity quantity :
                figures.stream().map(SummaryFigure::quantity).distinct().toList()) {
            sections.add(Measure.at(quantity, edges.get(0)));
            for (int i = 1; i < edges.size(); i++) {
                Length length = new Length(
                        Measure.at(quantity, edges.get(i - 1)),
                        Measure.at(quantity, edges.get(i)).on(quantity.hasSides() && jumps.test(edges.get(i))));
                Stream.of(length.to.on(false), length.to).distinct().forEach(sections::add);
                if (!(falling && quantity == Quantity.SHEAR)) {
                    open.add(length);
                    sections.add(length.middle());
                }
            }
        }
    }

    /** Starts one on a structure, with the edges of some further loads. */
    public static GirderSearch of(GirderMesh girder, Loads loads, List<SummaryFigure> figures) {
        return new GirderSearch(
                figures,
                Stream.of(
                                girder.stationsX().stream(),
                                girder.loadEdges(),
                                loads.points().stream().map(Loads.DeckPoint::x),
                                loads.patches().stream().flatMap(patch -> Stream.of(patch.from(), patch.to())))
                        .flatMap(places -> places)
                        .map(girder.grid()::snapped)
                        .sorted()
                        .distinct()
                        .toList(),
                x -> true,
                true);
    }

    public List<SummaryFigure> figures() {
        return figures;
    }

    /** Returns all that are chosen so far. */
    public List<Measure> sections() {
        return sections;
    }

    /** Returns further sections, given each extreme's size at those so far; none once all extremes are found. */
    public List<Measure> next(ToDoubleBiFunction<SummaryFigure, Measure> size) {
        Set<Length> doubtful = new LinkedHashSet<>();
        for (SummaryFigure extreme : figures) {
            ToDoubleFunction<Measure> at = section -> size.applyAsDouble(extreme, section);
            double worst = sections.stream()
                    .filter(section -> section.quantity() == extreme.quantity())
                    .mapToDouble(at)
                    .max()
                    .orElseThrow();
            open.stream()
                    .filter(length -> halvings < MOST_HALVINGS && length.from.quantity() == extreme.quantity())
                    .filter(length -> ceiling(length, at) > worst + MISS * Math.abs(worst))
                    .forEach(doubtful::add);
        }
        halvings++;
        open = doubtful.stream()
                .flatMap(length ->
                        Stream.of(new Length(length.from, length.middle()), new Length(length.middle(), length.to)))
                .toList();
        List<Measure> further = open.stream().map(Length::middle).toList();
        if (further.isEmpty() && !crested) {
            crested = true;
            further = figures.stream()
                    .flatMap(extreme ->
                            crest(extreme.quantity(), section -> size.applyAsDouble(extreme, section)).stream())
                    .distinct()
                    .toList();
        }
        sections.addAll(further);
        return further;
    }

    /** A parabola passes its three points by a quarter of its bulge at most, and a kink by the whole. */
    private static double ceiling(Length length, ToDoubleFunction<Measure> at) {
        double from = at.applyAsDouble(length.from);
        double middle = at.applyAsDouble(length.middle());
        double to = at.applyAsDouble(length.to);
        return Math.max(middle, Math.max(from, to)) + Math.abs(middle - (from + to) / 2);
    }

    /** Returns the crest of the parabola through the worst section and its neighbours, if it has one between them. */
    private Optional<Measure> crest(Quantity quantity, ToDoubleFunction<Measure> at) {
        List<Measure> along = sections.stream()
                .filter(section -> section.quantity() == quantity)
                .sorted(Comparator.comparingDouble(Measure::x).thenComparing(section -> !section.otherSide()))
                .toList();
        int worst = along.indexOf(Numbers.worst(along, at).orElseThrow());
        if (worst == 0 || worst == along.size() - 1) {
            return Optional.empty();
        }
        double x = along.get(worst).x();
        double before = x - along.get(worst - 1).x();
        double after = along.get(worst + 1).x() - x;
        double rise = (at.applyAsDouble(along.get(worst)) - at.applyAsDouble(along.get(worst - 1))) / before;
        double fall = (at.applyAsDouble(along.get(worst)) - at.applyAsDouble(along.get(worst + 1))) / after;
        double shift = (rise * after - fall * before) / (2 * (rise + fall));
        return rise > 0 && fall > 0 && Math.abs(shift) > 1e-4 * Math.min(before, after)
                ? Optional.of(Measure.at(quantity, x + shift))
                : Optional.empty();
    }
}
