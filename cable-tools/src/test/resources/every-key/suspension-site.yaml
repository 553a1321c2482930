# The keys of a site: wires, a tower pulled back, a hold-down, catwalk and gantry, jacking throughout, surveyed saddles.
format: 1
kind: suspension
sections:
  cable: {modulus: 200000, wires: {count: 5000, diameter: 5 mm, voids: 0.18}, weight: 8.1, bare_weight: 7.7}
  hanger: {modulus: 160000, area: 0.003, weight: 0.26}
supports:
- {name: A1, x: -40, z: 8}
- {name: P1, x: 0, z: 10, saddle: {type: fixed, hold_down: true}}
- {name: T1, x: 130, z: 70, saddle: {type: fixed, radius: 4, pull_back: true}, tower: {horizontal_stiffness: 5000}}
- {name: T2, x: 530, z: 70, saddle: {type: sliding, radius: 4}, tower: {horizontal_stiffness: 5000}}
- {name: A2, x: 660, z: 10}
spans:
- {section: cable}
- {section: cable}
- section: cable
  control: {sag: 42}
  hangers: {spacing: [20@20], deck_load: 50, section: hanger, deck_z: 24, deck_depth: 2.5}
- {section: cable}
stages:
- {name: hangers up, catwalk: 1.5, loads: [{span: 3, from: 1, to: 19, deck_share: 0}]}
- {name: half, loads: [{span: 3, from: 6, to: 14, deck_share: 0.7}, {span: 3, from: 14, to: 14, force: 200}]}
- {name: closure, loads: [{span: 3, from: 1, to: 19, deck_share: 0.7}], saddles: {T1: released}}
- {name: finished, catwalk: 0, loads: [{span: 3, from: 1, to: 19, share: 1}], cable_weight: finished}
jacking: {max_tower_deflection: 0.1, throughout: true, max_stroke: 0.15, plate_friction: 0.05}
set_out: {temperature_changes: [0, 10]}
as_built:
  supports: [{name: T2, dx: 0.02, dz: -0.01}]
