package dev.bridgecable.suspension;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.cables.CableReport;
import dev.bridgecable.internal.cables.HungCables;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.BridgeParts.Seating;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.report.Data;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An earth-anchored cable in its finished state, and how it lies in a structure. */
final class EarthShape implements HungCables, CableReport {
    final Design design;
    final SuspensionState finished;
    private final EarthRigging rigging;
    private final SuspensionMethod method;

    EarthShape(EarthRigging rigging, SuspensionMethod method, CableLayout loaded) {
        this.rigging = rigging;
        this.method = method;
        if (method != SuspensionMethod.CATENARY) {
            RequestChecks.requirePlane(loaded, "an approximate method", "method", "Use the catenary method.");
        }
        design = method.design(loaded);
        finished = new SuspensionState("finished", design.equilibrium(), design.spans(), rigging.friction, false);
    }

    @Override
    public List<SpanState> spans() {
        return finished.spans();
    }

    @Override
    public List<Mount> mounts() {
        return rigging.mounts();
    }

    @Override
    public Optional<Diagnostic> approximation() {
        return method == SuspensionMethod.CATENARY
                ? Optional.empty()
                : Optional.of(
                        Diagnostic.of(
                                "an approximate cable is not in equilibrium, so no structure can stand on it. Use the catenary method."));
    }

    @Override
    public Optional<Object> state() {
        return Optional.of(finished);
    }

    @Override
    public Closure closure() {
        return finished.closure();
    }

    @Override
    public void layOut(BridgeDraft draft) {
        MeshBuilder mesh = draft.mesh();
        int last = spans().size();
        int[] bodies =
                IntStream.rangeClosed(0, last).map(i -> addSupport(draft, i)).toArray();
        for (int i = 0; i < last; i++) {
            SpanState span = spans().get(i);
            // One cable alone is held at its tangent points.
            int start = i == 0 || !draft.hasGirder() ? bodies[i] : mesh.arm(bodies[i], span.start());
            int end = i + 1 == last
                    ? bodies[last]
                    : draft.hasGirder() ? mesh.arm(bodies[i + 1], span.end()) : held(mesh, span.end());
            draft.span(
                    span,
                    start,
                    end,
                    design.layout().spans().get(i).hangers(),
                    rigging.ties().get(i));
        }
    }

    /** Adds an anchor, or a saddle's rigid body at its IP, and returns that node. */
    private int addSupport(BridgeDraft draft, int index) {
        MeshBuilder mesh = draft.mesh();
        Mount mount = mounts().get(index);
        SaddleSpec saddle = design.layout().supports().get(index).saddle();
        Point at = mount.point();
        Vector along = new Vector(saddle.cos(), 0, saddle.sin());
        Seating seating = Seating.LOCKED;
        int node;
        if (index == 0 || index == spans().size()) {
            node = held(mesh, at);
        } else if (!draft.hasGirder()) {
            node = held(mesh, spans().get(index).start());
        } else if (!mount.joints().isEmpty()) {
            node = mesh.arm(draft.node(mount.joints().get(0)), at);
        } else if (saddle.isRocker() && saddle.leaning() == 0) {
            int pivot = addSeat(mesh, saddle, new Vector(saddle.pivotX(), 0, saddle.pivotZ()).from(at), index);
            node = mesh.release(pivot, Dof.PITCH).arm(pivot, at);
            seating = Seating.ROCKER;
        } else {
            node = addSeat(mesh, saddle, at, index);
            if (saddle.type() == SaddleSpec.Type.SLIDING && saddle.leaning() == 0) {
                node = mesh.slide(node, at, along);
                seating = Seating.FREE;
            }
        }
        draft.support(new SupportPart(mount.name(), node, along, seating));
        return node;
    }

    private static int held(MeshBuilder mesh, Point at) {
        int node = mesh.node(at);
        mesh.fix(node);
        return node;
    }

    /** A tower that is no member is two springs, which carry the finished cable where they stand. */
    private int addSeat(MeshBuilder mesh, SaddleSpec saddle, Point at, int index) {
        int seat = mesh.beamNode(at);
        mesh.hold(seat, Dof.Y, Dof.TWIST, Dof.PITCH, Dof.PLAN)
                .spring(seat, Dof.X, 1 / saddle.leaning(), -force(index).x())
                .spring(seat, Dof.Z, 1 / saddle.sinking(), -force(index).z());
        return seat;
    }

    @Override
    public CableReport report() {
        return this;
    }

    @Override
    public String description() {
        String shape = switch (method) {
            case CATENARY -> "exact elastic catenaries between the hangers, over circular saddles";
            case NODAL_LINE -> "straight elastic bars between the hangers, on point saddles (Dong et al. 2020)";
            case PARABOLA -> "one parabola in each span, on point saddles (Dong et al. 2020)";
        };
        return "The finished state is " + shape + ", with every saddle balanced along its plane."
                + (rigging.ties().stream().allMatch(List::isEmpty)
                        ? ""
                        : " Hanger forces that are not given are those of least bending energy in the girder, within the limits.");
    }

    @Override
    public Data data() {
        return SuspensionKeys.supports(finished, SuspensionKeys.SADDLE_AT_REST);
    }
}
