package dev.bridgecable.internal.deadload;

/** The loads on the nodes of one chain of beams, while they are collected. */
public final class ChainLoads {
    final double[] fx;
    final double[] fz;
    final double[] moment;

    public ChainLoads(BeamChain chain) {
        this(new double[chain.nodeCount()], new double[chain.nodeCount()], new double[chain.nodeCount()]);
    }

    private ChainLoads(double[] fx, double[] fz, double[] moment) {
        this.fx = fx;
        this.fz = fz;
        this.moment = moment;
    }

    public ChainLoads add(int node, PlaneLoad load) {
        fx[node] += load.fx();
        fz[node] += load.fz();
        moment[node] += load.moment();
        return this;
    }

    ChainLoads copy() {
        return new ChainLoads(fx.clone(), fz.clone(), moment.clone());
    }
}
