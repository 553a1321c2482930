package dev.bridgecable.dynamics;

import dev.bridgecable.dynamics.Modes.Mode;
import dev.bridgecable.dynamics.Modes.ModeType;
import dev.bridgecable.internal.Gravity;
import dev.bridgecable.internal.LengthUnit;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds a structure's lowest modes on a mesh that resolves them, and tells their types. */
final class ModeSearch {
    private ModeSearch() {}

    static Modes lowest(Mesher mesher, int count, Function<BridgeMesh, Equilibrium> settle) {
        Equilibrium coarse = settle.apply(mesher.layOut(mesher.division().forModes(count)));
        int times = Mesher.timesFiner(coarse);
        Division finer = mesher.division().finer(times).forModes(count);
        Equilibrium first = times == 1 ? coarse : settle.apply(mesher.layOut(finer));
        Eigenmodes solver = new Eigenmodes(first.solution(), mesher.gravity());
        List<Eigenmodes.Shape> found = solver.lowest(count);
        // Where one slender member has most of the modes, only their frequencies show how finely it must be cut.
        Division resolving = finer.upTo(
                found.stream().mapToDouble(Eigenmodes.Shape::value).max().orElse(0), mesher.gravity());
        Equilibrium resolved = CableWaves.cut(
                resolving.isMetBy(first.bridge().mesh()) ? first : settle.apply(mesher.layOut(resolving)),
                found.size() < count ? Double.POSITIVE_INFINITY : resolving.pace(),
                count);
        if (!resolved.equals(first)) {
            solver = new Eigenmodes(resolved.solution(), mesher.gravity());
            found = solver.lowest(count);
        }
        return new Modes(resolved, typed(resolved.bridge(), solver, found), count);
    }

    /** Refuses a girder in space with no mass moment, and the gravity of metres for other units. */
    static void requireMasses(BridgeMesh bridge, boolean knowsGravity) {
        if (!bridge.mesh().isSymmetric()
                && bridge.findGirder().stream()
                        .flatMapToInt(girder ->
                                IntStream.range(0, girder.grid().beams()).map(girder::member))
                        .anyMatch(beam -> bridge.section(beam).gyrationRadius().isEmpty())) {
            throw Diagnostic.of("modes in space need the girder's gyration_radius. Add it to each of its sections.")
                    .about("modes")
                    .invalid();
        }
        if (!knowsGravity) {
            requireMetres(bridge.mesh());
        }
    }

    private static List<Mode> typed(BridgeMesh bridge, Eigenmodes solver, List<Eigenmodes.Shape> shapes) {
        double mass = solver.totalMass();
        return shapes.stream()
                .map(shape -> {
                    Map<ModeType, Double> energies = new EnumMap<>(ModeType.class);
                    Vector momentum = Vector.ZERO;
                    for (Eigenmodes.Share share : solver.shares(shape)) {
                        momentum = momentum.plus(share.momentum());
                        sort(share, group(bridge.mesh(), share), energies);
                    }
                    return new Mode(
                            shape.value(),
                            type(energies),
                            momentum.x() * momentum.x() / mass,
                            momentum.y() * momentum.y() / mass,
                            momentum.z() * momentum.z() / mass,
                            new ModeShape(bridge, shape, 1));
                })
                .toList();
    }

    private static ModeType type(Map<ModeType, Double> energies) {
        Map<ModeType, Double> girder = new EnumMap<>(energies);
        girder.keySet().removeAll(List.of(ModeType.TOWER, ModeType.CABLE));
        Map<ModeType, Double> rest = new EnumMap<>(energies);
        rest.keySet().removeAll(girder.keySet());
        Map<ModeType, Double> chief = 3 * sum(girder) >= sum(energies) ? girder : rest;
        return Collections.max(chief.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static double sum(Map<ModeType, Double> energies) {
        return energies.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Refuses the gravity of metres where most members show other units. A stiff link or a light tie may be odd. */
    private static void requireMetres(Mesh mesh) {
        List<Section> weighed = mesh.members().stream()
                .map(Member::section)
                .filter(section -> section != null && section.weight() > 0)
                .toList();
        long odd = weighed.stream()
                .filter(section -> Gravity.notMetres(section.weight(), section.modulus(), section.area())
                        .isPresent())
                .count();
        List<Section> beams = mesh.members().stream()
                .filter(member -> member.element().bends())
                .map(Member::material)
                .toList();
        if (2 * odd > weighed.size() || LengthUnit.metre(beams) != 1) {
            throw Gravity.notMetres().invalid();
        }
    }

    /** A weight on a node that turns is ballast, and on any other a clamp. */
    private static Group group(Mesh mesh, Eigenmodes.Share share) {
        if (share.member() != Eigenmodes.Share.WEIGHT) {
            return mesh.members().get(share.member()).group();
        }
        return mesh.nodes().get(share.node()).turns() ? Group.GIRDER : Group.CABLE;
    }

    private static void sort(Eigenmodes.Share share, Group group, Map<ModeType, Double> energies) {
        Vector energy = share.energy();
        if (group == Group.GIRDER) {
            energies.merge(ModeType.LONGITUDINAL, energy.x(), Double::sum);
            energies.merge(ModeType.LATERAL, energy.y(), Double::sum);
            energies.merge(ModeType.VERTICAL, energy.z(), Double::sum);
            energies.merge(ModeType.TORSION, share.spin(), Double::sum);
        } else {
            double all = energy.x() + energy.y() + energy.z() + share.spin();
            energies.merge(group == Group.TOWER ? ModeType.TOWER : ModeType.CABLE, all, Double::sum);
        }
    }
}
