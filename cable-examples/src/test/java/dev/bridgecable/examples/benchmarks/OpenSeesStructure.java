package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.bridge.Structure;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.examples.LongSpanExample;
import dev.bridgecable.export.MeshExport;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.tools.Export;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The work of {@link StructureBenchmark} in OpenSees, on our export of the same meshes. The export's solver, UmfPack, is
 * its fastest here: SparseGeneral and the band and profile solvers take several times as long, and SparseSYM fails.
 */
public final class OpenSeesStructure {
    /**
     * What OpenSees took.
     *
     * @param nanoseconds the least time of its {@code analyze} or {@code eigen} command alone
     * @param error by which its largest movement or highest frequency misses ours, as a share
     */
    public record Timing(double nanoseconds, double error) {}

    /** A time counts only if the two answers agree to this share. */
    private static final double AGREEMENT = 0.005;

    private final Structure structure;
    private final int runs;

    OpenSeesStructure(Bridge bridge, int runs) {
        structure = bridge.solve().structure();
        this.runs = runs;
    }

    /** Prints the times. */
    public static void main(String[] arguments) {
        OpenSeesStructure program = new OpenSeesStructure(LongSpanExample.bridge(1), 5);
        System.out.println(program.loadCase().map(Timing::toString).orElse("OpenSees is not on the PATH."));
        program.modes().ifPresent(System.out::println);
    }

    /** Times the step from the dead load to the dead load with the case; nothing if OpenSees cannot be started. */
    Optional<Timing> loadCase() {
        return step(structure.solve(LongSpanExample.ECCENTRIC).loaded().solution(), "");
    }

    /** Gives half the time of the step to the state without one stay, since its mirror image serves for the twin. */
    Optional<Timing> loss(String stay) {
        BridgeMesh bridge = structure.mesher().finished().bridge();
        int member = Measure.stay(stay).member(bridge);
        return step(
                        Solution.of(bridge.mesh().toBuilder().remove(member).build()),
                        "remove element " + (member + 1) + "\n")
                .map(both -> new Timing(both.nanoseconds() / 2, both.error()));
    }

    private Optional<Timing> step(Solution ours, String change) {
        String loaded = MeshExport.tcl(ours.mesh());
        String loads = change + loaded.substring(loaded.indexOf("pattern Plain"), loaded.lastIndexOf("\n}\n\n") + 3);
        return fastest(
                MeshExport.tcl(structure.mesher().finished().bridge().mesh()),
                "proc work {} {return [loadCase {" + loads + "}]}\n",
                ours.maxDisplacement());
    }

    Optional<Timing> modes() {
        List<Modes.Mode> ours = structure.modes(LongSpanExample.MODES).list();
        return fastest(
                Export.of(structure).withModes(ours.size()).toText("opensees-tcl"),
                "proc work {} {return [modes " + ours.size() + "]}\n",
                ours.get(ours.size() - 1).frequency());
    }

    private Optional<Timing> fastest(String export, String work, double ours) {
        String build = "set runs " + runs + "\nproc build {} {\n" + export + "}\n";
        return OpenSeesProgram.run(build + work, "/analyse.tcl")
                .map(output -> Pattern.compile("(?m)^took (\\d+) (\\S+)")
                        .matcher(output)
                        .results()
                        .map(row -> new Timing(
                                1e3 * Long.parseLong(row.group(1)),
                                Math.abs(Double.parseDouble(row.group(2)) / ours - 1)))
                        .filter(timing -> timing.error() < AGREEMENT)
                        .min(Comparator.comparingDouble(Timing::nanoseconds))
                        .orElseThrow(
                                () -> new IllegalStateException("OpenSees did not find our " + ours + ":\n" + output)));
    }
}
