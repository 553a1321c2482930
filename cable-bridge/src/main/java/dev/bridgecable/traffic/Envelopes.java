package dev.bridgecable.traffic;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;

/** The envelopes of some traffics on one bridge, reported side by side. */
public record Envelopes(List<? extends Envelope> envelopes) implements Result {
    /** Copies the list, which has one envelope or more. */
    public Envelopes {
        Require.between("traffic", envelopes.size(), 1, Limits.JOBS);
        envelopes = List.copyOf(envelopes);
    }

    /** Returns those that are of a whole structure. */
    public List<TrafficEnvelope> ofStructure() {
        return envelopes.stream()
                .filter(TrafficEnvelope.class::isInstance)
                .map(TrafficEnvelope.class::cast)
                .toList();
    }

    @Override
    public List<? extends Result> parts() {
        return envelopes;
    }

    @Override
    public Units units() {
        return envelopes.get(0).units();
    }

    @Override
    public String title() {
        return "Traffic";
    }

    @Override
    public String description() {
        return "Envelopes are changes from the finished state, on the tangent there."
                + (ofStructure().isEmpty()
                        ? ""
                        : " Their totals add the dead load, unfactored. Key figures and checks come from a full solve of each governing placement. Stress ranges are no check of fatigue.");
    }

    @Override
    public List<KeyFigure> keyFigures() {
        return EnvelopeTables.figures(ofStructure());
    }

    @Override
    public Data data() {
        return Data.NONE.with("envelopes", envelopes, Envelope::data);
    }

    @Override
    public List<Table> tables() {
        return Tables.summariesFirst(
                EnvelopeTables.ofGirder(List.copyOf(envelopes)), EnvelopeTables.ofStructure(ofStructure()));
    }

    @Override
    public List<Drawing> drawings() {
        return EnvelopeDrawings.of(envelopes);
    }

    @Override
    public Review review() {
        Review review = envelopes.get(0).job.lines().notes();
        for (int i = 0; i < envelopes.size(); i++) {
            review.addAll(
                    Place.traffic(i, envelopes.get(i).name()), envelopes.get(i).doubts());
        }
        return review;
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
