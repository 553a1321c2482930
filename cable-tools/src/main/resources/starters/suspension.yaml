# An earth-anchored suspension bridge: two like cables and a girder. Solve it with: cable solve THIS_FILE
# Plain numbers are m, kN, kN/m, MPa, m², degrees and °C. Any value may carry its own unit, as in "197 GPa".
format: 1
kind: suspension
name: My bridge

sections:
  # One cable and one hanger. weight is the finished one, with wrapping; bare_weight is the free cable's. strength turns on safety factors.
  cable: {modulus: 197 GPa, area: 0.175, weight: 14.1, bare_weight: 13.5, strength: 1860}
  hanger: {modulus: 160 GPa, area: 4000 mm², weight: 0.35, strength: 1770}
  # The whole girder, with all deck load in its weight, then one leg of a tower at its foot and its head, and a cross-beam.
  # A girder's dead load needs only inertia; the three keys after it serve loads and modes in space.
  box: {modulus: 206 GPa, area: 1.2, weight: 174, inertia: 2.2, lateral_inertia: 105, torsion_constant: 5.5, gyration_radius: 9.5}
  foot: {modulus: 34.5 GPa, area: 32, weight: 830, inertia: 330, lateral_inertia: 170, torsion_constant: 340}
  head: {modulus: 34.5 GPa, area: 22, weight: 570, inertia: 130, lateral_inertia: 85, torsion_constant: 150}
  beam: {modulus: 34.5 GPa, area: 18, weight: 470, inertia: 140, lateral_inertia: 85, torsion_constant: 160}

# From left to right, at the finished points where the two tangents meet. The first and the last are anchors.
supports:
- {name: A1, x: 0, z: 45}
- name: T1
  x: 300
  z: 170
  saddle: {type: sliding, radius: 5.5}   # or fixed, or rocker with a pivot_distance; slope tilts its plane
  tower:   # or a shaft, {section: foot, base_z: 0}; or vertical_stiffness and horizontal_stiffness; or none, for a rigid one
    legs: [{z: 0, y: 20, section: foot}, {z: 167, y: 15, section: head}]   # the +y leg, from its base up
    cross_beams: [{z: 54, section: beam}, {z: 162, section: beam}]
- name: T2
  x: 1200
  z: 170
  saddle: {type: sliding, radius: 5.5}
  tower:
    legs: [{z: 0, y: 20, section: foot}, {z: 167, y: 15, section: head}]
    cross_beams: [{z: 54, section: beam}, {z: 162, section: beam}]
- {name: A2, x: 1500, z: 45}

# To solve one cable alone, leave the girder out, and give the hangers a force or a deck_load, and a deck_z.
girder:
  section: box
  cable_y: 15   # the cables and their hangers lie at ± this y, unless a support has its own y
  profile:      # grade points of the axis; curve is the length of a parabolic vertical curve
  - {x: 300, z: 60}
  - {x: 750, z: 66, curve: 600}
  - {x: 1200, z: 60}
  bearings: [{name: T1, y: 12}, {name: T2, y: 12}]   # pairs at ± y. The girder runs from the first to the last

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
