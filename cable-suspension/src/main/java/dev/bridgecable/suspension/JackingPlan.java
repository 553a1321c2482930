package dev.bridgecable.suspension;

import dev.bridgecable.internal.Numbers;
import dev.bridgecable.suspension.internal.jacking.Schedule;
import dev.bridgecable.suspension.internal.report.SiteTables;
import java.util.List;

/** When to move each saddle, and how far. Of the plans with these moves, it keeps furthest from the limits. Immutable. */
public final class JackingPlan {
    private final Schedule schedule;

    JackingPlan(Schedule schedule) {
        this.schedule = schedule;
    }

    /** Returns the moves, stage by stage and from the left. */
    public List<Operation> operations() {
        return schedule.moves().stream().map(Operation::new).toList();
    }

    /** Returns whether the search ran to its end, so that no plan has fewer operations. */
    public boolean isProvedFewest() {
        return schedule.provedFewest();
    }

    @Override
    public String toString() {
        return SiteTables.jacking(this).toString();
    }

    /** One saddle's move in one stage. */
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

        /** Returns the size of the larger unbalanced force at the travel's two ends, without friction [force]. */
        public double force() {
            return move.force();
        }

        @Override
        public String toString() {
            return "Jack " + saddle() + " by " + Numbers.significant(travel(), 5) + " in stage " + stage();
        }
    }
}
