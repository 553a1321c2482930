package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Axles;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One kind of lorry in a check of fatigue.
 *
 * @param share of all that cross
 */
public record Lorry(Axles axles, double share) {
    /** The names that {@link #standard} takes. */
    public static final List<String> NAMES = List.of("flm3", "aashto", "long-distance", "medium-distance", "local");

    /** EN 1991-2's fatigue load model 4, in kN and m. */
    private static final List<Axles> MODEL_4 = List.of(
            Axles.of(new double[] {70, 130}, 4.5),
            Axles.of(new double[] {70, 120, 120}, 4.2, 1.3),
            Axles.of(new double[] {70, 150, 90, 90, 90}, 3.2, 5.2, 1.3, 1.3),
            Axles.of(new double[] {70, 140, 90, 90}, 3.4, 6, 1.8),
            Axles.of(new double[] {70, 130, 90, 80, 80}, 4.8, 3.6, 4.4, 1.3));

    /** Refuses a share that is not positive. */
    public Lorry {
        Require.positive("share", share, NONE);
    }

    /** Returns a code's lorry or mix, in a model's units. AASHTO's has no impact and no load factor. */
    public static List<Lorry> standard(String name, Units units) {
        if (units == Units.UNSTATED) {
            throw Diagnostic.of("{} has figures in kN and m. State the model's units.", name)
                    .about("units")
                    .invalid();
        }
        List<Lorry> lorries = switch (NAMES.get(Require.named("lorries", name, NAMES))) {
            case "flm3" -> List.of(new Lorry(Axles.of(new double[] {120, 120, 120, 120}, 1.2, 6, 1.2), 1));
            case "aashto" -> List.of(new Lorry(Axles.of(new double[] {35, 145, 145}, 4.3, 9), 1));
            case "long-distance" -> mix(0.2, 0.05, 0.5, 0.15, 0.1);
            case "medium-distance" -> mix(0.4, 0.1, 0.3, 0.15, 0.05);
            default -> mix(0.8, 0.05, 0.05, 0.05, 0.05);
        };
        return lorries.stream()
                .map(lorry -> new Lorry(
                        Axles.of(
                                DoubleStream.of(lorry.axles.forces())
                                        .map(force -> force * units.kilonewton())
                                        .toArray(),
                                DoubleStream.of(lorry.axles.spacing())
                                        .map(length -> length * units.metre())
                                        .toArray()),
                        lorry.share))
                .toList();
    }

    private static List<Lorry> mix(double... shares) {
        return IntStream.range(0, shares.length)
                .mapToObj(i -> new Lorry(MODEL_4.get(i), shares[i]))
                .toList();
    }
}
