package dev.bridgecable.examples;

import static dev.bridgecable.examples.SpaceParts.NECK;
import static dev.bridgecable.examples.SpaceParts.STRAND;
import static dev.bridgecable.examples.SpaceParts.WIRE;
import static dev.bridgecable.examples.SpaceParts.hybrid;
import static dev.bridgecable.examples.SpaceParts.spatial;
import static dev.bridgecable.examples.SpaceParts.splayed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.bridge.StructureBuilder;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Group;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.FreeCableSolver;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SupportReaction;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionMethod;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.SuspensionState;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Earth-anchored cables in space, and on frames. The FE model of the same lengths is the second route. */
class SpatialCableTest {
    private static SuspensionBridge.Builder alone(Hangers hangers, Saddle saddle) {
        return SuspensionBridge.builder()
                .anchor("A1", new Point(-150, 15, 5))
                .span(Span.of(WIRE))
                .tower("T1", new Point(0, 3, 71), saddle)
                .span(Span.of(WIRE)
                        .withHangers(hangers.withForce(1500).withDeckY(11).withDeckZ(20))
                        .withSag(45))
                .tower("T2", new Point(360, 5, 71), saddle)
                .span(Span.of(WIRE))
                .anchor("A2", new Point(520, 17, 2));
    }

    static Stream<Hangers> hangers() {
        return Stream.of(Hangers.evenly(11), Hangers.evenly(11).withSection(STRAND));
    }

    @ParameterizedTest
    @MethodSource("hangers")
    void theLastStageAndASurveyWithoutErrorGiveTheFinishedCable(Hangers hangers) {
        for (Saddle saddle : List.of(Saddle.sliding(4), Saddle.rocker(4, 6))) {
            double level = alone(hangers, saddle)
                    .build()
                    .solve()
                    .freeCable()
                    .spans()
                    .get(1)
                    .midSpanZ();
            SuspensionResult result = alone(hangers, saddle)
                    .survey(2, level, 0)
                    .zeroDisplacement(true)
                    .setOut(SetOut.at(0))
                    .stage(Stage.named("middle").withLoad(2, 5, 7, 1))
                    .stage(Stage.named("all").withLoad(2, 1, 11, 1).withFinishedWeight())
                    .build()
                    .solve();
            List<Point> finished = result.finishedCable().spans().get(1).nodes();
            for (SuspensionState state : List.of(
                    result.stages().get(1), result.asBuilt().orElseThrow().finished())) {
                assertThat(state.spans().get(1).nodes())
                        .zipSatisfy(
                                finished,
                                (node, wanted) -> assertThat(
                                                Vector.between(node, wanted).length())
                                        .isLessThan(1e-7));
            }
            assertThat(List.of(
                            result.finishedCable(),
                            result.freeCable(),
                            result.stages().get(0)))
                    .allSatisfy(state -> assertThat(state.closure().force()).isLessThan(1e-3));
            assertThat(result.zeroDisplacement().get(0).maxDisplacement()).isLessThan(1e-6);
            assertThat(result.setOut()
                            .orElseThrow()
                            .spans()
                            .get(1)
                            .clamps()
                            .get(5)
                            .swing()
                            .orElseThrow())
                    .isCloseTo(
                            finished.get(5).y()
                                    - result.freeCable()
                                            .spans()
                                            .get(1)
                                            .nodes()
                                            .get(5)
                                            .y(),
                            within(1e-9))
                    .isGreaterThan(3);
        }
    }

    @ParameterizedTest
    @MethodSource("hangers")
    void aSpanThatWasCutLongIsRefittedToItsDeck(Hangers hangers) {
        SuspensionResult designed = alone(hangers, Saddle.fixed(0)).build().solve();
        SuspensionState built = alone(hangers, Saddle.fixed(0))
                .survey(2, designed.freeCable().spans().get(1).midSpanZ() - 0.3, 0)
                .build()
                .solve()
                .asBuilt()
                .orElseThrow()
                .finished();
        SuspensionState redesigned = alone(hangers, Saddle.fixed(0))
                .replaceSpan(
                        2,
                        designed.bridge()
                                .spans()
                                .get(1)
                                .withPoint(180, built.spans().get(1).midSpanZ()))
                .build()
                .solve()
                .finishedCable();

        assertThat(built.spans().get(1).midSpanZ()).isLessThan(25.8);
        assertThat(built.spans().get(1).nodes())
                .zipSatisfy(
                        redesigned.spans().get(1).nodes(),
                        (node, wanted) -> assertThat(
                                        Vector.between(node, wanted).length())
                                .isLessThan(1e-6));
    }

    /** The hangers of a half-built deck hold the cable out, and their feet keep their y. */
    @Test
    void aStageIsThatOfTheFeModel() {
        SuspensionResult result = alone(Hangers.evenly(11).withSection(STRAND), Saddle.fixed(0))
                .stage(Stage.named("left")
                        .withLoad(2, 1, 11, 1)
                        .withDeckShare(2, 6, 11, 0.3)
                        .withFinishedWeight())
                .build()
                .solve();
        SpanState finished = result.finishedCable().spans().get(1);
        StructureBuilder model = Structure.builder()
                .node("N0", 0, 3, 71)
                .fix("N0")
                .node("N12", 360, 5, 71)
                .fix("N12");
        for (int i = 1; i <= 11; i++) {
            Point at = finished.nodes().get(i - 1);
            model.node("N" + i, at.x(), at.y(), at.z())
                    .node("F" + i, at.x(), 11, 20)
                    .hold("F" + i, Freedom.Y)
                    .weight("F" + i, i < 6 ? 1500 : 450)
                    .cable(
                            "H" + i,
                            "F" + i,
                            "N" + i,
                            STRAND,
                            finished.hangers().get(i - 1).unstressedLength().orElseThrow());
        }
        IntStream.range(0, 12)
                .forEach(i -> model.cable(
                        "C" + i,
                        "N" + i,
                        "N" + (i + 1),
                        WIRE,
                        finished.segments().get(i).unstressedLength()));
        LoadedState settled = model.build().solve();
        for (int i = 1; i <= 11; i++) {
            Vector moved = Vector.between(
                    finished.nodes().get(i - 1),
                    result.stages().get(0).spans().get(1).nodes().get(i - 1));
            Displacement wanted = settled.displacement("N" + i);
            assertThat(new double[] {moved.x(), moved.y(), moved.z()})
                    .containsExactly(new double[] {wanted.dx(), wanted.dy(), wanted.dz()}, within(1e-6));
        }
        assertThat(settled.displacement("N9").length()).isGreaterThan(1);
    }

    /** A shaft given through three points is a spring, and through two a beam-column. They agree where no moment acts on the top. */
    @Test
    void aTowerAsASpringIsSoftenedAsABeamColumnIs() {
        Function<Boolean, SuspensionState> leant = spring -> {
            BiFunction<String, Double, Tower> tower = (name, x) -> spring
                    ? Tower.at(name, x)
                            .withLeg(-20, 0, NECK)
                            .withLeg(30, 0, NECK)
                            .withLeg(71, 0, NECK)
                    : Tower.of(name, x, -20, 71, NECK);
            return SuspensionBridge.builder()
                    .anchor("A1", -150, 5)
                    .span(Span.of(WIRE))
                    .tower(tower.apply("T1", 0.0), Saddle.fixed(0))
                    .span(Span.of(WIRE)
                            .withHangers(Hangers.evenly(11).withForce(1500))
                            .withSag(45))
                    .tower(tower.apply("T2", 360.0), Saddle.fixed(0))
                    .span(Span.of(WIRE))
                    .anchor("A2", 520, 2)
                    .stage(Stage.named("half").withLoad(2, 1, 11, 0.4))
                    .build()
                    .solve()
                    .stages()
                    .get(0);
        };
        assertThat(leant.apply(true).reactions().get(1).horizontal())
                .isCloseTo(leant.apply(false).reactions().get(1).horizontal(), withinPercentage(0.1));
        assertThat(leant.apply(true).saddle("T1").fixedPoint().z())
                .isCloseTo(leant.apply(false).saddle("T1").fixedPoint().z(), within(1e-6));
    }

    /** The free cable hangs before the stays do, so their tower is taller then by their load times its give. */
    @Test
    void aTowerIsReleasedFromItsStays() {
        SuspensionResult hybrid = SpaceParts.withStays(
                        spatial(splayed("T1", 0), splayed("T2", 360), Saddle.sliding(0)), 30)
                .balance(Balance.unlimited().withMinForce(600))
                .build()
                .solve();
        BridgeMesh finished = hybrid.structure().mesher().layOut();
        MeshBuilder unloaded = finished.mesh().toBuilder();
        int saddle = finished.supports().get(1).node();
        IntStream.range(0, finished.mesh().members().size())
                .filter(member -> !isOfFirstTower(finished, member))
                .forEach(unloaded::remove);
        IntStream.range(0, finished.mesh().nodes().size())
                .filter(node -> Math.abs(finished.mesh().position(node).x()) > 1e-9
                        || node == finished.girder().node(0))
                .forEach(unloaded::fix);
        SupportReaction load = hybrid.freeCable().reactions().get(1);
        Vector moved = Solution.of(unloaded.withoutLoads()
                        .force(saddle, new Vector(0, -load.lateral().orElseThrow(), -load.vertical()))
                        .build())
                .movement(saddle);
        Point free = hybrid.freeCable().saddle("T1").fixedPoint();

        assertThat(free.z() - 71).isCloseTo(moved.z(), within(1e-4));
        assertThat(free.x() - hybrid.freeCable().saddle("T1").offset())
                .isCloseTo(moved.x(), withinPercentage(2))
                .isLessThan(-0.01);
    }

    private static boolean isOfFirstTower(BridgeMesh bridge, int member) {
        Member own = bridge.mesh().members().get(member);
        return own.group() == Group.TOWER
                && bridge.mesh().position(own.element().end()).x() < 1;
    }

    @Test
    void whatNeedsAPlaneCableIsRefusedByName() {
        Supplier<SuspensionBridge.Builder> bridge = () -> alone(Hangers.evenly(11), Saddle.sliding(4));
        Map<String, Runnable> work = Map.of(
                "the jacking plan",
                () -> bridge.get().jacking(0.1, 2).build(),
                "the non-slip",
                () -> bridge.get().build().solve(SuspensionMethod.CATENARY, FreeCableSolver.NON_SLIP),
                "an approximate method",
                () -> bridge.get().build().solve(SuspensionMethod.PARABOLA),
                "the comparison",
                () -> bridge.get().build().compare());
        work.forEach((name, run) -> assertThatThrownBy(run::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(name, "plane cable"));
    }
}
