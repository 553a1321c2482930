package dev.bridgecable.stayed.internal.stay;

import dev.bridgecable.internal.Brackets;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Stressing a stay strand by strand, so that all end equal: each is given the stay's unstressed length.
 *
 * @param count 0 if it was not asked for
 * @param movement how far the deck anchorage comes nearer along the chord under the whole force [length]
 */
public record Strands(int count, double movement) {
    public static final int MOST = 1000;

    /**
     * Returns the jack's force for each strand in turn. With a share s of the final force on, the chord is longer by
     * {@code movement (1 - s)}. A strand is the stay in small, so it has its share of the whole stay's tension there.
     *
     * @param towerTension of the whole stay, when its chord is longer than the final one by a length
     */
    List<Double> forces(double finalTension, DoubleUnaryOperator towerTension) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(strands -> {
                    DoubleUnaryOperator excess = share ->
                            share * count * finalTension - strands * towerTension.applyAsDouble(movement * (1 - share));
                    return (strands == count ? 1 : Brackets.root(excess, 0, 1)) * finalTension / strands;
                })
                .toList();
    }
}
