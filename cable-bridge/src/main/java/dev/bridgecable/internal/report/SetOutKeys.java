package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH_PER_TEMPERATURE;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.report.Keys;
import dev.bridgecable.structure.CableSetOut.MarkedClamp;
import dev.bridgecable.structure.CableSetOut.SaggedSpan;
import dev.bridgecable.structure.CableSetOut.SaggedStrand;
import dev.bridgecable.structure.CableSetOut;
import java.util.Collections;
import java.util.List;

/** The keys of a main cable's set-out. */
public final class SetOutKeys {
    /** A span with more clamps times temperatures has its marks listed at one temperature only. */
    public static final int MOST_MARKS = 50_000;

    public static final Keys<MarkedClamp> CLAMP = Keys.<MarkedClamp>of()
            .number("x", LENGTH, MarkedClamp::x)
            .number("z", LENGTH, MarkedClamp::z)
            .number("slope", ANGLE, MarkedClamp::slope)
            .number("from_left", LENGTH, MarkedClamp::fromLeft)
            .number("from_right", LENGTH, MarkedClamp::fromRight)
            .number("along_cable", LENGTH, MarkedClamp::alongCable)
            .optional("along_top", LENGTH, MarkedClamp::alongTop)
            .number("unstressed_distance", LENGTH, MarkedClamp::unstressedDistance)
            .optional("swing", LENGTH, MarkedClamp::swing);

    public static final Keys<SaggedSpan> SPAN_SET_OUT = Keys.<SaggedSpan>of()
            .values("levels", LENGTH, SaggedSpan::levels)
            .values("horizontal_forces", FORCE, SaggedSpan::horizontalForces)
            .values("tensions_start", FORCE, SaggedSpan::tensionsStart)
            .values("tensions_end", FORCE, SaggedSpan::tensionsEnd)
            .number("per_degree", LENGTH_PER_TEMPERATURE, SaggedSpan::perDegree)
            .decimals(6)
            .number("per_span", NONE, SaggedSpan::perSpan)
            .number("per_height", NONE, SaggedSpan::perHeight)
            .number("per_length", NONE, SaggedSpan::perLength)
            .number("per_left_x", NONE, SaggedSpan::perLeftX)
            .number("per_left_z", NONE, SaggedSpan::perLeftZ)
            .objects("clamps", SetOutKeys::clamps, CLAMP)
            .objects("marks", SetOutKeys::marks, Keys.<List<MarkedClamp>>of().objects("clamps", all -> all, CLAMP))
            .when(SetOutKeys::listsMarks)
            .values("pin_to_pin_lengths", LENGTH, SaggedSpan::pinToPinLengths)
            .values("shop_lengths", LENGTH, SaggedSpan::shopLengths);

    private static final Keys<SaggedStrand> STRAND = Keys.<SaggedStrand>of()
            .text("name", SaggedStrand::name)
            .number("offset", LENGTH, SaggedStrand::offset)
            .values("marks", LENGTH, SaggedStrand::marks)
            .objects("spans", SaggedStrand::levels, Keys.<List<Double>>of().values("levels", LENGTH, all -> all));

    public static final Keys<CableSetOut> SET_OUT = Keys.<CableSetOut>of()
            .values("temperature_changes", TEMPERATURE, CableSetOut::temperatureChanges)
            .number("proof_load", FORCE, CableSetOut::proofLoad)
            .number("shop_temperature_change", TEMPERATURE, CableSetOut::shopTemperatureChange)
            .objects("spans", SetOutKeys::spans, SPAN_SET_OUT)
            .objects("strands", sheet -> Collections.<SaggedStrand>unmodifiableList(sheet.strands()), STRAND);

    private SetOutKeys() {}

    public static boolean listsMarks(SaggedSpan span) {
        return (long) span.clamps().size() * span.levels().size() <= MOST_MARKS;
    }

    static List<SaggedSpan> spans(CableSetOut sheet) {
        return Collections.unmodifiableList(sheet.spans());
    }

    public static List<MarkedClamp> clamps(SaggedSpan span) {
        return Collections.unmodifiableList(span.clamps());
    }

    static List<List<MarkedClamp>> marks(SaggedSpan span) {
        List<? extends List<? extends MarkedClamp>> all = span.clampsByTemperature();
        return new ComputedList<>(all.size(), i -> Collections.unmodifiableList(all.get(i)));
    }
}
