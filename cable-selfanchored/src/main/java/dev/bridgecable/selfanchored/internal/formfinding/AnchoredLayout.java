package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.deadload.ChainLoads;
import dev.bridgecable.internal.deadload.DeadLoad;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.GirderSeats;
import dev.bridgecable.internal.deadload.PlaneLoad;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.internal.span.Control;
import dev.bridgecable.internal.span.HangerLayout;
import dev.bridgecable.internal.span.SupportRow;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Review;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.selfanchored.SelfAnchoredSupport;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A self-anchored bridge laid out as arrays, which nobody changes. */
public final class AnchoredLayout {
    final List<SelfAnchoredSupport> supports;
    final List<SpatialLayout> spans;
    final SpatialLayout controlled;
    final Control control;
    final GirderLayout girder;
    final List<List<Tie>> ties;
    final DeadLoad deadLoad;

    /** The indices, among the girder's seats, of the bearings at the first and the last anchor. */
    private final int[] anchorSeats;

    public AnchoredLayout(List<SelfAnchoredSupport> supports, List<SpanInput> models, Girder model, Balance balance) {
        this.supports = supports;
        SupportRow row = checked(supports, models.size());
        Limits.cableNodes(models.stream()
                .mapToLong(span -> span.hangers() == null ? 0 : span.hangers().count())
                .sum());
        int index = Control.onlyOne(
                models.stream().map(span -> Optional.ofNullable(span.control())).toList());
        control = Objects.requireNonNull(models.get(index).control());
        if (models.get(index).hangers() == null) {
            throw Diagnostic.of("the control is on a span without hangers. Move it to a span that has them.")
                    .about("control")
                    .at(Place.span(index))
                    .invalid();
        }
        if (model.cableY().isPresent()) {
            throw Diagnostic.of("a self-anchored bridge's cables lie at its supports' y. Remove cable_y.")
                    .about("cable_y")
                    .at(Place.key("girder"))
                    .invalid();
        }
        List<HangerLayout> hangers = new ArrayList<>();
        List<GirderLayout.Places> stations = new ArrayList<>();
        List<Girder.Part> sections = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            double from = point(i).x();
            double to = point(i + 1).x();
            hangers.add(new HangerLayout(models.get(i).hangers(), to - from, i));
            stations.add(new GirderLayout.Places(from, SpatialLayout.stations(i, hangers.get(i), from, to)));
            Optional.ofNullable(models.get(i).girder()).ifPresent(own -> sections.add(new Girder.Part(from, to, own)));
        }
        girder = new GirderLayout(model, GirderSeats.underEverySupport(model, row.byName()), stations, sections);
        spans = IntStream.range(0, models.size())
                .mapToObj(i -> new SpatialLayout(
                        i,
                        models.get(i),
                        hangers.get(i),
                        point(i),
                        point(i + 1),
                        girder.chain(),
                        girder.nodes(stations.get(i))))
                .toList();
        controlled = spans.get(index);
        ties = spans.stream().map(span -> span.ties).toList();
        deadLoad = new DeadLoad(girder, ties, List.of(), balance);
        anchorSeats = IntStream.range(0, girder.seats().size())
                .filter(i -> girder.seats().get(i).anchor())
                .toArray();
    }

    public void warnOfDeepSag(Review warnings) {
        if (controlled.target != null) {
            CableWarnings.deepSag(warnings, controlled.index, controlled.target.depth(), controlled.length);
        }
    }

    public GirderLayout girder() {
        return girder;
    }

    /** Returns whether the bearing at the first or the last anchor takes the cables' vertical pull straight to the ground. */
    boolean isHeldDown(End end) {
        return girder.seats().get(seat(end)).holds(Freedom.Z);
    }

    int anchorNode(End end) {
        return girder.seats().get(seat(end)).node();
    }

    int seat(End end) {
        return anchorSeats[end == End.FIRST ? 0 : 1];
    }

    /**
     * Returns what both cables put on the girder at their anchors, from one cable's H and its V at each.
     *
     * @param onAxis whether the anchors are taken to lie on the girder's axis
     */
    ChainLoads anchorLoads(double horizontal, double firstVertical, double lastVertical, boolean onAxis) {
        ChainLoads loads = new ChainLoads(girder.chain());
        for (End end : End.values()) {
            int node = anchorNode(end);
            double height = onAxis
                    ? 0
                    : point(end == End.FIRST ? 0 : spans.size()).z()
                            - girder.chain().z(node);
            double vertical = end == End.FIRST ? firstVertical : lastVertical;
            loads.add(node, new PlaneLoad(end.pull * horizontal, end.pull * vertical, 0).onArm(0, height));
        }
        return loads;
    }

    private Point point(int support) {
        return supports.get(support).point();
    }

    private static SupportRow checked(List<SelfAnchoredSupport> supports, int spans) {
        SupportRow row = new SupportRow();
        List<Place> places = supports.stream()
                .map(support -> row.add(support.name(), support.point().x()))
                .toList();
        row.requireSpans(spans, 3);
        for (int i = 0; i <= spans; i++) {
            boolean end = i == 0 || i == spans;
            if (supports.get(i).tower().isPresent() == end) {
                throw Diagnostic.of(
                                end
                                        ? "the first and last supports are anchors on the girder. Remove the tower."
                                        : "an inner support stands on a tower. Give it one, with a section and a base_z.")
                        .about("tower")
                        .at(places.get(i))
                        .invalid();
            }
        }
        return row;
    }

    /** One of the two anchors. */
    enum End {
        FIRST(2),
        LAST(-2);

        /** Both cables' load on the girder, over one cable's tension vector toward +x. */
        final double pull;

        End(double pull) {
            this.pull = pull;
        }
    }
}
