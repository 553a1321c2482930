# An earth-anchored suspension bridge: two like cables and a girder. Solve it with: cable solve THIS_FILE
# Plain numbers are m, kN, kN/m, MPa, m², degrees and °C. Any value may carry its own unit, as in "197 GPa".
format: 1
kind: suspension
name: My bridge

sections:
  # One cable and one hanger. weight is the finished one, with wrapping; bare_weight is the free cable's. strength turns on safety factors.
  cable: {modulus: 197 GPa, area: 0.175, weight: 14.1, bare_weight: 13.5, strength: 1860}
  hanger: {modulus: 160 GPa, area: 4000 mm², weight: 0.35, strength: 1770}
  # The whole girder, with all deck load in its weight, and a whole tower.
  # The dead load needs only inertia; the three keys after it serve loads and modes in space.
  box: {modulus: 206 GPa, area: 1.2, weight: 174, inertia: 2.2, lateral_inertia: 105, torsion_constant: 5.5, gyration_radius: 9.5}
  pylon: {modulus: 34.5 GPa, area: 56, weight: 1450, inertia: 480, lateral_inertia: 9000, torsion_constant: 1100}

# From left to right, at the finished points where the two tangents meet. The first and the last are anchors.
supports:
- {name: A1, x: 0, z: 45}
- name: T1
  x: 300
  z: 170
  saddle: {type: sliding, radius: 5.5}   # or fixed, or rocker with a pivot_distance; slope tilts its plane
  tower: {section: pylon, base_z: 0}     # or vertical_stiffness and horizontal_stiffness; leave it out for a rigid one
- name: T2
  x: 1200
  z: 170
  saddle: {type: sliding, radius: 5.5}
  tower: {section: pylon, base_z: 0}
- {name: A2, x: 1500, z: 45}

# To solve one cable alone, leave the girder out, and give the hangers a force or a deck_load, and a deck_z.
girder:
  section: box
  cable_y: 15   # the cables and their hangers lie at ± this y
  profile:      # grade points of the axis; curve is the length of a parabolic vertical curve
  - {x: 300, z: 60}
  - {x: 750, z: 66, curve: 600}
  - {x: 1200, z: 60}
  bearings: [{name: T1}, {name: T2}]   # the girder runs from the first to the last; a pier has a name and an x

# One between each two supports.
spans:
- section: cable   # no hangers: a bare side span
- section: cable
  control: {sag: 100}   # on exactly one span; or sag_ratio, or a point x and z, or horizontal_force
  hangers:
    spacing: [50@18]   # every gap, from support to support: 50 gaps of 18 m hold 49 hangers
    section: hanger    # one for all, or a list
    clamp_weight: 15
    # The girder decides the pulls. To set them yourself, give force (kN) or deck_load (kN/m), per cable.
- section: cable

free_cable: {temperature_change: 0}   # from the design temperature

# For more than the dead load, uncomment any of these. Loads are for the whole deck; y is their place across it.
# load_cases:
# - {name: half span, patches: [{from: 300, to: 750, load: 20, y: 6}]}
# traffic:
# - {name: road, loads: [{type: hl-93, lanes: 2}]}
# modes: 12
