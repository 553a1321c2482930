package dev.bridgecable.structure;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.structure.Sensor;
import dev.bridgecable.internal.structure.Sensors;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import java.util.function.BiFunction;

/** What a {@link Measure} reads, each with its part, its key in files, its dimension and its reading. Signs are those of a load case. More may be added. */
@SuppressWarnings("ImmutableEnumChecker") // The readings hold no state.
public enum Quantity {
    /** The girder's sagging moment. */
    MOMENT(Part.GIRDER, "moment", Dimension.MOMENT, (at, of) -> of.section(at).moment()),
    /** {@code dM/ds}. */
    SHEAR(Part.GIRDER, "shear", FORCE, (at, of) -> of.section(at).shear()),
    /** Its axial force, positive in compression. */
    COMPRESSION(Part.GIRDER, "compression", FORCE, (at, of) -> of.section(at).compression()),
    /** What its right part exerts about the upward normal, right-handed. */
    LATERAL_MOMENT(
            Part.GIRDER,
            "lateral_moment",
            Dimension.MOMENT,
            (at, of) -> of.section(at).lateralMoment()),
    /** The same about its axis. */
    TORQUE(Part.GIRDER, "torque", Dimension.MOMENT, (at, of) -> of.section(at).torque()),
    /** Its movement along x. */
    DX(Part.GIRDER, "dx", LENGTH, (at, of) -> of.section(at).movement("dx", Vector.X, Vector.ZERO)),
    /** Its movement along y. */
    DY(Part.GIRDER, "dy", LENGTH, (at, of) -> of.section(at).movement("dy", Vector.Y, Vector.ZERO)),
    /** Its movement up. */
    DZ(Part.GIRDER, "dz", LENGTH, (at, of) -> of.section(at).dz()),
    /** Its movement down, as in deflection theory. */
    DEFLECTION(
            Part.GIRDER, "deflection", LENGTH, (at, of) -> of.section(at).dz().times(-1)),
    /** Its turn about x, right-handed. */
    TWIST(Part.GIRDER, "twist", ANGLE, (at, of) -> of.section(at).movement("twist", Vector.ZERO, Vector.X)),
    /** Its turn about y, right-handed, so positive nose down. */
    PITCH(Part.GIRDER, "pitch", ANGLE, (at, of) -> of.section(at).movement("pitch", Vector.ZERO, Vector.Y)),
    /** A bearing's upward force on the girder. */
    REACTION(Part.BEARING, "reaction", FORCE, (at, of) -> at.bearing(of.name(), Freedom.Z)),
    /** Its force toward +x. */
    LONGITUDINAL(Part.BEARING, "longitudinal", FORCE, (at, of) -> at.bearing(of.name(), Freedom.X)),
    /** Its force toward +y. */
    LATERAL(Part.BEARING, "lateral", FORCE, (at, of) -> at.bearing(of.name(), Freedom.Y)),
    /** Its moment about x, right-handed. */
    TWIST_MOMENT(Part.BEARING, "twist_moment", Dimension.MOMENT, (at, of) -> at.bearing(of.name(), Freedom.TWIST)),
    /** Its moment about y. */
    PITCH_MOMENT(Part.BEARING, "pitch_moment", Dimension.MOMENT, (at, of) -> at.bearing(of.name(), Freedom.PITCH)),
    /** Its moment about z. */
    PLAN_MOMENT(Part.BEARING, "plan_moment", Dimension.MOMENT, (at, of) -> at.bearing(of.name(), Freedom.PLAN)),
    /** The upward force of one bearing of a pair, which lies at its y or else in the cables' planes. */
    SINGLE_REACTION(Part.BEARING, "single_reaction", FORCE, (at, of) -> at.singleBearing(of.name(), of.otherSide())),
    /** The girder's movement along x over its seat. */
    TRAVEL(Part.BEARING, "dx", LENGTH, (at, of) -> at.travel(of.name())),
    /** How much an expansion joint has widened. */
    OPENING(Part.BEARING, "opening", LENGTH, (at, of) -> at.opening(of.name())),
    /** The movement of a tower's or a pier's top along x. */
    TOWER_DX(Part.TOWER, "dx", LENGTH, (at, of) -> at.towerTop(of.name(), Vector.X)),
    /** The same along y. */
    TOWER_DY(Part.TOWER, "dy", LENGTH, (at, of) -> at.towerTop(of.name(), Vector.Y)),
    /** The same along z. */
    TOWER_DZ(Part.TOWER, "dz", LENGTH, (at, of) -> at.towerTop(of.name(), Vector.Z)),
    /** The moment on its base, positive where it would push the top toward +x. */
    BASE_MOMENT(
            Part.TOWER, "base_moment", Dimension.MOMENT, (at, of) -> at.towerBase(of.name(), Vector.ZERO, Vector.Y)),
    /** The same across the bridge, positive toward +y. */
    BASE_LATERAL_MOMENT(
            Part.TOWER,
            "base_lateral_moment",
            Dimension.MOMENT,
            (at, of) -> at.towerBase(of.name(), Vector.ZERO, Vector.X.times(-1))),
    /** The compression at its base. */
    BASE_COMPRESSION(
            Part.TOWER, "base_compression", FORCE, (at, of) -> at.towerBase(of.name(), Vector.down(1), Vector.ZERO)),
    /** The moment on the foot of one leg, in its own axes and with the tower's sign. */
    LEG_MOMENT(
            Part.LEG,
            "base_moment",
            Dimension.MOMENT,
            (at, of) -> at.legBase(of.name(), of.otherSide(), Vector.ZERO, Vector.Y)),
    /** The same across the bridge. */
    LEG_LATERAL_MOMENT(
            Part.LEG,
            "base_lateral_moment",
            Dimension.MOMENT,
            (at, of) -> at.legBase(of.name(), of.otherSide(), Vector.ZERO, Vector.X.times(-1))),
    /** The compression there. */
    LEG_COMPRESSION(
            Part.LEG,
            "base_compression",
            FORCE,
            (at, of) -> at.legBase(of.name(), of.otherSide(), Vector.down(1), Vector.ZERO)),
    /** The tension in the middle of a cross-beam. */
    CROSS_BEAM_TENSION(Part.CROSS_BEAM, "tension", FORCE, (at, of) -> at.crossBeam(of.name(), of.number(), true)),
    /** The sagging moment there. */
    CROSS_BEAM_MOMENT(
            Part.CROSS_BEAM, "moment", Dimension.MOMENT, (at, of) -> at.crossBeam(of.name(), of.number(), false)),
    /** One cable's force along x in a span's first segment; with no span, that of both cables in the longest. */
    HORIZONTAL_FORCE(
            Part.SPAN,
            "horizontal_force",
            FORCE,
            (at, of) -> of.row() == 0 ? at.bothCables() : at.horizontalForce(of.member(at.bridge()))),
    /** The tension of a segment of main cable, at its more taut end. */
    SEGMENT_TENSION(Part.SEGMENT, "tension", FORCE, (at, of) -> at.tension(of.member(at.bridge()), true)),
    /** A hanger's tension at its clamp. */
    TOP_TENSION(Part.HANGER, "top_tension", FORCE, (at, of) -> at.tension(of.member(at.bridge()), false)),
    /** A stay's tension at its tower. */
    TOWER_TENSION(Part.STAY, "tower_tension", FORCE, (at, of) -> at.tension(of.member(at.bridge()), false)),
    /** The tension of a cable of your own, at its more taut end. */
    TENSION(Part.CABLE, "tension", FORCE, (at, of) -> at.tension(of.member(at.bridge()), true)),
    /** One cable's downward push on a saddle. */
    SADDLE_LOAD(Part.SADDLE, "load", FORCE, (at, of) -> at.saddle(of.name(), of.otherSide(), Vector.down(1))),
    /** Its net pull toward +x. */
    SADDLE_PULL(Part.SADDLE, "pull", FORCE, (at, of) -> at.saddle(of.name(), of.otherSide(), Vector.X)),
    /** {@code ln(T1/T2)} in it, positive where the left pulls harder. */
    TENSION_RATIO(Part.SADDLE, "log_ratio", NONE, (at, of) -> at.logRatio(of.name(), of.otherSide())),
    /** {@code ln(T1/T2)/θ} in a saddle. */
    FRICTION_NEEDED(Part.SADDLE, "friction_needed", NONE, (at, of) -> at.slip(of.name(), of.otherSide()));

    /** What a quantity is of. More may be added. */
    public enum Part {
        GIRDER,
        BEARING,
        TOWER,
        LEG,
        CROSS_BEAM,
        SPAN,
        SEGMENT,
        HANGER,
        STAY,
        CABLE,
        SADDLE
    }

    private final Part part;
    private final String key;
    private final Dimension dimension;
    final BiFunction<Sensors, Measure, Sensor> reading;

    Quantity(Part part, String key, Dimension dimension, BiFunction<Sensors, Measure, Sensor> reading) {
        this.part = part;
        this.key = key;
        this.dimension = dimension;
        this.reading = reading;
    }

    /** Returns a bearing's force or moment in a freedom. */
    public static Quantity reaction(Freedom freedom) {
        return switch (freedom) {
            case X -> LONGITUDINAL;
            case Y -> LATERAL;
            case Z -> REACTION;
            case TWIST -> TWIST_MOMENT;
            case PITCH -> PITCH_MOMENT;
            case PLAN -> PLAN_MOMENT;
        };
    }

    /** Returns what it is of. */
    public Part part() {
        return part;
    }

    /** Returns its key in files, which is unique among its part's. */
    public String key() {
        return key;
    }

    /** Returns the key of its maximum ({@code sign = 1}) or its minimum ({@code -1}). */
    public String key(int sign) {
        return key + (sign > 0 ? "_max" : "_min");
    }

    /** Returns its key as words. */
    public String words() {
        return key.replace('_', ' ');
    }

    /** Returns its dimension. */
    public Dimension dimension() {
        return dimension;
    }

    /** Returns whether it is a movement or a turn, which is given from the finished state. A force is a total. */
    public boolean isMovement() {
        return dimension == LENGTH || dimension == ANGLE;
    }

    /** Returns whether it is a force in the girder, which may jump, so that a section has two sides. */
    public boolean hasSides() {
        return part == Part.GIRDER && !isMovement();
    }
}
