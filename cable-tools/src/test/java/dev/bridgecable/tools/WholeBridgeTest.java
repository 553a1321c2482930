package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.bridge.StructureBuilder;
import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.report.Result;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.statics.LoadedState.GirderStation;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.suspension.SuspensionResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for the structure of every kind of bridge. */
class WholeBridgeTest {
    static final Path MODELS = Cable.ROOT.resolve("cable-tools/src/test/resources/reference/structure");

    static Stream<String> bridges() {
        return Stream.of(
                "rockers-loads",
                "spring-towers-weather",
                "self-anchored-modes",
                "leaning-tower-loads",
                "two-towers-weather");
    }

    /** Returns a model without what it asks of its structure. */
    static String text(String name) throws IOException {
        return Files.readString(MODELS.resolve(name + ".yaml")).replaceFirst("(?s)\\n(load_cases|modes):.*", "\n");
    }

    static Structure structure(String name) throws IOException {
        Result result = ModelFile.of(text(name)).solve().result();
        if (result instanceof SuspensionResult bridge) {
            return bridge.structure();
        }
        return result instanceof SelfAnchoredResult bridge
                ? bridge.structure()
                : ((CableStayedResult) result).structure();
    }

    /** On two fifths of the girder, with ends and a point inside beams. */
    private static Loads traffic(Structure structure, double y) {
        List<GirderStation> stations = structure.solve().stations();
        double start = stations.get(0).x();
        double length = stations.get(stations.size() - 1).x() - start;
        return Loads.named("traffic")
                .withPatch(start + 0.213 * length, start + 0.613 * length, 30, y)
                .withPoint(start + 0.437 * length, 900, y);
    }

    private static void assertAlike(
            List<GirderStation> one,
            List<GirderStation> other,
            ToDoubleFunction<GirderStation> value,
            double sign,
            double share) {
        double largest = one.stream().mapToDouble(value).map(Math::abs).max().orElseThrow();
        assertThat(other).hasSameSizeAs(one);
        for (int i = 0; i < one.size(); i++) {
            assertThat(sign * value.applyAsDouble(other.get(i)))
                    .isCloseTo(value.applyAsDouble(one.get(i)), within(share * largest));
        }
    }

    @ParameterizedTest
    @MethodSource("bridges")
    void itStandsStillInSpace(String name) throws IOException {
        assertThat(structure(name).mesher().finished().solution().maxDisplacement())
                .isLessThan(1e-8);
    }

    @ParameterizedTest
    @MethodSource("bridges")
    void dividingItFurtherChangesNothingByAFifthOfAPerCent(String name) throws IOException {
        Structure usual = structure(name);
        Structure fine = new Structure(usual.mesher().divided(new Division(3, 0)));
        Loads vertical = traffic(usual, 6);
        Loads loads =
                vertical.with(new Loads.DeckPoint(vertical.patches().get(0).from() + 5, 0, 0, 800, 0));
        List<GirderStation> coarsely = usual.solve(loads).stations();
        List<GirderStation> finely = fine.solve(loads).stations();

        Stream.<ToDoubleFunction<GirderStation>>of(
                        station -> station.displacement().dz(),
                        station -> station.displacement().dy(),
                        GirderStation::twist,
                        GirderStation::moment,
                        GirderStation::shear,
                        GirderStation::torque,
                        GirderStation::lateralMoment)
                .forEach(value -> assertAlike(coarsely, finely, value, 1, 0.002));
        assertThat(usual.buckling().factor().orElseThrow())
                .isCloseTo(fine.buckling().factor().orElseThrow(), withinPercentage(0.2));
        List<Modes.Mode> finer = fine.modes(20).list();
        List<Modes.Mode> modes = usual.modes(20).list();
        IntStream.range(0, 20)
                .forEach(i -> assertThat(modes.get(i).frequency())
                        .isCloseTo(finer.get(i).frequency(), withinPercentage(0.2)));
    }

    /** The dead-load state finds its peak by statics, and a fine mesh has a node near any other. */
    @Test
    void theLargestMomentIsFoundBetweenTheStations() throws IOException {
        CableStayedResult solved =
                ModelFile.of(text("two-towers-weather")).solve().result(CableStayedResult.class);
        double dead = solved.finished().girder().segments().stream()
                .mapToDouble(SolvedGirder.Segment::maxMoment)
                .max()
                .orElseThrow();
        Loads truck = Loads.named("truck").withPoint(275, 6000).withPatch(272, 276.5, 300);
        LoadedState loaded = solved.structure().solve(truck);
        LoadedState fine = new Structure(solved.structure().mesher().divided(new Division(8, 0))).solve(truck);
        double atStations = loaded.stations().stream()
                .mapToDouble(GirderStation::moment)
                .max()
                .orElseThrow();

        assertThat(solved.structure().solve().maxMoment().orElseThrow()).isCloseTo(dead, withinPercentage(1e-6));
        assertThat(loaded.maxMoment().orElseThrow())
                .isGreaterThan(1.05 * atStations)
                .isCloseTo(fine.maxMoment().orElseThrow(), withinPercentage(0.2));
    }

    @ParameterizedTest
    @MethodSource("bridges")
    void aLoadOnTheOtherSideMirrorsTheResult(String name) throws IOException {
        Structure structure = structure(name);
        List<GirderStation> one = structure.solve(traffic(structure, 6)).stations();
        List<GirderStation> other = structure.solve(traffic(structure, -6)).stations();

        assertAlike(one, other, GirderStation::moment, 1, 1e-8);
        assertAlike(one, other, GirderStation::twist, -1, 1e-8);
    }

    /** A fifth more inertia gives a balance, at 30°. */
    @Test
    void aTowerOnWhichARockerFindsNoBalanceIsNamed() throws IOException {
        String model = Files.readString(Path.of("../cable-examples/models/long-span.yaml"))
                .replace("type: sliding", "type: rocker, pivot_distance: 12");

        assertThatThrownBy(() -> ModelFile.of(model).solve())
                .hasMessageContaining("support T1: no equilibrium was found: the tower is too slender");
    }

    @Test
    void aRockerOnASpringCarriesTheDeadLoadAndGivesWayToTraffic() throws IOException {
        Structure rigid = structure("rockers-loads");
        Structure sprung = ModelFile.of(text("rockers-loads")
                        .replace("pivot_distance: 3}", "pivot_distance: 3}\n  tower: {vertical_stiffness: 1e4}"))
                .solve()
                .result(SuspensionResult.class)
                .structure();
        ToDoubleFunction<LoadedState> lowest = state -> state.stations().stream()
                .mapToDouble(station -> station.displacement().dz())
                .min()
                .orElseThrow();

        assertThat(lowest.applyAsDouble(sprung.solve())).isCloseTo(0, within(1e-6));
        assertThat(lowest.applyAsDouble(sprung.solve(traffic(rigid, 0))))
                .isLessThan(1.01 * lowest.applyAsDouble(rigid.solve(traffic(rigid, 0))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1e-3, 1e-5})
    void aPartThatEndsBesideAHangerChangesNothing(double gap) throws IOException {
        String part = "  parts: [{from: " + (181 + gap) + ", to: 245, section: box}]\n  cable_y:";
        Structure plain = structure("rockers-loads");
        Structure cut = ModelFile.of(text("rockers-loads").replace("  cable_y:", part))
                .solve()
                .result(SuspensionResult.class)
                .structure();
        Loads loads = traffic(plain, 6).with(new Loads.DeckPatch(0, 554, 0, 0, 9, 0));

        List<GirderStation> stations = new ArrayList<>(cut.solve(loads).stations());
        GirderStation beside = stations.remove(12);

        assertThat(beside.x()).isEqualTo(181 + gap);
        assertAlike(plain.solve(loads).stations(), stations, GirderStation::moment, 1, 1e-4);
        assertAlike(plain.solve(loads).stations(), stations, GirderStation::shear, 1, 1e-4);
        assertThat(cut.modes(2).list().get(1).frequency())
                .isCloseTo(plain.modes(2).list().get(1).frequency(), withinPercentage(1e-3));
    }

    @Test
    void sliversAtTheBearingsDoNotStallALoadCase() throws IOException {
        String parts =
                "  parts: [{from: 0.00001, to: 101.00001, section: box}, {from: 276.99999, to: 553.99999, section: box}]\n  cable_y:";
        Structure cut = ModelFile.of(text("rockers-loads").replace("  cable_y:", parts))
                .solve()
                .result(SuspensionResult.class)
                .structure();
        Loads loads = Loads.named("warm")
                .with(new Loads.DeckPatch(55, 305, 45, 6, 5, 0))
                .withGirderTemperatureChange(30);

        double plain = structure("rockers-loads").solve(loads).stations().get(0).pitch();
        assertThat(cut.solve(loads).stations().get(0).pitch()).isCloseTo(plain, withinPercentage(1e-3));
    }

    /** Its cables are anchored in the girder, so only bearings and towers reach the ground. */
    @Test
    void aSelfAnchoredBridgePassesItsLoadToTheGround() throws IOException {
        Structure structure = structure("self-anchored-modes");
        ToDoubleFunction<LoadedState> grounded = state ->
                state.bearings().stream().mapToDouble(Reaction::reaction).sum()
                        + state.towers().stream()
                                .mapToDouble(LoadedState.LoadedTower::baseCompression)
                                .sum();

        LoadedState loaded = structure.solve(
                Loads.named("").withPatch(50, 150, 40, 7).withPoint(171, 900).withGirderTemperatureChange(30));

        assertThat(grounded.applyAsDouble(loaded) - grounded.applyAsDouble(structure.solve()))
                .isCloseTo(4900, within(1e-5));
    }

    @Test
    void aCentralTieStopsTheGirderSwingingAlongTheBridge() throws IOException {
        SuspensionResult solved = ModelFile.of(text("rockers-loads")).solve().result(SuspensionResult.class);
        Point clamp = solved.finished().spans().get(2).nodes().get(16);
        Section rope = Section.builder().modulus(1.6e8).area(0.005).weight(0.4).build();
        StructureBuilder tied = solved.structure().toBuilder();
        for (int side : new int[] {-1, 1}) {
            tied.nodeAt("clamp " + side, clamp.x(), 13.5 * side, clamp.z());
            for (int hanger : new int[] {15, 17}) {
                String foot = hanger + " " + side;
                double z = solved.finished()
                        .spans()
                        .get(2)
                        .hangers()
                        .get(hanger)
                        .deckZ()
                        .orElseThrow();
                tied.nodeAt(foot, clamp.x() + 16 * (hanger - 16), 13.5 * side, z)
                        .tensionedCable(foot, foot, "clamp " + side, rope, 400);
            }
        }
        Loads braking = Loads.named("braking").with(new Loads.DeckPoint(277, 0, 0, 0, 300));
        ToDoubleFunction<Structure> swing = structure ->
                structure.solve(braking).stations().get(0).displacement().dx();

        assertThat(swing.applyAsDouble(tied.build())).isBetween(0.0, 0.9 * swing.applyAsDouble(solved.structure()));
        assertThatThrownBy(() -> solved.structure().toBuilder()
                        .nodeAt("a", clamp.x(), 0, clamp.z())
                        .build())
                .hasMessageContainingAll("node a", "The nearest is");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rockers-loads    | load_cases: [{name: far, points: [{x: 900, force: 1}]}]         | 2 | load case 'far', point 1: the load at x = 900 m is off the girder
            rockers-loads    | load_cases: [{patches: [{from: 9, to: 2, load: 1}]}]            | 2 | not to the right
            rockers-loads    | load_cases: [{patches: [{from: 1, to: 2}]}]                     | 2 | no size
            rockers-loads    | modes: 301                                                      | 2 | from 1 to 300
            plane-only-modes | load_cases: [{patches: [{from: 1, to: 9, lateral: 1}]}]         | 2 | needs a tower's lateral_inertia
            plane-only-modes | load_cases: [{points: [{x: 9, force: 1, y: 2}]}]                | 2 | out of its plane
            plane-only-modes | modes: 2                                                        | 0 | held in its plane of symmetry
            rockers-loads    | load_cases: [{patches: [{from: 0, to: 200, load: -260}]}]       | 0 | is slack
            rockers-loads    | load_cases: [{points: [{x: 90, force: 100, y: 60}]}]            | 0 | far outside the hangers
            rockers-loads    | load_cases: [{points: [{x: 553, force: -4000}]}]         | 0 | bearing T2 has an uplift
            two-towers-weather | load_cases: [{patches: [{from: 0, to: 572, load: 20000}]}]    | 3 | % of its load
            """)
    void badInputAndDoubtsNameTheirLineAndCause(String model, String asked, int status, String words)
            throws IOException {
        String text = text(model);

        Cable run = Cable.pipe(text + asked + "\n", "solve", "-");

        assertThat(run.err()).contains(words, "line ");
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void aBuckledTowerAndALooseGirderAreToldApart() throws IOException {
        String slender = text("self-anchored-modes").replace("inertia: 48,", "inertia: 0.05,");
        String loose = text("self-anchored-modes")
                .replace("P5, x: 373}", "P5, x: 373, holds: [z]}\n  - {name: A2, hinge: true}");

        assertThat(Cable.pipe(slender + "modes: 1\n", "solve", "-").err()).contains("in x. The tower buckles there");
        assertThat(Cable.pipe(loose + "modes: 1\n", "solve", "-").err())
                .contains("x = 373 m", "in y. The girder is loose");
    }

    @ParameterizedTest
    @ValueSource(strings = {"modes: 3", "buckling: true", "load_cases: [{cable_temperature_change: 20}]"})
    void oneCableIsNotPassedOffAsTheBridge(String asked) throws IOException {
        String bare = text("rockers-loads")
                .replaceFirst("(?s)\\ngirder:.*?\\nspans:", "\nspans:")
                .replace("clamp_weight: 14", "force: 1200\n    deck_z: 30");

        Cable run = Cable.pipe(bare + asked + "\n", "solve", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line ", "has no girder");
        assertThat(Cable.pipe(bare + "buckling: false\n", "solve", "-").status())
                .isZero();
    }

    @Test
    void aPushingHangerBlamesTheOverhangBesideIt() throws IOException {
        String overhung = text("rockers-loads").replace("{name: T1}", "{name: T1, holds: [y]}");

        assertThat(Cable.pipe(overhung, "solve", "-").err()).contains("hanger 2", "the overhang to x = 0 m");
    }

    @Test
    void aLoadCaseSaysAllThatHoldsItInItsPlane() throws IOException {
        assertThat(structure("plane-only-modes").solve().warnings().toString())
                .contains("a tower's lateral_inertia", "the girder's torsion_constant");
    }

    /** Many of these are the tower's, which the count alone would cut too coarsely. */
    @Test
    void highModesAreThoseOfTheContinuousBeams() throws IOException {
        Structure usual = structure("plane-only-modes");
        List<Modes.Mode> modes = usual.modes(60).list();
        List<Modes.Mode> finer = new Structure(usual.mesher().divided(new Division(4, 0)))
                .modes(60)
                .list();

        IntStream.range(0, 60)
                .forEach(i -> assertThat(modes.get(i).frequency())
                        .isCloseTo(finer.get(i).frequency(), withinPercentage(0.2)));
    }

    @Test
    void aBridgeNearBucklingSaysSoUnasked() throws IOException {
        Cable run =
                Cable.pipe(text("rockers-loads").replace("inertia: 135", "inertia: 5") + "modes: 1\n", "solve", "-");

        assertThat(run.err()).contains("the elastic buckling factor is");
        assertThat(Cable.pipe(text("rockers-loads") + "modes: 1\n", "solve", "-")
                        .err())
                .doesNotContain("buckling");
    }

    @Test
    void modesInSpaceNeedTheGirdersRadiusOfGyration() throws IOException {
        Cable run =
                Cable.pipe(text("rockers-loads").replace(", gyration_radius: 8.4", "") + "modes: 3\n", "solve", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("gyration_radius");
    }
}
