package dev.bridgecable.selfanchored.deflection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Table;
import dev.bridgecable.structure.Axles;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.traffic.Envelope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a host program relies on. */
class DeflectionHostTest {
    private static DeflectionBridge everything() {
        return Bridges.mixed(Anchorage.EARTH)
                .divisions(2)
                .loadCase(Bridges.patch(50, 250, 30))
                .influenceLine(Measure.shear(160))
                .traffic("train", MovingLoad.qi20(), MovingLoad.crowd(2))
                .feCheck(FeCheck.ofHangerSpacing(20))
                .build();
    }

    private static List<Object> cells(DeflectionResult result) {
        List<Object> cells = new ArrayList<>();
        for (Table table : result.tables()) {
            for (int row = 0; row < table.rowCount(); row++) {
                for (int column = 0; column < table.columns().size(); column++) {
                    cells.add(table.cell(row, column));
                }
            }
        }
        return cells;
    }

    @Test
    void manyThreadsGiveTheSameBits() throws InterruptedException, ExecutionException {
        DeflectionBridge bridge = everything();
        Envelope shared = bridge.envelope("shared", MovingLoad.hl93());
        Callable<List<Object>> job = () -> List.of(shared.max(Quantity.MOMENT).value(), cells(bridge.solve()));
        ExecutorService threads = Executors.newFixedThreadPool(6);
        try {
            List<Future<List<Object>>> results = threads.invokeAll(Collections.nCopies(6, job));

            DeflectionBridge fresh = everything();
            List<Object> alone = List.of(
                    fresh.envelope("own", MovingLoad.hl93())
                            .max(Quantity.MOMENT)
                            .value(),
                    cells(fresh.solve()));
            for (Future<List<Object>> result : results) {
                assertThat(result.get()).isEqualTo(alone);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void anEnvelopeUnderWayStopsOnInterruption() throws InterruptedException {
        DeflectionBridge bridge = Bridges.mixed(Anchorage.EARTH)
                .divisions(1000)
                .traffic("long", MovingLoad.qiChao20())
                .build();
        AtomicReference<Throwable> thrown = new AtomicReference<>();
        Thread worker = new Thread(bridge::solve);
        worker.setUncaughtExceptionHandler((thread, e) -> thrown.set(e));

        worker.start();
        while (worker.isAlive()
                && Stream.of(worker.getStackTrace())
                        .noneMatch(frame -> frame.getClassName().endsWith("Convoy"))) {
            Thread.onSpinWait();
        }
        worker.interrupt();
        worker.join();

        assertThat(thrown.get()).isInstanceOf(CancellationException.class);
    }

    @Test
    void aBridgeIsRebuiltWholeAndChangedInOnePlace() {
        DeflectionResult result = everything().toBuilder()
                .backstay(30, 10)
                .cableThermalExpansion(1e-5)
                .loadCase(Loads.named("warm").withCableTemperatureChange(20))
                .build()
                .solve();
        DeflectionBridge bridge = result.bridge();
        DeflectionSpan main = bridge.spans().get(2);

        DeflectionBridge.Builder builder = bridge.toBuilder();
        DeflectionBridge same = builder.build();
        DeflectionResult deeper =
                builder.replaceSpan(3, main.withSag(1.05 * main.sag())).build().solve();

        assertThat(cells(same.solve())).isEqualTo(cells(result));
        assertThat(same.spans())
                .isEqualTo(bridge.spans())
                .isNotEqualTo(deeper.bridge().spans());
        assertThat(deeper.ls()).isGreaterThan(result.ls());
    }

    @Test
    void sectionsGiveWhatTheirPartsGive() {
        Section cable = Section.builder()
                .modulus(1.9e8)
                .area(0.2)
                .weight(16)
                .thermalExpansion(1.1e-5)
                .build();
        Section box = cable.toBuilder().modulus(2.1e8).area(1.3).inertia(2.2).build();

        DeflectionBridge bridge =
                everything().toBuilder().cable(cable).girder(box).build();

        assertThat(bridge)
                .isNotEqualTo(everything())
                .isEqualTo(everything().toBuilder()
                        .cableModulus(1.9e8)
                        .cableArea(0.2)
                        .cableWeight(16)
                        .cableThermalExpansion(1.1e-5)
                        .girderModulus(2.1e8)
                        .girderArea(1.3)
                        .girderInertia(2.2)
                        .girderThermalExpansion(1.1e-5)
                        .build());
        DeflectionSpan span = DeflectionSpan.suspended(9);
        assertThat(span.withSection(box))
                .isEqualTo(span.withModulus(2.1e8).withArea(1.3).withInertia(2.2));
        FeCheck check = FeCheck.ofHangerSpacing(8);
        assertThat(check.withHanger(cable))
                .isEqualTo(check.withHanger(1.9e8, 0.2))
                .isNotEqualTo(check);
        assertThatThrownBy(() -> span.withSection(cable)).hasMessageContaining("inertia is missing");
    }

    @Test
    void valuesAreEqualByWhatTheyHold() {
        Supplier<List<Object>> values = () -> List.of(
                Measure.shear(5),
                Measure.shearLeftOf(5),
                Measure.moment(5),
                Measure.reaction("T1"),
                DeflectionSupport.at("T1", 5),
                DeflectionSupport.at("T1", 5).withHinge(),
                Bridges.point(5, 1),
                Bridges.point(5, 1).withGirderTemperatureChange(1),
                MovingLoad.highwayI(2004),
                MovingLoad.highwayI(2015),
                MovingLoad.highwayI(2015).withLanes(2),
                MovingLoad.train(Axles.of(new double[] {1, 2}, 3)),
                MovingLoad.train(Axles.of(new double[] {1, 2}, 4)));

        assertThat(Set.copyOf(values.get())).hasSameSizeAs(values.get()).isEqualTo(Set.copyOf(values.get()));
        assertThat(values.get()).extracting(Object::toString).doesNotHaveDuplicates();
    }

    @Test
    void resultsPrintAsShortTablesAndDrawThemselves() {
        DeflectionResult result = everything().solve();

        assertThat(result.toString())
                .contains("Load cases", "Envelopes", "Theory beside FE", "Warning: traffic 'train'");
        assertThat(result.envelopes().get(0).max(Quantity.MOMENT).toString()).startsWith("greatest moment at x = ");
        assertThat(result.loadCases().get(0).spans().get(0).toString()).contains("deflection");
        assertThat(result.feCheck().orElseThrow().toString()).contains("difference");
        assertThat(result.tables()).extracting(Table::name).doesNotHaveDuplicates();
        assertThat(result.drawings())
                .allSatisfy(drawing -> assertThat(drawing.toSvg(Units.KILONEWTON_METRE))
                        .contains("<svg")
                        .doesNotContain("NaN"))
                .extracting(Drawing::name)
                .doesNotHaveDuplicates()
                .contains("layout", "envelope_1_moment", "load_cases_shear", "influence_shear");
    }
}
