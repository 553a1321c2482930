# A made-up bridge, from its tower to closure: the concrete back span on falsework, the steel main span by cantilevering.
format: 1
kind: cable-stayed
name: One tower, built by cantilevering
sections:
  box: {modulus: 206000, area: 1.4, inertia: 2.0, weight: 210, bare_weight: 160}
  back: {modulus: 34500, area: 15, inertia: 12, weight: 440, bare_weight: 390}
  pylon: {modulus: 34500, area: 30, inertia: 160, weight: 780}
  light: {modulus: 195000, area: 0.0047, weight: 0.39, strength: 1770}
  heavy: {modulus: 195000, area: 0.0077, weight: 0.64, strength: 1770}
girder:
  section: box
  parts:
  - {from: 0, to: 120, section: back}
  profile:
  - {x: 0, z: 30}
  - {x: 300, z: 33}
  bearings:
  - {name: P1, x: 0}
  - {name: T}
  - {name: P2, x: 300}
  fixed_at: T
towers:
- {name: T, x: 120, base_z: 0, top_z: 125, section: pylon}
fans:
- name: B
  tower: T
  side: left
  spacing: [14, 10@10]
  tower_z: 100
  tower_spacing: 2
  deck_y: 14
  tower_y: 2
  section: heavy
- name: M
  tower: T
  side: right
  spacing: [20, 10@14]
  tower_z: 100
  tower_spacing: 2
  deck_y: 14
  tower_y: 2
  section: [5@light, 6@heavy]
balance: {min_stress: 200, max_stress: 650, max_step: 0.15}
cantilever:
  crane: 800
  falsework: [{from: 0, to: 120}]
  min_stress: 150
  max_stress: 650
