import org.jspecify.annotations.NullMarked;

/** What every bridge shares. */
@NullMarked
module dev.bridgecable.bridge {
    requires transitive dev.bridgecable.core;
    requires commons.math3;
    requires org.slf4j;

    exports dev.bridgecable.bridge;
    exports dev.bridgecable.deadload;
    exports dev.bridgecable.dynamics;
    exports dev.bridgecable.erection;
    exports dev.bridgecable.export;
    exports dev.bridgecable.parts;
    exports dev.bridgecable.statics;
    exports dev.bridgecable.structure;
    exports dev.bridgecable.traffic;
    exports dev.bridgecable.verification;
    exports dev.bridgecable.internal.cables to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
    exports dev.bridgecable.internal.deadload to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
    exports dev.bridgecable.internal.fe to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
    exports dev.bridgecable.internal.fe.element to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
    exports dev.bridgecable.internal.fe.solve to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
    exports dev.bridgecable.internal.report to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
    exports dev.bridgecable.internal.service to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
    exports dev.bridgecable.internal.span to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
    exports dev.bridgecable.internal.staging to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
    exports dev.bridgecable.internal.structure to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
    exports dev.bridgecable.internal.traffic to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed;
}
