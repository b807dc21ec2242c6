format: 1
time: {step: 50 ms, heart_rate: 60 bpm}
components:
  pump: {type: flow-source, flow: {table: inflows/40.csv}}
  bed: {type: windkessel, r2: 1 mmHg s/mL, c: 1 mL/mmHg}
nodes:
  inlet: [pump.outlet, bed.inlet]
