package dev.bridgecable.suspension.internal.tolerance;

import dev.bridgecable.model.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** What an error model's errors do to each of its outputs, from derivatives and from samples. */
public record Study(int samples, int failed, List<Scatter> scatters) {
    /** One output's scatter. The variances are those from derivatives, by each kind of error's key in files. */
    public record Scatter(
            ErrorModel.Output output, double nominal, Map<String, Double> variances, double mean, double deviation) {}

    /** Runs the study; with no threads named, on one for each core. */
    public static Study of(ErrorModel model, int samples, long seed, int threads, IntConsumer progress) {
        double[] nominal = model.respond(new double[model.sources.size()]);
        List<double[]> slopes =
                IntStream.range(0, model.sources.size()).mapToObj(model::slopes).toList();
        Sampler sampler = new Sampler(model, nominal);
        sampler.run(samples, seed, threads > 0 ? threads : Runtime.getRuntime().availableProcessors(), progress);
        if (sampler.solved() < 2) {
            throw Diagnostic.of(
                            "{} of {} samples have no equilibrium. Check the errors' sizes and units.",
                            sampler.failed(),
                            samples)
                    .noSolution();
        }
        List<Scatter> scatters = new ArrayList<>();
        for (int i = 0; i < nominal.length; i++) {
            Map<String, Double> variances = new LinkedHashMap<>();
            for (int source = 0; source < slopes.size(); source++) {
                double slope = slopes.get(source)[i];
                variances.merge(
                        model.sources.get(source).input().name().toLowerCase(Locale.ROOT), slope * slope, Double::sum);
            }
            scatters.add(
                    new Scatter(model.outputs.get(i), nominal[i], variances, sampler.mean(i), sampler.deviation(i)));
        }
        return new Study(samples, sampler.failed(), scatters);
    }
}
