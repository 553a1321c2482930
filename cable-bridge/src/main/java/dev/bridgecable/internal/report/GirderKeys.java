package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.deadload.SolvedBalance;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.GirderView;
import dev.bridgecable.report.Keys;
import java.util.List;

/** The keys of a girder, its towers and its balance, in the finished state of any kind of bridge. */
public final class GirderKeys {
    public static final Keys<SolvedGirder.GirderNode> NODE = Keys.<SolvedGirder.GirderNode>of()
            .number("x", LENGTH, SolvedGirder.GirderNode::x)
            .number("z", LENGTH, SolvedGirder.GirderNode::z)
            .number("moment", MOMENT, SolvedGirder.GirderNode::moment)
            .number("camber", LENGTH, SolvedGirder.GirderNode::camber);

    public static final Keys<SolvedGirder.GirderSegment> SEGMENT = Keys.<SolvedGirder.GirderSegment>of()
            .number("compression", FORCE, SolvedGirder.GirderSegment::compression)
            .number("unstressed_length", LENGTH, SolvedGirder.GirderSegment::unstressedLength)
            .number("max_moment", MOMENT, SolvedGirder.GirderSegment::maxMoment);

    public static final Keys<SolvedGirder.BearingReaction> BEARING = Keys.<SolvedGirder.BearingReaction>of()
            .text("name", SolvedGirder.BearingReaction::name)
            .number("reaction", FORCE, SolvedGirder.BearingReaction::reaction)
            .optional("longitudinal", FORCE, SolvedGirder.BearingReaction::longitudinal);

    public static final Keys<SolvedGirder> GIRDER = Keys.<SolvedGirder>of()
            .number("unstressed_length", LENGTH, SolvedGirder::unstressedLength)
            .number("max_compression", FORCE, SolvedGirder::maxCompression)
            .number("min_moment", MOMENT, SolvedGirder::minMoment)
            .number("max_moment", MOMENT, SolvedGirder::maxMoment)
            .number("min_camber", LENGTH, SolvedGirder::minCamber)
            .number("max_camber", LENGTH, SolvedGirder::maxCamber)
            .objects("nodes", SolvedGirder::nodes, NODE)
            .objects("stations", SolvedGirder::stations, NODE)
            .objects("segments", SolvedGirder::segments, SEGMENT)
            .objects("bearings", SolvedGirder::bearings, BEARING);

    public static final Keys<SolvedTower> TOWER = Keys.<SolvedTower>of()
            .text("name", SolvedTower::name)
            .number("top_compression", FORCE, SolvedTower::topCompression)
            .number("base_compression", FORCE, SolvedTower::baseCompression)
            .number("unstressed_height", LENGTH, SolvedTower::unstressedHeight)
            .number("base_moment", MOMENT, SolvedTower::baseMoment);

    public static final Keys<SolvedBalance.BindingLimit> LIMIT = Keys.<SolvedBalance.BindingLimit>of()
            .text("key", SolvedBalance.BindingLimit::key)
            .text("member", SolvedBalance.BindingLimit::member);

    public static final Keys<SolvedBalance> BALANCE = Keys.<SolvedBalance>of()
            .number("bending_energy", MOMENT, SolvedBalance::bendingEnergy)
            .digits(6)
            .objects("binding", SolvedBalance::binding, LIMIT);

    /** Those that a finished state includes as its own. */
    public static final Keys<DeadLoadState> FINISHED = Keys.<DeadLoadState>of()
            .<SolvedGirder>object("girder", GirderView::new, GIRDER)
            .objects("towers", state -> List.<SolvedTower>copyOf(state.towers()), TOWER)
            .<SolvedBalance>object("balance", state -> state, BALANCE);

    private GirderKeys() {}
}
