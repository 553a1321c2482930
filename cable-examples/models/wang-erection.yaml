# Wang's spatial bridge from falsework to finished. The bridge is that of wang-2010.yaml, whose header says what was assumed
# and fitted. The bare weights, the fittings and all the limits are made up.
format: 1
kind: self-anchored
name: Wang 2010, from falsework to finished
sections:
  cable: {modulus: 199000, area: 0.1355, weight: 14.493, bare_weight: 13.8}
  hanger: {modulus: 137000, area: 0.0156, weight: 1.1}
  main_girder: {modulus: 206000, area: 6.4835, inertia: 23.9, weight: 470.302, bare_weight: 380}
  side_girder: {modulus: 206000, area: 6.5952, inertia: 23.9, weight: 478.404, bare_weight: 388}
  tower: {modulus: 206000, area: 3.633, inertia: 10, weight: 279.7}
supports:
- {name: A1, x: 0, y: 16, z: 0}
- name: T1
  x: 125
  y: 0
  z: 65
  tower: {section: tower, base_z: -30}
- name: T2
  x: 425
  y: 0
  z: 65
  tower: {section: tower, base_z: -30}
- {name: A2, x: 550, y: 16, z: 0}
girder:
  profile:
  - {x: 0, z: 0}
  - {x: 550, z: 0}
  fixed_at: A1
spans:
- section: cable
  girder: side_girder
  hangers:
    spacing: [10@12.5]
    section: hanger
    deck_y: 16
    fittings: 0.9
- section: cable
  girder: main_girder
  control: {sag: 60}
  hangers:
    spacing: [24@12.5]
    section: hanger
    deck_y: 16
    fittings: 0.9
- section: cable
  girder: side_girder
  hangers:
    spacing: [10@12.5]
    section: hanger
    deck_y: 16
    fittings: 0.9
free_cable: {temperature_change: 0}
set_out: {temperature_changes: [-10, 0, 10], proof_load: 1500}
tensioning:
  props: [25, 50, 75, 100, 162.5, 200, 237.5, 275, 312.5, 350, 387.5, 450, 475, 500, 525]
  jacks: 6
  max_force: 4000
  max_extension: 2.5
  max_tower_deflection: 0.15
  min_slip_safety: 2
