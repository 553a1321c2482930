package dev.bridgecable.suspension;

import dev.bridgecable.model.Numbers;
import dev.bridgecable.suspension.internal.jacking.Schedule;
import java.util.List;

/** When to move each saddle, and how far. Of the plans with these moves, it keeps furthest from the limits. Immutable. */
public final class JackingPlan {
    final Schedule schedule;

    JackingPlan(Schedule schedule) {
        this.schedule = schedule;
    }

    /** Returns the moves, stage by stage and from the left. */
    public List<Operation> operations() {
        return schedule.moves().stream().map(Operation::new).toList();
    }

    /** Returns the friction coefficient of the sliding plates that the forces include. */
    public double plateFriction() {
        return schedule.rules().plateFriction().share();
    }

    /** Returns whether the search ran to its end, so that no plan in the same steps has fewer operations. */
    public boolean isProvedFewest() {
        return schedule.provedFewest();
    }

    @Override
    public String toString() {
        return SiteTables.jacking(this).toString();
    }

    /** One saddle's move in one step of a stage. The moves of one step are made together. */
    public static final class Operation {
        private final Schedule.Move move;

        private Operation(Schedule.Move move) {
            this.move = move;
        }

        /** Returns the stage, counted from 1. */
        public int stageNumber() {
            return move.stage().index() + 1;
        }

        /** Returns the stage's name. */
        public String stage() {
            return move.stage().name();
        }

        /** Returns which of the stage's steps it belongs to, counted from 1. */
        public int step() {
            return move.step();
        }

        /** Returns into how many equal steps the stage's change of load is cut: 1, unless the limits hold throughout. */
        public int steps() {
            return move.steps();
        }

        /** Returns the size of the tower's larger lean, with all of the step's load first or all of its jacking [length]. */
        public double peakTowerDeflection() {
            return move.peakLean();
        }

        /** Returns the saddle's name. */
        public String saddle() {
            return move.saddle();
        }

        /** Returns the move [length], positive toward +x. */
        public double travel() {
            return move.travel();
        }

        /** Returns the offset at which the saddle is then locked [length]. */
        public double offset() {
            return move.offset();
        }

        /** Returns the size of the larger unbalanced force at the travel's two ends, with the {@link JackingPlan#plateFriction} [force]. */
        public double force() {
            return move.force();
        }

        @Override
        public String toString() {
            return "Jack " + saddle() + " by " + Numbers.significant(travel(), 5) + " in stage " + stage();
        }
    }
}
