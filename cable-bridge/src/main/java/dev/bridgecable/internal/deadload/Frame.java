package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Tower;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bridge's girder and towers, laid out as trees of beams with the nodes that its cables need. Immutable. */
public final class Frame {
    private final @Nullable GirderLayout girder;
    private final List<TowerFrame> towers;
    private final boolean symmetric;

    private Frame(@Nullable GirderLayout girder, List<TowerFrame> towers, boolean symmetric) {
        this.girder = girder;
        this.towers = towers;
        this.symmetric = symmetric;
    }

    /** Lays a bridge out, and refuses parts that do not fit each other. */
    public static Frame of(Optional<Girder> girder, List<Tower> given, List<Tower> piers, List<Needs> systems) {
        List<Tower> towers = Stream.concat(given.stream(), piers.stream()).toList();
        Optional<Needs> main =
                systems.stream().filter(system -> !system.supports().isEmpty()).findFirst();
        List<String> supports =
                main.map(cable -> List.copyOf(cable.supports().keySet())).orElse(List.of());
        Map<String, Double> places =
                new LinkedHashMap<>(main.map(Needs::supports).orElse(Map.of()));
        towers.forEach(tower -> places.putIfAbsent(tower.name(), tower.x()));
        Set<String> bent = towers.stream()
                .map(Tower::name)
                .filter(name -> !supports.contains(name)
                        || given.stream().noneMatch(tower -> tower.name().equals(name))
                        || systems.stream().anyMatch(system -> system.levels().containsKey(name)))
                .collect(Collectors.toSet());
        boolean curved = girder.filter(deck -> !deck.plan().isEmpty()).isPresent();
        if (curved && main.isPresent()) {
            throw Diagnostic.of("a main cable needs a straight girder. Remove the plan's arcs.")
                    .about("plan")
                    .at(Place.key("girder"))
                    .invalid();
        }
        boolean symmetric = !curved && systems.stream().allMatch(Needs::symmetric);
        Set<String> carriers = Stream.concat(given.stream().filter(Tower::carriesBearing), piers.stream())
                .map(Tower::name)
                .collect(Collectors.toSet());
        GirderLayout laid = girder.map(deck -> new GirderLayout(
                        deck,
                        GirderSeats.of(
                                deck,
                                places,
                                main.filter(Needs::anchored).isPresent() ? supports : List.of(),
                                bent,
                                carriers),
                        systems.stream()
                                .flatMap(system -> system.places().stream())
                                .toList(),
                        main.map(Needs::sections).orElse(List.of()),
                        symmetric))
                .orElse(null);
        List<TowerFrame> frames = new ArrayList<>();
        for (Tower tower : towers) {
            String name = tower.name();
            boolean pier = frames.size() >= given.size();
            Place place = pier
                    ? new Place("pier " + name, "piers[" + (frames.size() - given.size()) + "]")
                    : supports.contains(name)
                            ? Place.support(supports.indexOf(name), name).then("tower")
                            : Place.tower(frames.size(), name);
            if (frames.stream().anyMatch(earlier -> earlier.name().equals(name))) {
                throw Diagnostic.of("an earlier tower or pier has this name. Give each its own.")
                        .about("name")
                        .at(place)
                        .invalid();
            }
            if (pier
                    && (laid == null
                            || laid.seats().stream()
                                    .noneMatch(seat -> seat.name().equals(name)))) {
                throw Diagnostic.of("it carries nothing. Give the girder a bearing of this name.")
                        .about("name")
                        .at(place)
                        .invalid();
            }
            DoubleStream stays = systems.stream()
                    .flatMap(system -> system.levels().getOrDefault(name, List.of()).stream())
                    .mapToDouble(level -> level);
            DoubleStream joint = laid == null
                    ? DoubleStream.empty()
                    : laid.seats().stream()
                            .filter(seat -> seat.carried() && seat.name().equals(name))
                            .mapToDouble(seat -> laid.z(seat.node()));
            frames.add(new TowerFrame(
                    tower,
                    place,
                    frames.size() + 1,
                    pier,
                    bent.contains(name),
                    laid == null ? Alignment.STRAIGHT : laid.alignment(),
                    symmetric,
                    DoubleStream.concat(stays, joint)));
        }
        Frame frame = new Frame(laid, List.copyOf(frames), symmetric);
        frame.findGirder()
                .ifPresent(layout ->
                        layout.seats().stream().filter(GirderSeat::carried).forEach(frame::seatOf));
        return frame;
    }

    public Optional<GirderLayout> findGirder() {
        return Optional.ofNullable(girder);
    }

    /** Returns the girder, or refuses work that needs one. */
    public GirderLayout girder() {
        return findGirder().orElseThrow(Frame::noGirder);
    }

    public static InvalidInputException noGirder() {
        return Diagnostic.of("this needs the whole bridge, and the model has no girder. Add one.")
                .about("girder")
                .invalid();
    }

    /** Returns the towers, and then the piers. */
    public List<TowerFrame> towers() {
        return towers;
    }

    /** Returns the towers and piers whose energy counts in the choice of the cables' forces: all but those with a main cable alone. */
    public List<TowerFrame> bentTowers() {
        return towers.stream().filter(TowerFrame::isBent).toList();
    }

    public Optional<TowerFrame> tower(String name) {
        return towers.stream()
                .filter(tower -> !tower.isPier() && tower.name().equals(name))
                .findFirst();
    }

    /** Returns whether the bridge is its own mirror image about y = 0. */
    public boolean isSymmetric() {
        return symmetric;
    }

    public BeamTree tree(int index) {
        return index == Joint.GIRDER ? girder().tree() : towers.get(index - 1).tree();
    }

    public Point position(Joint joint) {
        return tree(joint.tree()).position(joint.node());
    }

    /** Returns this frame with the statics of a level girder. */
    public Frame levelled() {
        return new Frame(girder().levelled(), towers, symmetric);
    }

    /** Returns whether a support is an anchor whose bearing takes the cables' vertical pull straight to the ground. */
    public boolean isHeldDown(Mount mount) {
        return mount.isInGirder()
                && girder().seats().stream()
                        .anyMatch(seat -> seat.node() == mount.joints().get(0).node()
                                && seat.holds(Freedom.Z)
                                && !seat.carried());
    }

    /** Returns the node of its tower or pier that carries a seat. */
    public Joint seatOf(GirderSeat seat) {
        TowerFrame tower = towers.stream()
                .filter(one -> one.name().equals(seat.name()))
                .findFirst()
                .orElseThrow();
        double z = girder().z(seat.node());
        int node = tower.seat(z);
        if (node < 0) {
            throw (z < tower.tower().baseZ()
                            ? tower.off("the girder", z, "Lower its base.")
                            : Diagnostic.of(
                                    "the girder has nothing to sit on between the legs of {}. Give its cross_beams one at or under z = {}.",
                                    tower.name(),
                                    Amount.length(z)))
                    .about(seat.joined() ? "joined" : "name")
                    .at(seat.place())
                    .invalid();
        }
        return new Joint(tower.index(), node);
    }

    /** Adds what a seat exerts on the girder, in the axes of its chainage; and the opposite on what carries it. */
    void addReaction(FrameLoads loads, GirderSeat seat, Wrench reaction) {
        Joint node = new Joint(Joint.GIRDER, seat.node());
        Wrench load = reaction.turned(girder().heading(seat.node()));
        loads.add(node, load);
        if (seat.carried()) {
            loads.add(seatOf(seat), position(node), load.times(-1));
        }
    }
}
