package dev.bridgecable.selfanchored.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.report.StructureFigures;
import dev.bridgecable.model.Place;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.SelfAnchoredSupport;
import dev.bridgecable.selfanchored.SpatialHanger;
import dev.bridgecable.selfanchored.SpatialSpan;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A self-anchored bridge's key figures. Cable values are for one cable. */
public final class SelfAnchoredFigures {
    private record Hung(int span, int index, SpatialHanger hanger) {}

    private SelfAnchoredFigures() {}

    public static List<KeyFigure> of(SelfAnchoredResult result) {
        List<SpatialSpan> spans = result.finished().spans();
        List<SelfAnchoredSupport> supports = result.bridge().supports();
        List<Integer> indices = IntStream.range(0, spans.size()).boxed().toList();
        int main = Collections.max(
                indices,
                Comparator.comparingDouble(i -> supports.get(i + 1).point().x()
                        - supports.get(i).point().x()));
        Function<Integer, String> span = i -> Place.span(i).label();
        List<Hung> hangers = indices.stream()
                .flatMap(i -> IntStream.range(0, spans.get(i).hangers().size())
                        .mapToObj(k -> new Hung(i, k, spans.get(i).hangers().get(k))))
                .toList();
        KeyFigure.Sheet sheet = new KeyFigure.Sheet()
                .add("Cable's mid-span level", spans.get(main).midSpanZ(), LENGTH, span.apply(main))
                .add("Horizontal force of one cable", spans.get(main).horizontalForce(), FORCE, span.apply(main))
                .greatest(
                        "Largest cable tension",
                        FORCE,
                        indices,
                        i -> spans.get(i).maxTension(),
                        span)
                .greatest(
                        "Largest cable stress",
                        STRESS,
                        indices,
                        i -> spans.get(i).maxStress(),
                        span);
        if (spans.stream().allMatch(one -> one.unstressedLength().isPresent())) {
            sheet.add(
                    "Unstressed length of one cable",
                    spans.stream()
                            .mapToDouble(one -> one.unstressedLength().orElseThrow())
                            .sum(),
                    LENGTH,
                    "anchor to anchor");
        }
        sheet.greatest(
                "Largest hanger tension",
                FORCE,
                hangers,
                row -> row.hanger.topTension(),
                row -> Place.hanger(row.span, row.index, row.hanger.name()).label());
        StructureFigures.girder(sheet, result.finished().balance(), true);
        StructureFigures.towers(
                sheet, List.copyOf(DeadLoadState.of(result.finished().balance()).towers()));
        StructureFigures.stillness(sheet, result.zeroDisplacement());
        return sheet.list();
    }
}
