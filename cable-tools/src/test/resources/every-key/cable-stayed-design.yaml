# A made-up bridge, with every key of a verification.
format: 1
kind: cable-stayed
sections:
  box: {modulus: 206000, area: 0.9, inertia: 1.25, lateral_inertia: 30, torsion_constant: 3.2, weight: 135, bare_weight: 100}
  leg: {modulus: 34500, area: 13, inertia: 55, lateral_inertia: 90, torsion_constant: 53, weight: 340}
  strand: {modulus: 195000, strength: 1860, unit_weight: 85, wires: {area: 150 mm², count: found, sizes: [19, 37, 55, 73]}}
girder:
  section: box
  profile: [{x: 0, z: 20}, {x: 120, z: 20}]
  bearings: [{name: P1, x: 0}, {name: T}, {name: P2, x: 120}]
  fixed_at: T
towers: [{name: T, x: 60, base_z: 0, top_z: 55, section: leg}]
fans:
- {name: A, tower: T, side: left, spacing: [20, 20], tower_z: 50, tower_spacing: 3, deck_y: 8, section: strand}
- {name: B, tower: T, side: right, spacing: [20, 20], tower_z: 50, tower_spacing: 3, deck_y: 8, section: strand}
safety: {erection: 1.8}
load_cases:
- {name: sunk, action: settlement, settlements: {P1: 0.01}, girder_temperature_gradient: 5}
- {name: twisted, patches: [{from: 0, to: 60, torque: 20}], points: [{x: 90, torque: 300}]}
traffic: [{name: road, action: traffic, loads: [{type: lm1, width: 6}]}]
design: {code: jtg, limits: {basic: {stay: 0.54}}}
combinations:
- name: own
  dead: [1.35, 1]
  imbalance: 0.05
  actions: {traffic: {tandem: 0.75, uniform: 0.4}, settlement: 1, twisted: 1}
  limits: {cable: 0.6, hanger: 0.6, stay: 0.6, slip: 1.65, uplift: 0, deflection: 1/400}
fatigue: {y: 2, lorries: [{axles: [100, 150], spacing: [4], share: 1}], per_year: 1e6, years: 100, category: 160, factor: 1.35}
cable_loss: {dynamic_factor: 1.5, dead: 1.1, traffic: 0.75, limit: 0.9, members: [{stay: B2}]}
