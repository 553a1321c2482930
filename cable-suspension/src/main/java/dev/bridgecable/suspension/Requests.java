package dev.bridgecable.suspension;

import dev.bridgecable.suspension.internal.jacking.JackingRules;
import dev.bridgecable.suspension.internal.site.Correction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a model asks for beyond its geometry. Only the builder changes one, and a bridge holds its own copy. */
final class Requests {

    double freeTemperatureChange;
    double friction = 0.15;
    double cableSafety = 2.5;
    double hangerSafety = 3.0;
    boolean zeroDisplacement;
    final List<Stage> stages = new ArrayList<>();
    final List<Correction.Survey> surveys = new ArrayList<>();

    @Nullable
    JackingRules jacking;

    @Nullable
    SetOut setOut;

    @Nullable
    Tolerances tolerances;

    Requests copy() {
        Requests copy = new Requests();
        copy.freeTemperatureChange = freeTemperatureChange;
        copy.friction = friction;
        copy.cableSafety = cableSafety;
        copy.hangerSafety = hangerSafety;
        copy.zeroDisplacement = zeroDisplacement;
        copy.stages.addAll(stages);
        copy.surveys.addAll(surveys);
        copy.jacking = jacking;
        copy.setOut = setOut;
        copy.tolerances = tolerances;
        return copy;
    }
}
