package dev.bridgecable.traffic;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.traffic.LoadModel;
import dev.bridgecable.internal.traffic.LoadType;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import java.util.Objects;

/**
 * One moving load, which an envelope places where it is worst. Immutable.
 *
 * <p>Uniform loads cover exactly the adverse parts of an influence line, and a concentrated load stands on its peak.
 * Vehicles are whole, may stand partly off the girder, and all head the worse way. Every argument is in the model's
 * units. The codes' own figures are in kN and m, so a bridge that carries them must state its {@link Units}.
 */
public sealed interface MovingLoad permits LoadModel {
    /** Returns a uniform load [force/length] with one concentrated force [force]; either may be zero. */
    static MovingLoad lane(double load, double force) {
        return LoadModel.of(LoadType.LANE)
                .with("load", Require.notNegative("load", load, FORCE_PER_LENGTH))
                .with("force", Require.notNegative("force", force, FORCE));
    }

    /** Returns one vehicle alone on the bridge. */
    static MovingLoad train(Axles vehicle) {
        return LoadModel.of(LoadType.TRAIN).with("vehicle", Objects.requireNonNull(vehicle, "vehicle"));
    }

    /** Returns any number of a vehicle; the gap [length] is the least distance from a last axle to the next first. */
    static MovingLoad train(Axles vehicle, double gap) {
        return LoadModel.file(vehicle, gap);
    }

    /** Returns any number of a vehicle and at most one heavy one, which keeps its own gaps [length]. */
    static MovingLoad train(Axles vehicle, double gap, Axles heavy, double gapAhead, double gapBehind) {
        LoadModel file = LoadModel.file(vehicle, gap).with("heavy", Objects.requireNonNull(heavy, "heavy"));
        return Diagnostic.within(
                Place.key("heavy"),
                () -> file.with("gap_ahead", Require.notNegative("gap_ahead", gapAhead, LENGTH))
                        .with("gap_behind", Require.notNegative("gap_behind", gapBehind, LENGTH)));
    }

    /** Returns JTG D60's crowd on footways of this total width [length]. */
    static MovingLoad crowd(double width) {
        return LoadModel.of(LoadType.CROWD).with("width", Require.positive("width", width, LENGTH));
    }

    /** Returns its crowd on a footbridge of this width [length], which is the same on any span. */
    static MovingLoad footbridgeCrowd(double width) {
        return ((LoadModel) crowd(width)).with("footbridge", true);
    }

    /** Returns one lane of JTG D60's class I (公路-I级), by the edition of 2004 or 2015. */
    static MovingLoad highwayI(int edition) {
        return LoadModel.highway(LoadType.HIGHWAY_I, edition);
    }

    /** Returns one lane of JTG D60's class II (公路-II级), by the edition of 2004 or 2015. */
    static MovingLoad highwayII(int edition) {
        return LoadModel.highway(LoadType.HIGHWAY_II, edition);
    }

    /** Returns one lane of JTJ 021-89's 汽-20. Its figures are unconfirmed, and the result says so. */
    static MovingLoad qi20() {
        return LoadModel.of(LoadType.QI_20);
    }

    /** Returns one lane of JTJ 021-89's 汽-超20. Its figures are unconfirmed, and the result says so. */
    static MovingLoad qiChao20() {
        return LoadModel.of(LoadType.QI_CHAO_20);
    }

    /** Returns JTJ 021-89's trailer 挂-120, alone on the bridge. Its figures are unconfirmed, and the result says so. */
    static MovingLoad gua120() {
        return LoadModel.of(LoadType.GUA_120);
    }

    /**
     * Returns EN 1991-2's Load Model 1, with every α = 1, on a carriageway of this width [length], 3 m or more,
     * about the envelope's y.
     * It is written for loaded lengths up to 200 m, and the result warns on a longer girder.
     */
    static MovingLoad lm1(double width) {
        return LoadModel.of(LoadType.LM1).with("width", Require.positive("width", width, LENGTH));
    }

    /** Returns the same on one carriageway or more. */
    static MovingLoad lm1(Carriageway... carriageways) {
        return LoadModel.of(LoadType.LM1).withCarriageways(carriageways);
    }

    /** Returns one lane of AASHTO's HL-93 in its SI figures, with the dynamic allowance on its vehicles. */
    static MovingLoad hl93() {
        return LoadModel.of(LoadType.HL_93);
    }

    /** Returns the same in its US figures: a truck of 8, 32 and 32 kip, and a lane of 0.64 kip/ft. */
    static MovingLoad hl93Us() {
        return LoadModel.of(LoadType.HL_93).with("edition", "us");
    }

    /**
     * Multiplies a code's lane by a number of lanes, 1 to 100, and by that code's factors for lanes and long spans. All
     * stand at the envelope's y.
     */
    MovingLoad withLanes(int count);

    /**
     * Puts a code's lanes on carriageways, in place of {@link #withLanes}. For each result, the worst number of lanes
     * stands at its worst places across the deck. A model that is held in its plane takes them all at y = 0.
     */
    MovingLoad withCarriageways(Carriageway... carriageways);

    /** Replaces the code's factors for lanes and long spans by one number. */
    MovingLoad withReduction(double value);

    /** Sets a further factor; by default 1. On JTG's vehicles without {@link #withImpact}, it is taken to include that. */
    MovingLoad withFactor(double value);

    /**
     * Multiplies forces, but not movements, by {@code 1 + share}. Without it, JTG's vehicles on a structure have the share
     * that the code gives its first vertical frequency. LM1 and HL-93 have their own, and refuse it.
     */
    MovingLoad withImpact(double share);
}
