package dev.bridgecable.parts;

import dev.bridgecable.model.Section;
import java.util.List;
import java.util.stream.IntStream;

/** Gives ropes other sections. */
public interface RopeSections {
    /**
     * Returns one's new section.
     *
     * @param row the keys of its span, its span's hangers or its fan, as in {@code fans[1]}
     * @param number among those hangers or stays, from 1; 0 for a main cable
     */
    Section of(String row, int number, Section given);

    /** Returns those of a row of hangers or stays. */
    default List<Section> each(String row, List<Section> given) {
        return IntStream.range(0, given.size())
                .mapToObj(i -> of(row, i + 1, given.get(i)))
                .toList();
    }
}
