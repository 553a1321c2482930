package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Place;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.Arrays;
import java.util.List;

/** A hanger on each side. Their force is the vertical pull at each foot, and their pulls across the bridge cancel. */
public record HangerTie(int span, int index, String name, int node, double given, Section section) implements Tie {

    private static final Wrench PER_FORCE = Wrench.of(new Vector(0, 0, 2));

    /** Returns a span's hangers on their nodes. */
    public static List<Tie> of(int span, HangerLayout hangers, int[] nodes) {
        Tie[] ties = new Tie[nodes.length];
        Arrays.setAll(
                ties,
                i -> new HangerTie(
                        span,
                        i,
                        hangers.name(i),
                        nodes[i],
                        hangers.pull.length > 0 ? hangers.pull[i] : Double.NaN,
                        hangers.sections.get(i)));
        return List.of(ties);
    }

    @Override
    public Place place() {
        return Place.hanger(span, index, name);
    }

    /** The pull is linear in the force, so the one at zero serves for all. */
    @Override
    public Pull pull(double force) {
        return new Pull(0, List.of(new Load(new Joint(Joint.GIRDER, node), Wrench.ZERO, PER_FORCE)));
    }
}
