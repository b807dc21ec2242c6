package org.hemoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder of patients, each with a mesh, as a sweep's parameter. */
class MeshSweepTest {
    private static final String SWEEP = """
            base: alone.yaml
            grid: {sac.mesh: {files: patients/*/*.msh}}
            indices: [vessels.sac.mean_pressure_drop_mmHg, vessels.sac.wall_area_cm3]
            """;

    /** Steady Stokes flow, with a step below the 16 ms in which viscosity acts across the narrower tube. */
    private static final String BASE = """
            time: {beats: 1, step: 10 ms}
            components:
              sac: {type: vessel-3d, mesh: patients/1/1.msh, unit: mm, wall: rigid, stokes: true, frames: 1,
                    inflow: 0.01 mL/s, mean_pressure: 90 mmHg}
            """;

    private static void tube(Path file, double radius) {
        Cli.run(
                "mesh",
                "generate",
                "tube",
                "--radius",
                radius,
                "--around",
                8,
                "--layers",
                1,
                "--slices",
                6,
                "--out",
                file);
    }

    @Test
    void eachMeshIsARowUnderItsOwnNameWhereverTheSweepLies(@TempDir Path folder) throws IOException {
        Path home = folder.resolve("study #1");
        tube(home.resolve("patients/1/1.msh"), 0.25);
        tube(home.resolve("patients/2/2.msh"), 0.5);
        Files.writeString(home.resolve("patients/2/._2.msh"), "left by a file browser");
        Files.writeString(Files.createDirectory(home.resolve("patients/3")).resolve("3.msh"), "broken");
        Files.writeString(home.resolve("alone.yaml"), BASE);

        Cli sweep = Cli.run("sweep", Files.writeString(home.resolve("all.yaml"), SWEEP), "--out", home.resolve("out"));

        assertThat(sweep.status()).as(sweep.err()).isZero();
        assertThat(sweep.err()).containsPattern("Warning: 3 cases: .* 1 failed; 2 with warnings");
        List<CSVRecord> rows = Cli.table(home.resolve("out/cases.csv"));
        assertThat(rows)
                .map(row -> row.get("sac.mesh"))
                .containsExactly("patients/1/1.msh", "patients/2/2.msh", "patients/3/3.msh");
        assertThat(rows.get(0).get("warnings")).contains("did you mean \"vessels.sac.wall_area_cm2\"?");
        assertThat(rows.get(2).get("cause")).startsWith("patients/3/3.msh: ");
        // Poiseuille's drop goes as L / r^4, and both tubes are 15 radii long. Similar meshes err alike.
        String drop = "vessels.sac.mean_pressure_drop_mmHg";
        assertThat(Double.parseDouble(rows.get(0).get(drop))
                        / Double.parseDouble(rows.get(1).get(drop)))
                .isCloseTo(8, withinPercentage(1));

        Path moved = Files.move(home, folder.resolve("moved"));
        assertThat(Cli.run("sweep", moved.resolve("all.yaml"), "--out", moved.resolve("out"))
                        .err())
                .contains("Cases to run: 0");
        Files.writeString(moved.resolve("patients/3/3.msh"), "mended");
        assertThat(Cli.run("sweep", moved.resolve("all.yaml"), "--out", moved.resolve("out"))
                        .err())
                .contains("its input files changed");
    }
}
