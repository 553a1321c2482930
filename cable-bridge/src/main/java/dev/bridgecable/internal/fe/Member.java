package dev.bridgecable.internal.fe;

import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Group;
import org.jspecify.annotations.Nullable;

/**
 * An element with its meaning.
 *
 * @param section null for a spring or a prop
 * @param twinned whether it stands for itself and its image about y = 0
 */
public record Member(Group group, @Nullable Section section, Element element, boolean twinned) {
    public Member with(Element other) {
        return new Member(group, section, other, twinned);
    }

    /** Returns the section of a member that has one. */
    public Section material() {
        if (section == null) {
            throw new IllegalStateException("a support has no section");
        }
        return section;
    }

    public int copies() {
        return twinned ? 2 : 1;
    }
}
