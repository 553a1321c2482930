package dev.bridgecable.selfanchored.deflection.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.Effect;
import java.util.Locale;

/** The key, words and dimension of each quantity. */
public final class QuantityNames {
    private QuantityNames() {}

    public static String key(Quantity quantity) {
        return quantity.name().toLowerCase(Locale.ROOT);
    }

    /** Returns a key such as {@code moment_max}. */
    public static String key(Quantity quantity, int sign) {
        return key(quantity) + (sign > 0 ? "_max" : "_min");
    }

    public static String words(Quantity quantity) {
        return key(quantity).replace('_', ' ');
    }

    static Dimension dimension(Quantity quantity) {
        return quantity == Quantity.MOMENT ? MOMENT : quantity == Quantity.DEFLECTION ? LENGTH : FORCE;
    }

    /** Returns the dimension of an influence line's ordinates. */
    static Dimension perForce(Quantity quantity) {
        return quantity == Quantity.MOMENT
                ? LENGTH
                : quantity == Quantity.DEFLECTION ? Dimension.LENGTH_PER_FORCE : NONE;
    }

    public static Phrase phrase(Effect effect) {
        String words = words(effect.quantity());
        if (effect.x().isPresent()) {
            return Phrase.of(
                    words,
                    effect.isLeftOfSection() ? " left of x = " : " at x = ",
                    Amount.length(effect.x().getAsDouble()));
        }
        return effect.support()
                .map(support -> Phrase.of(words, " at ", support))
                .orElse(Phrase.of(words));
    }
}
