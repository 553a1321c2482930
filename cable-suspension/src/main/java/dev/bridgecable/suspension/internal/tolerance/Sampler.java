package dev.bridgecable.suspension.internal.tolerance;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Require;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;

/**
 * Solves seeded samples of an error model on several threads. Samples are drawn and summed in fixed batches, which
 * are added in order, so the result does not depend on the threads and memory does not grow with the samples.
 */
final class Sampler {
    private static final int BATCH = 100;

    private final ErrorModel model;
    private final double[] nominal;

    /** The sums of each output's difference from its nominal value, and of its square. */
    private final double[] sums;

    private final double[] squares;
    private int solved;
    private int failed;

    Sampler(ErrorModel model, double[] nominal) {
        this.model = model;
        this.nominal = nominal;
        sums = new double[nominal.length];
        squares = new double[nominal.length];
    }

    /** Runs the samples, and tells the caller's thread how many are done. No thread outlives the call. */
    void run(int samples, long seed, int threadCount, IntConsumer progress) {
        List<Thread> threads = Collections.synchronizedList(new ArrayList<>());
        ExecutorService pool = Executors.newFixedThreadPool(threadCount, task -> {
            Thread thread = new Thread(task, "bridge-cable-sampler");
            threads.add(thread);
            return thread;
        });
        try {
            SplittableRandom seeds = new SplittableRandom(seed);
            Deque<Future<Sampler>> running = new ArrayDeque<>();
            for (int drawn = 0; drawn < samples || !running.isEmpty(); ) {
                if (drawn < samples && running.size() < 4 * threadCount) {
                    int size = Math.min(BATCH, samples - drawn);
                    SplittableRandom random = seeds.split();
                    running.add(pool.submit(() -> batch(size, random)));
                    drawn += size;
                } else {
                    Require.notInterrupted();
                    add(running.remove().get());
                    progress.accept(solved + failed);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Require.notInterrupted();
        } catch (ExecutionException e) {
            throw new IllegalStateException("a sample failed unexpectedly", e.getCause());
        } finally {
            pool.shutdownNow();
            awaitEnd(threads);
        }
    }

    int solved() {
        return solved;
    }

    int failed() {
        return failed;
    }

    double mean(int output) {
        return nominal[output] + sums[output] / solved;
    }

    double deviation(int output) {
        return Math.sqrt(Math.max(0, squares[output] - sums[output] * sums[output] / solved) / (solved - 1));
    }

    private Sampler batch(int size, SplittableRandom random) {
        Sampler batch = new Sampler(model, nominal);
        double[] errors = new double[model.sources.size()];
        for (int sample = 0; sample < size; sample++) {
            Arrays.setAll(errors, i -> random.nextGaussian());
            try {
                double[] values = model.respond(errors);
                for (int i = 0; i < values.length; i++) {
                    batch.sums[i] += values[i] - nominal[i];
                    batch.squares[i] += (values[i] - nominal[i]) * (values[i] - nominal[i]);
                }
                batch.solved++;
            } catch (NoSolutionException | InvalidInputException e) {
                batch.failed++;
            }
        }
        return batch;
    }

    private void add(Sampler batch) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += batch.sums[i];
            squares[i] += batch.squares[i];
        }
        solved += batch.solved;
        failed += batch.failed;
    }

    /** The workers were interrupted and stop within one iteration, so this waits even if the caller is too. */
    private static void awaitEnd(List<Thread> threads) {
        boolean interrupted = Thread.interrupted();
        for (Thread thread : List.copyOf(threads)) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
