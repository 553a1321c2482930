package dev.bridgecable.internal.staging;

import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.span.PlateFriction;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.FanPart;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Group;
import dev.bridgecable.structure.Action;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.structure.Stage.Change;
import dev.bridgecable.structure.Stage.GirderLength;
import dev.bridgecable.structure.Stage.HangerRun;
import dev.bridgecable.structure.Stage.Hold;
import dev.bridgecable.structure.Stage.Props;
import dev.bridgecable.structure.Stage.RopeSetting.By;
import dev.bridgecable.structure.Stage.SaddleSet;
import dev.bridgecable.structure.Stage.StayRun;
import dev.bridgecable.structure.Stage.Whole;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What stands on site after some stages: members, temporary supports and settings. Not changed once it is made. */
public final class Standing {
    private final BridgeMesh bridge;

    /** By the place at which each starts. */
    final BitSet beams = new BitSet();

    final Map<String, Set<Freedom>> held = new HashMap<>();

    /** Of the saddles that are locked. */
    final Map<String, Double> offsets = new HashMap<>();

    /** Of the hangers and stays that are in, by member. */
    final Map<Integer, Stage.RopeSetting> ropes = new HashMap<>();

    List<Double> props = List.of();
    List<String> clamped = List.of();
    Weights weights = Weights.BARE;
    PlateFriction plates = PlateFriction.USUAL;
    boolean cables;

    /** Returns the towers alone. */
    Standing(BridgeMesh bridge) {
        this.bridge = bridge;
    }

    private Standing(Standing before) {
        bridge = before.bridge;
        beams.or(before.beams);
        held.putAll(before.held);
        offsets.putAll(before.offsets);
        ropes.putAll(before.ropes);
        props = before.props;
        clamped = before.clamped;
        weights = before.weights;
        plates = before.plates;
        cables = before.cables;
    }

    /** Returns what stands after a stage, and refuses a change that cannot be made. */
    Standing after(Stage stage) {
        requireFit(stage);
        Standing next = new Standing(this);
        next.addGirder(stage);
        stage.all(Props.class).forEach(given -> next.props = checked(given.x()));
        stage.all(Hold.class).forEach(next::hold);
        stage.all(Stage.Clamps.class).forEach(next::clamp);
        stage.all(Stage.Plates.class).forEach(given -> next.plates = new PlateFriction(given.friction()));
        next.weights = weights.after(stage);
        if (stage.has(Whole.CABLES)) {
            next.hangCables();
        }
        stage.all(SaddleSet.class).forEach(saddle -> next.setSaddle("saddles", saddle));
        next.setRopes(stage);
        return next;
    }

    /** Returns the same with these ropes, by member, at these extensions. */
    Standing with(Map<Integer, Double> extensions) {
        Standing next = new Standing(this);
        extensions.forEach((member, length) -> next.ropes.put(member, new Stage.RopeSetting(By.EXTENSION, length)));
        return next;
    }

    /** Returns the same before its steps begin: with the weights and saddles of the stage before, and its props too. */
    Standing beforeSteps(Standing before) {
        Standing next = new Standing(this);
        next.weights = before.weights;
        next.offsets.clear();
        next.offsets.putAll(before.offsets);
        next.props = Stream.concat(before.props.stream(), props.stream())
                .distinct()
                .sorted()
                .toList();
        return next;
    }

    Standing jacked(Stage.Step step) {
        if (!cables) {
            throw Diagnostic.of(
                            "steps move the saddles of cables that hang. Put 'cables: true' in this stage or an earlier one.")
                    .about("steps")
                    .invalid();
        }
        Standing next = new Standing(this);
        step.offsets()
                .forEach((tower, offset) -> next.setSaddle("steps", new SaddleSet(tower, OptionalDouble.of(offset))));
        return next;
    }

    Standing with(Weights other) {
        Standing next = new Standing(this);
        next.weights = other;
        return next;
    }

    public boolean has(RopePart rope) {
        return ropes.containsKey(rope.member());
    }

    /** Returns how a rope that is in is set. */
    public Stage.RopeSetting setting(RopePart rope) {
        return Objects.requireNonNull(ropes.get(rope.member()));
    }

    public boolean isLocked(String saddle) {
        return offsets.containsKey(saddle);
    }

    public Set<Freedom> heldAt(String bearing) {
        return held.getOrDefault(bearing, Set.of());
    }

    boolean isClamped(GirderSeat seat) {
        return clamped.contains(seat.name()) && reaches(bridge.girder().place(seat.node()));
    }

    public boolean isHinged(GirderSeat seat) {
        return seat.hinge() != GirderSeat.Hinge.NONE && !isClamped(seat);
    }

    /** Returns whether the bearing, a hold or a tower holds the girder in a direction there. */
    public boolean holds(GirderSeat seat, Freedom freedom) {
        return isClamped(seat) || seat.restrains(freedom) || heldAt(seat.name()).contains(freedom);
    }

    /** Returns whether there is girder at a place. */
    boolean reaches(int place) {
        return beams.get(place) || (place > 0 && beams.get(place - 1));
    }

    /** Returns whether there is girder at an x. */
    public boolean covers(double x) {
        GirderGrid grid = bridge.girder().grid();
        return grid.placeAt(x) >= 0 ? reaches(grid.placeAt(x)) : beams.get(grid.beamAt(x));
    }

    private void addGirder(Stage stage) {
        if (stage.has(Whole.GIRDER)) {
            beams.set(0, bridge.girder().grid().beams());
        }
        List<GirderLength> lengths = stage.all(GirderLength.class);
        for (int i = 0; i < lengths.size(); i++) {
            Place where = Place.key("girder[" + i + "]");
            beams.set(
                    place("from", lengths.get(i).from(), where),
                    place("to", lengths.get(i).to(), where));
        }
    }

    private int place(String key, double x, Place where) {
        GirderLayout layout = bridge.girder().layout();
        if (layout.nodeAt(x) >= 0) {
            return bridge.girder().place(layout.nodeAt(x));
        }

        int next = (int) IntStream.range(0, layout.nodeCount())
                .filter(node -> layout.x(node) < x)
                .count();
        Diagnostic problem = next == 0 || next == layout.nodeCount()
                ? layout.off("the end of a length", x)
                : Diagnostic.of(
                        "the girder has no node at x = {}. Use {} or {}, or end one of its parts there.",
                        Amount.length(x),
                        Amount.length(layout.x(next - 1)),
                        Amount.length(layout.x(next)));
        throw problem.about(key, x).at(where).invalid();
    }

    private List<Double> checked(List<Double> places) {
        for (int i = 0; i < places.size(); i++) {
            double x = places.get(i);
            if (!bridge.girder().grid().covers(x)) {
                throw bridge.girder()
                        .layout()
                        .off("the prop", x)
                        .about("props", x)
                        .invalid();
            }
            if (i > 0 && x == places.get(i - 1)) {
                throw Diagnostic.of("there are two props at x = {}. Keep one.", Amount.length(x))
                        .about("props", x)
                        .invalid();
            }
        }
        return places;
    }

    private void hold(Hold hold) {
        List<String> names =
                bridge.girder().layout().seats().stream().map(GirderSeat::name).toList();
        Diagnostic.within(Place.key("held"), () -> Require.named("bearing", hold.bearing(), names));
        held.put(hold.bearing(), hold.freedoms());
    }

    private void clamp(Stage.Clamps clamps) {
        List<String> towers =
                bridge.towersAndPiers().stream().map(TowerPart::name).toList();
        for (String tower : clamps.towers()) {

            Diagnostic.within(Place.key("clamped"), () -> Require.named("tower", tower, towers));
            if (bridge.girder().layout().seats().stream()
                    .noneMatch(seat -> seat.name().equals(tower))) {
                throw Diagnostic.of(
                                "tower {} has no bearing at which to clamp the girder. Add {} to the girder's bearings.",
                                tower,
                                "{name: " + tower + ", holds: [y]}")
                        .about("clamped")
                        .invalid();
            }
        }
        clamped = clamps.towers();
    }

    private void hangCables() {
        requireSome(bridge.spans(), "cables", "main cables");
        for (SupportPart anchor : List.of(
                bridge.supports().get(0), bridge.supports().get(bridge.spans().size()))) {
            if (!covers(bridge.mesh().position(anchor.node()).x())) {
                throw Diagnostic.of(
                                "the cables have no girder to end on at {}. Add it first, as by 'girder: all'.",
                                anchor.name())
                        .about("cables")
                        .invalid();
            }
        }
        cables = true;
    }

    private void setSaddle(String key, SaddleSet saddle) {
        requireSome(bridge.spans(), key, "saddles");
        List<String> names = bridge.saddles().stream().map(SupportPart::name).toList();
        Diagnostic.within(Place.key(key), () -> Require.named("tower", saddle.tower(), names));
        saddle.offset()
                .ifPresentOrElse(offset -> offsets.put(saddle.tower(), offset), () -> offsets.remove(saddle.tower()));
    }

    private void setRopes(Stage stage) {
        int hangerRuns = 0;
        int stayRuns = 0;
        for (Change change : stage.changes()) {
            if (change == Whole.HANGERS) {
                requireSome(bridge.spans(), "hangers", "hangers");
                bridge.spans()
                        .forEach(span -> span.hangers()
                                .forEach(rope -> set(rope, Stage.RopeSetting.HOME, Place.key("hangers"))));
            } else if (change == Whole.STAYS) {
                requireSome(bridge.fans(), "stays", "stays");
                bridge.stays().forEach(rope -> set(rope, Stage.RopeSetting.HOME, Place.key("stays")));
            } else if (change instanceof HangerRun run) {
                Place where = Place.key("hangers[" + hangerRuns++ + "]");
                Diagnostic.within(where, () -> part(hangers(run.span()), run.from(), run.to()))
                        .forEach(rope -> set(rope, run.setting(), where));
            } else if (change instanceof StayRun run) {
                Place where = Place.key("stays[" + stayRuns++ + "]");
                Diagnostic.within(where, () -> part(stays(run.fan()), run.from(), run.to()))
                        .forEach(rope -> set(rope, run.setting(), where));
            }
        }
    }

    private List<RopePart> hangers(int span) {
        requireSome(bridge.spans(), "span", "hangers");
        List<RopePart> hangers = bridge.spans()
                .get(Require.between("span", span, 1, bridge.spans().size()) - 1)
                .hangers();
        if (hangers.isEmpty()) {
            throw Diagnostic.of("span {} has no hangers. Name one that has.", span)
                    .about("span", span)
                    .invalid();
        }
        return hangers;
    }

    private List<RopePart> stays(String fan) {
        requireSome(bridge.fans(), "fan", "stays");
        return bridge.fans()
                .get(Require.named(
                        "fan", fan, bridge.fans().stream().map(FanPart::name).toList()))
                .stays();
    }

    private static List<RopePart> part(List<RopePart> row, int from, int to) {
        return row.subList(
                Require.between("from", from, 1, row.size()) - 1, Require.between("to", to, from, row.size()));
    }

    private void set(RopePart rope, Stage.RopeSetting order, Place where) {
        Place place = new Place(rope.place().label(), where.path());
        if (order.by() == By.REMOVAL) {
            if (!has(rope)) {
                throw Diagnostic.of("it is not in, so it cannot be removed. Check its number.")
                        .about("removed")
                        .at(place)
                        .invalid();
            }
            bridge.withTwin(rope.member()).forEach(ropes::remove);
            return;
        }
        if (!cables && bridge.mesh().members().get(rope.member()).group() == Group.HANGER) {
            throw Diagnostic.of("it has no cable to hang from. Put 'cables: true' in this stage or an earlier one.")
                    .at(place)
                    .invalid();
        }
        if (!reaches(rope.girderPlace())) {
            throw Diagnostic.of(
                            "it has no girder to hold at x = {}. Add that length with 'girder', in this stage or an earlier one.",
                            Amount.length(bridge.girder().grid().x(rope.girderPlace())))
                    .at(place)
                    .invalid();
        }
        double length = bridge.cable(rope.member()).length();
        if (order.by() == By.EXTENSION && !(length + order.value() > 0)) {
            throw Diagnostic.of(
                            "an extension of {} leaves nothing of its length of {}. Check it, and its unit.",
                            Amount.length(order.value()),
                            Amount.length(length))
                    .about("extension", order.value())
                    .at(place)
                    .invalid();
        }
        bridge.withTwin(rope.member()).forEach(member -> ropes.put(member, order));
    }

    private static void requireSome(List<?> parts, String key, String things) {
        if (parts.isEmpty()) {
            throw Diagnostic.of("this bridge has no {}. Remove that from the stage.", things)
                    .about(key)
                    .invalid();
        }
    }

    /** Returns the girder's beams, by the place at which each starts. The caller must not change them. */
    public BitSet beams() {
        return beams;
    }

    public boolean cables() {
        return cables;
    }

    public List<Double> props() {
        return props;
    }

    public PlateFriction plates() {
        return plates;
    }

    private void requireFit(Stage stage) {
        if (stage.changes().stream()
                .anyMatch(change -> change instanceof Stage.Lift
                        || change instanceof Stage.Catwalk
                        || change instanceof Stage.Release)) {
            throw Diagnostic.of(
                            "shares of the deck, a catwalk and a pull-back are for an earth-anchored bridge's own stages. Put in girder and hangers here.")
                    .about("loads")
                    .invalid();
        }
        for (Action action : stage.loads().actions()) {
            Loads alone = Loads.named("").with(action);
            if (bridge.mesh().isSymmetric()
                    && (alone.pushesSideways() || alone.lanes().anyMatch(y -> y != 0))) {
                String key = action instanceof Loads.Torque ? "torque" : alone.pushesSideways() ? "lateral" : "y";
                throw Diagnostic.of(
                                "a stage is solved as symmetric about y = 0, so it takes no load with {}. Remove that.",
                                key)
                        .about(key)
                        .at(Place.key((action instanceof Loads.DeckPatch ? "patches[" : "points[")
                                + stage.loads().all(action.getClass()).indexOf(action) + "]"))
                        .invalid();
            }
        }
    }
}
