package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.BENDING_STIFFNESS;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.report.Keys;

/** The keys of a survey and of a spectrum. */
final class SurveyKeys {
    static final Keys<MeasuredMode> MODE = Keys.<MeasuredMode>of()
            .count("mode", MeasuredMode::mode)
            .number("measured", FREQUENCY, MeasuredMode::measured)
            .number("fitted", FREQUENCY, MeasuredMode::fitted);

    static final Keys<MeasuredTension> CABLE = Keys.<MeasuredTension>of()
            .text("name", MeasuredTension::name)
            .number("length", LENGTH, result -> result.cable().length())
            .decimals(3)
            .number("tension", FORCE, MeasuredTension::tension)
            .decimals(1)
            .optional("standard_error", FORCE, MeasuredTension::standardError)
            .decimals(1)
            .optional("design_tension", FORCE, result -> result.cable().designTension())
            .decimals(1)
            .optional("deviation", NONE, MeasuredTension::deviation)
            .decimals(3)
            .number("bending_stiffness", BENDING_STIFFNESS, MeasuredTension::bendingStiffness)
            .digits(4)
            .objects("modes", MeasuredTension::modes, MODE);

    static final Keys<SpectralPeak> PEAK = Keys.<SpectralPeak>of()
            .number("frequency", FREQUENCY, SpectralPeak::frequency)
            .number("height", NONE, SpectralPeak::height)
            .decimals(1)
            .count("mode", peak -> peak.mode().orElseThrow())
            .when(peak -> peak.mode().isPresent());

    static final Keys<TensionSurvey> SURVEY = Keys.<TensionSurvey>of().objects("cables", TensionSurvey::cables, CABLE);

    static final Keys<Spectrum> SPECTRUM = Keys.<Spectrum>of()
            .number("sample_rate", FREQUENCY, Spectrum::sampleRate)
            .digits(6)
            .number("seconds", NONE, Spectrum::duration)
            .decimals(1)
            .optional("spacing", FREQUENCY, Spectrum::spacing)
            .objects("peaks", Spectrum::peaks, PEAK);

    private SurveyKeys() {}
}
