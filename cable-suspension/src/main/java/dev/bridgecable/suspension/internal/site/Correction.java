package dev.bridgecable.suspension.internal.site;

import dev.bridgecable.erection.ClampMark;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.setting.Seat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The correction for a surveyed free cable: each span's fitted length, and the finished state that follows. */
public record Correction(Refit refit, List<Recut> spans) {
    /** One span's surveyed level. Spans count from 1. */
    public record Survey(int span, double midSpanZ, double temperatureChange) {
        public static Place place(int index) {
            return new Place("survey " + (index + 1), "as_built.spans[" + index + "]");
        }
    }

    /** Where a saddle was found, from its place in the free cable. */
    public record SaddleSurvey(String name, double dx, double dz) {}

    /** One span as designed and as built: finished, and its new marks on the free cable. */
    public record Recut(HungSpan designed, HungSpan built, double lengthChange, List<ClampMark> marks) {}

    public static Correction of(
            Design design, HungCable free, double freeWarming, List<Survey> surveys, List<SaddleSurvey> saddles) {
        Seat[] found = free.seats.clone();
        Seat[] finishing = design.equilibrium().setting.plumb().seats;
        for (SaddleSurvey saddle : saddles) {
            int seat = design.layout().saddle(saddle.name);
            found[seat] = found[seat].shifted(saddle.dx, saddle.dz);
            // A saddle is jacked or leans to where it balances, so only its level stays.
            finishing[seat] = finishing[seat].shifted(0, saddle.dz);
        }
        List<HeldSpan> held = IntStream.range(0, free.poses.length)
                .mapToObj(i -> new HeldSpan(free, i, freeWarming, found))
                .toList();
        double[] extra = new double[held.size()];
        for (int i = 0; i < surveys.size(); i++) {
            Survey survey = surveys.get(i);
            extra[survey.span - 1] = Diagnostic.within(
                    Survey.place(i),
                    () -> held.get(survey.span - 1).extraLength(survey.midSpanZ, survey.temperatureChange));
        }
        return Diagnostic.within(new Place("as built", "as_built"), () -> {
            Refit refit = Refit.of(design, extra, finishing);
            List<Recut> spans = new ArrayList<>();
            for (int i = 0; i < extra.length; i++) {
                HungSpan designed = design.spans().get(i);
                HungSpan built = refit.spans().get(i);
                HungCable bare = held.get(i).withLengths(built.cable.lengths);
                spans.add(new Recut(designed, built, extra[i], Sagging.marks(bare, built)));
            }
            return new Correction(refit, spans);
        });
    }
}
