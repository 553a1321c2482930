package dev.bridgecable.stayed;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.internal.cables.Hanging;
import dev.bridgecable.internal.cables.HungCables;
import dev.bridgecable.internal.cables.Rigging;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.Joint;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.internal.deadload.TowerFrame;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Tower;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** A bridge's stays, checked and laid out between the nodes of its girder and towers. Immutable. */
final class StayRigging implements Rigging {
    /** One plane of a fan, with its twin if the bridge is symmetric. */
    record LaidFan(String name, TowerFrame tower, List<StayTie> stays) {}

    private final Bridge bridge;
    private final Frame frame;
    private final List<LaidFan> fans = new ArrayList<>();

    StayRigging(List<Fan> given, Bridge bridge, Frame frame) {
        this.bridge = bridge;
        this.frame = frame;
        for (int i = 0; i < given.size(); i++) {
            Fan fan = given.get(i);
            if (fan.planes() == 2 && !frame.isSymmetric()) {
                fans.addAll(List.of(lay(fan, i, fan.name() + "+", 1), lay(fan, i, fan.name() + "-", -1)));
            } else {
                fans.add(lay(fan, i, fan.name(), 1));
            }
        }
        Limits.require(
                "fans",
                "stays",
                fans.stream().mapToLong(fan -> fan.stays.size()).sum(),
                Stays.MOST);
        Set<String> seen = new HashSet<>();
        fans.stream()
                .flatMap(fan -> fan.stays.stream())
                .filter(stay -> !seen.add(stay.name()))
                .findFirst()
                .ifPresent(stay -> {
                    throw Diagnostic.of("an earlier stay has this name. Give each its own.")
                            .about("name")
                            .at(stay.place())
                            .invalid();
                });
    }

    private LaidFan lay(Fan fan, int index, String name, int side) {
        GirderLayout girder = frame.girder();
        TowerFrame tower = frame.tower(fan.tower()).orElseThrow();
        double[] offsets = fan.offsets();
        int[] nodes = girder.nodes(new GirderLayout.Places(tower.tower().x(), offsets));
        double[] levels = fan.levels();
        double[] deckY = fan.deckY();
        double[] deckZ = fan.deckZ();
        double[] towerY = fan.towerY();
        double[] towerOffset = fan.towerOffset();
        List<OptionalDouble> tensions = fan.tensions();
        List<StayTie> stays = new ArrayList<>();
        for (int i = 0; i < nodes.length; i++) {
            Place place = new Place("stay " + name + (i + 1), fan.place(index).path());
            if (nodes[i] < 0) {
                throw girder.off("its anchorage", tower.tower().x() + offsets[i])
                        .about("spacing")
                        .at(place)
                        .invalid();
            }
            int level = tower.levelAt(levels[i]);
            if (level < 0) {
                throw tower.off("its anchorage", levels[i], "Check tower_z, tower_spacing and the tower's top_z.")
                        .about("tower_z", levels[i])
                        .at(place)
                        .invalid();
            }
            Tower.LegPoint leg = tower.leg(level);
            double y = side * (fan.followsLeg() ? leg.y() : towerY[i]) + 0.0;
            if (y == 0 && leg.y() > 0) {
                throw Diagnostic.of(
                                "its anchorage at y = 0 lies between the tower's legs. Give it a tower_y, or a level where they are one shaft.")
                        .about("tower_y")
                        .at(place)
                        .invalid();
            }
            Joint deck = new Joint(Joint.GIRDER, nodes[i]);
            StayTie.Anchorage foot = anchorage(
                    girder.alignment()
                            .point(
                                    girder.x(nodes[i]),
                                    0,
                                    side * deckY[i] + 0.0,
                                    deckZ.length > 0 ? deckZ[i] : girder.z(nodes[i])),
                    deck,
                    deck);
            StayTie.Anchorage head = anchorage(
                    tower.point(leg.dx() + (fan.isLeft() ? -towerOffset[i] : towerOffset[i]), y, leg.z()),
                    new Joint(tower.index(), tower.node(level, y)),
                    new Joint(tower.index(), tower.node(level, -y)));
            if (!(StayTie.plan(foot.point(), head.point()).length() > 1e-9 * girder.length())) {
                throw Diagnostic.of("the stay would be vertical, and has no slope. Move one of its anchorages.")
                        .about("spacing")
                        .at(place)
                        .invalid();
            }
            Section section = fan.sections().get(i);
            stays.add(new StayTie(
                    name + (i + 1),
                    place,
                    section,
                    fan.planes() == 2 && frame.isSymmetric(),
                    tensions.get(i).orElse(Double.NaN),
                    foot,
                    head,
                    Diagnostic.within(place, () -> StayTie.leastForce(section, foot.point(), head.point()))));
        }
        return new LaidFan(name, tower, List.copyOf(stays));
    }

    private StayTie.Anchorage anchorage(Point point, Joint joint, Joint twin) {
        return new StayTie.Anchorage(point, Vector.between(frame.position(joint), point), joint, twin);
    }

    @Override
    public List<List<Tie>> ties() {
        return fans.stream().map(fan -> List.<Tie>copyOf(fan.stays)).toList();
    }

    @Override
    public Hanging hanging() {
        // A given tension that cannot carry its stay is refused as a single stay's would be.
        fans.stream()
                .flatMap(fan -> fan.stays.stream())
                .filter(tie -> !tie.isFound())
                .forEach(tie -> solve(tie, tie.given()));
        return new Hanging() {
            private List<double[]> tensions = List.of();

            @Override
            public double hang(List<double[]> pulls, double thrust) {
                tensions = pulls;
                return 0;
            }

            @Override
            public HungCables finish() {
                return new TunedStays(IntStream.range(0, fans.size())
                        .mapToObj(row -> new TunedStays.TunedFan(
                                fans.get(row),
                                IntStream.range(0, tensions.get(row).length)
                                        .mapToObj(i -> solve(fans.get(row).stays.get(i), tensions.get(row)[i]))
                                        .toList()))
                        .toList());
            }
        };
    }

    private SolvedStay solve(StayTie tie, double tension) {
        Point deck = tie.foot().point();
        Point top = tie.head().point();
        return Diagnostic.within(Place.key(tie.place().path() + ".tension"), () -> {
            Stay.Builder stay = Stay.builder()
                    .name(tie.name())
                    .deck(deck.x(), deck.y(), deck.z())
                    .tower(top.x(), top.y(), top.z())
                    .section(tie.section())
                    .safety(bridge.safety().cable())
                    .towerTension(tension);
            bridge.gravity().ifPresent(stay::gravity);
            return stay.build().solve();
        });
    }
}
