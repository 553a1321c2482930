package dev.bridgecable.suspension.internal.jacking;

import java.util.OptionalDouble;

/** What a jacking plan must keep to. A limit that is left out is infinite, or for the slip safety zero. */
public record JackingRules(
        double maxTowerDeflection,
        double minSlipSafety,
        double maxStroke,
        boolean throughout,
        OptionalDouble plateFriction) {}
