package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.solve.Gauge;
import java.util.List;
import java.util.stream.Stream;

/**
 * One result, linearised about the finished state.
 *
 * @param gauge reads it from the nodes' movements
 * @param direct what a load adds to it from inside a beam, before any node moves
 * @param twisted what its torque adds in the same way
 */
public record Probe(Gauge gauge, List<Direct> direct, List<Twisted> twisted) {
    Probe(Gauge gauge) {
        this(gauge, List.of(), List.of());
    }

    /** For each unit of a load's y, the line has this size more at one end of a beam, and falls to nothing at the other. */
    public record Twisted(int beam, boolean atStart, double size) {}

    /**
     * The influence line inside a beam whose ends are held. It is {@code size · (x - a)^power} for a load at an a left of the section x, less the cubic that takes
     * this back to nothing at the beam's start: Müller-Breslau's step for a force, his kink for a moment, and the beam's own bending for a deflection.
     */
    public record Direct(int beam, double x, int power, double size) {
        public double value(double at) {
            return size * Math.pow(x - at, power);
        }

        public double slope(double at) {
            return power == 0 ? 0 : -size * power * Math.pow(x - at, power - 1);
        }
    }

    Probe plus(Probe other) {
        return new Probe(
                gauge.plus(other.gauge),
                Stream.concat(direct.stream(), other.direct.stream()).toList(),
                Stream.concat(twisted.stream(), other.twisted.stream()).toList());
    }

    Probe times(double factor) {
        return new Probe(
                gauge.times(factor),
                direct.stream()
                        .map(one -> new Direct(one.beam, one.x, one.power, factor * one.size))
                        .toList(),
                twisted.stream()
                        .map(one -> new Twisted(one.beam, one.atStart, factor * one.size))
                        .toList());
    }
}
