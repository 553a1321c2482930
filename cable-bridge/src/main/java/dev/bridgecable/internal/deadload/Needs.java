package dev.bridgecable.internal.deadload;

import dev.bridgecable.parts.Girder;
import java.util.List;
import java.util.Map;

/**
 * What a cable system asks of the frame, before that is laid out.
 *
 * @param supports a main cable's, from the left, each with its x; none for stays
 * @param anchored whether the girder takes the main cable's thrust, and so has a bearing at each support
 * @param places where the girder needs nodes
 * @param sections of the girder, where spans give their own
 * @param levels by tower, where stays need its nodes
 * @param symmetric whether it is its own mirror image about the girder's axis
 */
public record Needs(
        Map<String, Double> supports,
        boolean anchored,
        List<GirderLayout.Places> places,
        List<Girder.Part> sections,
        Map<String, List<Double>> levels,
        boolean symmetric) {}
