package dev.bridgecable.export;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.dynamics.ModeShape;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Plausible;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Loads;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A structure to write for another program. Numbers are not converted, and the files say kN and m.
 *
 * @param name for the file's heading
 * @param cases the load cases that {@code vtk} solves and shows
 * @param modes for how many its beams and cables are divided; {@code vtk} also shows them
 */
public record ExportJob(String name, Structure structure, List<Loads> cases, int modes) {
    /** Refuses a structure that states other units than kN and m, or states none while its moduli or gravity show others. */
    public ExportJob {
        Objects.requireNonNull(name, "name");
        cases = List.copyOf(cases);
        Require.between("modes", modes, 0, Modes.MOST);
        Units units = structure.mesher().units();
        if (units == Units.UNSTATED) {
            requireKilonewtonsAndMetres(structure.mesher());
        } else if (units != Units.KILONEWTON_METRE && units != Units.KILONEWTON_METRE_AS_US) {
            throw Diagnostic.of(
                            "the structure is in {}, but the files say kN and m, and nothing is converted. Build it in those.",
                            units)
                    .about("units")
                    .invalid();
        }
    }

    /**
     * Writes it. The writer's failures are thrown unchecked.
     *
     * @throws InvalidInputException if the format takes none of the members
     */
    public void write(ExportFormat format, Writer writer) {
        format.write(name, finished(), writer);
    }

    /** With modes, the mesh is that on which they are found, and the load cases are shown on it too. */
    FinishedBridge finished() {
        Mesher mesher = structure.mesher();
        BridgeMesh bridge = mesher.layOut().inSpaceIfAble();
        if (modes == 0) {
            return new FinishedBridge(
                    bridge.mesh(),
                    FinishedBridge.Arc.of(bridge),
                    mesher.gravity(),
                    () -> fields(mesher::usual, List.of()));
        }
        Modes found = Modes.of(mesher, modes, false);
        return new FinishedBridge(
                found.finished().bridge().mesh(),
                FinishedBridge.Arc.of(bridge),
                mesher.gravity(),
                () -> fields(found::finished, found.checked().list()));
    }

    private List<NodeField> fields(Supplier<Equilibrium> finished, List<Modes.Mode> found) {
        List<NodeField> fields = new ArrayList<>();
        for (Loads loads : cases) {
            Solution solution = Loaded.solve(finished.get(), loads).solution();
            fields.add(new NodeField(
                    "case " + (fields.size() + 1) + ": " + loads.name(),
                    solution::movement,
                    node -> solution.turn(node).vector()));
        }
        for (int i = 0; i < found.size(); i++) {
            ModeShape unit = found.get(i).shape().unit();
            fields.add(new NodeField("mode " + (i + 1) + ": " + found.get(i), unit::movement, unit::turn));
        }
        return fields;
    }

    /** Judges by the median modulus, since some members may stand for rigid links or soft springs. */
    private static void requireKilonewtonsAndMetres(Mesher mesher) {
        double[] moduli = mesher.layOut().mesh().members().stream()
                .filter(member -> member.section() != null)
                .mapToDouble(member -> member.material().modulus())
                .sorted()
                .toArray();
        if (moduli.length > 0
                && !Plausible.isModulus(moduli[(moduli.length - 1) / 2] / 1000, Plausible.LEAST_BEAM_MODULUS)) {
            throw otherUnits("modulus", moduli[(moduli.length - 1) / 2], "steel has 2.1e8");
        }
        if (Math.abs(mesher.gravity() / Units.GRAVITY - 1) > 0.05) {
            throw otherUnits("gravity", mesher.gravity(), "it is 9.81");
        }
    }

    private static InvalidInputException otherUnits(String quantity, double value, String usual) {
        return Diagnostic.of(
                        "a {} of {} shows that the structure is not in kN and m, where {}. The files say kN and m, and nothing is converted. Build it in those, or if it is in them, say so by withUnits.",
                        quantity,
                        value,
                        usual)
                .about("units", value)
                .invalid();
    }
}
