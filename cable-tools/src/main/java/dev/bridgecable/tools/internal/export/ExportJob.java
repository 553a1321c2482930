package dev.bridgecable.tools.internal.export;

import dev.bridgecable.internal.Gravity;
import dev.bridgecable.internal.Moduli;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.service.LoadCases;
import dev.bridgecable.internal.service.NaturalModes;
import dev.bridgecable.internal.service.ShapeReading;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Result;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Modes;
import dev.bridgecable.structure.Structure;
import dev.bridgecable.suspension.SaddleState;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.tools.internal.output.Outcome;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A structure to export, with the load cases and the number of modes that go with it.
 *
 * @param asReleased whether it is a model that the first release exported, which keeps the papers' coarse mesh
 */
public record ExportJob(
        String name, Framework framework, boolean asReleased, List<SaddleState> saddles, List<Loads> cases, int modes) {

    public static ExportJob of(Structure structure) {
        Framework framework = Framework.of(structure);
        Units units = framework.units();
        if (units != Units.UNSTATED && units != Units.KILONEWTON_METRE) {
            throw Diagnostic.of(
                            "the structure is in {}, but the files say kN and m, and nothing is converted. Build it in those.",
                            units)
                    .about("units")
                    .invalid();
        }
        if (units == Units.UNSTATED) {
            requireKilonewtonsAndMetres(framework);
        }
        return new ExportJob("Unnamed structure", framework, false, List.of(), List.of(), 0);
    }

    /** Judges by the median modulus, since some members may stand for rigid links or soft springs. */
    private static void requireKilonewtonsAndMetres(Framework framework) {
        double[] moduli = framework.layOut().mesh().members().stream()
                .filter(member -> member.section() != null)
                .mapToDouble(member -> member.material().modulus())
                .sorted()
                .toArray();
        if (moduli.length > 0 && !Moduli.BEAM.include(moduli[(moduli.length - 1) / 2] / 1000)) {
            throw otherUnits("modulus", moduli[(moduli.length - 1) / 2], "steel has 2.1e8");
        }
        if (Math.abs(framework.gravity() / Gravity.STANDARD - 1) > 0.05) {
            throw otherUnits("gravity", framework.gravity(), "it is 9.81");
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

    /** Returns the job of a solved model file, with the file's load cases and modes. */
    public static ExportJob of(Outcome outcome) {
        Result result = outcome.result();
        Framework framework = Framework.of(structure(result));
        BridgeMesh coarse = framework.layOut(Division.TEXTBOOK);
        List<Loads> cases = new ArrayList<>();
        int modes = 0;
        for (Result analysis : outcome.analyses()) {
            if (analysis instanceof LoadedState state) {
                cases.add(state.loads());
            } else if (analysis instanceof Modes found) {
                modes = found.list().size();
            }
        }
        return new ExportJob(
                outcome.name(),
                framework,
                result instanceof SelfAnchoredResult
                        ? coarse.lackInSpace().isPresent()
                        : coarse.findGirder().isEmpty(),
                result instanceof SuspensionResult bridge ? bridge.finishedCable().saddles() : List.of(),
                List.copyOf(cases),
                modes);
    }

    private static Structure structure(Result result) {
        if (result instanceof SuspensionResult bridge) {
            return bridge.structure();
        }
        if (result instanceof SelfAnchoredResult bridge) {
            return bridge.structure();
        }
        if (result instanceof CableStayedResult bridge) {
            return bridge.structure();
        }
        throw Diagnostic.of(
                        "this kind has no finished cable to export. Use 'suspension', 'self-anchored' or 'cable-stayed'.")
                .about("kind")
                .invalid();
    }

    public ExportJob with(String otherName, List<Loads> otherCases, int otherModes) {
        return new ExportJob(otherName, framework, asReleased, saddles, List.copyOf(otherCases), otherModes);
    }

    private Division division() {
        return asReleased && cases.isEmpty() ? Division.TEXTBOOK : Division.USUAL;
    }

    /** With modes, the mesh is that on which they are found, and the load cases are shown on it too. */
    public FinishedBridge finished() {
        if (modes == 0) {
            Framework divided = framework.divided(division());
            return new FinishedBridge(
                    framework.layOut(division()).inSpaceIfAble().mesh(),
                    saddles,
                    framework.gravity(),
                    () -> fields(divided::finished, List.of()));
        }
        NaturalModes found = framework.modesAsGiven(modes);
        return new FinishedBridge(found.finished().bridge().mesh(), saddles, framework.gravity(), () -> {
            NaturalModes.requireSpin(found.finished().bridge());
            return fields(found::finished, found.list());
        });
    }

    public void write(ExportFormat format, Writer writer) {
        format.write(name, finished(), writer);
    }

    private List<NodeField> fields(Supplier<Framework.Finished> finished, List<Modes.Mode> found) {
        List<NodeField> fields = new ArrayList<>();
        for (Loads loads : cases) {
            Solution solution = LoadCases.solve(finished.get(), loads).solution();
            fields.add(new NodeField(
                    "case " + (fields.size() + 1) + ": " + loads.name(),
                    solution::movement,
                    node -> solution.turn(node).vector()));
        }

        for (int i = 0; i < found.size(); i++) {
            ShapeReading shape = (ShapeReading) found.get(i).shape();
            ShapeReading unit =
                    new ShapeReading(shape.bridge(), shape.shape(), shape.largest() > 0 ? 1 / shape.largest() : 1);
            fields.add(new NodeField("mode " + (i + 1) + ": " + found.get(i), unit::movement, unit::turn));
        }
        return fields;
    }
}
