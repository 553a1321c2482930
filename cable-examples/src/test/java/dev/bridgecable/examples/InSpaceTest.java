package dev.bridgecable.examples;

import static dev.bridgecable.examples.SpaceParts.BOX;
import static dev.bridgecable.examples.SpaceParts.CROSS;
import static dev.bridgecable.examples.SpaceParts.FOOT;
import static dev.bridgecable.examples.SpaceParts.STRAND;
import static dev.bridgecable.examples.SpaceParts.WIRE;
import static dev.bridgecable.examples.SpaceParts.aFrame;
import static dev.bridgecable.examples.SpaceParts.deck;
import static dev.bridgecable.examples.SpaceParts.fan;
import static dev.bridgecable.examples.SpaceParts.hybrid;
import static dev.bridgecable.examples.SpaceParts.portal;
import static dev.bridgecable.examples.SpaceParts.spatial;
import static dev.bridgecable.examples.SpaceParts.splayed;
import static dev.bridgecable.examples.SpaceParts.stayed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.bridge.Structure;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.Tensioning;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.stayed.CableStayedState;
import dev.bridgecable.stayed.Cantilever;
import dev.bridgecable.stayed.Fan;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.tools.SolvedModel;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bridges whose dead load leaves the plane. The FE model, built from their unstressed lengths, is the second route. */
class InSpaceTest {
    private static final double STILL = 1e-6;

    /** Its bearings hold every turn. The dead moment of one that may turn does work that no symmetric tangent has. */
    private static final Structure CURVED = stayed(
                    Girder.builder()
                            .section(BOX)
                            .gradePoint(0, 0)
                            .gradePoint(230, 2)
                            .arc(30, 230, 500)
                            .bearing(clamp(Bearing.at("P1", 0)))
                            .bearing(clamp(Bearing.under("T")))
                            .bearing(clamp(Bearing.at("P2", 230)))
                            .fixedAt("T"),
                    portal("T", 100))
            .build()
            .solve()
            .structure();

    private static final Structure HYBRID =
            hybrid(portal("T", 120)).build().solve().structure();

    private static Bearing clamp(Bearing bearing) {
        return bearing.withHolds(Freedom.Y, Freedom.Z, Freedom.TWIST, Freedom.PITCH, Freedom.PLAN);
    }

    static Stream<Named<Bridge>> bridges() {
        Fan single = Fan.right("R", "T", 20, 17, 17, 17, 17, 17).withPlanes(1);
        return Stream.of(
                Named.of("a portal", stayed(deck(), portal("T", 100)).build()),
                Named.of("an A-frame", stayed(deck(), aFrame("T", 100)).build()),
                Named.of(
                        "a curve on a shaft",
                        stayed(deck().arc(30, 230, 500), Tower.of("T", 100, -20, 70, FOOT))
                                .build()),
                Named.of(
                        "an S on a portal",
                        stayed(deck().arc(0, 80, 600).arc(110, 230, -450), portal("T", 100))
                                .build()),
                Named.of(
                        "one plane at the edge",
                        stayed(deck(), Tower.of("T", 100, -20, 70, FOOT))
                                .replaceFan(fan(single))
                                .build()),
                Named.of(
                        "spatial cables",
                        spatial(splayed("T1", 0), splayed("T2", 360), Saddle.sliding(4))
                                .zeroDisplacement(true)
                                .build()),
                Named.of(
                        "a hybrid on a shaft",
                        hybrid(Tower.of("T", 120, -20, 70, FOOT)).build()),
                Named.of("a hybrid on a portal", hybrid(portal("T", 120)).build()));
    }

    @ParameterizedTest
    @MethodSource("bridges")
    void itStandsStill(Bridge bridge) {
        SolvedBridge solved = bridge.solve();

        assertThat(solved.finished().closure().force()).isLessThan(1e-4);
        assertThat(solved.zeroDisplacement().get(0).maxDisplacement()).isLessThan(STILL);
        assertThat(solved.structure().solve().stations())
                .allMatch(station -> station.displacement().length() < STILL);
        assertThat(solved.tables())
                .allSatisfy(table -> assertThat(table.toString()).doesNotContain("NaN"));
        assertThat(solved.drawings())
                .allSatisfy(drawing -> assertThat(drawing.toSvg(solved.units())).doesNotContain("NaN"));
    }

    @ParameterizedTest
    @MethodSource("bridges")
    void theStructureHasTheFinishedForces(Bridge bridge) {
        SolvedBridge solved = bridge.solve();
        LoadedState dead = solved.structure().solve();
        SolvedGirder girder = solved.finished().girder();
        var close = within(0.01);

        assertThat(dead.stations()).zipSatisfy(girder.stations(), (station, finished) -> {
            assertThat(station.x()).isCloseTo(finished.x(), within(1e-9));
            assertThat(station.moment()).isCloseTo(finished.moment(), close);
            assertThat(station.lateralMoment())
                    .isCloseTo(finished.lateralMoment().orElse(0), close);
            assertThat(station.torque()).isCloseTo(finished.torque().orElse(0), close);
        });
        assertThat(dead.bearings()).zipSatisfy(girder.bearings(), (bearing, finished) -> {
            assertThat(bearing.reaction()).isCloseTo(finished.reaction(), close);
            assertThat(bearing.reaction(Freedom.TWIST).orElse(0))
                    .isCloseTo(finished.twistMoment().orElse(0), close);
            assertThat(bearing.reaction(Freedom.Y).orElse(0))
                    .isCloseTo(finished.lateral().orElse(0), close);
        });
        assertThat(dead.towers()).zipSatisfy(solved.finished().towers(), (tower, finished) -> {
            assertThat(tower.baseCompression()).isCloseTo(finished.baseCompression(), close);
            assertThat(tower.baseMoment()).isCloseTo(finished.baseMoment(), close);
            assertThat(tower.baseLateralMoment()).isCloseTo(finished.baseLateralMoment(), close);
        });
    }

    @Property(seed = "1995", tries = 8)
    void aCurveTheOtherWaySwapsTheTwoPlanes(@ForAll @DoubleRange(min = 400, max = 3000) double radius) {
        CableStayedState left = stayed(deck().arc(30, 230, radius), portal("T", 100))
                .build()
                .solve()
                .finished();
        CableStayedState right = stayed(deck().arc(30, 230, -radius), portal("T", 100))
                .build()
                .solve()
                .finished();

        assertThat(left.stay("R+6").towerTension())
                .isCloseTo(right.stay("R-6").towerTension(), withinPercentage(1e-4))
                .isNotCloseTo(left.stay("R-6").towerTension(), withinPercentage(1e-2));
        assertThat(left.tower("T").baseLateralMoment())
                .isCloseTo(-right.tower("T").baseLateralMoment(), withinPercentage(1e-4));
    }

    @Property(seed = "1883", tries = 6)
    void aStraightBridgeIsTheLimitOfACurvedOne(@ForAll @DoubleRange(min = 1e7, max = 1e8) double radius) {
        CableStayedResult straight = stayed(deck(), aFrame("T", 100)).build().solve();
        CableStayedResult curved =
                stayed(deck().arc(0, 230, radius), aFrame("T", 100)).build().solve();
        Loads loads = Loads.named("edge").withPatch(100, 200, 30, 5);
        for (String side : List.of("R+4", "R-4")) {
            assertThat(curved.finished().stay(side).towerTension())
                    .isCloseTo(straight.finished().stay("R4").towerTension(), withinPercentage(3e5 / radius));
        }
        assertThat(curved.structure().solve(loads).value(Measure.twist(154)))
                .isCloseTo(straight.structure().solve(loads).value(Measure.twist(154)), withinPercentage(1e6 / radius));
    }

    /** A girder that is free but for one spring grows by α ΔT L, less the little that its hangers hold back. */
    @Test
    void anExpansionJointTakesTheGirdersGrowth() {
        Structure structure = spatial(splayed("T1", 0), splayed("T2", 360), Saddle.sliding(4))
                .build()
                .solve()
                .structure();
        LoadedState warm = structure.solve(Loads.named("warm").withGirderTemperatureChange(30));
        double opening = warm.bearings().get(0).opening().orElseThrow();
        assertThat(warm.value(Measure.dx(360)) - opening).isCloseTo(1.2e-5 * 30 * 360, withinPercentage(0.5));
        // The seat gives a little too.
        assertThat(warm.reaction("T1", Freedom.X) / -opening).isBetween(8800.0, 9000.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {600, -900, Double.POSITIVE_INFINITY})
    void cantileversFromAFrameEndInTheFinishedState(double radius) {
        CableStayedResult solved = stayed(
                        Double.isFinite(radius) ? deck().arc(30, 230, radius) : deck(), aFrame("T", 100))
                .build()
                .solve();
        List<StagedState> stages = solved.plan(Cantilever.byCrane(300)).stages();
        assertThat(stages.get(2).state().stations())
                .anyMatch(station -> station.displacement().length() > 1e-3);
        assertThat(stages.get(stages.size() - 1).state().stations())
                .hasSameSizeAs(solved.finished().girder().stations())
                .allMatch(station -> station.displacement().length() < STILL);
    }

    /** An approach span beyond an expansion joint, and stays in one plane off the axis, which twist the cantilever. */
    private static CableStayedResult withApproach() {
        Girder deck = Girder.builder()
                .section(BOX)
                .gradePoint(-40, 0)
                .gradePoint(230, 0)
                .bearing(Bearing.at("A", -40).withHolds(Freedom.X, Freedom.Y, Freedom.Z, Freedom.TWIST))
                .bearing(Bearing.at("P1", 0).withExpansionJoint())
                .bearing("T")
                .bearing("P2", 230)
                .fixedAt("T")
                .build();
        return CableStayedBridge.builder()
                .units(Units.KILONEWTON_METRE)
                .girder(deck)
                .tower(portal("T", 100))
                .fan(fan(Fan.left("L", "T", 20, 14, 14, 14, 14, 14))
                        .withPlanes(1)
                        .withTowerY(11))
                .fan(fan(Fan.right("R", "T", 20, 17, 17, 17, 17, 17))
                        .withPlanes(1)
                        .withTowerY(11))
                .balance(Balance.unlimited().withMinForce(600))
                .build()
                .solve();
    }

    @Test
    void aJointKeepsNoneOfTheTwistWithWhichTheGirderArrives() {
        List<StagedState> stages = withApproach().plan(Cantilever.byCrane(300)).stages();
        assertThat(stages.get(stages.size() - 1).state().stations())
                .allMatch(station -> station.displacement().length() < STILL);
    }

    @Test
    void aCantileverLandsOnAJointWhetherOrNotTheSpanBeyondStands() {
        CableStayedResult solved = withApproach();
        double[] misfits = Stream.of(
                        Cantilever.byCrane(300), Cantilever.byCrane(300).withFalsework(-40, 0))
                .mapToDouble(way -> solved.plan(way).stages().stream()
                        .flatMap(stage -> stage.landings().stream())
                        .filter(landing -> landing.bearing().equals("P1"))
                        .mapToDouble(landing -> landing.dz())
                        .sum())
                .toArray();
        assertThat(Math.abs(misfits[1])).isGreaterThan(1e-3).isCloseTo(Math.abs(misfits[0]), withinPercentage(1));
        assertThatThrownBy(() -> solved.plan(Cantilever.byCrane(300).withFalsework(-40, 10)))
                .hasMessageContaining("from x = 0 to 10 in x. The expansion joint lets it slide");
    }

    @Test
    void theTensioningOfAHybridIsNotPlanned() {
        assertThatThrownBy(() -> hybrid(portal("T", 120)).build().solve().plan(Tensioning.byJacks(4)))
                .hasMessageContaining("this bridge has stays too");
    }

    @Test
    void hangersAndStaysAreErectedTogether() {
        ErectionResult stages = HYBRID.erect(List.of(
                Stage.named("stays")
                        .withGirder()
                        .withCables()
                        .withStays()
                        .withProps(30, 60, 180, 210)
                        .withLocked("T", 0),
                Stage.named("hangers")
                        .withHangers()
                        .withProps()
                        .withFinishedWeight()
                        .withFinishedGirderWeight()));
        assertThat(stages.stages().get(0).state().maxDz().orElseThrow()
                        - stages.stages().get(0).state().minDz().orElseThrow())
                .isGreaterThan(1e-3);
        assertThat(stages.stages().get(1).state().stations())
                .allMatch(station -> station.displacement().length() < STILL);
    }

    /** With no axial strain, a portal's beam under its own weight has end moments {@code w l²/(6 (k + 2))}, where {@code k = I_beam h/(I_leg l)}. */
    @Test
    void aPortalHasTheTextbooksMoments() {
        Tower frame = new Tower("T", 120, List.of(), List.of(), Map.of(), false)
                .withLeg(-20, 12, FOOT)
                .withLeg(70, 12, FOOT)
                .withCrossBeam(70, CROSS);
        Span span =
                Span.of(WIRE).withHangers(Hangers.evenly(9).withSection(STRAND).withDeckY(12));
        SolvedTower tower = SelfAnchoredBridge.builder()
                .anchor("A1", new Point(0, 12, 0))
                .span(span)
                .tower(frame, new Point(120, 12, 70))
                .span(span.withSag(9))
                .anchor("A2", new Point(240, 12, 0))
                .girder(Girder.builder()
                        .section(BOX)
                        .gradePoint(0, 0)
                        .gradePoint(240, 0)
                        .build())
                .build()
                .solve()
                .finished()
                .tower("T");
        double corner = 234 * 24 * 24 / (6 * (25.0 * 90 / (45 * 24) + 2));

        assertThat(tower.crossBeams().get(0).moment()).isCloseTo(234 * 24 * 24 / 8.0 - corner, within(1e-6));
        assertThat(tower.crossBeams().get(0).tension()).isCloseTo(-1.5 * corner / 90, within(1e-6));
        assertThat(Math.abs(tower.legs().get(0).baseLateralMoment())).isCloseTo(corner / 2, within(1e-6));
    }

    /** The reciprocal solve and the reading of a state are two routes to each quantity. */
    @ParameterizedTest
    @EnumSource(value = Quantity.class, names = "OPENING", mode = EnumSource.Mode.EXCLUDE)
    void anInfluenceLineIsTheEffectOfASmallLoad(Quantity quantity) {
        boolean stayed = !List.of(Quantity.Part.SPAN, Quantity.Part.SEGMENT, Quantity.Part.HANGER, Quantity.Part.SADDLE)
                .contains(quantity.part());
        Structure structure = stayed ? CURVED : HYBRID;
        Measure measure = switch (quantity.part()) {
            case GIRDER -> Measure.at(quantity, 137);
            case BEARING, TOWER, SADDLE -> Measure.of(quantity, "T");
            case STAY, CABLE -> Measure.of(quantity, "R+4");
            case LEG, CROSS_BEAM -> new Measure(quantity, 0, "T", 0, 1, true);
            case SPAN, SEGMENT, HANGER -> new Measure(quantity, 0, "", 2, 2, true);
        };
        DoubleUnaryOperator change = force ->
                structure.solve(Loads.named("small").withPoint(171, force, 6)).change(measure);

        double direct = (change.applyAsDouble(5) - change.applyAsDouble(-5)) / 10;

        assertThat(structure.influenceLine(measure, 6).ordinate(171))
                .isCloseTo(direct, within(1e-4 * Math.abs(direct) + 1e-13));
    }

    @Test
    void aBridgesOwnNamesWorkInALoadCase() {
        LoadedState dead = CURVED.solve();

        assertThat(dead.tension("R+4")).isPositive().isEqualTo(dead.value(Measure.stay("R+4")));
        assertThat(dead.reaction("P2", Freedom.Z)).isEqualTo(dead.value(Measure.reaction("P2")));
        assertThatThrownBy(() -> dead.tension("R4")).hasMessageContaining("R+1");
    }

    @Test
    void aFactoredCaseIsItsLoadsTimesThatFactor() {
        Loads once = Loads.named("once").withPatch(120, 200, 20, 4).withGirderTemperatureChange(10);
        Loads twice = Loads.named("twice").withPatch(120, 200, 50, 4).withGirderTemperatureChange(25);

        assertThat(CURVED.solve(once.plus(1.5, once)).value(Measure.moment(137)))
                .isCloseTo(CURVED.solve(twice).value(Measure.moment(137)), withinPercentage(1e-6));
    }

    @Test
    void aBridgeFromJavaHasAReportAndJson() {
        SolvedBridge solved = hybrid(portal("T", 120)).build().solve();

        SolvedModel model = SolvedModel.of(
                "<Hybrid>",
                solved,
                solved.structure().solve(Loads.named("lorry").withPoint(60, 500)),
                solved.structure().modes(2));

        assertThat(model.toHtml())
                .contains("&lt;Hybrid", "Dead load", "lorry", "Modes")
                .doesNotContain("<Hybrid>");
        assertThat(model.toJson()).contains("\"stays\"", "\"hangers\"", "\"load_cases\"", "\"modes\"", "\"checks\"");
    }
}
