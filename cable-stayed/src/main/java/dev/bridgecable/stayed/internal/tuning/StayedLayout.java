package dev.bridgecable.stayed.internal.tuning;

import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.DeadLoad;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.deadload.GirderSeats;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.internal.deadload.TowerAxis;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.stayed.Fan;
import dev.bridgecable.stayed.Pylon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A cable-stayed bridge, checked and laid out: its girder, its towers, and each stay between their nodes. Immutable. */
public final class StayedLayout {
    /** In one plane. That many take some seconds, and more of them ever more passes as well. */
    public static final int MOST_STAYS = 800;

    final List<TowerAxis> towers;
    final List<StayTie> stays;
    final DeadLoad deadLoad;
    private final GirderLayout girder;

    public StayedLayout(Girder model, List<Pylon> pylons, List<Fan> fans, Balance balance) {
        Map<String, Double> places = towerPlaces(pylons);
        checkFans(fans, List.copyOf(places.keySet()));
        if (model.cableY().isPresent()) {
            throw Diagnostic.of("stays lie at their fans' deck_y. Remove cable_y.")
                    .about("cable_y")
                    .at(Place.key("girder"))
                    .invalid();
        }
        List<GirderLayout.Places> stations = fans.stream()
                .map(fan -> new GirderLayout.Places(Objects.requireNonNull(places.get(fan.tower())), offsets(fan)))
                .toList();
        girder = new GirderLayout(model, GirderSeats.listed(model, places, true), stations, List.of());
        towers = IntStream.range(0, pylons.size())
                .mapToObj(i -> axis(i, pylons.get(i), fans))
                .toList();
        List<List<StayTie>> byFan = new ArrayList<>();
        for (int i = 0; i < fans.size(); i++) {
            byFan.add(ties(i, fans.get(i), girder.nodes(stations.get(i))));
        }
        stays = byFan.stream().flatMap(List::stream).toList();
        requireOwnNames(
                stays.stream().map(StayTie::name).toList(),
                "stay",
                i -> stays.get(i).place());
        deadLoad = new DeadLoad(girder, byFan.stream().map(List::<Tie>copyOf).toList(), towers, balance);
    }

    private static Map<String, Double> towerPlaces(List<Pylon> pylons) {
        requireSome(pylons, "towers");
        requireOwnNames(pylons.stream().map(Pylon::name).toList(), "tower", i -> place(i, pylons.get(i)));
        Map<String, Double> places = new LinkedHashMap<>();
        pylons.forEach(pylon -> places.put(pylon.name(), pylon.base().x()));
        return places;
    }

    private static void checkFans(List<Fan> fans, List<String> towers) {
        requireSome(fans, "fans");
        for (int i = 0; i < fans.size(); i++) {
            Fan fan = fans.get(i);
            Place place = new Place("fan " + fan.name(), "fans[" + i + "]");
            Diagnostic.within(
                    place, () -> Require.named("tower", fan.tower(), towers) + Require.given("tower_z", fan.towerZ()));
            if (fan.sections().isEmpty()) {
                throw Diagnostic.of("the stays have no section. Give them one.")
                        .about("section")
                        .at(place)
                        .invalid();
            }
            boolean deckOff = Arrays.stream(fan.deckY()).anyMatch(y -> y != 0);
            if (fan.planes() == 1 && (deckOff || Arrays.stream(fan.towerY()).anyMatch(y -> y != 0))) {
                throw Diagnostic.of("single stays lie at y = 0. Remove deck_y and tower_y, or give two planes.")
                        .about(deckOff ? "deck_y" : "tower_y")
                        .at(place)
                        .invalid();
            }
        }
    }

    private static void requireSome(List<?> items, String key) {
        if (items.isEmpty()) {
            throw Diagnostic.of("the bridge has no {}. Give it one or more.", key)
                    .about(key)
                    .invalid();
        }
    }

    private static void requireOwnNames(List<String> names, String thing, IntFunction<Place> place) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (!seen.add(names.get(i))) {
                throw Diagnostic.of("an earlier {} has this name. Give each its own.", thing)
                        .about("name")
                        .at(place.apply(i))
                        .invalid();
            }
        }
    }

    private static Place place(int index, Pylon pylon) {
        return new Place("tower " + pylon.name(), "towers[" + index + "]");
    }

    /** Returns each deck anchorage's x, from the tower's. */
    private static double[] offsets(Fan fan) {
        double[] gaps = fan.spacing();
        double[] offsets = new double[gaps.length];
        Arrays.setAll(offsets, i -> (i > 0 ? offsets[i - 1] : 0) + (fan.isLeft() ? -gaps[i] : gaps[i]));
        return offsets;
    }

    /** Returns each tower anchorage's level. */
    private static double[] levels(Fan fan) {
        double[] rises = fan.towerSpacing();
        double[] levels = new double[fan.count()];
        Arrays.setAll(
                levels, i -> i > 0 ? levels[i - 1] + rises[i - 1] : fan.towerZ().orElseThrow());
        return levels;
    }

    private TowerAxis axis(int index, Pylon pylon, List<Fan> fans) {
        Optional<GirderSeat> joint = girder.seats().stream()
                .filter(seat -> seat.joined() && seat.name().equals(pylon.name()))
                .findFirst();
        double[] jointLevel = joint.stream()
                .mapToDouble(seat -> girder.chain().z(seat.node()))
                .toArray();
        DoubleStream anchorages = fans.stream()
                .filter(fan -> fan.tower().equals(pylon.name()))
                .flatMapToDouble(fan -> Arrays.stream(levels(fan)));
        TowerAxis axis = new TowerAxis(
                pylon.name(),
                place(index, pylon),
                pylon.section(),
                pylon.base(),
                pylon.top(),
                DoubleStream.concat(anchorages, Arrays.stream(jointLevel)).toArray());
        if (joint.isPresent() && axis.nodeAt(jointLevel[0]) < 0) {
            throw off(axis, "the girder", jointLevel[0], "Lengthen the tower, or remove joined.")
                    .about("joined")
                    .at(joint.get().place())
                    .invalid();
        }
        return axis;
    }

    private static Diagnostic off(TowerAxis tower, String thing, double z, String remedy) {
        BeamChain chain = tower.chain();
        return Diagnostic.of(
                "{} at z = {} is off tower {}, which runs from z = {} to {}. {}",
                thing,
                Amount.length(z),
                tower.name(),
                Amount.length(chain.z(0)),
                Amount.length(chain.z(chain.segmentCount())),
                remedy);
    }

    private List<StayTie> ties(int index, Fan fan, int[] nodes) {
        int tower = towers.stream().map(TowerAxis::name).toList().indexOf(fan.tower());
        TowerAxis axis = towers.get(tower);
        double[] levels = levels(fan);
        double[] deckY = fan.deckY();
        double[] deckZ = fan.deckZ();
        double[] towerY = fan.towerY();
        double[] offset = fan.towerOffset();
        List<OptionalDouble> tensions = fan.tensions();
        List<StayTie> ties = new ArrayList<>();
        for (int i = 0; i < nodes.length; i++) {
            String name = fan.name() + (i + 1);
            Place place = new Place("stay " + name, "fans[" + index + "]");
            if (nodes[i] < 0) {
                throw girder.off("its anchorage", axis.chain().x(0) + offsets(fan)[i])
                        .about("spacing")
                        .at(place)
                        .invalid();
            }
            int towerNode = axis.nodeAt(levels[i]);
            if (towerNode < 0) {
                throw off(axis, "its anchorage", levels[i], "Check tower_z, tower_spacing and the tower's top_z.")
                        .about("tower_z", levels[i])
                        .at(place)
                        .invalid();
            }
            double axisZ = girder.chain().z(nodes[i]);
            double arm = fan.isLeft() ? -offset[i] : offset[i];
            Point deck = new Point(girder.chain().x(nodes[i]), deckY[i], deckZ.length > 0 ? deckZ[i] : axisZ);
            Point top = new Point(
                    axis.chain().x(towerNode) + arm, towerY[i], axis.chain().z(towerNode));
            if (!(StayTie.plan(deck, top) > 1e-9 * girder.length())) {
                throw Diagnostic.of("the stay would be vertical, and has no slope. Move one of its anchorages.")
                        .about("spacing")
                        .at(place)
                        .invalid();
            }
            Section section = fan.sections().get(i);
            ties.add(new StayTie(
                    name,
                    place,
                    section,
                    fan.planes(),
                    tensions.get(i).orElse(Double.NaN),
                    deck,
                    nodes[i],
                    deck.z() - axisZ,
                    top,
                    tower,
                    towerNode,
                    arm,
                    Diagnostic.within(place, () -> StayTie.leastForce(section, deck, top))));
        }
        return ties;
    }
}
