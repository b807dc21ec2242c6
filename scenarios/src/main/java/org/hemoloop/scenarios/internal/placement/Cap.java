package org.hemoloop.scenarios.internal.placement;

import java.util.List;
import org.hemoloop.vessel.mesh.Face;
import org.hemoloop.vessel.mesh.Mesh;

/**
 * What placement needs to know of a cap, in m.
 *
 * @param reach the distance from the vessel's centre of volume: about the length of this cap's branch
 */
public record Cap(String name, double radius, double reach) {

    public double area() {
        return Math.PI * radius * radius;
    }

    /** The caps of a mesh in metres, in its order. */
    public static List<Cap> of(Mesh mesh) {
        double[] centre = centreOfVolume(mesh);
        return mesh.caps().stream()
                .map(cap -> new Cap(cap.name(), cap.radius(), distance(cap.centre(), centre)))
                .toList();
    }

    /** By the divergence theorem: each boundary triangle spans a signed tetrahedron with the origin. */
    private static double[] centreOfVolume(Mesh mesh) {
        double[] x = mesh.coordinates();
        double[] centre = new double[3];
        for (Face face : mesh.faces()) {
            int[] corners = face.triangles();
            for (int t = 0; t < corners.length; t += 3) {
                int a = 3 * corners[t];
                int b = 3 * corners[t + 1];
                int c = 3 * corners[t + 2];
                double sixVolumes = x[a] * (x[b + 1] * x[c + 2] - x[b + 2] * x[c + 1])
                        + x[a + 1] * (x[b + 2] * x[c] - x[b] * x[c + 2])
                        + x[a + 2] * (x[b] * x[c + 1] - x[b + 1] * x[c]);
                for (int axis = 0; axis < 3; axis++) {
                    centre[axis] += sixVolumes * (x[a + axis] + x[b + axis] + x[c + axis]);
                }
            }
        }
        double volume = mesh.volume();
        for (int axis = 0; axis < 3; axis++) {
            centre[axis] /= 24 * volume;
        }
        return centre;
    }

    private static double distance(double[] from, double[] to) {
        return Math.hypot(Math.hypot(to[0] - from[0], to[1] - from[1]), to[2] - from[2]);
    }
}
