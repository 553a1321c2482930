package dev.bridgecable.suspension.internal.jacking;

/** What a jacking plan must keep to. */
public record JackingRules(double maxTowerDeflection, double minSlipSafety) {}
