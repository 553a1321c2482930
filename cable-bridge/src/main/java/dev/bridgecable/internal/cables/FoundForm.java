package dev.bridgecable.internal.cables;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.FrameState;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.History;
import dev.bridgecable.parts.Safety;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A bridge of any kind in its finished state.
 *
 * @param coupling that of a main cable and its frame, if they needed one
 */
public record FoundForm(FrameState state, List<HungCables> cables, Optional<History> coupling) {
    /** Puts solved cables on their towers and anchors, and refuses what cannot be built. */
    public static FoundForm of(
            Frame frame, @Nullable DeadLoadState chosen, List<HungCables> cables, Optional<History> coupling) {
        return new FoundForm(
                new FrameState(frame, chosen, cables.get(0).mounts(), cables.get(0)::force), cables, coupling);
    }

    /** Returns the main cable's spans, if there is one. */
    public List<SpanState> spans() {
        return cables.get(0).spans();
    }

    public List<Mount> mounts() {
        return cables.get(0).mounts();
    }

    public boolean isSelfAnchored() {
        return mounts().stream().anyMatch(Mount::isInGirder);
    }

    public Closure closure() {
        return cables.stream().map(HungCables::closure).reduce(new Closure(state.imbalance(), 0), Closure::worse);
    }

    public BridgeMesh layOut(Division division, Safety safety) {
        BridgeDraft draft = state.findChosen().isPresent() ? new BridgeDraft(state, division) : new BridgeDraft();
        cables.forEach(system -> system.layOut(draft));
        return draft.build(safety);
    }
}
