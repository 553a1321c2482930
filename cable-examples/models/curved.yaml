# A made-up bridge. Every x is a chainage, and the stays of its two planes are found apart.
format: 1
kind: cable-stayed
name: A curved girder under two planes of stays
sections:
  box: {modulus: 206000, area: 0.9, inertia: 1.25, lateral_inertia: 30, torsion_constant: 3.2, weight: 135, gyration_radius: 5.4}
  foot: {modulus: 34500, area: 13.44, inertia: 54.96, lateral_inertia: 26.93, torsion_constant: 52.74, weight: 349.4}
  neck: {modulus: 34500, area: 7.68, inertia: 18.44, lateral_inertia: 8.698, torsion_constant: 17.28, weight: 199.7}
  mast: {modulus: 34500, area: 13.12, inertia: 34.08, lateral_inertia: 42.24, torsion_constant: 54.55, weight: 341.1}
  beam: {modulus: 34500, area: 7.56, inertia: 11.45, lateral_inertia: 14.46, torsion_constant: 18.52, weight: 196.6}
  stay: {modulus: 195000, area: 0.0072, weight: 0.5976}
girder:
  section: box
  plan:
  - {from: 30, to: 236, radius: 700}
  profile:
  - {x: 0, z: 24}
  - {x: 250, z: 28}
  patches:
  - {from: 0, to: 12, load: 150}
  bearings:
  - {name: P1, x: 0, y: 6}
  - {name: T, y: 7}
  - {name: P2, x: 250, y: 6}
  fixed_at: T
towers:
- name: T
  x: 112
  legs:
  - {z: 0, y: 16, section: foot}
  - {z: 66, section: neck}
  - {z: 66, section: mast}
  - {z: 90, section: mast}
  cross_beams:
  - {z: 22, section: beam}
fans:
- name: B
  tower: T
  side: left
  spacing: [22, 4@18]
  tower_z: 72
  tower_spacing: 4
  deck_y: 9
  tower_y: 1.2
  section: stay
- name: M
  tower: T
  side: right
  spacing: [25, 4@22]
  tower_z: 72
  tower_spacing: 4
  deck_y: 9
  tower_y: 1.2
  tower_offset: 1
  section: stay
balance: {min_stress: 150, max_stress: 620, max_step: 0.3, min_reaction: 700}
load_cases:
- {name: outer lane and wind, patches: [{from: 112, to: 250, load: 15, y: -3, lateral: -6}]}
traffic:
- {name: road, loads: [{type: lane, load: 10, force: 300}]}
modes: 10
