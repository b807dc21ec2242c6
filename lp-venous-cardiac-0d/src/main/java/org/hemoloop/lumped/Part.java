package org.hemoloop.lumped;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hemoloop.coupling.Forcing;

/**
 * One part of a circuit. Its flow runs from node {@code from} to node {@code to}, and is driven by the pressure at
 * {@code from} less {@code outsideShare} times that at {@code outside}.
 *
 * <p>For a part that blood passes through, {@code outside} is simply {@code to}. A part that {@link PartType#stores
 * stores} blood sits at {@code from}; its flow is its rate of filling, {@code to} takes the volume its wall displaces
 * (the ground, or a pericardium), and {@code outside} presses on that wall.
 *
 * <p>Immutable. A method that sets a parameter throws {@link IllegalArgumentException} if the type lacks it or the value
 * is out of its range.
 */
public final class Part {

    /** The node at zero pressure, where blood leaves or enters the model. */
    public static final String GROUND = "ground";

    private final String name;
    private final PartType type;
    private final String from;
    private final String to;
    private final String outside;
    private final double outsideShare;
    private final Map<Parameter, Double> values;
    private final Map<Parameter, Forcing> forcings;

    private Part(
            String name,
            PartType type,
            String from,
            String to,
            String outside,
            double outsideShare,
            Map<Parameter, Double> values,
            Map<Parameter, Forcing> forcings) {
        this.values = inOrder(values);
        this.forcings = inOrder(forcings);
        List<Parameter> known = type.parameters();
        if (!known.containsAll(values.keySet()) || !known.containsAll(forcings.keySet())) {
            throw new IllegalArgumentException(name + " takes only " + known);
        }
        values.forEach((parameter, value) -> {
            if (!parameter.range().allows(value)) {
                throw new IllegalArgumentException(name + "." + parameter.key() + " cannot be " + value);
            }
        });
        this.name = name;
        this.type = type;
        this.from = from;
        this.to = to;
        this.outside = outside;
        this.outsideShare = outsideShare;
    }

    /** A part that blood passes through, as yet without parameters. */
    public static Part between(String name, PartType type, String from, String to) {
        return new Part(name, type, from, to, to, 1, Map.of(), Map.of());
    }

    /** A store or a pressure at the node of the same name, as yet without parameters. */
    public static Part at(String name, PartType type) {
        return between(name, type, name, GROUND);
    }

    /** The site of its channels and controls; a store and a resistor may share one. */
    public String name() {
        return name;
    }

    public PartType type() {
        return type;
    }

    public String from() {
        return from;
    }

    public String to() {
        return to;
    }

    public String outside() {
        return outside;
    }

    public double outsideShare() {
        return outsideShare;
    }

    /** The parameters that it has been given, in SI. */
    public Map<Parameter, Double> values() {
        return values;
    }

    /** The parameters that are prescribed in time. */
    public Map<Parameter, Forcing> forcings() {
        return forcings;
    }

    /** A copy with a value in SI. */
    public Part with(Parameter parameter, double value) {
        return new Part(name, type, from, to, outside, outsideShare, plus(values, parameter, value), forcings);
    }

    /** A copy in which a parameter is prescribed in time. */
    public Part with(Parameter parameter, Forcing forcing) {
        return new Part(name, type, from, to, outside, outsideShare, values, plus(forcings, parameter, forcing));
    }

    /** A copy with these values and forcings in place of all its own. */
    public Part withParameters(Map<Parameter, Double> newValues, Map<Parameter, Forcing> newForcings) {
        return new Part(name, type, from, to, outside, outsideShare, newValues, newForcings);
    }

    /** A copy of a store whose wall feels a share of the pressure at a node. */
    public Part pressedBy(String node, double share) {
        return new Part(name, type, from, to, node, share, values, forcings);
    }

    /** A copy of a store that lies within the pericardium at a node. */
    public Part within(String node) {
        return new Part(name, type, from, node, node, 1, values, forcings);
    }

    /** Whether the parameter has a value or a forcing. */
    public boolean gives(Parameter parameter) {
        return values.containsKey(parameter) || forcings.containsKey(parameter);
    }

    private static <V> Map<Parameter, V> plus(Map<Parameter, V> map, Parameter key, V value) {
        Map<Parameter, V> copy = new EnumMap<>(Parameter.class);
        copy.putAll(map);
        copy.put(key, value);
        return copy;
    }

    private static <V> Map<Parameter, V> inOrder(Map<Parameter, V> map) {
        return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(map));
    }
}
