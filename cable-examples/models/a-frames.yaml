# A made-up bridge: spatial cables from two A-frames, over a girder on sprung pairs of bearings.
format: 1
kind: suspension
name: A span of 1,200 m on A-frames
sections:
  cable: {modulus: 200000, area: 0.3, weight: 24.6, bare_weight: 23.4, strength: 1860}
  hanger: {modulus: 160000, area: 0.0056, weight: 0.47, strength: 1770}
  box: {modulus: 210000, area: 1.1, inertia: 2.6, lateral_inertia: 85, torsion_constant: 7, weight: 170, gyration_radius: 8.5}
  foot: {modulus: 36000, area: 30, inertia: 330, lateral_inertia: 190, torsion_constant: 360, weight: 780}
  head: {modulus: 36000, area: 17, inertia: 80, lateral_inertia: 50, torsion_constant: 90, weight: 442}
  beam: {modulus: 36000, area: 16, inertia: 90, lateral_inertia: 65, torsion_constant: 110, weight: 416}
supports:
- {name: A1, x: -420, y: 17, z: 62}
- name: T1
  x: 0
  y: 3
  z: 208
  saddle: {type: sliding, radius: 7}
  tower:
    legs: [{z: 4, y: 26, section: foot}, {z: 205, y: 3, section: head}]
    cross_beams: [{z: 64, section: beam}, {z: 202, section: beam}]
- name: T2
  x: 1200
  y: 3
  z: 208
  saddle: {type: sliding, radius: 7}
  tower:
    legs: [{z: 4, y: 26, section: foot}, {z: 205, y: 3, section: head}]
    cross_beams: [{z: 64, section: beam}, {z: 202, section: beam}]
    foundation: {pitch: 4e9, twist: 3e9}
- {name: A2, x: 1610, y: 17, z: 66}
girder:
  section: box
  cable_y: 14
  profile: [{x: 0, z: 69}, {x: 600, z: 85, curve: 1000}, {x: 1200, z: 69}]
  bearings:
  - {name: T1, y: 11, stiffness: {x: 20000}, expansion_joint: true}
  - {name: T2, y: 11, stiffness: {x: 20000}, expansion_joint: true}
spans:
- section: cable
- section: cable
  control: {sag: 122}
  hangers: {spacing: [50@24], section: hanger, clamp_weight: 20}
- section: cable
load_cases:
- {name: one side of half the span, patches: [{from: 0, to: 600, load: 15, y: 4}]}
- {name: summer, girder_temperature_change: 25, cable_temperature_change: 25}
traffic:
- {name: road, y: 2, loads: [{type: hl-93, lanes: 2}]}
modes: 10
