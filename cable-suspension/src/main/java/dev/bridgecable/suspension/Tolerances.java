package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import dev.bridgecable.suspension.internal.tolerance.ErrorModel;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Asks for a tolerance study: the standard deviations of independent, normal errors. Immutable. */
public final class Tolerances {
    private static final int MOST_SAMPLES = 10_000_000;
    private static final double LARGEST_SHARE = 0.2;

    final Map<ErrorModel.Input, Double> deviations;
    final int samples;
    final long seed;
    final int threads;
    final IntConsumer progress;

    private Tolerances(Builder builder) {
        deviations = new EnumMap<>(builder.deviations);
        samples = builder.samples;
        seed = builder.seed;
        threads = builder.threads;
        progress = builder.progress;
    }

    /** Starts a study, which needs at least one error. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds this study. */
    public Builder toBuilder() {
        Builder copy = builder().samples(samples).seed(seed).onProgress(progress);
        copy.deviations.putAll(deviations);
        copy.threads = threads;
        return copy;
    }

    /** Returns each error's standard deviation, by its key in files, such as {@code cut_length}. */
    public Map<String, Double> deviations() {
        Map<String, Double> byKey = new LinkedHashMap<>();
        deviations.forEach((input, deviation) -> byKey.put(input.name().toLowerCase(Locale.ROOT), deviation));
        return Collections.unmodifiableMap(byKey);
    }

    /** Returns the number of samples. */
    public int samples() {
        return samples;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** The threads and the listener change no result, so they are not compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tolerances that
                && deviations.equals(that.deviations)
                && samples == that.samples
                && seed == that.seed;
    }

    @Override
    public int hashCode() {
        return Objects.hash(deviations(), samples, seed);
    }

    @Override
    public String toString() {
        return "Tolerances " + deviations() + " with " + samples + " samples";
    }

    /** Collects the errors. A share is of the design value, up to 0.2, and is the same all along the cable. */
    public static final class Builder {
        private final Map<ErrorModel.Input, Double> deviations = new EnumMap<>(ErrorModel.Input.class);
        private int samples = 1000;
        private long seed = 1;
        private int threads;
        private IntConsumer progress = done -> {};

        private Builder() {}

        /** Sets the error of the cable's modulus, as a share. */
        public Builder modulus(double share) {
            return share(ErrorModel.Input.MODULUS, "modulus", share);
        }

        /** Sets the error of the cable's area, as a share. It changes the stiffness, and not the weight. */
        public Builder area(double share) {
            return share(ErrorModel.Input.AREA, "area", share);
        }

        /** Sets the error of the cable's weight, bare and finished, as a share. */
        public Builder weight(double share) {
            return share(ErrorModel.Input.WEIGHT, "weight", share);
        }

        /** Sets the error of the hangers' pull, as a share. */
        public Builder deckLoad(double share) {
            return share(ErrorModel.Input.DECK_LOAD, "deck_load", share);
        }

        /** Sets the error of each span's unstressed length [length], independent from span to span. */
        public Builder cutLength(double deviation) {
            return with(ErrorModel.Input.CUT_LENGTH, Require.notNegative("cut_length", deviation, LENGTH));
        }

        /** Sets the error of each saddle's level [length], independent from saddle to saddle. */
        public Builder towerLevel(double deviation) {
            return with(ErrorModel.Input.TOWER_LEVEL, Require.notNegative("tower_level", deviation, LENGTH));
        }

        /** Sets the error of the cable's temperature, in both states. */
        public Builder temperature(double deviation) {
            return with(ErrorModel.Input.TEMPERATURE, Require.notNegative("temperature", deviation, TEMPERATURE));
        }

        /** Sets the number of samples, from 2 to ten million; by default 1,000. */
        public Builder samples(int count) {
            samples = Require.between("samples", count, 2, MOST_SAMPLES);
            return this;
        }

        /** Sets the seed, by default 1. The same seed gives the same bits on any number of threads. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Sets the number of threads, from 1 to 256; by default one for each core. */
        public Builder threads(int count) {
            threads = Require.between("threads", count, 1, 256);
            return this;
        }

        /** Tells a listener, on the solving thread, how many samples are done. */
        public Builder onProgress(IntConsumer listener) {
            progress = Objects.requireNonNull(listener, "listener");
            return this;
        }

        /** Returns the request. */
        public Tolerances build() {
            if (deviations.isEmpty()) {
                throw Diagnostic.of("a tolerance study needs at least one error above zero, such as the modulus's.")
                        .invalid();
            }
            return new Tolerances(this);
        }

        private Builder share(ErrorModel.Input input, String quantity, double share) {
            if (!(share >= 0 && share <= LARGEST_SHARE)) {
                throw Diagnostic.of(
                                "the error of {} is a share from 0 to 0.2, such as 0.02 for 2%, but it is {}.",
                                quantity, share)
                        .about(quantity, share)
                        .invalid();
            }
            return with(input, share);
        }

        private Builder with(ErrorModel.Input input, double deviation) {
            deviations.remove(input);
            if (deviation > 0) {
                deviations.put(input, deviation);
            }
            return this;
        }
    }
}
