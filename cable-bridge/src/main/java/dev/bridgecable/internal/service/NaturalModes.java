package dev.bridgecable.internal.service;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.Gravity;
import dev.bridgecable.internal.LengthUnit;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.internal.report.ModeReport;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Modes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The one {@link Modes}. */
public final class NaturalModes implements Modes {

    /** The one {@link Modes.Mode}; the shares are its effective masses. */
    public record Found(double frequency, ModeType type, Vector shares, ShapeReading shape) implements Mode {
        @Override
        public double effectiveMass(Freedom axis) {
            int index = Dof.MOVES.indexOf(BridgeMesh.dof(axis));
            if (index < 0) {
                throw Diagnostic.of("an effective mass is along X, Y or Z, not {}.", axis)
                        .about("axis")
                        .invalid();
            }
            return shares.get(index);
        }

        @Override
        public String toString() {
            return Numbers.significant(frequency, 5) + " Hz, " + type.name().toLowerCase(Locale.ROOT);
        }
    }

    private final Framework.Finished finished;
    private final List<Mode> modes;
    private final List<Diagnostic> warnings;

    private NaturalModes(Framework.Finished finished, List<Mode> modes, List<Diagnostic> warnings) {
        this.finished = finished;
        this.modes = modes;
        this.warnings = warnings;
    }

    static NaturalModes of(Framework.Finished finished, Eigenmodes solver, List<Eigenmodes.Shape> shapes, int count) {
        BridgeMesh bridge = finished.bridge();
        double mass = solver.totalMass();
        List<Mode> modes = new ArrayList<>();
        for (Eigenmodes.Shape shape : shapes) {
            Map<ModeType, Double> energies = new EnumMap<>(ModeType.class);
            Vector momentum = Vector.ZERO;
            for (Eigenmodes.Share share : solver.shares(shape)) {
                momentum = momentum.plus(share.momentum());
                sort(share, role(bridge.mesh(), share), energies);
            }
            ModeType type = type(energies);
            Vector shares =
                    new Vector(momentum.x() * momentum.x(), momentum.y() * momentum.y(), momentum.z() * momentum.z());
            modes.add(new Found(shape.value(), type, shares.times(1 / mass), new ShapeReading(bridge, shape, 1)));
        }
        List<Diagnostic> warnings = new ArrayList<>(StateWarnings.notes(bridge));
        if (modes.size() < count) {
            warnings.add(
                    Diagnostic.of("the structure has only {} modes, as no more of its freedoms have mass.", modes.size())
                            .about("modes", count));
        }
        return new NaturalModes(finished, List.copyOf(modes), List.copyOf(warnings));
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
    static void requireMetres(Mesh mesh) {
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

    public static void requireSpin(BridgeMesh bridge) {
        if (!bridge.mesh().isSymmetric()
                && bridge.findGirder().stream()
                        .flatMapToInt(girder ->
                                IntStream.range(0, girder.grid().beams()).map(girder::member))
                        .anyMatch(beam -> bridge.section(beam).gyrationRadius().isEmpty())) {
            throw Diagnostic.of("modes in space need the girder's gyration_radius. Add it to each of its sections.")
                    .about("modes")
                    .invalid();
        }
    }

    /** A weight on a node that turns is ballast, and on any other a clamp. */
    private static Role role(Mesh mesh, Eigenmodes.Share share) {
        if (share.member() != Eigenmodes.Share.WEIGHT) {
            return mesh.members().get(share.member()).role();
        }
        return mesh.nodes().get(share.node()).turns() ? Role.GIRDER : Role.CABLE;
    }

    private static void sort(Eigenmodes.Share share, Role role, Map<ModeType, Double> energies) {
        Vector energy = share.energy();
        if (role == Role.GIRDER) {
            energies.merge(ModeType.LONGITUDINAL, energy.x(), Double::sum);
            energies.merge(ModeType.LATERAL, energy.y(), Double::sum);
            energies.merge(ModeType.VERTICAL, energy.z(), Double::sum);
            energies.merge(ModeType.TORSION, share.spin(), Double::sum);
        } else {
            double all = energy.x() + energy.y() + energy.z() + share.spin();
            energies.merge(role == Role.TOWER ? ModeType.TOWER : ModeType.CABLE, all, Double::sum);
        }
    }

    /** Returns the bridge as it was divided for these modes. */
    public Framework.Finished finished() {
        return finished;
    }

    @Override
    public List<Mode> list() {
        return modes;
    }

    @Override
    public List<Table> tables() {
        return ModeReport.tables(this);
    }

    @Override
    public Review review() {
        return Review.of(warnings);
    }

    @Override
    public List<Drawing> drawings() {
        return ModeReport.drawings(this);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
