package dev.bridgecable.stayed.internal.report;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.stayed.CableStayedState;
import dev.bridgecable.stayed.SolvedStay;
import dev.bridgecable.stayed.internal.tuning.StayTie;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One fan's stays, as laid out and as solved. */
record SolvedFan(List<StayTie> ties, List<SolvedStay> stays) {
    static List<SolvedFan> all(CableStayedState state) {
        List<SolvedFan> fans = new ArrayList<>();
        int first = 0;
        for (List<Tie> ties : DeadLoadState.of(state.balance()).ties()) {
            fans.add(new SolvedFan(
                    ties.stream().map(StayTie.class::cast).toList(),
                    state.stays().subList(first, first + ties.size())));
            first += ties.size();
        }
        return fans;
    }

    /** Returns the fan's name: its first stay's, less the 1. */
    String name() {
        return ties.get(0).name().substring(0, ties.get(0).name().length() - 1);
    }

    DoubleSummaryStatistics range(ToDoubleFunction<SolvedStay> value) {
        return stays.stream().mapToDouble(value).summaryStatistics();
    }

    static double stress(SolvedStay stay) {
        return stay.maxStress().orElseThrow();
    }
}
