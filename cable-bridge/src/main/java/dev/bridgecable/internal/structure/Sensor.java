package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.fe.solve.Reciprocity;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * One result of one bridge.
 *
 * @param value reads it from any solution of the bridge's mesh
 * @param probe linearises it about the finished state
 */
public record Sensor(ToDoubleFunction<Solution> value, Function<Reciprocity, Probe> probe) {
    static final Sensor NONE = of(solution -> 0, reading -> Gauge.NONE);

    /** Returns one that a load changes only by moving the nodes. */
    static Sensor of(ToDoubleFunction<Solution> value, Function<Reciprocity, Gauge> gauge) {
        return new Sensor(value, reading -> new Probe(gauge.apply(reading)));
    }

    /** Returns a node's movement along one vector, plus its turn about another. */
    static Sensor node(int node, Vector along, Vector about) {
        return of(
                solution -> solution.movement(node).dot(along)
                        + (about.size() == 0 ? 0 : solution.turn(node).vector().dot(about)),
                reading -> reading.node(node, along, about));
    }

    public double read(Solution solution) {
        return value.applyAsDouble(solution);
    }

    public Sensor plus(Sensor other) {
        return new Sensor(
                solution -> read(solution) + other.read(solution),
                reading -> probe.apply(reading).plus(other.probe.apply(reading)));
    }

    public Sensor times(double factor) {
        return new Sensor(
                solution -> factor * read(solution) + 0.0,
                reading -> probe.apply(reading).times(factor));
    }

    /** Returns it with what loads add from inside the beams. */
    Sensor with(List<Probe.Direct> direct, List<Probe.Twisted> twisted) {
        return new Sensor(value, reading -> probe.apply(reading).plus(new Probe(Gauge.NONE, direct, twisted)));
    }
}
