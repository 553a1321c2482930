# A self-anchored suspension bridge with two spatial cables, mirrored about y = 0.
# Solve it with: cable solve THIS_FILE
# x runs along the bridge, y across and z up. Plain numbers are m, kN, kN/m, MPa, m² and m⁴;
# any number may carry its own unit, such as "modulus: 200 GPa".
format: 1
kind: self-anchored
name: My bridge

sections:
  # One cable and one hanger. Weight is per unstressed metre; strength is optional, and adds safety factors.
  cable: {modulus: 200000, area: 0.06, weight: 4.9, strength: 1770}
  hanger: {modulus: 195000, area: 0.003, weight: 0.26, strength: 1770}
  # The whole girder, with all deck load in its weight, then one leg of a tower, and a cross-beam.
  # A girder's dead load needs only inertia; the three keys after it serve loads and modes in space.
  box: {modulus: 206000, area: 1.2, weight: 180, bare_weight: 135, inertia: 1.8,
        lateral_inertia: 65, torsion_constant: 4, gyration_radius: 7.5}
  leg: {modulus: 34500, area: 8, weight: 208, inertia: 15, lateral_inertia: 9, torsion_constant: 17}
  beam: {modulus: 34500, area: 7, weight: 182, inertia: 11, lateral_inertia: 8, torsion_constant: 14}

# Where the cable on the +y side is held, from left to right. The ends are anchors on the girder.
supports:
- {name: A1, x: 0, y: 12, z: 10.1}
- name: T1
  x: 80
  y: 1.5
  z: 56
  tower:   # or a plain shaft: {section: leg, base_z: 0}
    legs: [{z: 0, y: 19, section: leg}, {z: 55, y: 1.5, section: leg}]   # the +y leg, from its base up
    cross_beams: [{z: 8, section: beam}, {z: 54, section: beam}]
- name: T2
  x: 280
  y: 1.5
  z: 56
  tower:
    legs: [{z: 0, y: 19, section: leg}, {z: 55, y: 1.5, section: leg}]
    cross_beams: [{z: 8, section: beam}, {z: 54, section: beam}]
- {name: A2, x: 360, y: 12, z: 10.1}

girder:
  section: box
  # Grade points of the axis, which must cover the girder. "curve" is the length of a parabolic vertical curve.
  profile:
  - {x: 0, z: 10}
  - {x: 180, z: 12.7, curve: 200}
  - {x: 360, z: 10}
  fixed_at: T1  # the bearing that holds the girder along x
  # There is a bearing at every support; y makes it a pair. For an approach span, add {name: P0, x: -30} and lengthen the profile.
  bearings: [{name: A1, y: 12}, {name: T1, y: 10}, {name: T2, y: 10}, {name: A2, y: 12}]
  points:       # ballast, which holds the anchors down
  - {x: 0, force: 8500}
  - {x: 360, force: 8500}

spans:
- section: cable
  hangers: {spacing: [8@10], section: hanger, deck_y: 12, clamp_weight: 8}
- section: cable
  # Exactly one span has a control: sag, sag_ratio, a point {x, z}, or horizontal_force.
  control: {sag_ratio: 1/5}
  hangers:
    spacing: [20@10]  # every gap, from support to support: 20 gaps make 19 hangers
    section: hanger
    deck_y: 12        # the feet; deck_z is the girder's axis unless you give it
    clamp_weight: 8
    # The girder decides the hanger forces. To set them yourself, give force (kN) or deck_load (kN/m), per cable.
- section: cable
  hangers: {spacing: [8@10], section: hanger, deck_y: 12, clamp_weight: 8}

# Of all the hanger forces within these limits, those that bend the girder least are taken.
# balance: {min_force: 700, max_step: 0.1}

# Proves the result in a nonlinear FE model, which must stand still under dead load.
zero_displacement: true

# For more than the dead load, uncomment any of these. Loads are for the whole deck; y is their place across it.
# load_cases:
# - {name: half span, patches: [{from: 80, to: 180, load: 20, y: 6}]}
# traffic:
# - {name: road, loads: [{type: hl-93, lanes: 2}]}
# modes: 12
# tensioning: {jacks: 4, max_force: 2000, max_extension: 1, min_slip_safety: 2}   # plans the hangers' erection
