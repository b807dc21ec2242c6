package org.hemoloop.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hemoloop.vessel.mesh.Mesh;

/**
 * OpenFOAM's pimpleFoam on the {@link PulsingPipe}, on a renumbered mesh and with one outer corrector.
 * The case is in cm and s, and its pressures are divided by the density.
 */
final class PimpleFoam {
    private static final Map<String, String> DEBIAN = Map.of("WM_PROJECT_DIR", "/usr/share/openfoam");
    private static final double KINEMATIC = 1e4 / PulsingPipe.DENSITY;

    private final PeerFolder folder;
    private final int steps;

    /** Prepares the case from a Gmsh 2.2 file in cm, and the same mesh in m. */
    PimpleFoam(PeerFolder folder, Path file, Mesh mesh, int steps) throws IOException, InterruptedException {
        this.folder = folder;
        this.steps = steps;
        write(
                "system/controlDict",
                "dictionary",
                "application pimpleFoam; startFrom startTime; startTime 0; stopAt endTime; endTime "
                        + steps * PulsingPipe.STEP + "; deltaT " + PulsingPipe.STEP
                        + "; writeControl timeStep; writeInterval " + steps
                        + "; writeFormat ascii; writePrecision 9; runTimeModifiable false;");
        write("system/fvSchemes", "dictionary", """
                ddtSchemes { default backward; }
                gradSchemes { default leastSquares; }
                divSchemes {
                  default Gauss linear;
                  div(phi,U) Gauss linearUpwind grad(U);
                }
                laplacianSchemes { default Gauss linear corrected; }
                interpolationSchemes { default linear; }
                snGradSchemes { default corrected; }
                """);
        writeSolution(2, 1);
        write(
                "constant/transportProperties",
                "dictionary",
                "transportModel Newtonian; nu " + KINEMATIC * PulsingPipe.VISCOSITY + ";");
        write("constant/turbulenceProperties", "dictionary", "simulationType laminar;");
        folder.run(DEBIAN, "gmshToFoam", file.toAbsolutePath().toString());
        writeStart(mesh);
        folder.run(DEBIAN, "renumberMesh", "-overwrite");
    }

    private void write(String name, String type, String body) throws IOException {
        String object = name.substring(name.indexOf('/') + 1);
        folder.write(
                name,
                "FoamFile { version 2.0; format ascii; class " + type + "; object " + object + "; }\n" + body + "\n");
    }

    private void writeSolution(int correctors, int nonOrthogonalCorrectors) throws IOException {
        write(
                "system/fvSolution",
                "dictionary",
                """
                solvers {
                  p { solver GAMG; smoother GaussSeidel; tolerance 1e-6; relTol 0.05; }
                  pFinal { $p; relTol 0; }
                  "U.*" { solver smoothSolver; smoother symGaussSeidel; tolerance 1e-7; relTol 0; }
                }
                """ + "PIMPLE { nOuterCorrectors 1; nCorrectors " + correctors + "; nNonOrthogonalCorrectors "
                        + nonOrthogonalCorrectors + "; }");
    }

    /** The exact flow at the cells' centres, which gmshToFoam keeps in the file's order. */
    private void writeStart(Mesh mesh) throws IOException {
        double[] points = mesh.coordinates();
        int[] corners = mesh.tetrahedra();
        PulsingPipe exact = new PulsingPipe();
        StringBuilder velocities = new StringBuilder();
        StringBuilder pressures = new StringBuilder();
        for (int at = 0; at < corners.length; at += 4) {
            double[] centre = new double[3];
            for (int k = 0; k < 12; k++) {
                centre[k % 3] += points[3 * corners[at + k / 3] + k % 3] / 4;
            }
            velocities
                    .append("(0 0 ")
                    .append(100 * exact.velocity(centre, 0)[2])
                    .append(")\n");
            pressures.append(KINEMATIC * exact.pressure(centre, 0)).append('\n');
        }
        String table = IntStream.rangeClosed(0, steps + 1)
                .mapToObj(k -> "(" + k * PulsingPipe.STEP + " "
                        + KINEMATIC * PulsingPipe.inletPressure(k * PulsingPipe.STEP) + ")")
                .collect(Collectors.joining(" "));
        write(
                "0/U",
                "volVectorField",
                "dimensions [0 1 -1 0 0 0 0]; internalField nonuniform List<vector> " + mesh.tetrahedronCount() + " (\n"
                        + velocities
                        + "); boundaryField { wall { type noSlip; } inlet { type zeroGradient; } outlet { type zeroGradient; } }");
        write(
                "0/p",
                "volScalarField",
                "dimensions [0 2 -2 0 0 0 0]; internalField nonuniform List<scalar> " + mesh.tetrahedronCount() + " (\n"
                        + pressures
                        + "); boundaryField { wall { type zeroGradient; } outlet { type fixedValue; value uniform 0; }"
                        + " inlet { type uniformFixedValue; uniformValue table (" + table + "); } }");
    }

    /** The time of a step is the processor time that OpenFOAM reports, without the first quarter and the last step. */
    PulsingPipe.Timing run(int correctors, int nonOrthogonalCorrectors, int processes)
            throws IOException, InterruptedException {
        writeSolution(correctors, nonOrthogonalCorrectors);
        double[] clock = Pattern.compile("ExecutionTime = (\\S+) s")
                .matcher(processes == 1 ? folder.run(DEBIAN, "pimpleFoam") : runInSlabs(processes))
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
        Matcher inlet = Pattern.compile("inlet\\s*\\{[^(]*\\(([^)]*)\\)")
                .matcher(folder.read((float) (steps * PulsingPipe.STEP) + "/phi"));
        if (clock.length != steps || !inlet.find()) {
            throw new IOException("pimpleFoam did not write the results of " + steps + " steps.");
        }
        double flow = -1e-6
                * Arrays.stream(inlet.group(1).strip().split("\\s+", -1))
                        .mapToDouble(Double::parseDouble)
                        .sum();
        String name = "pimpleFoam, " + correctors + " x " + (nonOrthogonalCorrectors + 1) + " pressure solves"
                + (processes == 1 ? "" : ", " + processes + " processes");
        return new PulsingPipe.Timing(name, (clock[steps - 2] - clock[steps / 4]) / (steps - 2 - steps / 4), flow);
    }

    /** Under MPI, with the pipe cut across. Waiting processes spin, so processor time stays wall time. */
    private String runInSlabs(int processes) throws IOException, InterruptedException {
        write(
                "system/decomposeParDict",
                "dictionary",
                "numberOfSubdomains " + processes + "; method simple; coeffs { n (1 1 " + processes + "); }");
        folder.run(DEBIAN, "decomposePar", "-force", "-time", "0");
        String log = folder.run(
                DEBIAN, "mpirun", "--use-hwthread-cpus", "-np", Integer.toString(processes), "pimpleFoam", "-parallel");
        folder.run(DEBIAN, "reconstructPar", "-latestTime");
        return log;
    }
}
