package dev.bridgecable.internal.service;

import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.structure.Loads;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Chooses the sections at which an envelope must be known to give the extremes of the continuous girder. Between stations
 * and the edges of dead loads an envelope is smooth, so each such length is halved while its bulge could still matter.
 */
final class GirderSearch {
    /** The share of an extreme that may stay hidden. */
    private static final double MISS = 2e-4;

    private static final int MOST_HALVINGS = 8;

    /** A length of girder, by the sections just inside its ends. */
    private record Length(Subject from, Subject to) {
        Subject middle() {
            return Subject.at(from.kind(), (from.x() + to.x()) / 2);
        }
    }

    private final List<Subject> sections = new ArrayList<>();
    private List<Length> open = new ArrayList<>();
    private int halvings;

    GirderSearch(GirderMesh girder) {
        this(girder, Loads.named("none"));
    }

    /** Takes the edges of some further loads too. */
    GirderSearch(GirderMesh girder, Loads loads) {
        Girder given = girder.layout().girder();
        List<Double> edges = Stream.of(
                        girder.stationsX().stream(),
                        given.points().stream().map(point -> point.x()),
                        given.patches().stream().flatMap(patch -> Stream.of(patch.from(), patch.to())),
                        loads.points().stream().map(Loads.DeckPoint::x),
                        loads.patches().stream().flatMap(patch -> Stream.of(patch.from(), patch.to())))
                .flatMap(places -> places)
                .map(girder.grid()::snapped)
                .sorted()
                .distinct()
                .toList();
        for (Kind kind : SummaryFigure.KINDS) {
            sections.add(Subject.at(kind, edges.get(0)));
            for (int i = 1; i < edges.size(); i++) {
                Length length = new Length(
                        Subject.at(kind, edges.get(i - 1)),
                        Subject.at(kind, edges.get(i)).on(!kind.isMovement()));
                Stream.of(length.to.on(false), length.to).distinct().forEach(sections::add);
                // Downward loads make the shear fall along a length, so its extremes are at the ends.
                if (kind != Kind.SHEAR) {
                    open.add(length);
                    sections.add(length.middle());
                }
            }
        }
    }

    /** Returns all that are chosen so far. */
    List<Subject> sections() {
        return sections;
    }

    /** Returns further sections, given each extreme's size at those so far; none once all extremes are found. */
    List<Subject> next(ToDoubleBiFunction<SummaryFigure, Subject> size) {
        Set<Length> doubtful = new LinkedHashSet<>();
        for (SummaryFigure extreme : SummaryFigure.ALL) {
            ToDoubleFunction<Subject> at = section -> size.applyAsDouble(extreme, section);
            double worst = sections.stream()
                    .filter(section -> section.kind() == extreme.kind())
                    .mapToDouble(at)
                    .max()
                    .orElseThrow();
            open.stream()
                    .filter(length -> halvings < MOST_HALVINGS && length.from.kind() == extreme.kind())
                    .filter(length -> ceiling(length, at) > worst + MISS * Math.abs(worst))
                    .forEach(doubtful::add);
        }
        halvings++;
        open = doubtful.stream()
                .flatMap(length ->
                        Stream.of(new Length(length.from, length.middle()), new Length(length.middle(), length.to)))
                .toList();
        List<Subject> further = open.stream().map(Length::middle).toList();
        sections.addAll(further);
        return further;
    }

    /** A parabola passes its three points by a quarter of its bulge at most, and a kink by the whole. */
    private static double ceiling(Length length, ToDoubleFunction<Subject> at) {
        double from = at.applyAsDouble(length.from);
        double middle = at.applyAsDouble(length.middle());
        double to = at.applyAsDouble(length.to);
        return Math.max(middle, Math.max(from, to)) + Math.abs(middle - (from + to) / 2);
    }
}
