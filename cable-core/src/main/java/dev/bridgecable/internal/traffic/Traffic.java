package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.traffic.Placer.Rule;
import dev.bridgecable.traffic.MovingLoad;
import java.util.ArrayList;
import java.util.List;

/** The loads of one envelope on one bridge, each to be placed at its own worst. Immutable, so threads may share it. */
public final class Traffic {
    private static final int MOST_LOADS = 100;

    private final Rule rule;
    private final List<Problem> warnings = new ArrayList<>();

    /** Applies the codes to a bridge. Refusals and warnings are placed at {@code loads[i]}. */
    public Traffic(List<MovingLoad> loads, Roadway roadway) {
        Checks.between("loads", loads.size(), 1, MOST_LOADS);
        List<Rule> rules = new ArrayList<>();
        for (MovingLoad load : loads) {
            LoadModel model = (LoadModel) load;
            Place place = Place.key("loads[" + rules.size() + "]");
            TrafficSite site = new TrafficSite(roadway, model.type().word());
            rules.add(Problem.within(place, () -> model.rule(site)));
            site.warnings().forEach(warning -> warnings.add(warning.at(place)));
        }
        rule = rules.stream().reduce(Rule::plus).orElseThrow();
    }

    /** Places the loads for the maximum ({@code sign = 1}) or the minimum ({@code -1}) of a line. */
    public PlacedLoads place(Lobes line, int sign) {
        Checks.notInterrupted();
        PlacedLoads placed = rule.search().place(line, sign);
        Checks.noOverflow(placed.severity());
        return placed;
    }

    /** Returns the figures that no source confirms, and the limits of a code that this bridge is past. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns about how many ordinates one placement reads. */
    public double work() {
        return rule.work();
    }
}
