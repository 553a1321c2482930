package dev.bridgecable.suspension.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.report.StructureFigures;
import dev.bridgecable.model.Place;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.suspension.JackingPlan;
import dev.bridgecable.suspension.SaddleState;
import dev.bridgecable.suspension.SpanState;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.SuspensionState;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A suspension bridge's key figures. Cable values are for one cable. */
public final class SuspensionFigures {
    private SuspensionFigures() {}

    public static List<KeyFigure> of(SuspensionResult result) {
        SuspensionState finished = result.finished();
        List<SpanState> spans = finished.spans();
        List<Integer> indices = IntStream.range(0, spans.size()).boxed().toList();
        int main = Collections.max(
                indices,
                Comparator.comparingDouble(
                        i -> spans.get(i).end().x() - spans.get(i).start().x()));
        Function<Integer, String> span = i -> Place.span(i).label();
        KeyFigure.Sheet sheet = new KeyFigure.Sheet()
                .add("Sag", spans.get(main).sag(), LENGTH, span.apply(main))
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
                        span)
                .add(
                        "Unstressed length of one cable",
                        spans.stream().mapToDouble(SpanState::unstressedLength).sum(),
                        LENGTH,
                        "anchor to anchor")
                .greatest(
                        "Largest hanger tension",
                        FORCE,
                        Numbered.flatten(spans, SpanState::hangers),
                        row -> row.item().topTension(),
                        row -> Place.hanger(row.group(), row.index(), row.item().name())
                                .label())
                .add(
                        "Free cable's mid-span level",
                        result.freeCable().spans().get(main).midSpanZ(),
                        LENGTH,
                        span.apply(main))
                .largest(
                        "Largest offset of a saddle",
                        LENGTH,
                        result.freeCable().saddles().stream()
                                .filter(saddle -> !saddle.isRocker() && saddle.offset() != 0)
                                .toList(),
                        SaddleState::offset,
                        saddle -> "free cable, " + saddle.name());
        finished.balance().ifPresent(balance -> StructureFigures.girder(sheet, balance, false));
        StructureFigures.towers(sheet, finished.towers());
        result.jacking()
                .ifPresent(plan -> sheet.largest(
                        "Largest jacking force",
                        FORCE,
                        plan.operations(),
                        JackingPlan.Operation::force,
                        operation -> operation.stage() + ", " + operation.saddle()));
        StructureFigures.stillness(sheet, result.zeroDisplacement());
        return sheet.list();
    }
}
