import org.jspecify.annotations.NullMarked;

/** The mechanics that every bridge type shares. */
@NullMarked
module dev.bridgecable.core {
    requires transitive org.jspecify;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;
    requires org.slf4j;

    exports dev.bridgecable.catenary;
    exports dev.bridgecable.model;
    exports dev.bridgecable.solver;
    exports dev.bridgecable.structure;
    exports dev.bridgecable.traffic;
    exports dev.bridgecable.internal.traffic to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.fe to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.fe.element to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.fe.solve to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.service to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.staging to
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.structure to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.girder to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.report to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.span to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.plot to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
    exports dev.bridgecable.internal.table to
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
}
