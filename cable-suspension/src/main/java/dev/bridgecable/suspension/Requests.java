package dev.bridgecable.suspension;

import dev.bridgecable.erection.SetOut;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.internal.site.Correction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a model asks for beyond its geometry. Only the builder changes one, and a bridge holds its own copy. */
final class Requests {

    double freeTemperatureChange;

    final List<Stage> stages = new ArrayList<>();
    final List<Correction.Survey> surveys = new ArrayList<>();

    final List<Correction.SaddleSurvey> saddleSurveys = new ArrayList<>();

    @Nullable
    Jacking jacking;

    @Nullable
    SetOut setOut;

    @Nullable
    Tolerances tolerances;

    boolean hasSurvey() {
        return !surveys.isEmpty() || !saddleSurveys.isEmpty();
    }

    /** Returns everything in it, for equality. */
    List<@Nullable Object> values() {
        return Arrays.asList(freeTemperatureChange, stages, surveys, saddleSurveys, jacking, setOut, tolerances);
    }

    Requests copy() {
        Requests copy = new Requests();
        copy.freeTemperatureChange = freeTemperatureChange;
        copy.stages.addAll(stages);
        copy.surveys.addAll(surveys);
        copy.saddleSurveys.addAll(saddleSurveys);
        copy.jacking = jacking;
        copy.setOut = setOut;
        copy.tolerances = tolerances;
        return copy;
    }
}
