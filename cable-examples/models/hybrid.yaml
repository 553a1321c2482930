# A made-up bridge. The forces of its hangers and its stays are chosen together.
format: 1
kind: suspension
name: A main cable and stays, with one stay past the first hanger
sections:
  cable: {modulus: 200000, area: 0.085, weight: 7.055}
  hanger: {modulus: 160000, area: 0.0046, weight: 0.3818}
  stay: {modulus: 195000, area: 0.0095, weight: 0.7885}
  heavy: {modulus: 195000, area: 0.011, weight: 0.913}
  box: {modulus: 206000, area: 1.15, inertia: 1.7, lateral_inertia: 70, torsion_constant: 4.2, weight: 168, gyration_radius: 7.6}
  back: {modulus: 34500, area: 10, inertia: 10, lateral_inertia: 600, torsion_constant: 25, weight: 290, gyration_radius: 7.5}
  foot: {modulus: 34500, area: 18.36, inertia: 105.4, lateral_inertia: 58.72, torsion_constant: 110.4, weight: 477.4}
  head: {modulus: 34500, area: 10.08, inertia: 28.95, lateral_inertia: 16.25, torsion_constant: 30.24, weight: 262.1}
  beam: {modulus: 34500, area: 9.36, inertia: 24.29, lateral_inertia: 24.29, torsion_constant: 35.59, weight: 243.4}
supports:
- {name: A1, x: -235, z: 24}
- name: T1
  x: 0
  z: 112
  saddle: {type: sliding, radius: 4}
  tower:
    legs:
    - {z: 0, y: 16, section: foot}
    - {z: 110, y: 13, section: head}
    cross_beams:
    - {z: 27, section: beam}
    - {z: 106, section: beam}
- name: T2
  x: 520
  z: 112
  saddle: {type: sliding, radius: 4}
  tower:
    legs:
    - {z: 0, y: 16, section: foot}
    - {z: 110, y: 13, section: head}
    cross_beams:
    - {z: 27, section: beam}
    - {z: 106, section: beam}
- {name: A2, x: 760, z: 22}
girder:
  section: box
  cable_y: 13
  parts:
  - {from: -110, to: 0, section: back}
  - {from: 520, to: 630, section: back}
  profile:
  - {x: -110, z: 30}
  - {x: 260, z: 35, curve: 400}
  - {x: 630, z: 30}
  bearings:
  - {name: P1, x: -110, y: 8}
  - {name: T1, y: 9}
  - {name: T2, y: 9}
  - {name: P2, x: 630, y: 8}
  fixed_at: T1
spans:
- {section: cable}
- section: cable
  control: {sag: 68}
  hangers:
    spacing: [120, 14@20, 120]
    section: hanger
    clamp_weight: 12
- {section: cable}
fans:
- name: A
  tower: T1
  side: left
  spacing: [24, 4@19]
  tower_z: 84
  tower_spacing: 4.5
  deck_y: 12
  section: heavy
- name: B
  tower: T1
  side: right
  spacing: [26, 4@26]
  tower_z: 84
  tower_spacing: 4.5
  deck_y: 12
  section: stay
- name: C
  tower: T2
  side: left
  spacing: [26, 4@26]
  tower_z: 84
  tower_spacing: 4.5
  deck_y: 12
  section: stay
- name: D
  tower: T2
  side: right
  spacing: [24, 4@19]
  tower_z: 84
  tower_spacing: 4.5
  deck_y: 12
  section: heavy
balance: {min_stress: 150, max_stress: 620, max_step: 0.4}
load_cases:
- {name: one side of half the span, patches: [{from: 0, to: 260, load: 20, y: 5}]}
traffic:
- {name: road, loads: [{type: lane, load: 20, force: 600}]}
modes: 10
