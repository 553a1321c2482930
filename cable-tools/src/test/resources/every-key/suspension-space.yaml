# A made-up cable in space, on a frame.
format: 1
kind: suspension
sections:
  cable: {modulus: 200000, area: 0.05, weight: 4}
  leg: {modulus: 34500, area: 6, inertia: 10, lateral_inertia: 6, torsion_constant: 11, weight: 156}
supports:
- {name: A1, x: -90, y: 9, z: 10}
- name: T
  x: 0
  y: 2
  z: 50
  saddle: {type: sliding}
  tower:
    legs: [{z: 0, y: 9, section: leg}, {z: 49, y: 2, section: leg}]
    cross_beams: [{z: 48, section: leg}]
    foundation: {z: 4e6}
- {name: A2, x: 150, y: 6, z: 15}
spans:
- section: cable
- section: cable
  control: {sag: 8}
  hangers: {spacing: [3@50], force: 900, deck_y: 7, deck_z: 10}
