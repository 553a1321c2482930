package dev.bridgecable.internal.service;

import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.traffic.EffectKind;
import java.util.List;

/**
 * One result, linearised about the finished state.
 *
 * @param gauge reads it from the nodes' movements
 * @param direct what a load adds to it from inside a beam, before any node moves
 * @param twisted what its torque adds in the same way
 */
record Probe(Gauge gauge, List<Direct> direct, Twisted twisted, EffectKind kind) {
    Probe(Gauge gauge, EffectKind kind) {
        this(gauge, List.of(), kind);
    }

    Probe(Gauge gauge, List<Direct> direct, EffectKind kind) {
        this(gauge, direct, new Twisted(0, 0), kind);
    }

    /** For each unit of a load's y, the line has this size more at a place, and falls to nothing at the next ones. */
    record Twisted(int place, double size) {}

    /**
     * The influence line inside a beam whose ends are held. It is {@code size · (x - a)^power} for a load at an a left of
     * the section x, less the cubic that takes this back to nothing at the beam's start: Müller-Breslau's step for a
     * force, his kink for a moment, and the beam's own bending for a deflection.
     */
    record Direct(int beam, double x, int power, double size) {
        double value(double at) {
            return size * Math.pow(x - at, power);
        }

        double slope(double at) {
            return power == 0 ? 0 : -size * power * Math.pow(x - at, power - 1);
        }
    }
}
