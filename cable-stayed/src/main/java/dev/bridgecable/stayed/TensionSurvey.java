package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;

/** The measured tensions of a bridge's cables, as tables and drawings: beside the design's, and each spectrum. Immutable. */
public final class TensionSurvey implements Result {
    private final List<MeasuredTension> cables;

    private TensionSurvey(List<MeasuredTension> cables) {
        this.cables = cables;
    }

    /** Returns a survey of one cable or more. */
    public static TensionSurvey of(List<MeasuredTension> cables) {
        Require.between("cables", cables.size(), 1, Integer.MAX_VALUE);
        return new TensionSurvey(List.copyOf(cables));
    }

    /** Returns the cables, in the order given. */
    public List<MeasuredTension> cables() {
        return cables;
    }

    @Override
    public List<KeyFigure> keyFigures() {
        return new KeyFigure.Sheet()
                .greatest("Largest tension", FORCE, cables, MeasuredTension::tension, MeasuredTension::name)
                .least("Least tension", FORCE, cables, MeasuredTension::tension, MeasuredTension::name)
                .list();
    }

    @Override
    public String title() {
        return "Survey";
    }

    @Override
    public String description() {
        return "Each tension is the least-squares fit of a cable with sag and bending to its measured frequencies. A record's modes are the series that best explains the peaks of Welch's spectrum.";
    }

    @Override
    public Data data() {
        return SurveyKeys.SURVEY.data(this);
    }

    @Override
    public List<Table> tables() {
        return SurveyTables.of(cables);
    }

    @Override
    public Review review() {
        Review all = new Review();
        cables.forEach(cable -> all.addAll(cable.review()));
        return all;
    }

    @Override
    public List<Drawing> drawings() {
        return SurveyDrawings.of(cables);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
