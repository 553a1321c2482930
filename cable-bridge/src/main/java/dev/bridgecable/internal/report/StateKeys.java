package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.service.Readings;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.report.Keys;
import dev.bridgecable.structure.LoadedState.GirderStation;
import dev.bridgecable.structure.LoadedState.LoadedBearing;
import dev.bridgecable.structure.LoadedState.LoadedRope;
import dev.bridgecable.structure.LoadedState.LoadedSaddle;
import dev.bridgecable.structure.LoadedState.LoadedSpan;
import dev.bridgecable.structure.LoadedState.LoadedTower;
import dev.bridgecable.structure.LoadedState;

/** The keys of a loaded state. */
public final class StateKeys {
    public static final Keys<Displacement> MOVEMENT = Keys.<Displacement>of()
            .number("dx", LENGTH, Displacement::dx)
            .number("dy", LENGTH, Displacement::dy)
            .number("dz", LENGTH, Displacement::dz);

    public static final Keys<GirderStation> STATION = Keys.<GirderStation>of()
            .number("x", LENGTH, GirderStation::x)
            .including(GirderStation::displacement, MOVEMENT)
            .number("twist", ANGLE, GirderStation::twist)
            .number("pitch", ANGLE, GirderStation::pitch)
            .number("moment", MOMENT, GirderStation::moment)
            .number("shear", FORCE, GirderStation::shear)
            .number("compression", FORCE, GirderStation::compression)
            .number("lateral_moment", MOMENT, GirderStation::lateralMoment)
            .number("torque", MOMENT, GirderStation::torque);

    public static final Keys<LoadedBearing> BEARING = Keys.<LoadedBearing>of()
            .text("name", LoadedBearing::name)
            .number("reaction", FORCE, LoadedBearing::reaction)
            .optional("longitudinal", FORCE, bearing -> bearing.reaction(Freedom.X))
            .optional("lateral", FORCE, bearing -> bearing.reaction(Freedom.Y))
            .optional("twist_moment", MOMENT, bearing -> bearing.reaction(Freedom.TWIST))
            .optional("pitch_moment", MOMENT, bearing -> bearing.reaction(Freedom.PITCH))
            .optional("plan_moment", MOMENT, bearing -> bearing.reaction(Freedom.PLAN));

    public static final Keys<LoadedTower> TOWER = Keys.<LoadedTower>of()
            .text("name", LoadedTower::name)
            .including(LoadedTower::top, MOVEMENT)
            .number("base_moment", MOMENT, LoadedTower::baseMoment)
            .number("base_lateral_moment", MOMENT, LoadedTower::baseLateralMoment)
            .number("base_compression", FORCE, LoadedTower::baseCompression);

    public static final Keys<LoadedRope> HANGER = Keys.<LoadedRope>of()
            .count("number", LoadedRope::number)
            .including(rope -> ((Readings.RopeReading) rope).mark(), Keys.NAME_IF_ANY)
            .number("top_tension", FORCE, LoadedRope::topTension)
            .number("opposite_top_tension", FORCE, LoadedRope::oppositeTopTension)
            .number("foot_tension", FORCE, LoadedRope::footTension);

    public static final Keys<LoadedRope> STAY = Keys.<LoadedRope>of()
            .text("name", LoadedRope::name)
            .number("tower_tension", FORCE, LoadedRope::topTension)
            .number("opposite_tower_tension", FORCE, LoadedRope::oppositeTopTension)
            .number("deck_tension", FORCE, LoadedRope::footTension);

    public static final Keys<LoadedSpan> SPAN_FORCES = Keys.<LoadedSpan>of()
            .number("horizontal_force", FORCE, LoadedSpan::horizontalForce)
            .number("max_tension", FORCE, LoadedSpan::maxTension);

    public static final Keys<LoadedSaddle> SADDLE = Keys.<LoadedSaddle>of()
            .text("name", LoadedSaddle::name)
            .optional("unbalanced_force", FORCE, LoadedSaddle::unbalancedForce)
            .optional("slip_safety", NONE, LoadedSaddle::slipSafety)
            .digits(4);

    public static final Keys<LoadedState> GIRDER = Keys.<LoadedState>of()
            .optional("min_moment", MOMENT, LoadedState::minMoment)
            .optional("max_moment", MOMENT, LoadedState::maxMoment)
            .optional("min_shear", FORCE, LoadedState::minShear)
            .optional("max_shear", FORCE, LoadedState::maxShear)
            .optional("min_dz", LENGTH, LoadedState::minDz)
            .optional("max_dz", LENGTH, LoadedState::maxDz)
            .objects("stations", LoadedState::stations, STATION)
            .objects("bearings", LoadedState::bearings, BEARING);

    public static final Keys<LoadedState> STATE = Keys.<LoadedState>of()
            .text("name", state -> state.loads().name())
            .object("girder", state -> state, GIRDER)
            .objects("towers", LoadedState::towers, TOWER)
            .objects("spans", LoadedState::spans, SPAN_FORCES.objects("hangers", LoadedSpan::hangers, HANGER))
            .objects("stays", LoadedState::stays, STAY)
            .objects("saddles", LoadedState::saddles, SADDLE)
            .object("closure", LoadedState::closure, Keys.of(Closure.class));

    private StateKeys() {}
}
