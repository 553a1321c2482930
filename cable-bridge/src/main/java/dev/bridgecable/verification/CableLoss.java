package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import dev.bridgecable.structure.Measure;
import java.util.List;

/**
 * A check of the bridge as it loses each hanger and stay in turn, on each side: one cable, and not its twin.
 *
 * @param dynamicFactor on the change; 1 is a planned replacement
 * @param dead the factor on the dead load's part
 * @param traffic that on the action {@code traffic}, which is on the intact bridge
 * @param limit the share of its breaking force that a rope may use
 * @param members those that are lost, as {@link Measure#stay} and {@link Measure#hanger} name them; with none, all
 */
public record CableLoss(double dynamicFactor, double dead, double traffic, double limit, List<Measure> members) {
    /** Refuses a factor that makes no sense. */
    public CableLoss {
        if (!(Require.finite("dynamic_factor", dynamicFactor) >= 1)) {
            throw Diagnostic.of("dynamic_factor must be 1 or more, but it is {}.", dynamicFactor)
                    .about("dynamic_factor", dynamicFactor)
                    .invalid();
        }
        Require.positive("dead", dead, NONE);
        Require.notNegative("traffic", traffic, NONE);
        Combination.share("limit", limit);
        members = List.copyOf(members);
    }

    /** Returns the sudden loss of any one, with a dynamic factor of 2. */
    public static CableLoss of(double dead, double traffic, double limit) {
        return new CableLoss(2, dead, traffic, limit, List.of());
    }

    /** Sets another dynamic factor. */
    public CableLoss withDynamicFactor(double factor) {
        return new CableLoss(factor, dead, traffic, limit, members);
    }

    /** Loses only these. */
    public CableLoss withMembers(Measure... ropes) {
        return new CableLoss(dynamicFactor, dead, traffic, limit, List.of(ropes));
    }
}
