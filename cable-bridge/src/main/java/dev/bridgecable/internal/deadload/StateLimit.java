package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Freedom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;

/**
 * One limit of a {@link Balance} on one member: {@code factor × its force + nextFactor × its neighbour's ≥ bound}.
 *
 * @param row the tie's span or fan, or for a bearing {@link #UPWARD} or {@link #ALONG_X}
 * @param index of the tie in its row, or of the bearing
 */
record StateLimit(String key, String member, int row, int index, double factor, double nextFactor, double bound) {
    static final String MIN_REACTION = "min_reaction";

    static final int UPWARD = -1;
    static final int ALONG_X = -2;

    /** That of a bearing's moment about x over the girder's length, which is the neighbour of its upward force. */
    static final int ABOUT_X = -3;

    /** Returns every limit on a girder's found cables and its bearings. */
    static List<StateLimit> all(Balance balance, List<List<Tie>> ties, GirderLayout girder) {
        List<StateLimit> limits = new ArrayList<>();
        for (int row = 0; row < ties.size() && !balance.equals(Balance.unlimited()); row++) {
            for (int i = 0; i < ties.get(row).size(); i++) {
                if (ties.get(row).get(i).isFound()) {
                    addForCable(limits, balance, ties.get(row), row, i);
                }
            }
        }
        for (int i = 0; i < girder.seats().size(); i++) {
            addForBearing(limits, balance, girder, i);
        }
        return limits;
    }

    private static void addForBearing(List<StateLimit> limits, Balance balance, GirderLayout girder, int i) {
        GirderSeat seat = girder.seats().get(i);
        String name = "bearing " + seat.name();
        if (seat.hasLeastReaction() && balance.minReaction().isPresent()) {
            // Each of a pair takes half of R ± M/y.
            double lever = seat.holds(Freedom.TWIST) && !girder.tree().isPlane()
                    ? girder.length() / seat.given().y().orElse(Double.POSITIVE_INFINITY)
                    : 0;
            DoubleStream.of(lever, 0 - lever)
                    .distinct()
                    .forEach(next -> limits.add(new StateLimit(
                            MIN_REACTION,
                            name,
                            UPWARD,
                            i,
                            1,
                            next,
                            balance.minReaction().getAsDouble())));
        }
        if (seat.holds(Freedom.X)) {
            balance.maxLongitudinal().ifPresent(force -> {
                limits.add(new StateLimit("max_longitudinal", name, ALONG_X, i, 1, 0, -force));
                limits.add(new StateLimit("max_longitudinal", name, ALONG_X, i, -1, 0, -force));
            });
        }
    }

    private static void addForCable(List<StateLimit> limits, Balance balance, List<Tie> ties, int row, int i) {
        String name = ties.get(i).place().label();
        double area = ties.get(i).section().area();
        balance.minForce().ifPresent(force -> limits.add(new StateLimit("min_force", name, row, i, 1, 0, force)));
        balance.maxForce().ifPresent(force -> limits.add(new StateLimit("max_force", name, row, i, -1, 0, -force)));
        balance.minStress()
                .ifPresent(stress -> limits.add(new StateLimit("min_stress", name, row, i, 1, 0, stress * area)));
        balance.maxStress()
                .ifPresent(stress -> limits.add(new StateLimit("max_stress", name, row, i, -1, 0, -stress * area)));
        if (balance.maxStep().isPresent()
                && i + 1 < ties.size()
                && ties.get(i + 1).isFound()) {
            double half = balance.maxStep().getAsDouble() / 2;
            String next = ties.get(i + 1).place().label();
            String pair = name + " and " + next.substring(next.lastIndexOf(' ') + 1);
            limits.add(new StateLimit("max_step", pair, row, i, half + 1, half - 1, 0));
            limits.add(new StateLimit("max_step", pair, row, i, half - 1, half + 1, 0));
        }
    }

    /** Returns the refusal of limits that cannot all hold. */
    static Diagnostic conflict(List<StateLimit> limits) {
        Map<String, List<String>> members = new LinkedHashMap<>();
        limits.stream()
                .sorted(Comparator.comparing(StateLimit::key))
                .forEach(limit -> members.computeIfAbsent(limit.key, key -> new ArrayList<>())
                        .add(limit.member));
        StringJoiner text = new StringJoiner(", with ");
        members.forEach((key, names) -> text.add(key + " (" + abridged(names) + ")"));
        return Diagnostic.of(
                        "no state in equilibrium keeps all of these limits: {}. Ease one of them, or change the"
                                + " sections, the ballast or the bearings.",
                        text.toString())
                .about(members.keySet().iterator().next())
                .at(Place.key("balance"));
    }

    private static String abridged(List<String> names) {
        return names.size() <= 4
                ? String.join("; ", names)
                : names.get(0) + "; " + names.get(1) + "; " + (names.size() - 3) + " more; "
                        + names.get(names.size() - 1);
    }

    boolean isKeptBy(double[][] forces, List<Wrench> reactions) {
        double own = switch (row) {
            case UPWARD -> reactions.get(index).force().z();
            case ALONG_X -> reactions.get(index).force().x();
            default -> forces[row][index];
        };
        return factor * own + (nextFactor == 0 ? 0 : nextFactor * forces[row][index + 1]) >= bound;
    }

    /** Returns its neighbour's row and index. */
    List<Integer> neighbour() {
        return row == UPWARD ? List.of(ABOUT_X, index) : List.of(row, index + 1);
    }
}
