package dev.bridgecable.suspension.internal.setting;

/** One end of a span, where it meets a saddle. */
enum SpanEnd {
    START,
    END;

    /** Returns the index of this end's seat. */
    int seat(int span) {
        return this == START ? span : span + 1;
    }

    /** Returns the index of this end's slope among the unknowns. */
    int slopeUnknown(int span) {
        return SettingEquations.STRIDE * span + (this == START ? 1 : 2);
    }

    double vertical(SpanPose pose) {
        return this == START ? pose.verticalStart() : pose.verticalEnd();
    }

    double tension(SpanPose pose) {
        return this == START ? pose.tensionStart() : pose.tensionEnd();
    }

    double arc(SpanPose pose) {
        return this == START ? pose.arcStart() : pose.arcEnd();
    }

    /** Returns the sign with which the arc on the saddle grows with the cable's slope. */
    int arcGrowth() {
        return this == START ? -1 : 1;
    }
}
