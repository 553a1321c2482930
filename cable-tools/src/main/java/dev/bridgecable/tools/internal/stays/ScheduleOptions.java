package dev.bridgecable.tools.internal.stays;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Safety;
import dev.bridgecable.stayed.StayMethod;
import dev.bridgecable.tools.internal.input.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The flags of {@code cable stays}.
 *
 * @param modes how many frequencies, or null for the usual number
 * @param divisions into how many equal parts in plan each stay's shape is listed, or 0 for none
 * @param history whether to add Hua's iteration
 * @param safety the least safety factor that draws no warning
 */
public record ScheduleOptions(
        StayMethod method, @Nullable Integer modes, int divisions, boolean history, double safety) {
    public static final ScheduleOptions DEFAULTS =
            new ScheduleOptions(StayMethod.ELASTIC, null, 0, false, Safety.USUAL.cable());

    public ScheduleOptions {
        Require.between("--modes", modes == null ? 1 : modes, 1, 100);
        Require.between("--divisions", divisions, 0, 10_000);
        Require.positive("--safety", safety, Dimension.NONE);
        if (history && method != StayMethod.INEXTENSIBLE) {
            throw Refusal.badInput("--history shows Hua's iteration. Add --method inextensible.");
        }
    }
}
