package dev.bridgecable.tools.internal.export;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.model.Result;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.suspension.SaddleState;
import dev.bridgecable.suspension.SuspensionResult;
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
                    Framework.of(bridge.structure()).layOut(Division.TEXTBOOK).mesh(),
                    bridge.finished().saddles()));
        }
        if (result instanceof SelfAnchoredResult bridge) {
            return Optional.of(new FinishedBridge(
                    Framework.of(bridge.structure()).layOut(Division.TEXTBOOK).mesh(), List.of()));
        }
        return Optional.empty();
    }
}
