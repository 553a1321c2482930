package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.traffic.Sweep.Spot;
import dev.bridgecable.model.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places a file of vehicles by dynamic programming: {@code B(s) = max(B(s - step), E(s) + B(s - pitch))}, run from both
 * ends, with the heavy vehicle tried at each position between the two.
 *
 * <p>The grid repeats with the pitch, and each of the three roles (behind, heavy, ahead) reads it with its own lead. So
 * vehicles that stand nose to tail share a phase of the grid, and no gap is ever rounded.
 */
final class Convoy {
    /** A vehicle whose front is {@code lead} ahead of its grid position. */
    private record Role(AxleRow vehicle, double lead) {}

    private final Sweep sweep;
    private final double pitch;
    private final double origin;
    private final double[] phases;
    private final int size;

    private Convoy(Sweep sweep, double pitch, Role... roles) {
        this.sweep = sweep;
        this.pitch = pitch;
        double start = Double.POSITIVE_INFINITY;
        double end = Double.NEGATIVE_INFINITY;
        for (Role role : roles) {
            start = Math.min(start, sweep.entry() - role.lead);
            end = Math.max(end, sweep.exit() + role.vehicle.length() - role.lead);
        }
        origin = start;
        int steps = (int) Math.ceil(pitch / sweep.step());
        phases = DoubleStream.concat(
                        IntStream.range(0, steps).mapToDouble(i -> pitch * i / steps),
                        Stream.of(roles)
                                .flatMapToDouble(
                                        role -> sweep.cornered(role.vehicle).map(front -> phase(front - role.lead))))
                .sorted()
                .toArray();
        size = phases.length * ((int) ((end - start) / pitch) + 1);
    }

    private double phase(double position) {
        return Math.max(0, position - origin) % pitch;
    }

    /** Places any number of one vehicle. */
    static PlacedLoads of(Sweep sweep, AxleRow vehicle, double gap) {
        Role role = new Role(vehicle, 0);
        Convoy convoy = new Convoy(sweep, vehicle.length() + gap, role);
        return convoy.placement(convoy.file(role, convoy.best(role, 1), convoy.size - 1, 1));
    }

    /** Places any number of one vehicle and at most one heavy. */
    static PlacedLoads of(Sweep sweep, AxleRow vehicle, double gap, AxleRow heavy, double gapAhead, double gapBehind) {
        Role behind = new Role(vehicle, -heavy.length() - gapBehind);
        Role ahead = new Role(vehicle, vehicle.length() + gapAhead);
        Convoy convoy = new Convoy(sweep, vehicle.length() + gap, behind, new Role(heavy, 0), ahead);
        return convoy.around(heavy, behind, ahead);
    }

    /** Places at most two of one vehicle. */
    static PlacedLoads pair(Sweep sweep, AxleRow vehicle, double gap) {
        return new Convoy(sweep, vehicle.length() + gap, new Role(vehicle, 0)).pair(vehicle);
    }

    private PlacedLoads pair(AxleRow vehicle) {
        double[] effects = new double[size];
        int rear = 0;
        double worst = 0;
        List<Spot> spots = List.of();
        for (int i = 0; i < size; i++) {
            Require.notInterrupted();
            effects[i] = sweep.effect(vehicle, position(i));
            int latest = i - phases.length;
            if (latest >= 0) {
                rear = effects[latest] > effects[rear] ? latest : rear;
                if (effects[rear] + effects[i] > worst) {
                    worst = effects[rear] + effects[i];
                    spots = List.of(new Spot(vehicle, position(rear), pitch), new Spot(vehicle, position(i), pitch));
                }
            }
        }
        return placement(spots);
    }

    private PlacedLoads around(AxleRow heavy, Role behind, Role ahead) {
        double[] upTo = best(behind, 1);
        double[] from = best(ahead, -1);
        double worst = upTo[size - 1];
        int at = -1;
        DoubleUnaryOperator effect = sweep.rolling(heavy);
        for (int i = 0; i < size; i++) {
            Require.notInterrupted();
            double total = upTo[i] + effect.applyAsDouble(position(i)) + from[i];
            if (total > worst) {
                worst = total;
                at = i;
            }
        }
        if (at < 0) {
            return placement(file(behind, upTo, size - 1, 1));
        }
        List<Spot> spots = file(behind, upTo, at, 1);
        spots.add(new Spot(heavy, position(at), -behind.lead));
        List<Spot> leading = file(ahead, from, at, -1);
        if (!leading.isEmpty()) {
            leading.set(0, new Spot(ahead.vehicle, leading.get(0).front(), ahead.lead));
        }
        spots.addAll(leading);
        return placement(spots);
    }

    /** Returns B: the worst effect of a file that stands at or before each index ({@code way = 1}), or at or after. */
    private double[] best(Role role, int way) {
        double[] best = new double[size];
        DoubleUnaryOperator effect = sweep.rolling(role.vehicle);
        for (int done = 0, i = way > 0 ? 0 : size - 1; done < size; done++, i += way) {
            Require.notInterrupted();
            double taken = effect.applyAsDouble(position(i) + role.lead) + read(best, i - way * phases.length);
            best[i] = Math.max(read(best, i - way), taken);
        }
        return best;
    }

    /** Traces B back from an index, and returns the vehicles rear first. */
    private List<Spot> file(Role role, double[] best, int start, int way) {
        List<Spot> spots = new ArrayList<>();
        for (int i = start; read(best, i) > 0; ) {
            if (best[i] > read(best, i - way)) {
                spots.add(new Spot(role.vehicle, position(i) + role.lead, pitch));
                i -= way * phases.length;
            } else {
                i -= way;
            }
        }
        if (way > 0) {
            Collections.reverse(spots);
        }
        return spots;
    }

    private double read(double[] best, int index) {
        return index < 0 || index >= size ? 0 : best[index];
    }

    private double position(int index) {
        int period = index / phases.length;
        return origin + (period * pitch + phases[index % phases.length]);
    }

    private PlacedLoads placement(List<Spot> spots) {
        return sweep.placement(sweep.polished(spots));
    }
}
