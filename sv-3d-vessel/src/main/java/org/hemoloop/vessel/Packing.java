package org.hemoloop.vessel;

import java.util.List;

/** Lays arrays end to end in a saved state, from a given place on, and takes them out again. */
final class Packing {

    private Packing() {}

    static void pack(List<double[]> arrays, double[] state, int at) {
        for (double[] array : arrays) {
            System.arraycopy(array, 0, state, at, array.length);
            at += array.length;
        }
    }

    static void unpack(double[] state, int at, List<double[]> arrays) {
        for (double[] array : arrays) {
            System.arraycopy(state, at, array, 0, array.length);
            at += array.length;
        }
    }

    /** Lays each array's values in a given order; returns the next free place. */
    static int pack(List<double[]> arrays, int[] order, double[] state, int at) {
        for (double[] array : arrays) {
            for (int index : order) {
                state[at++] = array[index];
            }
        }
        return at;
    }

    static int unpack(double[] state, int at, List<double[]> arrays, int[] order) {
        for (double[] array : arrays) {
            for (int index : order) {
                array[index] = state[at++];
            }
        }
        return at;
    }
}
