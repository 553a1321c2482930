package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;

/** The tables of a survey and of a spectrum. */
final class SurveyTables {
    private record Row(MeasuredTension cable, MeasuredMode mode) {}

    private SurveyTables() {}

    static List<Table> of(List<MeasuredTension> cables) {
        List<Row> rows = cables.stream()
                .flatMap(cable -> cable.modes().stream().map(mode -> new Row(cable, mode)))
                .toList();
        var modes = Tables.of("modes", "Measured and fitted frequencies", rows)
                .columns(Row::cable, SurveyKeys.CABLE, "name")
                .columns(Row::mode, SurveyKeys.MODE);
        return List.of(
                Tables.of("tensions", "Tensions from vibration", cables)
                        .columns(SurveyKeys.CABLE)
                        .build(),
                (cables.size() == 1 ? modes : modes.detail()).build());
    }

    static List<Table> of(Spectrum spectrum) {
        return List.of(
                Tables.of("record", "The record, and the spacing of its series", List.of(spectrum))
                        .columns(SurveyKeys.SPECTRUM)
                        .build(),
                Tables.of("peaks", "Peaks, with their height over the floor", spectrum.peaks())
                        .columns(SurveyKeys.PEAK)
                        .build(),
                Tables.indexed(
                                "density",
                                "Power spectral density",
                                spectrum.frequencies().size())
                        .detail()
                        .number("frequency", FREQUENCY, spectrum.frequencies()::get)
                        .number("density", NONE, spectrum.densities()::get)
                        .digits(4)
                        .build());
    }
}
