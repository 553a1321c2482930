# A made-up cable-stayed bridge, from its stay forces to traffic and erection. docs/tutorial.md builds it step by step.
format: 1
kind: cable-stayed
name: Two towers
sections:
  box: {modulus: 206000, area: 1.5, weight: 200, bare_weight: 150, inertia: 2.2,
        lateral_inertia: 110, torsion_constant: 5.5, gyration_radius: 9}
  pylon: {modulus: 34500, area: 32, weight: 830, inertia: 160, lateral_inertia: 850, torsion_constant: 300}
  strand: {modulus: 195000, area: 0.007, weight: 0.59, strength: 1860}
girder:
  section: box
  profile: [{x: 0, z: 30}, {x: 280, z: 35, curve: 240}, {x: 560, z: 30}]
  bearings: [{name: P1, x: 0}, {name: T1}, {name: T2}, {name: P2, x: 560}]
  fixed_at: T1
  patches: [{from: 0, to: 30, load: 420}, {from: 530, to: 560, load: 420}]
towers:
- {name: T1, x: 130, base_z: 0, top_z: 118, section: pylon}
- {name: T2, x: 430, base_z: 0, top_z: 118, section: pylon}
fans:
- {name: A, tower: T1, side: left, spacing: [18, 8@13.5], tower_z: 95, tower_spacing: 2.5, deck_y: 15, section: strand}
- {name: B, tower: T1, side: right, spacing: [18, 8@15.5], tower_z: 95, tower_spacing: 2.5, deck_y: 15, section: strand}
- {name: C, tower: T2, side: left, spacing: [18, 8@15.5], tower_z: 95, tower_spacing: 2.5, deck_y: 15, section: strand}
- {name: D, tower: T2, side: right, spacing: [18, 8@13.5], tower_z: 95, tower_spacing: 2.5, deck_y: 15, section: strand}
balance: {min_stress: 200, max_stress: 560, max_step: 0.15}
load_cases:
- {name: main span, patches: [{from: 130, to: 430, load: 30, y: 6}]}
- {name: wind, patches: [{from: 0, to: 560, lateral: 8}]}
traffic:
- {name: HL-93, y: 4, loads: [{type: hl-93, lanes: 3}]}
modes: 6
buckling: true
cantilever: {crane: 800, min_stress: 120, max_stress: 650}
