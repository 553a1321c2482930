package dev.bridgecable.internal.staging;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.solve.SpatialBuckling;
import dev.bridgecable.internal.service.ServiceLimits;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A stage's buckling in space, which its symmetric solve does not see.
 *
 * @param found the factor, with any loose piece of girder held in its plane; NaN if the sections allow no such search
 * @param omission why that is not the whole stage's, if it is not
 */
public record Stability(double found, Optional<String> omission) {
    private static final Criterion STABLE =
            Criterion.atLeast("Elastic buckling factor of a stage", ServiceLimits.LEAST_BUCKLING_FACTOR, NONE);

    public static Stability of(BridgeMesh bridge, BuiltStage stage) {
        Optional<String> lack = bridge.lackInSpace();
        if (lack.isPresent()) {
            return new Stability(
                    Double.NaN, Optional.of("Whether a stage buckles sideways, for want of " + lack.get()));
        }
        BitSet loose = new GirderPieces(bridge, stage.standing()).looseSideways();
        MeshBuilder mesh = stage.solution().mesh().toBuilder();
        loose.stream().forEach(place -> {
            Beam beam = bridge.beam(bridge.girder().member(place));
            for (int node : List.of(beam.start(), beam.end())) {
                if (!mesh.nodeAt(node).isCarried()) {
                    mesh.hold(node, Dof.Y, Dof.TWIST, Dof.PLAN);
                }
            }
        });
        return new Stability(
                SpatialBuckling.factor(stage.solution(), mesh.build()),
                loose.isEmpty()
                        ? Optional.empty()
                        : Optional.of(
                                "Whether a piece of girder buckles sideways while nothing holds it in y, twist or plan, for want of clamped, or of held with those"));
    }

    public OptionalDouble factor() {
        return omission.isEmpty() && Double.isFinite(found) ? OptionalDouble.of(found) : OptionalDouble.empty();
    }

    /** Further holds only raise a factor, so one that fails with them fails without. */
    public void judge(Review review) {
        omission.ifPresent(what -> review.omit(what, STABLE.name()));
        review.judge(
                STABLE,
                found,
                Place.NOWHERE,
                () -> Diagnostic.of(
                                "the elastic buckling factor in space is {}, below {}{}. Stiffen or brace the girder or the towers.",
                                new Amount(found, NONE),
                                STABLE.limit(),
                                found < 1 ? ": the stage falls sideways" : "")
                        .about("buckling", found));
    }
}
