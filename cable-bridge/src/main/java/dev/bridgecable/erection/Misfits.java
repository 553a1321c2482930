package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.erection.StagedState.BearingMisfit;
import dev.bridgecable.erection.StagedState.JointMisfit;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.MeshNode;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Rotation;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Cut;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.Measure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * By how much a stage's new lengths of girder miss what they meet. Each is read in the stage before, as it continues the
 * piece that it touches (the left, if two) with no force in it. A hinge in it ends that reading, and the other piece's goes on to there.
 */
final class Misfits {
    /** What a crew can take up without forcing the girder: metres, and radians. */
    private static final double MOST_STEP = 0.02;

    private static final double MOST_KINK = Math.toRadians(0.1);

    final List<JointMisfit> closures = new ArrayList<>();
    final List<BearingMisfit> landings = new ArrayList<>();

    private final BridgeMesh bridge;
    private final GirderMesh girder;
    private final BuiltStage before;
    private final BuiltStage built;
    private final Map<Integer, GirderSeat> seats = new HashMap<>();

    Misfits(BridgeMesh finished, BuiltStage before, BuiltStage built) {
        bridge = finished.with(before.solution().mesh());
        girder = bridge.girder();
        this.before = before;
        this.built = built;
        girder.layout().seats().forEach(seat -> seats.put(girder.place(seat.node()), seat));
        BitSet old = before.standing().beams();
        BitSet added = (BitSet) built.standing().beams().clone();
        added.andNot(old);
        for (int from = added.nextSetBit(0); from >= 0; from = added.nextSetBit(added.nextClearBit(from))) {
            int to = added.nextClearBit(from);
            boolean fromLeft = from > 0 && old.get(from - 1);
            if (fromLeft) {
                follow(from, to, old.get(to));
            }
            if (old.get(to) && (!fromLeft || IntStream.range(from, to).anyMatch(this::isHinge))) {

                follow(to, from, false);
            }
        }
    }

    /** Goes along a length, either way, from the place of the tip that it continues. */
    private void follow(int tip, int end, boolean closing) {
        Solution last = before.solution();
        int way = Integer.signum(end - tip);
        int root = way > 0 ? beam(tip - 1).end() : beam(tip).start();
        Vector moved = last.movement(root);
        Vector turn = last.turn(root).vector();
        int first = landings.size();
        int place = tip;
        while (place != end && !isHinge(place)) {
            Beam beam = beam(way > 0 ? place : place - 1);
            Beam.Fabricated made = beam.fabricated();
            Vector ofChord = turn.minus(way > 0 ? made.startTurn() : made.endTurn());
            moved = moved.plus(way, Rotation.of(ofChord).turn(made.chord()).minus(beam.chord()));
            turn = ofChord.plus(way > 0 ? made.endTurn() : made.startTurn());
            place += way;
            GirderSeat seat = seats.get(place);
            boolean welded = closing && place == end && !isHinge(end);
            if (seat != null && !welded && built.standing().holds(seat, Freedom.Z)) {
                landings.add(way > 0 ? landings.size() : first, landing(seat, moved));
            }
        }
        if (closing && place == end && !isHinge(end)) {
            int right = beam(end).start();
            Vector gap = last.movement(right).minus(moved).turned(-girder.heading(end));
            Vector kink = last.turn(right).vector().minus(turn).turned(-girder.heading(end));
            boolean inSpace = !bridge.mesh().isSymmetric();
            Cut cut = Cut.of(built.solution(), girder.member(end - 1), false);
            closures.add(new JointMisfit(
                    girder.grid().x(tip),
                    girder.grid().x(end),
                    gap.x(),
                    gap.z(),
                    kink.y(),
                    cut.shear(),
                    cut.sagging(),
                    Numbers.when(inSpace, gap.y()),
                    Numbers.when(inSpace, kink.x()),
                    Numbers.when(inSpace, kink.z())));
        }
    }

    private BearingMisfit landing(GirderSeat seat, Vector moved) {
        int node = girder.node(seat);
        MeshNode seated = built.solution().mesh().nodes().get(node);
        Integer spring = girder.bearing(seat).springs().get(Freedom.Z);
        int under = seated.isCarried()
                ? seated.carrier()
                : spring == null
                        ? Element.GROUND
                        : bridge.mesh().members().get(spring).element().start();
        double level = under == Element.GROUND
                ? 0
                : before.carried(bridge.mesh().root(under), node).z();
        return new BearingMisfit(
                seat.name(),
                level - moved.z(),
                Measure.reaction(seat.name())
                        .sensor(new Equilibrium(bridge, built.solution()))
                        .read(built.solution()));
    }

    /** A metre is given in the bridge's unit of length. */
    void judge(Review review, double metre) {
        Criterion step = Criterion.atMost("Misfit in level of a new length of girder", MOST_STEP * metre, LENGTH);
        Criterion kink = Criterion.atMost("Misfit in angle of a new length of girder", MOST_KINK, ANGLE);
        for (BearingMisfit landing : landings) {
            double size = Math.abs(landing.dz());
            review.judge(
                    step,
                    size,
                    new Place("bearing " + landing.bearing(), ""),
                    () -> Diagnostic.of(
                                    "the girder arrives {} {} it, a misfit of over {}. Once it is forced there, the reaction is {}. Bring the tip to its level first, by weights or by the stays.",
                                    shown(size, LENGTH),
                                    landing.dz() < 0 ? "above" : "below",
                                    Amount.length(step.limit()),
                                    Amount.force(landing.force()))
                            .about("misfit", size));
        }
        for (JointMisfit joint : closures) {
            judge(review, step, joint.dz(), "level", joint);
            judge(review, kink, joint.pitch(), "angle", joint);
            joint.dy().ifPresent(dy -> judge(review, step, dy, "line", joint));
            joint.twist().ifPresent(twist -> judge(review, kink, twist, "twist", joint));
            joint.plan().ifPresent(plan -> judge(review, kink, plan, "plan", joint));
        }
    }

    private static void judge(Review review, Criterion criterion, double misfit, String what, JointMisfit joint) {
        double size = Math.abs(misfit);
        review.judge(
                criterion,
                size,
                Place.NOWHERE,
                () -> Diagnostic.of(
                                "the closure at x = {} has a misfit in " + what
                                        + " of {}, over {}. Forced shut, it carries a shear of {} and a moment of {}. Bring the tips into line first, by weights or by the stays.",
                                Amount.length(joint.to()),
                                shown(size, criterion.dimension()),
                                new Amount(criterion.limit(), criterion.dimension()),
                                Amount.force(joint.force()),
                                new Amount(joint.moment(), MOMENT))
                        .about("misfit", size));
    }

    /** A length is otherwise shown to nine digits. */
    private static Amount shown(double misfit, Dimension dimension) {
        return new Amount(
                dimension == LENGTH
                        ? BigDecimal.valueOf(misfit).round(new MathContext(3)).doubleValue()
                        : misfit,
                dimension);
    }

    private boolean isHinge(int place) {
        GirderSeat seat = seats.get(place);
        return seat != null && built.standing().isHinged(seat);
    }

    private Beam beam(int place) {
        return bridge.beam(girder.member(place));
    }
}
