package dev.bridgecable.tools.internal.export;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.model.Result;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.internal.SelfAnchoredFrame;
import dev.bridgecable.suspension.SaddleState;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.internal.SuspensionFrame;
import java.util.List;
import java.util.Optional;

/**
 * What the exports read of a solved bridge.
 *
 * @param mesh its FE model, in equilibrium under dead load
 * @param saddles the arcs, which only a drawing has
 */
public record FinishedBridge(Mesh mesh, List<SaddleState> saddles) {
    /** Returns nothing for a kind of result that has no finished cable. */
    public static Optional<FinishedBridge> of(Result result) {
        if (result instanceof SuspensionResult bridge) {
            return Optional.of(new FinishedBridge(
                    SuspensionFrame.of(bridge), bridge.finished().saddles()));
        }
        if (result instanceof SelfAnchoredResult bridge) {
            return Optional.of(new FinishedBridge(SelfAnchoredFrame.of(bridge), List.of()));
        }
        return Optional.empty();
    }
}
