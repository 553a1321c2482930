package dev.bridgecable.suspension;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.bridge.CableSystem;
import dev.bridgecable.internal.cables.Rigging;
import dev.bridgecable.internal.cables.SupportRow;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.deadload.Needs;
import dev.bridgecable.internal.structure.TowerAlone;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Control;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import dev.bridgecable.suspension.internal.layout.Support;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cable system of an earth-anchored bridge: a cable from anchor to anchor, over saddles. Immutable. */
record EarthCable(List<Given> supports, List<Span> spans) implements CableSystem {
    /** Spans are closed relative to their chord, which would leave a steeper one open along x. */
    private static final double STEEPEST = 1000;

    /** A support as it was given; an anchor has no saddle. */
    record Given(String name, double x, OptionalDouble y, double z, Optional<Saddle> saddle) {}

    /** Refuses what cannot be such a cable. */
    EarthCable {
        SupportRow row = new SupportRow();
        for (int i = 0; i < supports.size(); i++) {
            Given support = supports.get(i);
            Place place = row.add(support.name, support.x);
            if (i > 0 && Math.abs(support.z - supports.get(i - 1).z) > STEEPEST * (support.x - supports.get(i - 1).x)) {
                throw Diagnostic.of(
                                "z = {} makes the span before it steeper than 1000 in 1. Check x, z and their units.",
                                Amount.length(support.z))
                        .about("z", support.z)
                        .at(place)
                        .invalid();
            }
        }
        row.requireSpans(spans.size(), 2);
        for (int i = 0; i < supports.size(); i++) {
            boolean anchor = supports.get(i).saddle.isEmpty();
            if (anchor != (i == 0 || i == spans.size())) {
                throw Diagnostic.of(
                                anchor
                                        ? "an inner support needs a saddle."
                                        : "the first and last supports are anchors, and take no saddle.")
                        .about("saddle")
                        .at(Place.support(i, supports.get(i).name))
                        .invalid();
            }
        }
        Limits.cableNodes(spans.stream().mapToLong(Span::hangerCount).sum());
    }

    @Override
    public Needs needs(Bridge bridge) {
        Map<String, Double> places = new LinkedHashMap<>();
        supports.forEach(support -> places.put(support.name, support.x));
        List<GirderLayout.Places> stations = new ArrayList<>();
        List<Girder.Part> sections = new ArrayList<>();
        for (int i = 0; i < spans.size() && bridge.girder().isPresent(); i++) {
            double from = supports.get(i).x;
            double to = supports.get(i + 1).x;
            stations.add(new GirderLayout.Places(from, hangers(i).x));
            spans.get(i).girder().ifPresent(own -> sections.add(new Girder.Part(from, to, own)));
        }
        supports.forEach(support -> stations.add(new GirderLayout.Places(support.x, 0)));
        return new Needs(places, false, stations, sections, Map.of(), true);
    }

    @Override
    public Rigging rig(Bridge bridge, Frame frame) {
        double y = bridge.girder().map(girder -> girder.cableY().orElse(0)).orElse(0.0);
        List<Support> laid = IntStream.range(0, supports.size())
                .mapToObj(i -> {
                    Given given = supports.get(i);
                    Point at = new Point(given.x, given.y.orElse(y), given.z);
                    Optional<TowerAlone> member = frame.tower(given.name)
                            .map(tower -> new TowerAlone(frame, tower, Mount.onTower(frame, given.name, at)));
                    return new Support(
                            given.name,
                            at.x(),
                            at.y(),
                            at.z(),
                            Diagnostic.within(
                                    Place.support(i, given.name),
                                    () -> given.saddle
                                            .map(saddle ->
                                                    member.map(saddle::on).orElse(saddle.spec))
                                            .orElse(SaddleSpec.ANCHOR)));
                })
                .toList();
        List<HangerLayout> hangers = IntStream.range(0, spans.size())
                .mapToObj(i -> hangers(i).atY(y))
                .toList();
        boolean spatial = DoubleStream.concat(
                        laid.stream().mapToDouble(Support::y),
                        hangers.stream().flatMapToDouble(row -> DoubleStream.of(row.deckY)))
                .anyMatch(one -> one != laid.get(0).y());
        int controlled = Control.onlyOne(spans);
        List<LaidSpan> between = IntStream.range(0, spans.size())
                .mapToObj(i -> {
                    refusal(spans.get(i), bridge.girder().isPresent()).ifPresent(why -> {
                        throw why.at(Place.span(i)).invalid();
                    });
                    LaidSpan span = new LaidSpan(
                            i, laid.get(i), laid.get(i + 1), spans.get(i).section(), hangers.get(i), spatial);
                    if (span.leans() && bridge.girder().isEmpty() && span.hangers().deckZ.length == 0) {
                        throw Diagnostic.of(
                                        "the hangers lean from the cable to their feet at y = {}, so they need deck_z, the level of those. Give it, or a deck_y under the cable.",
                                        Amount.length(span.hangers().deckY[0]))
                                .about("hangers")
                                .at(Place.span(i))
                                .invalid();
                    }
                    return span;
                })
                .toList();
        Control control = spans.get(controlled).control().orElseThrow();
        return new EarthRigging(
                new CableLayout(
                        laid,
                        between,
                        controlled,
                        control,
                        control.target(
                                laid.get(controlled).point(),
                                laid.get(controlled + 1).point(),
                                controlled)),
                frame,
                bridge.safety().friction());
    }

    private HangerLayout hangers(int span) {
        return new HangerLayout(
                spans.get(span).hangers().orElse(null), supports.get(span + 1).x - supports.get(span).x, span);
    }

    private static Optional<Diagnostic> refusal(Span span, boolean hasGirder) {
        if (span.section().bareWeight() == 0) {
            return Optional.of(
                    Diagnostic.of("a weightless cable has no shape when it hangs free. Give its section a bare_weight.")
                            .about("section", 0));
        }
        return span.hangers()
                .map(hangers -> lack(hangers, hasGirder))
                .map(message -> Diagnostic.of(message).about("hangers"));
    }

    private static @Nullable String lack(Hangers hangers, boolean hasGirder) {
        boolean sized = !hangers.sections().isEmpty();
        if (hangers.deckDepth().length > 0 && !sized) {
            return "deck_depth needs the hangers' section and deck_z, from which the deck's levels follow.";
        }
        if (hasGirder) {
            return sized ? null : "with a girder, hangers need a section. Give them one.";
        }
        if (hangers.force().length + hangers.deckLoad().length == 0) {
            return "the hangers have no load. Give them a force or a deck_load, or give the bridge a girder.";
        }
        return sized && hangers.deckZ().length == 0
                ? "hangers with a section need deck_z, the level of their lower ends, for their length."
                : null;
    }
}
