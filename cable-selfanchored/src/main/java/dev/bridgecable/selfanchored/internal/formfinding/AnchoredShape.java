package dev.bridgecable.selfanchored.internal.formfinding;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.cables.CableReport;
import dev.bridgecable.internal.cables.HungCables;
import dev.bridgecable.internal.deadload.FrameState;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.BridgeParts.Seating;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.Optional;

/** A self-anchored cable in its finished state, as either method finds it. */
final class AnchoredShape implements HungCables, CableReport {
    private final AnchoredLayout layout;
    private final List<Mount> mounts;
    private final List<SpanState> spans;
    private final Closure closure;
    private final String description;

    /** Takes the mounts at which the method has the cable act. */
    AnchoredShape(AnchoredLayout layout, List<Mount> mounts, List<SpatialCable> cables, String description) {
        this.layout = layout;
        this.mounts = mounts;
        this.description = description;
        spans = cables.stream().map(SpatialCable::state).toList();
        closure = ShapeClosure.of(cables);
        if (!Double.isFinite(closure.force() + closure.position())) {
            throw FrameState.outOfRange();
        }
    }

    @Override
    public List<SpanState> spans() {
        return spans;
    }

    @Override
    public List<Mount> mounts() {
        return mounts;
    }

    @Override
    public Optional<Diagnostic> approximation() {
        return spans.get(0).cutLength().isPresent()
                ? Optional.empty()
                : Optional.of(
                        Diagnostic.of(
                                "the simplified method finds no unstressed lengths to build an FE model from. Use the catenary method."));
    }

    @Override
    public Closure closure() {
        return closure;
    }

    /** A saddle has a slide for the stages, which is locked in the finished bridge. */
    @Override
    public void layOut(BridgeDraft draft) {
        MeshBuilder mesh = draft.mesh();
        int before = -1;
        for (int i = 0; i < mounts.size(); i++) {
            Mount mount = mounts.get(i);
            int carrier = draft.node(mount.joints().get(0));
            int node = mount.isInGirder()
                    ? mesh.arm(carrier, mount.point())
                    : mesh.slide(carrier, mount.point(), Vector.X);
            if (!mount.isInGirder()) {
                mesh.lock(node, 0);
            }
            draft.support(new SupportPart(mount.name(), node, Vector.X, Seating.LOCKED));
            if (i > 0) {
                draft.span(
                        spans.get(i - 1), before, node, layout.spans.get(i - 1).hangers, layout.spans.get(i - 1).ties);
            }
            before = node;
        }
    }

    @Override
    public CableReport report() {
        return this;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public void judge(Review review) {
        GirderLayout girder = layout.frame.girder();
        girder.gradeLine().overrun(girder.x(0), girder.x(girder.segmentCount())).ifPresent(review::add);
        for (int i = 1; i < spans.size(); i++) {
            double load =
                    2 * (spans.get(i - 1).verticalForceEnd() - spans.get(i).verticalForceStart());
            review.judge(
                    Criterion.atLeast("Load of the cables on a tower", 0, FORCE),
                    load,
                    Place.support(i, mounts.get(i).name()),
                    () -> Diagnostic.of(
                                    "the cables lift off the tower with {}. Raise it, or hold them down in their saddles.",
                                    Amount.force(-load))
                            .about("top_compression", load));
        }
    }
}
