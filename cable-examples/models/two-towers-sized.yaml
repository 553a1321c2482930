# The made-up bridge of docs/tutorial.md, with its stays sized to a code.
format: 1
kind: cable-stayed
name: Two towers, sized
sections:
  box: {modulus: 206000, area: 1.5, weight: 200, bare_weight: 150, inertia: 2.2,
        lateral_inertia: 110, torsion_constant: 5.5, gyration_radius: 9}
  pylon: {modulus: 34500, area: 32, weight: 830, inertia: 160, lateral_inertia: 850, torsion_constant: 300}
  strand: {modulus: 195000, strength: 1860, unit_weight: 85,
           wires: {area: 150 mm², count: found, sizes: [19, 27, 31, 37, 43, 55]}}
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
balance: {min_force: 1400, max_force: 3900, max_step: 0.15}
load_cases:
- {name: wind, patches: [{from: 0, to: 560, lateral: 8}]}
traffic:
- {name: HL-93, y: 4, loads: [{type: hl-93, lanes: 3}]}
design: {code: aashto}
fatigue: {y: 11, lorries: aashto, limit: 110, factor: 1.61}
cable_loss: {dead: 1.1, traffic: 0.75, limit: 0.9}
