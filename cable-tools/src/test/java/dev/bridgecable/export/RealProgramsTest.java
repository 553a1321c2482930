package dev.bridgecable.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.ZeroDisplacement;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.tools.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the exports in OpenSees, CalculiX and ezdxf. */
class RealProgramsTest {
    private static final String BRIDGES = "dev.bridgecable.export.Bridges#all";

    /** What an export may move [m]. They stay a hundred times inside it. */
    private static final double STILL = 1e-4;

    private static final String HOSTILE_NAMES = """
            name: "coding: rot13 [exit 7] $x \\" ' {, ; * %%d ^J 索\\nexit 7\\r*STEP\\u2028\\x1a\\\\"
            """;

    @TempDir
    Path folder;

    private double openSees(String script, boolean python) throws IOException {
        Path program =
                python ? Programs.pythonWith(folder, "opensees", "openseespy.opensees") : Programs.find("OpenSees");
        Files.writeString(folder.resolve("bridge.script"), script);
        String output = Programs.run(folder, program, "bridge.script").output();
        Matcher printed = Pattern.compile("(?m)^max_displacement (\\S+)$").matcher(output);
        assertThat(printed.find()).as(output).isTrue();
        return Double.parseDouble(printed.group(1));
    }

    private double calculix(String deck) throws IOException {
        Files.writeString(folder.resolve("bridge.inp"), deck);
        Files.deleteIfExists(folder.resolve("bridge.dat"));
        String output = Programs.run(folder, Programs.find("ccx"), "bridge").output();
        assertThat(output).contains("Job finished").doesNotContain("*ERROR");
        return Files.readAllLines(folder.resolve("bridge.dat")).stream()
                .map(line -> line.strip().split(" +", -1))
                .filter(row -> row.length == 4)
                .mapToDouble(row -> new Displacement(
                                Double.parseDouble(row[1]), Double.parseDouble(row[2]), Double.parseDouble(row[3]))
                        .length())
                .max()
                .orElseThrow();
    }

    /** Returns what the audit found, the layers, the drawing's top, how its arcs meet the cables, and its texts. */
    private String ezdxf(String drawing) throws IOException {
        Path python = Programs.pythonWith(folder, "ezdxf");
        Files.writeString(folder.resolve("bridge.dxf"), drawing);
        return Programs.run(folder, python, "-c", """
                import ezdxf
                drawing = ezdxf.readfile('bridge.dxf')
                audit = drawing.audit()
                space = drawing.modelspace()
                print('faults', len(audit.errors) + len(audit.fixes))
                print('layers', *sorted({entity.dxf.layer for entity in space}))
                print('top', max(point.y for line in space.query('POLYLINE') for point in line.points()))
                arcs = space.query('ARC')
                ends = [line.vertices[i].dxf.location for line in space.query('POLYLINE') for i in (0, -1)]
                gaps = [min(tip.distance(end) for end in ends) for arc in arcs for tip in (arc.start_point, arc.end_point)]
                print('gap', round(max(gaps, default=0.0), 9))
                print('radii', *(round(arc.dxf.radius, 9) for arc in arcs))
                from ezdxf import bbox
                stated = bbox.BoundingBox([drawing.header['$EXTMIN'], drawing.header['$EXTMAX']])
                drawn = bbox.extents(space.query('LINE POLYLINE POINT'))
                print('framed', stated.contains(drawn) and stated.size.x < 1.5 * drawn.size.x)
                print('fonts', drawing.header['$DWGCODEPAGE'], *{drawing.styles.get(text.dxf.style).dxf.font for text in space.query('TEXT')})
                for text in space.query('TEXT'):
                    print('text', ascii(ezdxf.decode_dxf_unicode(text.dxf.text)))
                """).output();
    }

    @ParameterizedTest
    @MethodSource(BRIDGES)
    void aBridgeStandsStillInOpenSees(Path model) throws IOException {
        assertThat(openSees(Bridges.export(model, "opensees-tcl"), false)).isLessThan(STILL / 100);
        assertThat(openSees(Bridges.export(model, "opensees-py"), true)).isLessThan(STILL / 100);
    }

    /** Its hangers are bars and ours catenaries, which is all that the two models differ by. */
    @ParameterizedTest
    @MethodSource(BRIDGES)
    void aSpoiledLengthMovesInOpenSeesAsInOurModel(Path model) throws IOException {
        Mesh spoiled = Bridges.spoiled(Bridges.mesh(model));
        double ours = Solution.of(spoiled).maxDisplacement();

        assertThat(ours).isGreaterThan(STILL);
        assertThat(openSees(Bridges.export(spoiled, ExportFormat.OPENSEES_TCL), false))
                .isCloseTo(ours, withinPercentage(0.1));
        assertThat(openSees(Bridges.export(spoiled, ExportFormat.OPENSEES_PY), true))
                .isCloseTo(ours, withinPercentage(0.1));
    }

    @Test
    void withoutBeamForcesOpenSeesMovesAsOurModelDoes() throws IOException {
        for (Path model : List.of(Bridges.WANG, Bridges.GIVEN_FORCES)) {
            Mesh mesh = ZeroDisplacement.withoutBeamForces(Bridges.mesh(model));
            assertThat(openSees(Bridges.export(mesh, ExportFormat.OPENSEES_TCL), false))
                    .isGreaterThan(0.01)
                    .isCloseTo(Solution.of(mesh).maxDisplacement(), withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @MethodSource(BRIDGES)
    void theCablesStandStillInCalculixUnlessALengthIsSpoiled(Path model) throws IOException {
        assertThat(calculix(Bridges.export(model, "calculix"))).isLessThan(STILL / 100);
        assertThat(calculix(Bridges.export(Bridges.spoiled(Bridges.mesh(model)), ExportFormat.CALCULIX)))
                .isGreaterThan(STILL);
    }

    @ParameterizedTest
    @MethodSource(BRIDGES)
    void theDrawingPassesTheAudit(Path model) throws IOException {
        assertThat(ezdxf(Bridges.export(model, "dxf")))
                .contains(
                        "faults 0\n",
                        "CABLE CLAMP",
                        "LABEL",
                        "gap 0.0\n",
                        "framed True\n",
                        "fonts ANSI_1252 arial.ttf\n");
    }

    @Test
    void pythonFallsBackWhereOpenseespyDoesNotLoad() throws IOException {
        Files.writeString(folder.resolve("openseespy.py"), "raise RuntimeError('Failed to import openseespy')");

        assertThat(openSees(Bridges.export(Bridges.DAI, "opensees-py"), true)).isLessThan(STILL);
    }

    @Test
    void saddlesAreArcsOfTheirRadii() throws IOException {
        assertThat(ezdxf(Bridges.export(Bridges.DAI, "dxf"))).contains("radii 5.77 5.5 5.5 5.77\n");
    }

    @Test
    void namesStayTextInEveryProgram() throws IOException {
        String text = Files.readString(Bridges.GIVEN_FORCES)
                .replaceFirst("(?m)^name: .*\\n", Matcher.quoteReplacement(HOSTILE_NAMES))
                .replace("name: T1", "name: \"}\\n[exit 7]\"");
        Path model = Files.writeString(folder.resolve("hostile.yaml"), text);

        assertThat(openSees(Bridges.export(model, "opensees-tcl"), false)).isLessThan(STILL);
        assertThat(openSees(Bridges.export(model, "opensees-py"), true)).isLessThan(STILL);
        assertThat(calculix(Bridges.export(model, "calculix"))).isLessThan(STILL);
        assertThat(ezdxf(Bridges.export(model, "dxf")))
                .contains("faults 0\n", "layers ARM CABLE CLAMP GIRDER HANGER LABEL TOWER\n", "top 27.0\n")
                .contains("%%d ^J \\u7d22 exit 7 *STEP");
    }
}
