package dev.bridgecable.stayed.internal.report;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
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
    public static Review of(CableStayedState state) {
        Review warnings = new Review();
        for (SolvedFan fan : SolvedFan.all(state)) {
            fan.stays().forEach(stay -> warnings.addChecks(Place.NOWHERE, stay.review()));
            Map<String, List<Diagnostic>> byQuantity = fan.stays().stream()
                    .sorted(Comparator.comparingDouble(SolvedFan::stress).reversed())
                    .flatMap(stay -> stay.warnings().stream())
                    .collect(Collectors.groupingBy(Diagnostic::quantity, LinkedHashMap::new, Collectors.toList()));
            for (List<Diagnostic> alike : byQuantity.values()) {
                Diagnostic worst = alike.get(0)
                        .at(Place.key(fan.ties().get(0).place().path()));
                warnings.add(
                        alike.size() == 1
                                ? worst
                                : worst.followedBy(Diagnostic.of("So it is with {} more in this fan.", alike.size() - 1)));
            }
        }
        warnings.addAll(DeadLoadState.of(state.balance()).review());
        return warnings;
    }
}
