package dev.bridgecable.traffic;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.report.Keys;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity.Part;
import java.util.List;

/** The keys by which results say what they are of. */
final class MeasureKeys {
    /** Those that name its part, or the side of its section. */
    static final Keys<Measure> PART = Keys.<Measure>of()
            .text("side", measure -> measure.otherSide() ? "left" : "right")
            .when(measure -> measure.quantity().hasSides())
            .text("support", Measure::name)
            .when(measure -> measure.part() == Part.BEARING || measure.part() == Part.SADDLE)
            .text("tower", Measure::name)
            .when(measure -> List.of(Part.TOWER, Part.LEG, Part.CROSS_BEAM).contains(measure.part()))
            .count("cross_beam", Measure::number)
            .when(measure -> measure.part() == Part.CROSS_BEAM)
            .text("stay", Measure::name)
            .when(measure -> measure.part() == Part.STAY)
            .text("name", Measure::name)
            .when(measure -> measure.part() == Part.CABLE || (measure.part() == Part.HANGER && measure.row() == 0))
            .count("span", Measure::row)
            .when(measure -> measure.row() > 0)
            .count("hanger", Measure::number)
            .when(measure -> measure.part() == Part.HANGER && measure.row() > 0)
            .count("segment", Measure::number)
            .when(measure -> measure.part() == Part.SEGMENT)
            .flag("opposite", Measure::otherSide)
            .when(measure -> measure.otherSide() && measure.part() != Part.GIRDER);

    /** Those by which a file asks for a line, but for {@code section}, which is its {@code x}. */
    static final Keys<Measure> MEASURE = Keys.<Measure>of()
            .text("quantity", measure -> measure.quantity().key())
            .including(measure -> measure, at("section"));

    private MeasureKeys() {}

    /** Returns those of its place, with this one for its x. */
    static Keys<Measure> at(String key) {
        return Keys.<Measure>of()
                .number(key, LENGTH, Measure::x)
                .when(measure -> measure.part() == Part.GIRDER)
                .including(measure -> measure, PART);
    }
}
