package dev.bridgecable.deadload;

import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.model.In;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.parts.Balance;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How a dead-load state was chosen.
 *
 * @param bendingEnergy {@code J = ∫(M²/EI + M_lateral²/EI_lateral + T²/GJ)}, along the girder and the towers with stays
 * @param binding the limits of the {@link Balance} that the state just keeps
 */
public record SolvedBalance(
        @In(value = MOMENT, decimals = -6) double bendingEnergy, List<Limit> binding) {
    /**
     * One limit on one cable, pair of neighbours or bearing.
     *
     * @param key its key in files, such as {@code max_step}
     * @param member what it limits, such as {@code span 2, hanger 1} or {@code bearing P1}
     */
    public record Limit(String key, String member) {
        @Override
        public String toString() {
            return key + " on " + member;
        }
    }

    @Override
    public String toString() {
        return "Balance[bendingEnergy=" + Numbers.significant(bendingEnergy, 6) + ", binding="
                + binding.stream().collect(Collectors.groupingBy(Limit::key, TreeMap::new, Collectors.counting()))
                + "]";
    }
}
