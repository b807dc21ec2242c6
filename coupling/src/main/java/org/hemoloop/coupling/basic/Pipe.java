package org.hemoloop.coupling.basic;

import java.util.List;
import org.hemoloop.common.Channel;
import org.hemoloop.coupling.Bdf2;
import org.hemoloop.coupling.Component;
import org.hemoloop.coupling.Forcing;
import org.hemoloop.coupling.Port;
import org.hemoloop.coupling.Step;

/**
 * A rigid pipe that starts at rest and is given the pressure at both ends (Leiva, Blanco and Buscaglia 2011).
 *
 * <pre>M dQ/dt + K Q + B Q |Q| = p_inlet - p_outlet + pump(t)</pre>
 */
public final class Pipe implements Component {
    /** The name of the port at which positive flow enters. */
    public static final String INLET = "inlet";

    /** The name of the other port. */
    public static final String OUTLET = "outlet";

    private final String name;
    private final Law law;
    private final Forcing pump;
    private final boolean backwardEuler;
    private double size;
    private double gain;
    private double carry;
    private double head;
    private double trialInlet;
    private double trialOutlet;
    private double trialFlow;

    private double lastSize;
    private double inletPressure;
    private double outletPressure;
    private double flow;
    private double flowRise;
    private double passed;

    /**
     * The coefficients, in SI. None is negative, and inertance or resistance is positive.
     *
     * @param inertance M
     * @param resistance K
     * @param quadraticLoss B
     */
    public record Law(double inertance, double resistance, double quadraticLoss) {

        public Law {
            if (!(inertance >= 0 && resistance >= 0 && quadraticLoss >= 0 && inertance + resistance > 0)) {
                throw new IllegalArgumentException("a pipe needs inertance or resistance, and nothing negative");
            }
        }

        /** Poiseuille's flow in a round pipe. */
        public static Law round(double length, double radius, double density, double viscosity) {
            double area = Math.PI * radius * radius;
            return new Law(density * length / area, 8 * Math.PI * viscosity * length / (area * area), 0);
        }

        /** Laminar flow between parallel plates a gap apart. */
        public static Law plates(double length, double gap, double depth, double density, double viscosity) {
            return new Law(density * length / (gap * depth), 12 * viscosity * length / (gap * gap * gap * depth), 0);
        }
    }

    /**
     * Describes a pipe.
     *
     * @param pump the pressure that it adds from inlet to outlet, in Pa
     * @param backwardEuler in place of BDF2: first order, but its kinetic energy never gains from the scheme
     */
    public Pipe(String name, Law law, Forcing pump, boolean backwardEuler) {
        this.name = name;
        this.law = law;
        this.pump = pump;
        this.backwardEuler = backwardEuler;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Port> ports() {
        return List.of(Port.givenPressure(INLET), Port.givenPressure(OUTLET));
    }

    @Override
    public void begin(Step step) {
        size = step.size();
        gain = Bdf2.gain(size, backwardEuler ? 0 : lastSize);
        carry = Bdf2.carry(size, backwardEuler ? 0 : lastSize);
        head = pump.atEndOf(step) + law.inertance() * (flow + carry * flowRise) / gain;
    }

    @Override
    public void respond(double[] inputs, double[] outputs) {
        trialInlet = inputs[0];
        trialOutlet = inputs[1];
        // The root of z Q + B Q |Q| = drive, in the form that does not cancel.
        double drive = trialInlet - trialOutlet + head;
        double z = impedance();
        trialFlow = 2 * drive / (z + Math.sqrt(z * z + 4 * law.quadraticLoss() * Math.abs(drive)));
        outputs[0] = trialFlow;
        outputs[1] = -trialFlow;
    }

    private double impedance() {
        return law.inertance() / gain + law.resistance();
    }

    @Override
    public boolean tangent(double[] derivatives) {
        double admittance = 1 / (impedance() + 2 * law.quadraticLoss() * Math.abs(trialFlow));
        derivatives[0] = admittance;
        derivatives[1] = -admittance;
        derivatives[2] = -admittance;
        derivatives[3] = admittance;
        return true;
    }

    @Override
    public void accept() {
        inletPressure = trialInlet;
        outletPressure = trialOutlet;
        flowRise = trialFlow - flow;
        flow = trialFlow;
        passed = gain * flow + carry * passed;
        lastSize = size;
    }

    @Override
    public double passedVolume(int port) {
        return port == 0 ? passed : -passed;
    }

    @Override
    public double storedVolume() {
        return 0;
    }

    @Override
    public List<Channel> channels() {
        String inlet = name + "." + INLET;
        String outlet = name + "." + OUTLET;
        return List.of(Channel.pressure(inlet), Channel.flow(inlet), Channel.pressure(outlet), Channel.flow(outlet));
    }

    @Override
    public void sample(double[] values, int offset) {
        values[offset] = inletPressure;
        values[offset + 1] = flow;
        values[offset + 2] = outletPressure;
        values[offset + 3] = flow;
    }

    @Override
    public int stateSize() {
        return 6;
    }

    @Override
    public void save(double[] state) {
        state[0] = lastSize;
        state[1] = inletPressure;
        state[2] = outletPressure;
        state[3] = flow;
        state[4] = flowRise;
        state[5] = passed;
    }

    @Override
    public void load(double[] state) {
        lastSize = state[0];
        inletPressure = state[1];
        outletPressure = state[2];
        flow = state[3];
        flowRise = state[4];
        passed = state[5];
    }
}
