package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.cables.Hanging;
import dev.bridgecable.internal.cables.Rigging;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Control;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A main cable that is anchored in the girder, laid out as arrays, which nobody changes. */
public final class AnchoredLayout implements Rigging {
    final Frame frame;
    final List<Mount> mounts;
    final List<SpatialLayout> spans;
    final SpatialLayout controlled;
    final Control control;

    AnchoredLayout(AnchoredCable cable, Frame frame) {
        this.frame = frame;
        List<Point> points = List.copyOf(cable.supports.values());
        List<String> names = List.copyOf(cable.supports.keySet());
        int last = cable.spans.size();
        mounts = IntStream.rangeClosed(0, last)
                .mapToObj(i -> i == 0 || i == last
                        ? Mount.inGirder(frame, names.get(i), points.get(i))
                        : Mount.onTower(frame, names.get(i), points.get(i)))
                .toList();
        spans = IntStream.range(0, last)
                .mapToObj(i -> new SpatialLayout(
                        i,
                        cable.spans.get(i),
                        cable.hangers.get(i),
                        points.get(i),
                        points.get(i + 1),
                        frame.girder(),
                        frame.girder().nodes(cable.stations.get(i))))
                .toList();
        controlled = spans.get(cable.controlled);
        control = cable.spans.get(cable.controlled).control().orElseThrow();
    }

    @Override
    public List<List<Tie>> ties() {
        return spans.stream().map(span -> span.ties).toList();
    }

    @Override
    public List<Mount> mounts() {
        return mounts;
    }

    @Override
    public OptionalDouble givenThrust() {
        return Numbers.when(controlled.target == null, control.value());
    }

    @Override
    public Hanging hanging() {
        return hanging(false);
    }

    /** Starts one solve, whose spans are shot by Newton's method or by Steffensen's. */
    public Hanging hanging(boolean steffensen) {
        return new AnchoredHanging(this, steffensen);
    }
}
