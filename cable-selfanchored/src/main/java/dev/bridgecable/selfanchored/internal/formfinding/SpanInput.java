package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.span.Control;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import org.jspecify.annotations.Nullable;

/** One span as it was given. Without a section of its own, its girder has the bridge's. */
public record SpanInput(
        Section cable,
        @Nullable Section girder,
        @Nullable Hangers hangers,
        @Nullable Control control) {}
