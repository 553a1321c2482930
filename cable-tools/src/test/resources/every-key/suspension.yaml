# Every key of a suspension model, but for the other controls.
format: 1
kind: suspension
name: Every key
sections:
  cable: {modulus: 200000, area: 0.1, weight: 8.1, bare_weight: 7.8, thermal_expansion: 1.2e-5, strength: 1770}
  hanger: {modulus: 160000, area: 0.003, weight: 0.26, strength: 1770}
supports:
- {name: A1, x: 0, z: 5}
- {name: S1, x: 15, z: 17, saddle: {type: rocker, radius: 3, slope: 30, pivot_distance: 3}}
- {name: T1, x: 130, z: 70, saddle: {type: sliding, radius: 4}, tower: {vertical_stiffness: 3e6, horizontal_stiffness: 5000}}
- {name: T2, x: 530, z: 70, saddle: {type: sliding, radius: 4}}
- {name: A2, x: 660, z: 10}
spans:
- {section: cable}
- {section: cable, hangers: {spacing: [5@23], force: 600}}
- section: cable
  control: {sag: 42}
  hangers: {spacing: [20@20], deck_load: 50, clamp_weight: 8, section: hanger, deck_z: 24, fittings: 0.6}
- {section: cable}
free_cable: {temperature_change: 5}
zero_displacement: true
friction: 0.2
safety: {cable: 2.3, hanger: 2.8}
stages:
- {name: half, loads: [{span: 3, from: 6, to: 14, share: 0.7}], saddles: {S1: 0.2, T2: free}, temperature_change: -5}
- name: all
  loads: [{span: 2, from: 1, to: 4, share: 1}, {span: 3, from: 1, to: 19, share: 1}]
  saddles: {S1: free}
  cable_weight: finished
jacking: {max_tower_deflection: 0.1, min_slip_safety: 2}
set_out:
  temperature_changes: [0, 10]
  strands: [{name: top, offset: 0.15}]
  proof_load: 200
  shop_temperature_change: 3
as_built:
  spans: [{span: 3, mid_span_z: 30.5, temperature_change: 2}]
tolerances: {modulus: 1%, area: 0.005, weight: 1%, deck_load: 2%, cut_length: 0.01, tower_level: 0.005, temperature: 1, samples: 100, seed: 7}
job: {project: River crossing, number: 0042, revision: B, by: AB, checked: CD}
