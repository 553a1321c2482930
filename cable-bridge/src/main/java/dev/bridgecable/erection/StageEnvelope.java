package dev.bridgecable.erection;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Phrase;

/**
 * The least and the greatest of one quantity over the stages, with the signs of a load case. Of stages that tie, the first is given, counted from 1.
 *
 * @param place whose it is, such as {@code stay B3} or {@code girder at x = 150}
 * @param quantity its key in results, such as {@code tower_tension}
 */
public record StageEnvelope(
        Phrase place, String quantity, Dimension dimension, double min, int minStage, double max, int maxStage) {
    /** Returns whose it is, as a text. */
    public String member() {
        return place.toString();
    }

    StageEnvelope with(StageEnvelope later) {
        StageEnvelope low = later.min < min ? later : this;
        StageEnvelope high = later.max > max ? later : this;
        return new StageEnvelope(place, quantity, dimension, low.min, low.minStage, high.max, high.maxStage);
    }
}
