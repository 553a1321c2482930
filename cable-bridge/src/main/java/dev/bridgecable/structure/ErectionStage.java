package dev.bridgecable.structure;

import dev.bridgecable.internal.staging.RopeOrder;
import dev.bridgecable.internal.staging.StageOrder;
import dev.bridgecable.parts.Freedom;
import java.util.Map;

/**
 * One stage in building a self-anchored or cable-stayed bridge: what changes since the stage before. Immutable.
 *
 * <p>A stage is some of the finished bridge's members, as they were fabricated, on some supports and under some loads. The
 * towers are always there, and so are the bearings under whatever girder exists. The {@link #withLoads loads} and
 * {@link #withStep steps} are of this stage alone; all else lasts until it is set again. A twin at -y is treated like its hanger or stay.
 *
 * <pre>{@code
 * ErectionStage.named("first hangers").withSaddle("T1", -0.2).withHangers(2, 1, 4, RopeSetting.extension(0.1))
 * }</pre>
 */
public sealed interface ErectionStage permits StageOrder {
    /** Returns a stage that changes nothing yet. Cable and girder are bare until a stage says otherwise. */
    static ErectionStage named(String name) {
        return StageOrder.named(name);
    }

    /** Returns its name. */
    String name();

    /** Adds all the girder that is missing. */
    ErectionStage withGirder();

    /** Adds the girder between the x of two of its nodes [length]. It continues its neighbour as it was fabricated. */
    ErectionStage withGirder(double from, double to);

    /** Sets the x of all the temporary supports [length], or of none. Each is at the finished level and only pushes up. */
    ErectionStage withProps(double... x);

    /** Holds further freedoms of a bearing at their finished place. With none, it lets go of those that were added. */
    ErectionStage withHeld(String bearing, Freedom... freedoms);

    /**
     * Sets all the towers to which the girder is rigidly joined, in their finished relation, or none. The bearing of a tower's
     * name, its hinge and what is {@linkplain #withHeld held} there rest meanwhile, and its reactions are the tower's.
     */
    ErectionStage withClamped(String... towers);

    /** Hangs the main cables, at their finished unstressed lengths. */
    ErectionStage withCables();

    /** Locks a tower's saddle at an offset from the top's axis [length], positive toward +x. */
    ErectionStage withSaddle(String tower, double offset);

    /** Lets a tower's saddle slide, as it does until it is first locked. */
    ErectionStage withFreeSaddle(String tower);

    /** Sets the share of a saddle's load, from 0 to 1, that its plate's friction adds to a jack's force. It starts at 0.05. */
    ErectionStage withPlateFriction(double coefficient);

    /**
     * Adds a step. The stage's change of weights goes on in as many equal parts as it has steps, each after these saddles are
     * jacked to these offsets [length]. Its other changes come before; its own saddles are set, and its props go, after.
     */
    ErectionStage withStep(Map<String, Double> offsets);

    /** Puts in every hanger, at its finished length. */
    ErectionStage withHangers();

    /** Sets a run of one span's hangers. All three numbers count from 1, and both ends are included. */
    ErectionStage withHangers(int span, int from, int to, RopeSetting setting);

    /** Puts in every stay, at its finished length. */
    ErectionStage withStays();

    /** Sets a run of one fan's stays, counted from 1 at the tower. Both ends are included. */
    ErectionStage withStays(String fan, int from, int to, RopeSetting setting);

    /** Gives the main cables their finished weight in place of the bare one. */
    ErectionStage withFinishedCableWeight();

    /** Gives the girder its finished weight in place of the bare one, and its further dead loads. */
    ErectionStage withFinishedGirderWeight();

    /** Gives the main cables their bare weight again. */
    ErectionStage withBareCableWeight();

    /** Gives the girder its bare weight again. */
    ErectionStage withBareGirderWeight();

    /** Puts the girder's further dead loads on a bare girder too, wherever there is girder, or takes them off it. */
    ErectionStage withBallast(boolean inPlace);

    /** Sets the loads and temperatures, such as a crane's weight. They must be symmetric about y = 0; their name is not used. */
    ErectionStage withLoads(Loads loads);

    /** How a hanger or a stay is set. */
    sealed interface RopeSetting permits RopeOrder {
        /** Adds to its finished unstressed length, as by a rod of its own section [length]. It may be negative; 0 is home. */
        static RopeSetting extension(double length) {
            return new RopeOrder(RopeOrder.By.EXTENSION, length);
        }

        /**
         * Jacks it to a tension [force], at a hanger's foot or a stay's tower end. The extension that gives it in this stage
         * is found, and kept.
         */
        static RopeSetting tension(double force) {
            return new RopeOrder(RopeOrder.By.TENSION, force);
        }

        /** Takes it out, as when it is replaced. */
        static RopeSetting removed() {
            return new RopeOrder(RopeOrder.By.REMOVAL, 0);
        }
    }
}
