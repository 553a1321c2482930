import org.jspecify.annotations.NullMarked;

/** The catenary and its solvers, with sections, errors, tables and drawings. */
@NullMarked
module dev.bridgecable.core {
    requires transitive org.jspecify;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;
    requires org.slf4j;

    exports dev.bridgecable.catenary;
    exports dev.bridgecable.drawing;
    exports dev.bridgecable.model;
    exports dev.bridgecable.report;
    exports dev.bridgecable.solver;
    exports dev.bridgecable.internal to
            dev.bridgecable.bridge,
            dev.bridgecable.suspension,
            dev.bridgecable.selfanchored,
            dev.bridgecable.stayed,
            dev.bridgecable.tools;
}
