package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.Arrays;
import java.util.List;

/** A tower as one straight member at y = 0, from its clamped base up, with its weight per unit of its length. Immutable. */
public final class TowerAxis {
    private final String name;
    private final Place place;
    private final NodeGrid grid;
    private final BeamChain chain;

    /** Lays a tower out with a node at both ends and at each level that lies on it. The points' y is not read. */
    public TowerAxis(String name, Place place, Section section, Point base, Point top, double... levels) {
        this.name = name;
        this.place = place;
        double height = top.z() - base.z();
        double lean = (top.x() - base.x()) / height;
        grid = new NodeGrid(
                height, NodeGrid.SAME_PLACE * height, Arrays.stream(levels).map(z -> z - base.z()));
        double[] x = Arrays.stream(grid.at).map(up -> base.x() + lean * up).toArray();
        double[] z = Arrays.stream(grid.at)
                .map(up -> up == height ? top.z() : base.z() + up)
                .toArray();
        double[] rise = grid.gaps();
        Section[] sections = new Section[rise.length];
        Arrays.fill(sections, section);
        double secant = Math.sqrt(1 + lean * lean);
        double[] run = scaled(rise, lean);
        ChainWeight weight =
                new ChainWeight(run, scaled(rise, secant * section.weight()), new double[x.length], grid.at, List.of());
        chain = new BeamChain(
                x, z, sections, run, rise, scaled(rise, secant / BeamChain.bendingStiffness(section)), weight);
    }

    /** Returns an upright tower that carries the two main cables' loads at its top. */
    public static TowerForces underSaddle(
            String name, Place place, Section section, double baseZ, Point saddle, PlaneLoad load) {
        TowerAxis axis = new TowerAxis(name, place, section, new Point(saddle.x(), 0, baseZ), saddle);
        return new TowerForces(axis, axis.chain.carry(new ChainLoads(axis.chain).add(1, load)));
    }

    /** Returns a tower's height, or refuses a base that is not below its top, which {@code top} names. */
    public static double height(double baseZ, double topZ, String top) {
        if (!(Require.finite("base_z", baseZ) < topZ)) {
            throw Diagnostic.of(
                            "the tower's base, at z = {}, is not below its {}, at z = {}. Lower base_z.",
                            Amount.length(baseZ),
                            top,
                            Amount.length(topZ))
                    .about("base_z", baseZ)
                    .invalid();
        }
        return topZ - baseZ;
    }

    public String name() {
        return name;
    }

    public Place place() {
        return place;
    }

    public BeamChain chain() {
        return chain;
    }

    /** Returns the node at a level, or -1. A joined girder is tied to the one at its own level. */
    public int nodeAt(double z) {
        return grid.node(z - chain.z(0));
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }
}
