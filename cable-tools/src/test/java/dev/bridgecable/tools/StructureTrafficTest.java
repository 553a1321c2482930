package dev.bridgecable.tools;

import static dev.bridgecable.tools.WholeBridgeTest.structure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.model.Units;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.statics.LoadedState.GirderStation;
import dev.bridgecable.statics.LoadedState.LoadedRope;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.structure.Axles;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.InfluenceCurve;
import dev.bridgecable.traffic.TrafficEnvelope;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Influence lines and envelopes of the whole structure, against nonlinear load cases. */
class StructureTrafficTest {
    private static final MovingLoad LANE = MovingLoad.lane(22.5, 540);

    /** Returns what a state reads, by quantity and then by measure: at every bearing, and at some of the other parts. */
    private static Map<String, Map<Measure, Double>> read(LoadedState state) {
        Map<String, Map<Measure, Double>> all = new LinkedHashMap<>();
        Function<String, Map<Measure, Double>> of = name -> all.computeIfAbsent(name, key -> new LinkedHashMap<>());
        List<GirderStation> stations = state.stations();
        for (int i = 0; i < stations.size(); i++) {
            GirderStation at = stations.get(i);
            if (i % 7 == 0 || i == stations.size() - 1) {
                of.apply("moment").put(Measure.moment(at.x()), at.moment());
                of.apply("shear").put(Measure.shear(at.x()), at.shear());
                of.apply("dz").put(Measure.dz(at.x()), at.displacement().dz());
                of.apply("dx").put(Measure.dx(at.x()), at.displacement().dx());
                of.apply("pitch").put(Measure.pitch(at.x()), at.pitch());
                of.apply("twist").put(Measure.twist(at.x()), at.twist());
            }
        }
        state.bearings().forEach(one -> of.apply("reaction").put(Measure.reaction(one.name()), one.reaction()));
        state.towers().forEach(tower -> {
            of.apply("top").put(Measure.towerDx(tower.name()), tower.top().dx());
            of.apply("base").put(Measure.baseMoment(tower.name()), tower.baseMoment());
        });
        BiConsumer<Measure, LoadedRope> tensions = (measure, rope) -> {
            if (rope.number() % 5 == 1) {
                of.apply("rope").put(measure, rope.topTension());
                of.apply("rope").put(measure.opposite(), rope.oppositeTopTension());
            }
        };
        for (int i = 0; i < state.spans().size(); i++) {
            int span = i + 1;
            of.apply("cable")
                    .put(Measure.horizontalForce(span), state.spans().get(i).horizontalForce());
            state.spans().get(i).hangers().forEach(rope -> tensions.accept(Measure.hanger(span, rope.number()), rope));
        }
        state.stays().forEach(rope -> tensions.accept(Measure.stay(rope.name()), rope));
        return all;
    }

    private static Loads scaled(Loads loads, double factor) {
        Loads scaled = Loads.named(loads.name());
        for (Loads.DeckPatch patch : loads.patches()) {
            scaled = scaled.withPatch(patch.from(), patch.to(), factor * patch.load(), patch.y());
        }
        for (Loads.DeckPoint point : loads.points()) {
            scaled = scaled.withPoint(point.x(), factor * point.force(), point.y());
        }
        return scaled;
    }

    /** A central difference of two small load cases, which errs by the square of their size. */
    private static double linear(Structure structure, Loads loads, ToDoubleFunction<LoadedState> result) {
        return (result.applyAsDouble(structure.solve(scaled(loads, 0.01)))
                        - result.applyAsDouble(structure.solve(scaled(loads, -0.01))))
                / 0.02;
    }

    /** Joints, hinges, anchors on arms and a half model; loads inside beams that are cut or meet a bearing, and on a cut. */
    @ParameterizedTest
    @CsvSource({"leaning-tower-loads, 5", "spring-towers-loads, -3.5", "self-anchored-loads, 6", "plane-only-loads, 0"})
    void everyLineIsWhatSmallLoadCasesGive(String name, double y) throws IOException {
        Structure structure = structure(name);
        List<Double> stations =
                structure.solve().stations().stream().map(GirderStation::x).toList();
        Loads loads = Loads.named("points")
                .withPoint(stations.get(7), 9, y)
                .withPoint(stations.get(stations.size() - 1), 7, y);
        for (int i = 1; i < stations.size(); i++) {
            loads = loads.withPoint(0.71 * stations.get(i - 1) + 0.29 * stations.get(i), 1 + i % 3, y);
        }
        List<Loads.DeckPoint> points = loads.points();
        Map<String, Map<Measure, Double>> up = read(structure.solve(scaled(loads, -1)));

        read(structure.solve(loads)).forEach((quantity, down) -> {
            ToDoubleFunction<Measure> change =
                    measure -> (down.get(measure) - up.get(quantity).get(measure)) / 2;
            double largest = down.keySet().stream()
                    .mapToDouble(change)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            for (Measure measure : down.keySet()) {
                InfluenceCurve line = structure.influenceLine(measure, y);
                assertThat(points.stream()
                                .mapToDouble(point -> point.force() * line.ordinate(point.x()))
                                .sum())
                        .as("%s", measure)
                        .isCloseTo(change.applyAsDouble(measure), within(1e-5 * largest));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"self-anchored-loads", "leaning-tower-loads"})
    void aSectionInsideABeamIsAsOnANodeOfAFinerMesh(String name) throws IOException {
        Structure usual = structure(name);
        Mesher fine = usual.mesher().divided(new Division(3, 0));
        GirderGrid grid = fine.finished().bridge().girder().grid();
        double x = grid.x(3 * (grid.beams() / 5) + 1);
        TrafficEnvelope coarse = usual.envelope("lane", LANE);
        TrafficEnvelope finer = new Structure(fine).envelope("lane", LANE);

        for (Measure measure :
                List.of(Measure.moment(x), Measure.shear(x), Measure.shearLeftOf(x), Measure.deflection(x))) {
            double tolerance =
                    2e-4 * (finer.max(measure).value() - finer.min(measure).value());
            assertThat(coarse.max(measure).value())
                    .as("%s", measure)
                    .isCloseTo(finer.max(measure).value(), within(tolerance));
            assertThat(coarse.min(measure).total())
                    .as("%s", measure)
                    .isCloseTo(finer.min(measure).total(), within(tolerance));
        }
        assertThat(usual.influenceLine(Measure.shearLeftOf(x)).ordinate(x)
                        - usual.influenceLine(Measure.shear(x)).ordinate(x))
                .isCloseTo(1, within(1e-3));
    }

    /** On so long a girder, a force beside the shear's jump is within rounding of the node. */
    @Test
    void aPlacementRunAsALoadCaseGivesItsExtreme() throws IOException {
        Structure structure = ModelFile.of(Files.readString(Cable.model("stayed-1000.yaml")))
                .solve()
                .result(CableStayedResult.class)
                .structure()
                .withUnits(Units.KILONEWTON_METRE);
        TrafficEnvelope envelope = structure.envelope("road", MovingLoad.hl93(), MovingLoad.lane(0, 300));
        int station = envelope.stations().size() / 2;
        Measure shear = Measure.shear(envelope.stations().get(station));

        for (Envelope.Peak peak : List.of(envelope.max(shear), envelope.min(shear))) {
            assertThat(linear(
                            structure,
                            peak.placement(),
                            state -> state.stations().get(station).shear()))
                    .isCloseTo(peak.value(), withinPercentage(0.01));
        }
        assertThat(envelope.nonlinear())
                .hasSizeGreaterThan(8)
                .allSatisfy(peak -> assertThat(peak.nonlinear().orElseThrow())
                        .isCloseTo(peak.linear().value(), withinPercentage(5)));
    }

    /** Beside a bearing that holds the twist, the twin away from the lane has the wider range. */
    @Test
    void theStressRangeIsThatOfTheWorseTwin() throws IOException {
        Structure structure = structure("self-anchored-loads");
        TrafficEnvelope envelope = structure.envelope("lane", 6, LANE);
        Measure hanger = Measure.hanger(1, 6);
        ToDoubleFunction<LoadedState> far =
                state -> state.spans().get(0).hangers().get(5).oppositeTopTension();
        double range = linear(structure, envelope.max(hanger.opposite()).placement(), far)
                - linear(structure, envelope.min(hanger.opposite()).placement(), far);

        assertThat(range)
                .isGreaterThan(1.05
                        * (envelope.max(hanger).value() - envelope.min(hanger).value()));
        assertThat(envelope.stressRange(hanger)).isCloseTo(range / 0.0026, withinPercentage(0.01));
        assertThat(structure.envelope("lane", -6, LANE).stressRange(hanger))
                .isCloseTo(envelope.stressRange(hanger), withinPercentage(1e-4));
    }

    @Test
    void trafficThatSlackensStaysAndBucklesATowerSaysSo() throws IOException {
        String slender =
                WholeBridgeTest.text("two-towers-loads").replace("lateral_inertia: 900", "lateral_inertia: 40");
        TrafficEnvelope envelope = ModelFile.of(slender)
                .solve()
                .result(CableStayedResult.class)
                .structure()
                .envelope("absurd", MovingLoad.lane(20_000, 0));

        assertThat(envelope.warnings().toString()).contains("it is slack", "could not be solved in full");
        assertThat(envelope.nonlinear()).anyMatch(peak -> peak.nonlinear().isEmpty());
    }

    /** The bridge is symmetric, so the shear left of one tower mirrors that right of the other. */
    @Test
    void theGoverningShearIsSoughtOnBothSidesOfAStation() {
        JsonTree envelope = Cable.run("solve", WholeBridgeTest.MODELS.resolve("spring-towers-traffic.yaml"), "--json")
                .json()
                .at("envelopes[0]");

        assertThat(envelope.number("shear_min")).isCloseTo(-envelope.number("shear_max"), withinPercentage(0.5));
    }

    @Test
    void upliftAndSafetyAreJudgedWithTheDeadLoad() throws IOException {
        String model =
                WholeBridgeTest.text("spring-towers-loads").replace("weight: 0.149", "weight: 0.149, strength: 1670");
        String traffic =
                "traffic: [{name: t, y: 7, loads: [{type: lane, load: %s}]}]\ninfluence_lines: [{quantity: reaction, support: P0}]\n";
        Cable light = Cable.pipe(model + traffic.formatted(1), "solve", "-", "--json");
        Cable heavy = Cable.pipe(model + traffic.formatted(900), "solve", "-", "--json");
        JsonTree envelope = light.json().at("envelopes[0]");
        JsonTree hanger = envelope.at("spans[1].hangers[9]");

        assertThat(light.err()).doesNotContain("traffic");
        assertThat(heavy.err()).contains("traffic 't'", "has an uplift", "the safety factor is");
        assertThat(hanger.number("max_stress"))
                .isCloseTo(hanger.number("total_top_tension_max") / 1.8, withinPercentage(1e-9));
        assertThat(hanger.number("safety_factor"))
                .isCloseTo(1670 / hanger.number("max_stress"), withinPercentage(1e-9));
        assertThat(envelope.number("extremes[0].min.total"))
                .isEqualTo(envelope.number("girder.bearings[0].total_reaction_min"));
        assertThat(envelope.list("extremes[0].min.patches")).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spring-towers | influence_lines: [{quantity: moment, x: 900}]                     | off the girder
            spring-towers | influence_lines: [{quantity: twist, x: 15}]                       | The nearest is at x = 14
            spring-towers | influence_lines: [{quantity: reaction, support: T9}]              | Use one of: P0, T1, T2, P3
            spring-towers | influence_lines: [{quantity: top_tension, span: 2, hanger: 23}]   | hanger must be
            spring-towers | influence_lines: [{quantity: tower_tension, stay: B1}]            | has no stay
            spring-towers | influence_lines: [{quantity: base_moment, tower: T1}]             | no tower with a section
            spring-towers | traffic: [{loads: []}]                                            | loads must be
            plane-only    | influence_lines: [{quantity: horizontal_force}]                   | has no main cable
            plane-only    | traffic: [{y: 3, loads: [{type: lane, load: 9}]}]                 | lateral_inertia
            """)
    void badInputIsRefusedAtItsLine(String name, String keys, String cause) throws IOException {
        String model = WholeBridgeTest.text(name + "-loads");
        Cable run = Cable.pipe(model + keys, "solve", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line " + (model.lines().count() + 1), cause);
    }

    @Test
    void absurdWorkAndUnstatedUnitsAreRefused() throws IOException {
        Structure structure = structure("rockers-loads");
        MovingLoad[] trains = new MovingLoad[100];
        Arrays.fill(
                trains,
                MovingLoad.train(
                        Axles.of(
                                DoubleStream.generate(() -> 9).limit(90).toArray(),
                                DoubleStream.generate(() -> 2).limit(89).toArray()),
                        5));

        assertThatThrownBy(() -> structure.envelope("trains", trains))
                .hasMessageContaining("ordinates of influence lines, over the limit");
        assertThatThrownBy(() -> structure.withUnits(Units.UNSTATED).envelope("road", MovingLoad.hl93()))
                .hasMessageContaining("withUnits(Units.KILONEWTON_METRE)");
    }

    /** The theory's hangers are a rigid membrane, which moves a moment by some per cent and the cable's force by less. */
    @ParameterizedTest
    @ValueSource(strings = {"rockers-loads", "spring-towers-loads", "self-anchored-loads"})
    void deflectionTheoryFromTheSameFileComesClose(String name) throws IOException {
        String loads =
                "load_cases: [{patches: [{from: 90, to: 200, load: 30}]}]\ntraffic: [{loads: [{type: lane, load: 20, force: 300}]}]\n";
        List<JsonTree> rows = Cable.pipe(WholeBridgeTest.text(name) + loads, "solve", "-", "--json", "--compare")
                .json()
                .list("compare.deflection_theory");

        assertThat(rows)
                .filteredOn(row -> row.text("quantity").startsWith("horizontal_force"))
                .hasSize(2)
                .allSatisfy(row ->
                        assertThat(row.number("theory")).isCloseTo(row.number("structure"), withinPercentage(1.5)));
        assertThat(rows)
                .filteredOn(row -> row.text("quantity").matches("(moment|deflection)_max"))
                .hasSize(4)
                .allSatisfy(row ->
                        assertThat(row.number("theory")).isCloseTo(row.number("structure"), withinPercentage(8)));
    }

    @Test
    void theComparisonIsMadeUnderAPointLoadBetweenStations() throws IOException {
        String model = WholeBridgeTest.text("rockers-loads") + "load_cases: [{points: [{x: 93.21, force: 900}]}]";
        JsonTree row =
                Cable.pipe(model, "solve", "-", "--json", "--compare").json().at("compare.deflection_theory[1]");

        assertThat(row.text("quantity")).isEqualTo("moment_max");
        assertThat(row.number("x")).isEqualTo(93.21);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two-towers    | name: P1                | name: P1                         | not from stays
            spring-towers | {name: T2, hinge: true} | {name: T2, holds: [y]}           | floats past T2
            rockers       | - {name: T2}            | - {name: M, x: 100}\\n  - {name: T2} | as M is in span 3
            """)
    void theComparisonSaysWhyTheTheoryDoesNotApply(String name, String old, String changed, String reason)
            throws IOException {
        String model = WholeBridgeTest.text(name + "-loads").replace(old, changed.translateEscapes());
        Cable run = Cable.pipe(
                model + "load_cases: [{points: [{x: 90, force: 300}]}]", "solve", "-", "--json", "--compare");

        assertThat(run.json().text("compare.deflection_theory[0].reason")).contains(reason);
    }
}
