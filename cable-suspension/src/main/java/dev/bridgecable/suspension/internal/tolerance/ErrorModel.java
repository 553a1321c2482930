package dev.bridgecable.suspension.internal.tolerance;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Place;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.layout.Support;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.Seat;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SettingSolver;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The bridge cut to its design and built with errors. It turns errors, in standard deviations, into what they do to the
 * free and the finished cable. Immutable, so threads may share it.
 */
public final class ErrorModel {
    /** A kind of error. One holds for the whole cable, but each span is cut, and each tower built, on its own. */
    public enum Input {
        MODULUS,
        AREA,
        WEIGHT,
        DECK_LOAD,
        CUT_LENGTH,
        TOWER_LEVEL,
        TEMPERATURE
    }

    /** One independent error: its kind, and the span or support where that matters. */
    public record Source(Input input, int index, double deviation) {}

    /** One watched quantity, by its key in results. */
    public record Output(boolean finished, String quantity, int index, String place, Dimension dimension) {}

    public final List<Source> sources = new ArrayList<>();
    public final List<Output> outputs = new ArrayList<>();
    private final Design design;
    private final HungCable free;
    private final double freeWarming;

    /** In the free cable, a tower that is pulled back slides: each sample is pulled anew. */
    public ErrorModel(Design design, HungCable free, double freeWarming, Map<Input, Double> deviations) {
        this.design = design;
        this.free = free;
        this.freeWarming = freeWarming;
        int spans = design.layout().spanCount();
        deviations.forEach((input, deviation) -> {
            boolean local = input == Input.CUT_LENGTH || input == Input.TOWER_LEVEL;
            for (int i = input == Input.TOWER_LEVEL ? 1 : 0; i < (local ? spans : 1); i++) {
                sources.add(new Source(input, i, deviation));
            }
        });
        for (boolean finished : new boolean[] {false, true}) {
            IntStream.range(0, spans)
                    .forEach(i -> outputs.add(
                            new Output(finished, "mid_span_z", i, Place.span(i).label(), LENGTH)));
            for (int i = 1; i < spans; i++) {
                Support support = design.layout().supports().get(i);
                boolean rocker = support.saddle().isRocker();
                String quantity = rocker ? "rotation" : support.saddle().isPulledBack() ? "pull_back" : "offset";
                if (!(finished ? design.equilibrium() : free).setting.isLocked(i)) {
                    outputs.add(new Output(finished, quantity, i, support.name(), rocker ? ANGLE : LENGTH));
                }
            }
            IntStream.range(0, spans)
                    .forEach(i -> outputs.add(new Output(
                            finished, "horizontal_force", i, Place.span(i).label(), FORCE)));
        }
    }

    /** Returns the outputs for one error of each source, in standard deviations. */
    public double[] respond(double[] errors) {
        double[][] by = new double[Input.values().length][design.layout().spanCount()];
        for (int i = 0; i < errors.length; i++) {
            Source source = sources.get(i);
            by[slot(source.input())][source.index()] = errors[i] * source.deviation();
        }
        HungCable bare = SettingSolver.solve(setting(by, false), free);
        HungCable loaded = SettingSolver.solve(setting(by, true), design.equilibrium());
        double[] values = new double[outputs.size()];
        for (int i = 0; i < values.length; i++) {
            Output output = outputs.get(i);
            HungCable state = output.finished() ? loaded : bare;
            values[i] = switch (output.quantity()) {
                case "mid_span_z" -> state.midSpanZ(output.index());
                case "horizontal_force" -> state.poses[output.index()].horizontal();
                default -> state.movements[output.index()];
            };
        }
        return values;
    }

    /** Returns each output's change for one standard deviation of a source, by a central difference. */
    public double[] slopes(int source) {
        double step = 0.01;
        double[] errors = new double[sources.size()];
        errors[source] = step;
        double[] slopes = respond(errors);
        errors[source] = -step;
        double[] below = respond(errors);
        Arrays.setAll(slopes, i -> (slopes[i] - below[i]) / (2 * step));
        return slopes;
    }

    private Setting setting(double[][] by, boolean finished) {
        Setting designed = design.equilibrium().setting.plumb();
        double stiffness = factor(by, Input.MODULUS) * factor(by, Input.AREA);
        double warming = (finished ? 0 : freeWarming) + by[slot(Input.TEMPERATURE)][0];
        double extraDeck = factor(by, Input.DECK_LOAD) - 1;
        SpanCable[] cables = new SpanCable[designed.spanCount()];
        Setting standing = finished ? designed : free.setting;
        Seat[] seats = standing.seats.clone();
        for (int i = 0; i < cables.length; i++) {
            SpanCable cut = designed.cables[i];
            double[] loads = new double[cut.loads.length];
            for (int k = 0; finished && k < loads.length; k++) {
                loads[k] = cut.loads[k] + extraDeck * cut.span.hangers().pull[k];
            }
            double weight = factor(by, Input.WEIGHT)
                    * (finished ? cut.weight : cut.span.section().bareWeight());
            double[] lengths = cut.lengthsLongerBy(by[slot(Input.CUT_LENGTH)][i]);
            cables[i] = new SpanCable(cut.span, lengths, loads, List.of(), weight, cut.compliance / stiffness, warming);
            seats[i] = seats[i].shifted(0, by[slot(Input.TOWER_LEVEL)][i]);
        }
        return new Setting(cables, seats, standing.locks);
    }

    private static double factor(double[][] by, Input input) {
        double factor = 1 + by[slot(input)][0];
        if (!(factor > 0)) {
            throw Diagnostic.of("an error leaves no {}.", input.name().toLowerCase(Locale.ROOT))
                    .noSolution();
        }
        return factor;
    }

    @SuppressWarnings("EnumOrdinal") // An index into a scratch array, and never stored.
    private static int slot(Input input) {
        return input.ordinal();
    }
}
