package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.internal.Brackets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The greatest share fixes only the tightest rests, and leaves the others anywhere under it. This moves each in turn to
 * where the sum of its shares, to the eighth power, is least, while none passes the greatest.
 */
final class Centring {
    private static final int SWEEPS = 4;
    private static final int HALVINGS = 3;

    /** A share, and its derivative by a rest's offset. */
    private record Line(double share, double slope) {}

    private final Steps steps;
    private final double[][] offsets;
    private final double worst;

    private Centring(Steps steps, double[][] offsets, double worst) {
        this.steps = steps;
        this.offsets = offsets;
        this.worst = worst;
    }

    /** Returns the offsets of a fit of all steps, centred. */
    static double[][] of(Steps steps, List<Rest> rests, OffsetFit fit) {
        Centring centring = new Centring(steps, fit.offsets(), fit.worst());
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            rests.stream().filter(Rest::free).forEach(centring::centre);
        }
        return centring.offsets;
    }

    private void centre(Rest rest) {
        List<Line> lines = lines(rest, true);
        double high = OffsetFit.FIRST_RADIUS * steps.job.layout().length();
        double low = -high;
        for (Line line : lines) {
            if (line.slope != 0) {
                double reach = worst / Math.abs(line.slope);
                low = Math.max(low, -line.share / line.slope - reach);
                high = Math.min(high, -line.share / line.slope + reach);
            }
        }
        if (!(high - low > steps.job.negligibleTravel())) {
            return;
        }
        double shift = Brackets.minimum(trial -> cost(lines, trial), low, high);
        double start = offsets[rest.from()][rest.saddle()];
        for (int i = 0; i < HALVINGS && cost(lines, shift) < (1 - 1e-9) * cost(lines, 0); i++, shift /= 2) {
            move(rest, start + shift);
            List<Line> moved = lines(rest, false);
            if (cost(moved, 0) < cost(lines, 0) && moved.stream().allMatch(line -> Math.abs(line.share) <= worst)) {
                return;
            }
        }
        move(rest, start);
    }

    private void move(Rest rest, double offset) {
        IntStream.rangeClosed(rest.from(), rest.to()).forEach(step -> offsets[step][rest.saddle()] = offset);
    }

    private List<Line> lines(Rest rest, boolean withSlopes) {
        List<Line> lines = new ArrayList<>();
        int j = rest.saddle();
        for (int step = rest.from(); step <= rest.to(); step++) {
            for (LoadPoint load : steps.get(step).met()) {
                LoadPoint.Reading reading = load.at(offsets[step]);
                for (int i = 0; i < reading.shares.length; i++) {
                    lines.add(new Line(
                            reading.shares[i], withSlopes && reading.state().isPresent() ? reading.rates()[i][j] : 0));
                }
            }
        }
        double perStroke = 1 / steps.job.rules().maxStroke();
        double[] before = rest.from() == 0 ? steps.initial : offsets[rest.from() - 1];
        lines.add(new Line((offsets[rest.from()][j] - before[j]) * perStroke, perStroke));
        lines.add(new Line((offsets[rest.to()][j] - offsets[rest.to() + 1][j]) * perStroke, perStroke));
        return lines;
    }

    private static double cost(List<Line> lines, double shift) {
        double cost = 0;
        for (Line line : lines) {
            double share = line.share + line.slope * shift;
            double fourth = share * share * share * share;
            cost += fourth * fourth;
        }
        return cost;
    }
}
