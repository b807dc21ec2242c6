# A scenario says only what differs from the one it extends. Every number carries its unit.
format: 1
extends: healthy            # "hemoloop list" shows the others
description: My patient

time:
  heart_rate: 66 bpm
  step: 1 ms
  # beats: 5                # without this, a run goes on until its beats repeat

# blood:
#   volume: 1500 mL         # only what stretches the vessels or fills the heart, not all 5 L

# components:
#   heart:
#     aortic_valve: {area: 0.9 cm2}
#   sac:                    # a patient's vessel in 3D
#     type: vessel-3d
#     mesh: aneurysm.msh    # relative to this file
#     unit: mm
#     at: arteries.r_mca    # "hemoloop describe healthy --all" lists the segments
