package dev.bridgecable.stayed.internal.erection;

import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.deadload.GirderSeats;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.FanPart;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.structure.Stage.GirderLength;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stages of a cantilever plan, with their girder, supports and cranes, but without the settings of the stays. */
final class Sequence {
    /**
     * One stage.
     *
     * @param installed the stays that go in, by their index among the bridge's
     * @param open whether stays may be reset in it
     */
    record Slot(Stage order, List<Integer> installed, boolean open) {}

    final List<Slot> slots = new ArrayList<>();

    private final BridgeMesh bridge;
    private final GirderMesh girder;
    private final GirderGrid grid;
    private final double crane;

    /** By tower, the bearing on which its first length is held. */
    private final List<GirderSeat> tables = new ArrayList<>();

    /** Those that are the tower's own, and no joint. Any other stands on the ground. */
    private final List<GirderSeat> clamps = new ArrayList<>();

    private final List<Double> props = new ArrayList<>();
    private final BitSet built = new BitSet();
    private final Map<String, Set<Freedom>> held = new HashMap<>();

    Sequence(BridgeMesh bridge, CantileverLimits limits) {
        this.bridge = bridge;
        girder = bridge.girder();
        grid = girder.grid();
        crane = limits.crane();
        IntStream.range(0, bridge.towers().size()).forEach(tower -> tables.add(table(tower)));
        IntStream.range(0, tables.size())
                .filter(tower -> tables.get(tower)
                        .name()
                        .equals(bridge.towers().get(tower).name()))
                .mapToObj(tables::get)
                .filter(seat -> !seat.joined())
                .forEach(clamps::add);
        BitSet first = reach(1);
        for (int i = 0; i < limits.falsework().size(); i++) {
            first.or(onFalsework(limits.falsework().get(i), Place.key("falsework[" + i + "]")));
        }
        grow(
                clamping(Stage.named("first lengths"), clamps)
                        .withProps(
                                props.stream().mapToDouble(Double::doubleValue).toArray()),
                first);
        slots.add(new Slot(Stage.named("ring 1 stayed"), ring(1), true));
        int rings =
                bridge.fans().stream().mapToInt(fan -> fan.stays().size()).max().orElseThrow();
        for (int ring = 2; ring <= rings; ring++) {
            grow(withCranes("ring " + ring + " lifted", ring - 1), reach(ring));
            slots.add(new Slot(withCranes("ring " + ring + " stayed", ring - 1), ring(ring), true));
        }
        close(rings);
        Stage cleared = clamping(Stage.named("site cleared"), List.of()).withProps();
        slots.add(new Slot(holding(cleared, Map.of()), List.of(), true));
        slots.add(new Slot(Stage.named("finished").withFinishedWeight().withFinishedGirderWeight(), List.of(), true));
    }

    private Stage clamping(Stage stage, List<GirderSeat> seats) {
        return clamps.isEmpty()
                ? stage
                : stage.withClamped(seats.stream().map(GirderSeat::name).toArray(String[]::new));
    }

    private boolean isOnTower(GirderSeat seat) {
        return seat.joined() || clamps.contains(seat);
    }

    /** Returns the tower's own bearing, or else the nearest between its first stays. */
    private GirderSeat table(int tower) {
        TowerPart part = bridge.towers().get(tower);
        double x = part.x();
        DoubleSummaryStatistics between = DoubleStream.concat(
                        DoubleStream.of(x), fans(tower).mapToDouble(fan -> grid.x(tip(fan, 1))))
                .summaryStatistics();
        return girder.layout().seats().stream()
                .filter(seat -> seat.name().equals(part.name())
                        || (seat.x() >= between.getMin() && seat.x() <= between.getMax()))
                .min(Comparator.comparingDouble(seat -> seat.name().equals(part.name()) ? -1 : Math.abs(seat.x() - x)))
                .orElseThrow(() -> Diagnostic.of(
                                "tower {} has no bearing or joint to hold the first length of girder. Add {} to the girder's bearings.",
                                part.name(),
                                "{name: " + part.name() + ", holds: [y]}")
                        .invalid());
    }

    private Stream<FanPart> fans(int tower) {
        return bridge.fans().stream().filter(fan -> fan.tower() == tower);
    }

    /** Returns the place of a fan's stay in a ring, or of its last if it has run out. */
    private static int tip(FanPart fan, int ring) {
        return fan.stays().get(Math.min(ring, fan.stays().size()) - 1).girderPlace();
    }

    private List<Integer> ring(int number) {
        List<RopePart> stays = bridge.stays();
        return IntStream.range(0, stays.size())
                .filter(stay -> stays.get(stay).number() == number)
                .boxed()
                .toList();
    }

    /** Returns the beams from each tower to its stays of a ring. */
    private BitSet reach(int ring) {
        BitSet beams = new BitSet();
        for (FanPart fan : bridge.fans()) {
            int root = place(tables.get(fan.tower()));
            beams.set(Math.min(root, tip(fan, ring)), Math.max(root, tip(fan, ring)));
        }
        return beams;
    }

    private BitSet onFalsework(GirderLength length, Place where) {
        GirderLayout layout = girder.layout();
        int[] nodes = IntStream.range(0, layout.nodeCount())
                .filter(node -> (layout.x(node) >= length.from() && layout.x(node) <= length.to())
                        || node == girder.layout().nodeAt(length.from())
                        || node == girder.layout().nodeAt(length.to()))
                .toArray();
        if (nodes.length < 2) {
            throw Diagnostic.of(
                            "the falsework from x = {} to {} holds no whole segment of the girder. Let it run from one node to another.",
                            Amount.length(length.from()),
                            Amount.length(length.to()))
                    .at(where)
                    .invalid();
        }
        IntStream.of(nodes)
                .filter(node -> girder.layout().seats().stream()
                        .noneMatch(seat -> seat.node() == node && (seat.joined() || seat.holds(Freedom.Z))))
                .mapToObj(layout::x)
                .filter(x -> !props.contains(x))
                .forEach(props::add);
        BitSet beams = new BitSet();
        beams.set(girder.place(nodes[0]), girder.place(nodes[nodes.length - 1]));
        return beams;
    }

    private Stage withCranes(String name, int ring) {
        Loads loads = Loads.named(name);
        for (int tower = 0; tower < tables.size() && crane > 0; tower++) {
            int root = place(tables.get(tower));
            IntSummaryStatistics tips =
                    fans(tower).mapToInt(fan -> tip(fan, ring)).summaryStatistics();
            loads = tips.getMin() < root ? loads.withPoint(grid.x(tips.getMin()), crane) : loads;
            loads = tips.getMax() > root ? loads.withPoint(grid.x(tips.getMax()), crane) : loads;
        }
        return Stage.named(name).withLoads(loads);
    }

    private void close(int rings) {
        IntSummaryStatistics towers = tables.stream().mapToInt(this::place).summaryStatistics();
        BitSet beams = new BitSet();
        beams.set(0, towers.getMin());
        beams.set(towers.getMax(), grid.beams());
        beams.andNot(built);
        if (!beams.isEmpty()) {
            grow(withCranes("side spans closed", rings), beams);
        }
        if (built.cardinality() < grid.beams()) {
            beams.set(0, grid.beams());
            grow(withCranes("main span closed", rings), beams);
        }
    }

    private void grow(Stage stage, BitSet beams) {
        Stage order = stage;
        beams.andNot(built);
        for (int from = beams.nextSetBit(0); from >= 0; from = beams.nextSetBit(beams.nextClearBit(from))) {
            order = order.withGirder(grid.x(from), grid.x(beams.nextClearBit(from)));
        }
        built.or(beams);
        slots.add(new Slot(holding(order, holds()), List.of(), false));
    }

    /** A piece that no tower holds is held in x just once, and sideways if its bearings leave it loose. */
    private Map<String, Set<Freedom>> holds() {
        Map<String, Set<Freedom>> wanted = new HashMap<>();
        tables.stream()
                .filter(seat -> !isOnTower(seat))
                .forEach(seat -> wanted.put(seat.name(), EnumSet.of(Freedom.Z, Freedom.PITCH)));
        for (int from = built.nextSetBit(0); from >= 0; from = built.nextSetBit(built.nextClearBit(from))) {
            int start = from;
            int end = built.nextClearBit(from);
            List<GirderSeat> seats = girder.layout().seats().stream()
                    .filter(seat -> place(seat) >= start && place(seat) <= end)
                    .toList();
            for (List<GirderSeat> length : GirderSeats.lengths(seats)) {
                if (length.stream().noneMatch(seat -> seat.restrains(Freedom.X) || isOnTower(seat))) {
                    hold(wanted, length, List.of(Freedom.X));
                }
            }
            if (seats.stream().noneMatch(this::isOnTower)
                    && (seats.stream().filter(seat -> seat.restrains(Freedom.Y)).count() < 2
                            || seats.stream().noneMatch(seat -> seat.restrains(Freedom.TWIST)))) {
                hold(wanted, seats, List.of(Freedom.Y, Freedom.TWIST, Freedom.PLAN));
            }
        }
        return wanted;
    }

    private void hold(Map<String, Set<Freedom>> wanted, List<GirderSeat> seats, List<Freedom> freedoms) {
        Stream.concat(seats.stream().filter(tables::contains), seats.stream())
                .findFirst()
                .ifPresent(seat -> wanted.computeIfAbsent(seat.name(), name -> EnumSet.noneOf(Freedom.class))
                        .addAll(freedoms));
    }

    private Stage holding(Stage stage, Map<String, Set<Freedom>> wanted) {
        Stage order = stage;
        for (GirderSeat seat : girder.layout().seats()) {
            Set<Freedom> freedoms = wanted.getOrDefault(seat.name(), Set.of());
            if (!freedoms.equals(held.getOrDefault(seat.name(), Set.of()))) {
                order = order.withHeld(seat.name(), freedoms.toArray(Freedom[]::new));
                held.put(seat.name(), freedoms);
            }
        }
        return order;
    }

    private int place(GirderSeat seat) {
        return girder.place(seat.node());
    }
}
