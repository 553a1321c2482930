package dev.bridgecable.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.erection.ClampMark;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.erection.SpanSetOut;
import dev.bridgecable.erection.StageEnvelope;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.examples.trials.CantileverTrial;
import dev.bridgecable.examples.trials.StagesTrial;
import dev.bridgecable.examples.trials.Tally;
import dev.bridgecable.examples.trials.TensioningTrial;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.report.Table;
import dev.bridgecable.selfanchored.FreeCable;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.Tensioning;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.tools.ModelFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class ErectionExampleTest {
    private static final SelfAnchoredResult WANG = ErectionExample.wang().solve();
    private static final CableStayedResult STAYED = ErectionExample.stayed().solve();

    @Test
    void randomStagesAndPlansKeepTheirPromises() {
        assertThat(Tally.of(new StagesTrial(), 8).failures()).isEmpty();
        for (Tally plans : List.of(Tally.of(new CantileverTrial(), 8), Tally.of(new TensioningTrial(), 1))) {
            assertThat(plans.failures()).isEmpty();
            assertThat(plans.solved()).isPositive();
        }
    }

    @Test
    void theStayedExampleInJavaIsThatOfItsModel() {
        Path model = Path.of(System.getProperty("project.root", ".."), "cable-examples/models/stayed-erection.yaml");

        assertThat(sheet(STAYED.plan(ErectionExample.cantilever()).tables()))
                .isEqualTo(sheet(ModelFile.read(model).solve().tables()));
    }

    private static String sheet(List<Table> tables) {
        return tables.stream()
                .filter(table -> table.name().equals("site_sheet"))
                .findFirst()
                .orElseThrow()
                .toString();
    }

    /** The set-out hangs each span as one catenary, where the stage has an element between every two clamps. */
    @Test
    void theClampsMarksAreWhereTheStructureHasThem() {
        FreeCable free = WANG.freeCable(12);
        for (int span = 1; span <= 3; span++) {
            SpanSetOut sagged = free.setOut().spans().get(span - 1);
            assertThat(sagged.levels().get(0)).isCloseTo(free.stage().midSpanZ(span), within(1e-6));
            for (int i = 0; i < sagged.clamps().size(); i++) {
                ClampMark clamp = sagged.clamps().get(i);
                Point node = free.stage().nodes(span).get(i);
                double finishedY =
                        WANG.finished().spans().get(span - 1).nodes().get(i).y();
                assertThat(clamp.x()).isCloseTo(node.x(), within(1e-6));
                assertThat(clamp.z()).isCloseTo(node.z(), within(1e-6));
                assertThat(clamp.swing().orElseThrow()).isCloseTo(finishedY - node.y(), within(1e-6));
            }
        }
    }

    /** A level catenary has L = 2a sinh u and a sag of a (cosh u - 1), with u = l/2a. Its stretch here is 1e-4. */
    @Test
    void theLevelsRatesAreThoseOfTheCatenaryAndOfTheLevels() {
        SpanSetOut main =
                WANG.freeCable(0).with(SetOut.at(-1, 1)).setOut().spans().get(1);
        StagedState free = WANG.freeCable(0).stage();
        double u = 13.8
                * (300 + free.offset("T2") - free.offset("T1"))
                / 2
                / main.horizontalForces().get(0);

        assertThat(main.perLength())
                .isCloseTo(
                        (u * Math.sinh(u) + 1 - Math.cosh(u)) / (2 * (Math.sinh(u) - u * Math.cosh(u))),
                        within(0.0015));
        assertThat(main.perDegree())
                .isCloseTo((main.levels().get(1) - main.levels().get(0)) / 2, within(1e-9));
        assertThat(main.perHeight()).isCloseTo(0.5, within(0.001));
    }

    /** A beam on a bearing and one prop is statically determinate, wherever the prop falls among the nodes. */
    @Test
    void aPropBetweenNodesTakesItsShareByTheLeverRule() {
        for (double x : new double[] {21.37, 26.001, 26}) {
            Stage stage =
                    Stage.named("on a prop").withGirder(0, 36).withProps(x).withHeld("P1", Freedom.X);

            StagedState solved =
                    STAYED.structure().erect(List.of(stage)).stages().get(0);

            StagedState.LoadedProp prop = solved.props().get(0);
            assertThat(prop.reaction()).isCloseTo(390 * 36 * 18 / prop.x(), within(0.5));
        }
    }

    @Test
    void aJointsMisfitIsTheLevelThatTheNextLengthWouldReachButForItsWeight() {
        Stage pieces = Stage.named("pieces")
                .withGirder(106, 140)
                .withGirder(154, 300)
                .withProps(160, 200, 250)
                .withHeld("T", Freedom.PITCH)
                .withHeld("P2", Freedom.X);
        List<StagedState> stages = STAYED.structure()
                .erect(List.of(pieces, Stage.named("closed").withGirder(140, 154)))
                .stages();
        // The same length as a free arm, with a lift that cancels its weight.
        Stage arm = Stage.named("arm")
                .withGirder(106, 154)
                .withHeld("T", Freedom.PITCH)
                .withLoads(Loads.named("").withPatch(140, 154, -160));
        LoadedState.GirderStation left =
                at(STAYED.structure().erect(List.of(arm)).stages().get(0), 154);
        LoadedState.GirderStation right = at(stages.get(0), 154);

        StagedState.JointMisfit misfit = stages.get(1).misfits().get(0);

        assertThat(Math.abs(misfit.dz())).isGreaterThan(1e-3);
        assertThat(misfit.dx())
                .isCloseTo(right.displacement().dx() - left.displacement().dx(), within(1e-8));
        assertThat(misfit.dz())
                .isCloseTo(right.displacement().dz() - left.displacement().dz(), within(1e-8));
        assertThat(misfit.pitch()).isCloseTo(right.pitch() - left.pitch(), within(1e-9));
    }

    private static LoadedState.GirderStation at(StagedState stage, double x) {
        return stage.state().stations().stream()
                .filter(station -> station.x() == x)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anEnvelopeNamesTheStageOfEachExtreme() {
        ErectionResult plan = STAYED.plan(ErectionExample.cantilever());
        StageEnvelope range = plan.envelopes().stream()
                .filter(each -> each.member().equals("stay B1"))
                .findFirst()
                .orElseThrow();
        List<Double> tensions = plan.stages().stream()
                .skip(1)
                .map(stage -> stage.state().stays().get(0).topTension())
                .toList();

        assertThat(range.max()).isEqualTo(Collections.max(tensions)).isEqualTo(tensions.get(range.maxStage() - 2));
        assertThat(range.min()).isEqualTo(Collections.min(tensions)).isEqualTo(tensions.get(range.minStage() - 2));
    }

    @Test
    void aPlanTellsItsProgressAndStopsWhenInterrupted() {
        Tensioning request = ErectionExample.tensioning()
                .withProgress((done, whole) -> Thread.currentThread().interrupt());

        assertThatThrownBy(() -> WANG.plan(request)).isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
    }
}
