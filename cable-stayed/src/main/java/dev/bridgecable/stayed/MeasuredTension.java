package dev.bridgecable.stayed;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.stayed.internal.survey.SurveySolver;
import dev.bridgecable.stayed.internal.vibration.ModeFit;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** A cable's tension, from its vibration. Immutable. Its {@link #warnings} name what could move it by a few percent. */
public final class MeasuredTension implements Result {
    private final SurveyedCable cable;
    private final ModeFit fit;
    private final Review warnings;

    MeasuredTension(SurveyedCable cable, SurveySolver.Solution solution) {
        this.cable = cable;
        fit = solution.fit();
        warnings = solution.warnings();
    }

    /** Returns the cable that was solved. */
    public SurveyedCable cable() {
        return cable;
    }

    /** Returns the cable's name, or an empty text. */
    public String name() {
        return cable.name();
    }

    /** Returns the mean of the two end tensions [force]. */
    public double tension() {
        return fit.tension();
    }

    /**
     * Returns the tension's standard error [force], if there are more readings than unknowns. It comes from their
     * scatter about the fit, and leaves out any error in the length, the mass and the ends.
     */
    public OptionalDouble standardError() {
        return fit.standardError();
    }

    /** Returns EI [force · length²]: as given, as fitted, or 0. */
    public double bendingStiffness() {
        return fit.cable().bendingStiffness();
    }

    /** Returns the tension over the design's, less one, if that was given. */
    public OptionalDouble deviation() {
        return cable.designTension().stream()
                .map(design -> tension() / design - 1)
                .findFirst();
    }

    /** Returns the readings that were fitted, by rising mode. */
    public List<MeasuredMode> modes() {
        return fit.readings().stream()
                .map(reading -> new MeasuredMode(reading.mode(), reading.frequency(), fit.frequency(reading.mode())))
                .sorted(Comparator.comparingInt(MeasuredMode::mode))
                .toList();
    }

    @Override
    public Review review() {
        return warnings.copy();
    }

    @Override
    public List<Table> tables() {
        return TensionSurvey.of(List.of(this)).tables();
    }

    @Override
    public List<Drawing> drawings() {
        return TensionSurvey.of(List.of(this)).drawings();
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
