format: 1
base: base.yaml
set: {bed.c: 0.5 mL/mmHg}
grid:
  pump.flow.table: {files: inflows/*.csv}
sample:
  count: 4
  seed: 1
  parameters:
    bed.r2: {uniform: [-1 mmHg s/mL, 3 mmHg s/mL]}
indices: [sites.bed.mean_mmHg]
waveforms: [bed.pressure]
