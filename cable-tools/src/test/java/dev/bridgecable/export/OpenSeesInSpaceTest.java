package dev.bridgecable.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.bridge.StructureBuilder;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Unfolded;
import dev.bridgecable.internal.fe.solve.Removal;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.tools.Cable;
import dev.bridgecable.tools.Export;
import dev.bridgecable.tools.ModelFile;
import dev.bridgecable.tools.Programs;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real OpenSees, on the exports of whole bridges, against our own analyses of the same meshes. */
class OpenSeesInSpaceTest {
    private static final String BRIDGES = "dev.bridgecable.export.Bridges#inSpace";
    private static final int MODES = 8;

    @TempDir
    Path folder;

    private OpenSeesRun assertMovesAlike(Solution ours, double share) {
        OpenSeesRun theirs = new OpenSeesRun(folder, ours.mesh(), 0);
        double worst = IntStream.range(0, ours.mesh().nodes().size())
                .filter(theirs::has)
                .mapToDouble(
                        node -> theirs.movement(node).minus(ours.movement(node)).length())
                .max()
                .orElseThrow();

        assertThat(ours.maxDisplacement()).isGreaterThan(0.01);
        assertThat(worst).isLessThan(share * ours.maxDisplacement());
        return theirs;
    }

    private void assertStandsStillAndVibratesAlike(Path model) {
        ExportJob job = new ExportJob("Test", Bridges.job(model).structure(), List.of(), MODES);
        OpenSeesRun theirs = new OpenSeesRun(folder, job.finished().mesh(), MODES);
        List<Modes.Mode> ours = job.structure().modes(MODES).list();

        assertThat(theirs.maxDisplacement()).isLessThan(1e-6);
        assertThat(theirs.frequencies()).hasSize(MODES);
        for (int i = 0; i < MODES; i++) {
            assertThat(theirs.frequencies().get(i)).isCloseTo(ours.get(i).frequency(), withinPercentage(0.5));
        }
    }

    @ParameterizedTest
    @MethodSource(BRIDGES)
    void aBridgeStandsStillAndHasOurFrequencies(Path model) {
        assertStandsStillAndVibratesAlike(model);
    }

    /** The tied arch settles, so there it is the movement under dead load that must agree. */
    @ParameterizedTest
    @ValueSource(strings = {"a-frames", "curved", "hybrid", "tied-arch"})
    void eachExampleInSpaceStandsAndMovesAndVibratesAsInOurModel(String name) {
        ExportJob job = Bridges.job(Cable.model(name + ".yaml"));
        Mesh mesh = job.finished().mesh();
        OpenSeesRun theirs = new OpenSeesRun(folder, mesh, job.modes());
        if (job.structure().mesher().layOut().isOwn()) {
            assertMovesAlike(Solution.of(mesh), 0.005);
        } else {
            assertThat(theirs.maxDisplacement()).isLessThan(1e-5);
        }
        assertThat(theirs.frequencies())
                .hasSize(10)
                .zipSatisfy(
                        job.structure().modes(10).list(),
                        (frequency, ours) -> assertThat(frequency).isCloseTo(ours.frequency(), withinPercentage(0.5)));
        assertMovesAlike(job.structure().solve(job.cases().get(0)).loaded().solution(), 0.005);
        for (ExportFormat format : ExportFormat.values()) {
            assertThat(Bridges.export(mesh, format)).contains("Bridge Cable");
        }
    }

    @Test
    void aBridgeWithoutSectionsInSpaceIsHeldInItsPlane() {
        Mesh mesh = Bridges.mesh(Bridges.PLANE_ONLY);
        Loads loads = Bridges.job(Bridges.PLANE_ONLY).cases().get(0);

        assertThat(Bridges.export(mesh, ExportFormat.OPENSEES_TCL)).contains("held in the x-z plane");
        assertThat(new OpenSeesRun(folder, mesh, 0).maxDisplacement()).isLessThan(1e-6);
        assertMovesAlike(
                Bridges.job(Bridges.PLANE_ONLY)
                        .structure()
                        .solve(loads)
                        .loaded()
                        .solution(),
                0.005);
    }

    @ParameterizedTest
    @MethodSource(BRIDGES)
    void anEccentricLoadMovesAndTwistsABridgeAsInOurModel(Path model) {
        ExportJob job = Bridges.job(model);
        Loaded state = job.structure().solve(job.cases().get(1)).loaded();
        OpenSeesRun theirs = assertMovesAlike(state.solution(), 0.005);

        GirderMesh girder = state.bridge().girder();
        int mostTwisted = girder.stations().stream()
                .map(girder::node)
                .max(Comparator.comparingDouble(
                        node -> Math.abs(theirs.turn(node).x())))
                .orElseThrow();
        assertThat(Math.abs(theirs.turn(mostTwisted).x())).isGreaterThan(1e-4);
        assertThat(theirs.turn(mostTwisted).x())
                .isCloseTo(state.solution().turn(mostTwisted).vector().x(), withinPercentage(0.5));
    }

    @Test
    void pythonAnswersEigenAsTclDoes() throws IOException {
        Mesh mesh = Bridges.mesh(Bridges.SPRING_TOWERS);
        Files.writeString(
                folder.resolve("bridge.py"),
                Bridges.export(mesh, ExportFormat.OPENSEES_PY) + "print('eigenvalues', *ops.eigen(4))\n");
        Path python = Programs.pythonWith(folder, "opensees", "openseespy.opensees");

        double[] values = OpenSeesRun.rows(
                        Programs.run(folder, python, "bridge.py").output(), "eigenvalues")
                .findFirst()
                .orElseThrow();
        assertThat(Math.sqrt(values[3]) / (2 * Math.PI))
                .isCloseTo(new OpenSeesRun(folder, mesh, 4).frequencies().get(3), withinPercentage(1e-4));
    }

    /** A guyed mast on a spring, with a weight on an arm. Its nodes are not in equilibrium as they are given. */
    @Test
    void aUsersOwnStructureSettlesAndVibratesAsInOurModel() {
        Section rope = Section.builder().modulus(160e6).area(3e-4).weight(0.025).build();
        Section tube = Section.builder()
                .modulus(210e6)
                .area(0.02)
                .weight(1.6)
                .inertia(0.002)
                .lateralInertia(0.003)
                .torsionConstant(0.004)
                .build();
        StructureBuilder mast = Structure.builder()
                .node("base", 0, 0, 0)
                .hold("base", Freedom.X, Freedom.Y, Freedom.PLAN)
                .spring("base", Freedom.Z, 2e4)
                .node("top", 0, 0, 40)
                .beam("mast", "base", "top", tube)
                .arm("dish", "top", 1, 0.5, 41)
                .weight("dish", 8)
                .force("top", 15, -6, 0);
        for (int i = 0; i < 3; i++) {
            mast.node("anchor " + i, 25 * Math.cos(2.1 * i), 25 * Math.sin(2.1 * i), 0)
                    .fix("anchor " + i)
                    .tensionedCable("guy " + i, "top", "anchor " + i, rope, 60);
        }
        Structure structure = mast.build();
        Mesh mesh = new ExportJob("Mast", structure, List.of(), 3).finished().mesh();

        assertMovesAlike(Solution.of(mesh), 0.005);
        assertThat(Export.of(structure).withName("Test").withModes(3).toText("opensees-tcl"))
                .isEqualTo(Bridges.export(mesh, ExportFormat.OPENSEES_TCL));
        List<Double> theirs = new OpenSeesRun(folder, mesh, 3).frequencies();
        for (int i = 0; i < 3; i++) {
            assertThat(theirs.get(i)).isCloseTo(structure.modes(3).list().get(i).frequency(), withinPercentage(0.5));
        }
        for (ExportFormat format : ExportFormat.values()) {
            assertThat(Export.of(structure).toText(Entry.word(format))).contains("Unnamed structure");
        }
    }

    /** What a stage does to a mesh: hangers left out or of other lengths, a saddle set back, and props. */
    @Test
    void aChangedMeshMovesAsInOurModel() {
        BridgeMesh bridge =
                Bridges.job(Bridges.SELF_ANCHORED).structure().mesher().layOut();
        List<BridgeParts.RopePart> hangers = bridge.spans().get(1).hangers();
        MeshBuilder stage = bridge.mesh().toBuilder()
                .remove(hangers.get(3).member())
                .change(hangers.get(5).member(), hanger -> hanger.warmed(-0.002))
                .change(hangers.get(8).member(), hanger -> hanger.warmed(0.3))
                .lock(bridge.supports().get(1).node(), -0.05)
                .release(bridge.supports().get(2).node(), Dof.SLIDE);
        hangers.forEach(hanger -> stage.prop(bridge.girder().node(hanger.girderPlace()), 1e9));

        assertMovesAlike(Solution.of(stage.build()), 0.005);
        assertMovesAlike(Solution.of(new Unfolded(stage.build()).mesh()), 0.005);
    }

    @Test
    void aLostStayMovesTheBridgeAsInOurModel() {
        Equilibrium finished =
                Bridges.job(Cable.model("two-towers.yaml")).structure().mesher().finished();
        int stay = Measure.stay("B7").member(finished.bridge());
        Mesh mesh = finished.bridge().mesh().toBuilder().remove(stay).build();
        Solution ours = new Removal(finished.solution()).without(stay);
        OpenSeesRun theirs = new OpenSeesRun(folder, mesh, 0);
        assertThat(ours.maxDisplacement()).isGreaterThan(0.01);
        assertThat(IntStream.range(0, mesh.nodes().size())
                        .filter(theirs::has)
                        .mapToDouble(node ->
                                theirs.movement(node).minus(ours.movement(node)).length())
                        .max()
                        .orElseThrow())
                .isLessThan(0.005 * ours.maxDisplacement());
    }

    /** Jacked hangers over props of which some have lifted, and two cantilevers with cranes. */
    @ParameterizedTest
    @CsvSource({"spatial-tensioning, 3", "stayed-cantilevers, 2"})
    void aStageOfErectionMovesAsInOurModel(String name, int index) {
        Path model = Cable.ROOT.resolve("cable-tools/src/test/resources/reference/staging/" + name + ".yaml");
        ErectionResult stages =
                ModelFile.read(model).solve().results(ErectionResult.class).get(0);
        Solution ours = stages.stages().get(index).built().solution();

        assertMovesAlike(ours, 0.005);
    }
}
