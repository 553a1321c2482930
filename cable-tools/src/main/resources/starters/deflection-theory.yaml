# Live load by deflection theory. Plain numbers are m, kN, kN/m, MPa, m², m⁴ and °C.
# The model is the whole bridge, all cables summed. Loads and deflections are positive down.
format: 1
kind: deflection-theory
name: My bridge
anchorage: self          # or earth; `cable solve --compare` sets both side by side
dead_load: 180           # girder and cable, in the longest suspended span
cable: {modulus: 200000, area: 0.11, weight: 8.7}
girder: {modulus: 210000, area: 1.1, inertia: 1.6}

# The bearings, left to right. z is the cable's height; a self-anchored cable ends on the girder's axis.
supports:
- {name: A1, x: 0, z: 0}
- {name: T1, x: 80, z: 40}
- {name: T2, x: 280, z: 40}
- {name: A2, x: 360, z: 0}

# One fewer. A sag makes a span suspended; camber is the girder's rise above its chord.
spans:
- {sag: 5.6}
- {sag: 34, camber: 1}
- {sag: 5.6}
divisions: 20            # results are given at the ends of each span's equal parts

load_cases:
- name: half the main span
  points:
  - {x: 130, force: 900}
  patches:
  - {from: 80, to: 180, load: 30}
- {name: warm cable, cable_temperature_change: 20}

influence_lines:
- {quantity: horizontal_force}
- {quantity: moment, x: 130}
- {quantity: reaction, support: A1}

# Each entry is one envelope: the sum of its loads, each at its own worst.
# Types: lane, train, crowd, highway-I, highway-II, qi-20, qi-chao-20, gua-120, lm1, hl-93.
traffic:
- name: HL-93
  loads:
  - {type: hl-93, lanes: 4}

# Repeats the load cases and the governing traffic in a nonlinear FE model.
fe_check: {hanger_spacing: 8}
