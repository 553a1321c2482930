package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.bridge.CableSystem;
import dev.bridgecable.internal.cables.Rigging;
import dev.bridgecable.internal.cables.SupportRow;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.internal.deadload.Needs;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Control;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The cable system of a self-anchored bridge: a spatial cable from anchor to anchor in the girder, over towers. Immutable. */
public final class AnchoredCable implements CableSystem {
    final Map<String, Point> supports = new LinkedHashMap<>();
    final List<Span> spans;
    final int controlled;
    final List<HangerLayout> hangers = new ArrayList<>();
    final List<GirderLayout.Places> stations = new ArrayList<>();
    private final SupportRow row = new SupportRow();
    private final List<Girder.Part> sections = new ArrayList<>();

    /** Takes each support's name and point, from the left, and refuses what cannot be such a cable. */
    public AnchoredCable(List<Map.Entry<String, Point>> given, List<Span> spans) {
        this.spans = spans;
        for (Map.Entry<String, Point> support : given) {
            row.add(support.getKey(), support.getValue().x());
            supports.put(support.getKey(), support.getValue());
        }
        row.requireSpans(spans.size(), 3);
        Limits.cableNodes(spans.stream().mapToLong(Span::hangerCount).sum());
        controlled = Control.onlyOne(spans);
        if (spans.get(controlled).hangers().isEmpty()) {
            throw Diagnostic.of("the control is on a span without hangers. Move it to a span that has them.")
                    .about("control")
                    .at(Place.span(controlled))
                    .invalid();
        }
        for (int i = 0; i < spans.size(); i++) {
            double from = given.get(i).getValue().x();
            double to = given.get(i + 1).getValue().x();
            Place place = Place.span(i);
            spans.get(i).hangers().ifPresent(own -> check(own, place));
            hangers.add(new HangerLayout(spans.get(i).hangers().orElse(null), to - from, i));
            stations.add(new GirderLayout.Places(from, SpatialLayout.stations(i, hangers.get(i), from, to)));
            spans.get(i).girder().ifPresent(own -> sections.add(new Girder.Part(from, to, own)));
        }
    }

    private static void check(Hangers hangers, Place place) {
        if (hangers.sections().isEmpty() || hangers.deckY().length == 0) {
            throw Diagnostic.of("hangers need a section and the deck_y of their feet. Give both.")
                    .about("hangers")
                    .at(place)
                    .invalid();
        }
        if (hangers.deckDepth().length > 0) {
            throw Diagnostic.of(
                            "a self-anchored bridge's hangers run from foot to cable and take no deck_depth. Remove it.")
                    .about("deck_depth")
                    .at(place)
                    .invalid();
        }
    }

    @Override
    public Needs needs(Bridge bridge) {
        List<String> names = List.copyOf(supports.keySet());
        for (int i = 0; i < names.size(); i++) {
            boolean end = i == 0 || i == spans.size();
            if (bridge.towers().stream().map(Tower::name).anyMatch(names.get(i)::equals) == end) {
                throw Diagnostic.of(
                                end
                                        ? "the first and last supports are anchors on the girder. Remove the tower."
                                        : "an inner support stands on a tower. Give it one, with a section and a base_z.")
                        .about("tower")
                        .at(Place.support(i, names.get(i)))
                        .invalid();
            }
        }
        if (bridge.girder().orElseThrow(Frame::noGirder).cableY().isPresent()) {
            throw Diagnostic.of("a self-anchored bridge's cables lie at its supports' y. Remove cable_y.")
                    .about("cable_y")
                    .at(Place.key("girder"))
                    .invalid();
        }
        return new Needs(row.byName(), true, stations, sections, Map.of(), true);
    }

    @Override
    public Rigging rig(Bridge bridge, Frame frame) {
        return new AnchoredLayout(this, frame);
    }
}
