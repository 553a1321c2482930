# One cable of an earth-anchored suspension bridge. Solve it with: cable solve THIS_FILE
# Plain numbers are m, kN, kN/m, MPa, m², degrees and °C. Any value may carry its own unit, as in "197 GPa".
format: 1
kind: suspension
name: My bridge

sections:
  # weight is the finished one, with wrapping; bare_weight is the free cable's. strength turns on safety factors.
  cable: {modulus: 197 GPa, area: 0.175, weight: 14.1, bare_weight: 13.5, strength: 1770}
  hanger: {modulus: 160 GPa, area: 4000 mm², weight: 0.35, strength: 1770}

# From left to right, at the finished points where the two tangents meet. The first and the last are anchors.
supports:
- {name: A1, x: 0, z: 45}
- name: T1
  x: 300
  z: 170
  saddle: {type: sliding, radius: 5.5}   # or fixed, or rocker with a pivot_distance; slope tilts its plane
  tower: {vertical_stiffness: 5000000, horizontal_stiffness: 9000}   # leave it out for a rigid tower
- name: T2
  x: 1200
  z: 170
  saddle: {type: sliding, radius: 5.5}
  tower: {vertical_stiffness: 5000000, horizontal_stiffness: 9000}
- {name: A2, x: 1500, z: 45}

# One between each two supports.
spans:
- section: cable   # no hangers: a bare side span
- section: cable
  control: {sag: 100}   # on exactly one span; or sag_ratio, or a point x and z, or horizontal_force
  hangers:
    spacing: [50@18]   # every gap, from support to support: 50 gaps of 18 m hold 49 hangers
    deck_load: 87      # or force, the pull at each lower end: one value, or a list
    clamp_weight: 15
    section: hanger    # with deck_z, gives each hanger its length and weight
    deck_z: 65
- section: cable

free_cable: {temperature_change: 0}   # from the design temperature
