package dev.bridgecable.bridge;

import static dev.bridgecable.model.Dimension.AREA;

import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The wires or strands of which the ropes with one section are made, in a number that is to be found.
 *
 * @param section that of those ropes, with its strength. Its area is only a first guess, and its weights follow the area
 * @param area of one wire or strand [length²]
 * @param sizes the counts that can be had; with none, any
 */
public record Wires(Section section, double area, List<Integer> sizes) {
    /** Refuses a section with no strength, and a size under 1. */
    public Wires {
        Require.given("strength", section.strength());
        Require.positive("area", area, AREA);
        sizes = sizes.stream()
                .map(size -> Require.between("sizes", size, 1, Integer.MAX_VALUE))
                .sorted()
                .toList();
    }

    /** Returns those of some sizes, or of any. */
    public static Wires of(Section section, double area, int... sizes) {
        return new Wires(section, area, IntStream.of(sizes).boxed().toList());
    }

    /** Returns the section of so many. Its name has the count after it. */
    public Section of(int count) {
        double scale = count * area / section.area();
        Section.Builder sized = section.toBuilder()
                .name((section.name() + " " + count).strip())
                .area(count * area)
                .weight(scale * section.weight())
                .bareWeight(scale * section.bareWeight());
        section.diameter()
                .ifPresent(whole -> sized.wires(
                        count, Math.sqrt(4 * area / Math.PI), 1 - 4 * section.area() / (Math.PI * whole * whole)));
        return sized.build();
    }

    /** Rounds up, but not past the largest size. */
    int enough(double needed) {
        return sizes.isEmpty()
                ? (int) Math.max(1, Math.ceil(needed - 1e-9))
                : sizes.stream()
                        .filter(size -> size >= needed - 1e-9)
                        .findFirst()
                        .orElse(sizes.get(sizes.size() - 1));
    }
}
