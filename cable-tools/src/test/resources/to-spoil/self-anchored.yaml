# A self-anchored suspension bridge with two spatial cables, mirrored about y = 0.
# Solve it with: cable solve THIS_FILE
# x runs along the bridge, y across and z up. Plain numbers are m, kN, kN/m, MPa, m² and m⁴;
# any number may carry its own unit, such as "modulus: 200 GPa".
format: 1
kind: self-anchored
name: My bridge

sections:
  # One cable and one hanger. Weight is per unstressed metre; strength is optional, and warns of overstress.
  cable: {modulus: 200000, area: 0.06, weight: 4.9, strength: 1770}
  hanger: {modulus: 195000, area: 0.003, weight: 0.26}
  # The whole girder, with all deck load in its weight, and a whole tower.
  box: {modulus: 206000, area: 1.2, inertia: 1.8, weight: 180}
  pylon: {modulus: 34500, area: 16, inertia: 30, weight: 416}

# Where the cable on the +y side is held, from left to right. The ends are anchors on the girder.
supports:
- {name: A1, x: 0, y: 12, z: 10.1}
- {name: T1, x: 80, y: 1.5, z: 56, tower: {section: pylon, base_z: 0}}
- {name: T2, x: 280, y: 1.5, z: 56, tower: {section: pylon, base_z: 0}}
- {name: A2, x: 360, y: 12, z: 10.1}

girder:
  # Grade points of the axis, from anchor to anchor. "curve" is the length of a parabolic vertical curve.
  profile:
  - {x: 0, z: 10}
  - {x: 180, z: 12.7, curve: 200}
  - {x: 360, z: 10}
  fixed_at: T1  # the bearing that holds the girder along x

spans:
- section: cable
  girder: box
  hangers: {spacing: [8@10], section: hanger, deck_y: 12, clamp_weight: 8}
- section: cable
  girder: box
  # Exactly one span has a control: sag, sag_ratio, a point {x, z}, or horizontal_force.
  control: {sag_ratio: 1/5}
  hangers:
    spacing: [20@10]  # every gap, from support to support: 20 gaps make 19 hangers
    section: hanger
    deck_y: 12        # the feet; deck_z is the girder's axis unless you give it
    clamp_weight: 8
    # The girder decides the hanger forces. To set them yourself, give force (kN) or deck_load (kN/m), per cable.
- section: cable
  girder: box
  hangers: {spacing: [8@10], section: hanger, deck_y: 12, clamp_weight: 8}

# Proves the result in a nonlinear FE model, which must stand still under dead load.
zero_displacement: true
