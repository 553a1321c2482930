package dev.bridgecable.suspension;

import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.cables.Hanging;
import dev.bridgecable.internal.cables.HungCables;
import dev.bridgecable.internal.cables.Rigging;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.HangerTie;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.model.Vector;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.List;
import java.util.function.Supplier;

/** An earth-anchored cable on its frame. Its hangers' pulls across the bridge cancel, so the girder loads it and feels nothing more of it. */
final class EarthRigging implements Rigging {
    /** Under a girder its hangers may lack their pulls and their feet. */
    final CableLayout layout;

    final double friction;
    private final Frame frame;
    private final List<List<Tie>> ties;
    private final List<Mount> mounts;

    EarthRigging(CableLayout layout, Frame frame, double friction) {
        this.layout = layout;
        this.frame = frame;
        this.friction = friction;
        ties = layout.spans().stream()
                .map(span ->
                        frame.findGirder().map(girder -> ties(span, girder)).orElse(List.of()))
                .toList();
        mounts = layout.supports().stream()
                .map(support -> Mount.onTower(frame, support.name(), support.point()))
                .toList();
    }

    private static List<Tie> ties(LaidSpan span, GirderLayout girder) {
        int[] nodes = girder.nodes(new GirderLayout.Places(span.left().x(), span.hangers().x));
        for (int i = 0; i < nodes.length; i++) {
            if (nodes[i] < 0) {
                throw girder.off("its foot", span.left().x() + span.hangers().x[i])
                        .about("spacing")
                        .at(span.hangers().place(i))
                        .invalid();
            }
        }
        return HangerTie.of(span.index(), span.hangers(), nodes);
    }

    @Override
    public List<List<Tie>> ties() {
        return ties;
    }

    @Override
    public List<Mount> mounts() {
        return mounts;
    }

    @Override
    public Hanging hanging() {
        return hanging(SuspensionMethod.CATENARY);
    }

    /** Starts one solve. The cable is only hung once something is asked of it. */
    Hanging hanging(SuspensionMethod method) {
        return new Hanging() {
            private Supplier<EarthShape> shape = new Lazy<>(() -> new EarthShape(EarthRigging.this, method, layout));

            @Override
            public double hang(List<double[]> pulls, double thrust) {
                shape = new Lazy<>(() -> new EarthShape(EarthRigging.this, method, loaded(pulls)));
                return 0;
            }

            @Override
            public Vector force(int mount) {
                return shape.get().force(mount);
            }

            @Override
            public HungCables finish() {
                return shape.get();
            }
        };
    }

    /** Returns the cable with some pulls, and with its hangers' feet on the girder's axis unless they were given. */
    private CableLayout loaded(List<double[]> pulls) {
        List<LaidSpan> spans = layout.spans().stream()
                .map(span -> span.with(span.hangers()
                        .over(
                                ties.get(span.index()).stream()
                                        .mapToDouble(tie -> frame.girder().z(tie.node()))
                                        .toArray(),
                                pulls.get(span.index()))))
                .toList();
        return new CableLayout(layout.supports(), spans, layout.controlled(), layout.control(), layout.target());
    }
}
