package dev.bridgecable.export;

import static dev.bridgecable.export.MidasFile.number;
import static dev.bridgecable.export.MidasFile.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.model.Vector;
import dev.bridgecable.tools.Cable;
import dev.bridgecable.tools.Export;
import dev.bridgecable.tools.ModelFile;
import dev.bridgecable.tools.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole bridges in MCT, DXF and VTK, and their export from Java. */
class WholeExportTest {
    private static final String BRIDGES = "dev.bridgecable.export.Bridges#inSpace";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(BRIDGES)
    void theMidasFileReadBackStandsStillAndHasTheBridgesMass(Path model) {
        Mesh mesh = Bridges.mesh(model);
        String file = Bridges.export(mesh, ExportFormat.MCT);
        Solution ours = Solution.of(mesh);

        assertThat(file).contains("not been tested in MIDAS");
        assertThat(Solution.of(new MidasFile(file).mesh()).maxDisplacement()).isLessThan(1e-8);
        assertThat(rows(file, "*NODALMASS").stream()
                        .mapToDouble(row -> number(row, 3))
                        .sum())
                .isCloseTo(new Eigenmodes(ours, 9.80665).totalMass(), withinPercentage(1e-9));
        assertThat(rows(file, "*INIFORCE"))
                .hasSameSizeAs(rows(file, "*ELEMENT"))
                .allSatisfy(row -> {
                    int member = Integer.parseInt(row.get(0)) - 1;
                    Vector mean = ours.pullAtStart(member)
                            .plus(ours.pullAtEnd(member))
                            .times(0.5);
                    // A heavy stay's chord carries a little more than the mean of its ends, and ballast need not be
                    // central.
                    assertThat(number(row, 2))
                            .isCloseTo(mean.dot(ours.chord(member).direction()), within(20 + 1e-3 * mean.length()));
                });
    }

    /** A beam's nodal forces balance each other, and with its loads' fixed-end forces they are its member forces. */
    @ParameterizedTest
    @MethodSource(BRIDGES)
    void midasHasTheNodalForcesOfEveryElement(Path model) {
        Mesh mesh = Bridges.mesh(model);
        String file = Bridges.export(mesh, ExportFormat.MCT);
        Solution ours = Solution.of(mesh);
        var members = rows(file, "*INI-EFORCE").stream().collect(Collectors.toMap(row -> row.get(1), row -> row));
        var loads = rows(file, "*BEAMLOAD").stream().collect(Collectors.groupingBy(row -> row.get(0)));

        assertThat(rows(file, "*EQUI-MFORCE"))
                .hasSameSizeAs(rows(file, "*ELEMENT"))
                .allSatisfy(row -> {
                    int member = Integer.parseInt(row.get(1)) - 1;
                    var close = within(1e-2);
                    if (row.get(0).equals("TRUSS")) {
                        assertThat(number(row, 2))
                                .isCloseTo(-ours.pullAtStart(member).length(), close);
                        assertThat(number(row, 3))
                                .isCloseTo(ours.pullAtEnd(member).length(), close);
                        return;
                    }
                    Vector chord = ours.chord(member);
                    assertThat(row).hasSize(14);
                    assertThat(number(row, 2) + number(row, 8)).isCloseTo(0, close);
                    assertThat(number(row, 4) + number(row, 10)).isCloseTo(0, close);
                    assertThat(number(row, 6) + number(row, 12) - number(row, 10) * chord.length())
                            .isCloseTo(0, close);
                    List<List<String>> carried = loads.get(row.get(1));
                    if (carried.size() == 1 && number(carried.get(0), 12) - number(carried.get(0), 10) == 1) {
                        double weight = -number(carried.get(0), 11) * chord.length();
                        double fixing = weight * Math.abs(chord.x()) / 12;
                        List<String> forces = members.get(row.get(1));
                        assertThat(number(row, 6) - fixing).isCloseTo(number(forces, 6), close);
                        assertThat(-number(row, 12) - fixing).isCloseTo(number(forces, 12), close);
                        assertThat(number(row, 8) + weight * chord.direction().z() / 2)
                                .isCloseTo(number(forces, 8), close);
                    }
                });
    }

    @Test
    void midasGetsARealPoissonsRatioAndTheSectionsTorsionalStiffness() {
        for (double shearModulus : new double[] {2e7, 7e7, 8e7, 2e8}) {
            String file = Export.of(post(2.1e8, shearModulus)).toText("mct");

            double poisson = number(rows(file, "*MATERIAL").get(0), 11);
            assertThat(poisson).isBetween(0.0, 0.49);
            assertThat(2.1e8 / (2 + 2 * poisson) * number(rows(file, "*SECTION").get(1), 3))
                    .isCloseTo(3 * shearModulus, withinPercentage(1e-8));
        }
    }

    @Test
    void aStructureThatShowsOtherUnitsIsNotLabelledAsKilonewtonsAndMetres() {
        for (Structure other :
                List.of(post(2.1e5, 8e4), post(2.1e11, 8e10), post(2.1e8, 8e7).withGravity(32.174))) {
            assertThatThrownBy(() -> Export.of(other))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("not in kN and m");
        }
        assertThat(Export.of(post(2.1e5, 8e4).withUnits(Units.KILONEWTON_METRE)).toText("mct"))
                .contains("KN, M");
    }

    private static Structure post(double modulus, double shearModulus) {
        Section section = Section.builder()
                .modulus(modulus)
                .shearModulus(shearModulus)
                .area(1)
                .inertia(1)
                .lateralInertia(1)
                .torsionConstant(3)
                .weight(modulus / 3e6)
                .build();
        return Structure.builder()
                .node("foot", 0, 0, 0)
                .fix("foot")
                .node("top", 0, 0, 5)
                .beam("post", "foot", "top", section)
                .build();
    }

    /** The stiffness across the bridge comes from sections and links that dead load does not try. */
    @Test
    void theMidasFileReadBackGivesWayAsTheBridgeDoes() throws IOException {
        Mesh mesh = Bridges.mesh(freeSaddles());
        Mesh read = new MidasFile(Bridges.export(mesh, ExportFormat.MCT)).mesh();

        assertThat(pushed(read)).isGreaterThan(0.1).isCloseTo(pushed(mesh), withinPercentage(1e-4));
    }

    /** Pushes the clamp at x = 70 on the +y side along, across and down. */
    private static double pushed(Mesh mesh) {
        int clamp = IntStream.range(0, mesh.nodes().size())
                .filter(node -> !mesh.nodes().get(node).turns()
                        && Math.abs(mesh.position(node).x() - 70) < 1e-6
                        && mesh.position(node).y() > 0)
                .findFirst()
                .orElseThrow();
        return Solution.of(mesh.toBuilder()
                        .force(clamp, new Vector(100, 200, -2000))
                        .build())
                .movement(clamp)
                .length();
    }

    /** Its first saddle slides on its spring. */
    private Path freeSaddles() throws IOException {
        return Files.writeString(
                folder.resolve("free.yaml"),
                Files.readString(Bridges.SPRING_TOWERS).replaceFirst(", horizontal_stiffness: 2400", ""));
    }

    @Test
    void cablesStayAloneInMidasWithoutSectionsInSpaceAndAlwaysInCalculix() {
        assertThat(Bridges.export(Bridges.PLANE_ONLY, "mct")).contains("alone").doesNotContain("BEAM", "*INIFORCE");
        assertThat(Bridges.export(Bridges.SPRING_TOWERS, "calculix"))
                .contains("alone")
                .doesNotContain("GIRDER");
    }

    @Test
    void theDrawingHasBothCablesSaddlesAndWhatHoldsTheBridge() throws IOException {
        Files.writeString(folder.resolve("bridge.dxf"), Bridges.export(freeSaddles(), "dxf"));

        assertThat(Programs.run(folder, Programs.pythonWith(folder, "ezdxf"), "-c", """
                import ezdxf
                drawing = ezdxf.readfile('bridge.dxf')
                audit = drawing.audit()
                space = drawing.modelspace()
                print('faults', len(audit.errors) + len(audit.fixes))
                print('layers', *sorted({entity.dxf.layer for entity in space}))
                print('off', *sorted(layer.dxf.name for layer in drawing.layers if layer.is_off()))
                print('saddles', *sorted(arc.dxf.center.z for arc in space.query('ARC')))
                for layer in 'HINGE', 'SPRING':
                    print(*sorted({text.dxf.text for text in space.query('TEXT') if text.dxf.layer == layer}), sep='; ')
                """)
                        .output())
                .contains(
                        "faults 0\n",
                        "layers ARM BEARING CABLE CLAMP FORCE GIRDER HANGER HINGE LABEL MASS SADDLE SLIDE SPRING\n",
                        "off FORCE MASS\n",
                        "saddles -8.0 -8.0 8.0 8.0\n",
                        "2400 kN/m in x; 3200000 kN/m in z");
    }

    /** Prints each array of points with its largest vector, and by how much it misses symmetry about y = 0. */
    private String vtk(String file) throws IOException {
        Path python = Programs.pythonWith(folder, "vtkmodules.vtkIOLegacy");
        Files.writeString(folder.resolve("bridge.vtk"), file);
        return Programs.run(folder, python, "-c", """
                import math
                from vtkmodules.vtkIOLegacy import vtkUnstructuredGridReader
                reader = vtkUnstructuredGridReader()
                reader.SetFileName('bridge.vtk')
                reader.Update()
                grid = reader.GetOutput()
                cells, data = grid.GetCellData(), grid.GetPointData()
                print('points', grid.GetNumberOfPoints())
                print('roles', *sorted({cells.GetArray('group').GetValue(i) for i in range(grid.GetNumberOfCells())}))
                print('tension', cells.GetArray('dead_load_tension').GetRange()[1])
                at = {grid.GetPoint(i): i for i in range(grid.GetNumberOfPoints())}
                for array in map(data.GetArray, range(data.GetNumberOfArrays())):
                    print('name', ascii(array.GetName()))
                    moved = {place: array.GetTuple(i) for place, i in at.items()}
                    gaps = (math.dist(moved[x, -y, z], (a, -b, c)) for (x, y, z), (a, b, c) in moved.items())
                    print('array', array.GetMaxNorm(), max(gaps))
                """).output();
    }

    @Test
    void vtkReadsTheLoadCasesAndModesAndTheirNamesAsText() throws IOException {
        String text = Files.readString(Bridges.SELF_ANCHORED)
                .replace("name: half span", "name: \"索 100%\\nPOINTS 1\"")
                .replaceFirst("(?m)^name: .*", "name: \"a\\\\nBINARY\"");
        Path model = Files.writeString(folder.resolve("named.yaml"), text + "modes: 2\n");
        ExportJob job = Bridges.job(model);
        Solution eccentric = Loaded.solve(
                        Modes.of(job.structure().mesher(), 2, false).finished(),
                        job.cases().get(1))
                .solution();

        String read = vtk(Bridges.export(model, "vtk"));

        assertThat(read)
                .contains("points " + eccentric.mesh().nodes().size() + "\n", "roles 0 1 2 4 5\n")
                .contains("name 'case 1: \\u7d22 100% POINTS 1'\n", "name 'case 2: one side'\n")
                .contains("name 'mode 2: " + job.structure().modes(2).list().get(1) + "'\n")
                .doesNotContainIgnoringCase("warn");
        List<double[]> arrays = OpenSeesRun.rows(read, "array").toList();
        assertThat(arrays).hasSize(8);
        assertThat(arrays.get(1)[0]).isCloseTo(eccentric.maxDisplacement(), within(1e-12));
        assertThat(arrays.get(1)[1]).isGreaterThan(0.01);
        assertThat(arrays.get(3)[0]).isCloseTo(1, within(1e-12));
    }

    @Test
    void vtkMirrorsTheResultsOfABridgeThatIsHeldInItsPlane() throws IOException {
        double[] first = OpenSeesRun.rows(vtk(Bridges.export(Bridges.PLANE_ONLY, "vtk")), "array")
                .findFirst()
                .orElseThrow();

        assertThat(first[0]).isGreaterThan(0.01);
        assertThat(first[1]).isZero();
    }

    @Test
    void javaWritesWhatTheCommandDoesButNeverOverTheModel() throws IOException {
        Path model = Files.copy(Bridges.SPRING_TOWERS, folder.resolve("model.yaml"));
        Export export = ModelFile.read(model).solve().export();

        export.write("vtk", folder.resolve("out/bridge.vtk"));

        assertThat(folder.resolve("out/bridge.vtk")).hasContent(Bridges.export(model, "vtk"));
        assertThat(export.withName("Other").withLoadCases().toText("vtk"))
                .contains(": Other\n")
                .doesNotContain("case");
        assertThatThrownBy(() -> export.write("dxf", model)).hasMessageContaining("never overwritten");
        assertThatThrownBy(() -> export.toText("ansys"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("'ansys'", "opensees-tcl");
        assertThatThrownBy(() -> export.withModes(-1)).hasMessageContaining("modes");
        assertThatThrownBy(
                        () -> ModelFile.of(Cable.run("new", "deflection-theory").out())
                                .solve()
                                .export())
                .isInstanceOf(InvalidInputException.class);
    }
}
