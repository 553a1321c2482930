# A made-up bridge with every key of frames, bearings, curves and further members.
format: 1
kind: cable-stayed
sections:
  box: {modulus: 206000, area: 0.6, inertia: 0.4, lateral_inertia: 12, torsion_constant: 1, weight: 100}
  leg: {modulus: 34500, area: 6, inertia: 10, lateral_inertia: 6, torsion_constant: 11, weight: 156}
  stay: {modulus: 195000, area: 0.0035, weight: 0.29}
girder:
  section: box
  plan: [{from: 105, to: 115, radius: 900}]
  profile: [{x: 0, z: 10}, {x: 120, z: 10}]
  bearings: [{name: P1, y: 5, stiffness: {z: 2e6}, expansion_joint: true}, {name: T}, {name: P2, x: 120}]
  fixed_at: T
piers: [{name: P1, x: 0, base_z: 0, top_z: 9, section: leg}]
towers:
- name: T
  x: 60
  legs: [{z: 0, y: 9, dx: 0.1, section: leg}, {z: 45, y: 8, section: leg}]
  cross_beams: [{z: 8, section: leg}]
  foundation: {z: 4e6}
fans:
- {name: L, tower: T, side: left, spacing: [2@20], tower_z: 38, tower_spacing: 2, deck_y: 7, section: stay}
- {name: R, tower: T, side: right, spacing: [2@20], tower_z: 38, tower_spacing: 2, deck_y: 7, section: stay}
members:
  nodes: {file: nodes.csv, decimal: point, encoding: UTF-8}
  beams: []
  cables: [{name: tie, from: foot, to: axis, section: stay, tension: 100}]
  links: []
  remove: [L+1]
