package dev.bridgecable.internal.cables;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.internal.deadload.DeadLoad;
import dev.bridgecable.internal.deadload.DeadLoadChecks;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.parts.Balance;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the finished state of a bridge with any cable systems. A main cable is the first of them. Immutable. */
public final class FormFinder {
    private final Frame frame;
    private final List<Rigging> riggings;
    private final @Nullable DeadLoad deadLoad;

    public FormFinder(Frame frame, List<Rigging> riggings, Balance balance) {
        this.frame = frame;
        this.riggings = riggings;
        if (frame.findGirder().isEmpty() && !balance.equals(Balance.unlimited())) {
            throw Diagnostic.of(
                            "balance limits the hanger forces that a girder needs. Add a girder, or remove balance.")
                    .about("balance")
                    .invalid();
        }
        deadLoad = frame.findGirder().isEmpty()
                ? null
                : new DeadLoad(
                        frame,
                        riggings.stream()
                                .flatMap(rigging -> rigging.ties().stream())
                                .toList(),
                        balance);
    }

    public List<Rigging> riggings() {
        return riggings;
    }

    /** Solves it, with the first system hung in a way of the caller's choice. */
    public FoundForm solve(Hanging first) {
        List<Hanging> hangings = Stream.concat(
                        Stream.of(first), riggings.stream().skip(1).map(Rigging::hanging))
                .toList();
        if (deadLoad == null) {
            return FoundForm.of(frame, null, List.of(first.finish()), Optional.empty());
        }
        HistoryLog log = new HistoryLog("coupling");
        DeadLoadState state = new Coupling(deadLoad, riggings.get(0), first, log).solve();
        DeadLoadChecks.requirePulling(state);
        int row = riggings.get(0).ties().size();
        for (int i = 1; i < hangings.size(); i++) {
            int rows = riggings.get(i).ties().size();
            hangings.get(i).hang(state.forces(row, row + rows), 0);
            row += rows;
        }
        List<HungCables> cables = hangings.stream().map(Hanging::finish).toList();
        return FoundForm.of(
                frame,
                state,
                cables,
                Optional.of(log.history())
                        .filter(history -> !history.residuals().isEmpty()));
    }
}
