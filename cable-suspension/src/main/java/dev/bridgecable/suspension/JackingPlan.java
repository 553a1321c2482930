package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.Numbers;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Table;
import java.util.List;

/** When to move each saddle, and how far. Of the plans with these moves, it keeps furthest from the limits. Immutable. */
public final class JackingPlan {
    private final List<Operation> operations;
    final boolean provedFewest;

    JackingPlan(List<Operation> operations, boolean provedFewest) {
        this.operations = List.copyOf(operations);
        this.provedFewest = provedFewest;
    }

    /** Returns the moves, stage by stage and from the left. */
    public List<Operation> operations() {
        return operations;
    }

    Table table() {
        return Tables.of("jacking", "Jacking plan", operations)
                .count("stage_number", Operation::stageNumber)
                .text("stage", Operation::stage)
                .text("saddle", Operation::saddle)
                .number("travel", LENGTH, Operation::travel)
                .number("offset", LENGTH, Operation::offset)
                .number("force", FORCE, Operation::force)
                .build();
    }

    @Override
    public String toString() {
        return table().toString();
    }

    /** One saddle's move in one stage. */
    public static final class Operation {
        private final int stageNumber;
        private final String stage;
        private final String saddle;
        private final double travel;
        private final double offset;
        private final double force;

        Operation(int stageNumber, String stage, String saddle, double travel, double offset, double force) {
            this.stageNumber = stageNumber;
            this.stage = stage;
            this.saddle = saddle;
            this.travel = travel;
            this.offset = offset;
            this.force = force;
        }

        /** Returns the stage, counted from 1. */
        public int stageNumber() {
            return stageNumber;
        }

        /** Returns the stage's name. */
        public String stage() {
            return stage;
        }

        /** Returns the saddle's name. */
        public String saddle() {
            return saddle;
        }

        /** Returns the move [length], positive toward +x. */
        public double travel() {
            return travel;
        }

        /** Returns the offset at which the saddle is then locked [length]. */
        public double offset() {
            return offset;
        }

        /** Returns the size of the larger unbalanced force at the travel's two ends, without friction [force]. */
        public double force() {
            return force;
        }

        @Override
        public String toString() {
            return "Jack " + saddle + " by " + Numbers.significant(travel, 5) + " in stage " + stage;
        }
    }
}
