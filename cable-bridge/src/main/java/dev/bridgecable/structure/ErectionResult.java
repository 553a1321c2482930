package dev.bridgecable.structure;

import dev.bridgecable.internal.staging.SolvedStages;
import dev.bridgecable.internal.staging.StageRange;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.report.Result;
import java.util.List;
import java.util.OptionalInt;

/** Solved stages of erection, as they were given or as they were planned. Immutable. Methods may be added. */
public sealed interface ErectionResult extends Result permits SolvedStages {
    /** Returns the stages, in order. */
    List<StagedState> stages();

    /** Returns the range of each member's forces over all the stages in which it exists. */
    List<StageEnvelope> envelopes();

    /** Returns, for a plan, how many operations it takes. */
    OptionalInt operations();

    /** The least and the greatest of one quantity. Of stages that tie, the first is given. */
    sealed interface StageEnvelope permits StageRange {
        /** Returns whose it is, such as {@code stay B3} or {@code girder at x = 150}. */
        String member();

        /** Returns the quantity's key in results, such as {@code tower_tension}. */
        String quantity();

        /** Returns the quantity's dimension. */
        Dimension dimension();

        /** Returns its least value, with the sign that a {@link LoadedState} gives it. */
        double min();

        /** Returns the stage in which it is least, from 1. */
        int minStage();

        /** Returns its greatest value. */
        double max();

        /** Returns the stage in which it is greatest, from 1. */
        int maxStage();
    }
}
