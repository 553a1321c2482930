package dev.bridgecable.stayed.internal.report;

import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.Review;
import dev.bridgecable.internal.girder.DeadLoadState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.stayed.CableStayedState;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What is doubtful about a cable-stayed bridge that still solved. */
public final class CableStayedWarnings {
    private CableStayedWarnings() {}

    /** Of the stays of one fan that raise the same doubt, the most stressed speaks for the rest. */
    public static List<Diagnostic> of(CableStayedState state) {
        Review warnings = new Review();
        for (SolvedFan fan : SolvedFan.all(state)) {
            fan.stays().forEach(stay -> warnings.addChecks(Place.NOWHERE, stay.warnings()));
            Map<String, List<Diagnostic>> byQuantity = fan.stays().stream()
                    .sorted(Comparator.comparingDouble(SolvedFan::stress).reversed())
                    .flatMap(stay -> stay.warnings().stream())
                    .collect(Collectors.groupingBy(Diagnostic::quantity, LinkedHashMap::new, Collectors.toList()));
            for (List<Diagnostic> alike : byQuantity.values()) {
                Problem worst = Problem.from(alike.get(0))
                        .at(Place.key(fan.ties().get(0).place().path()));
                warnings.add(
                        alike.size() == 1
                                ? worst
                                : worst.followedBy(Problem.of("So it is with {} more in this fan.", alike.size() - 1)));
            }
        }
        warnings.addAll(DeadLoadState.of(state.balance()).warnings());
        return warnings.closed();
    }
}
