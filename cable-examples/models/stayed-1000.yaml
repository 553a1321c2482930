# A made-up bridge: a main span of 1,016 m on 272 stays, in two planes. No real bridge has these values.
format: 1
kind: cable-stayed
name: A made-up span of 1,016 m
sections:
  box: {modulus: 206000, area: 1.9, weight: 250, bare_weight: 185, inertia: 5, lateral_inertia: 230, torsion_constant: 14, gyration_radius: 11}
  stout: {modulus: 206000, area: 2.6, weight: 305, bare_weight: 240, inertia: 6.6, lateral_inertia: 320, torsion_constant: 18, gyration_radius: 11}
  pylon: {modulus: 34500, area: 72, weight: 1870, inertia: 1500, lateral_inertia: 14000, torsion_constant: 2200}
  s139: {modulus: 195000, area: 0.00535, weight: 0.444, strength: 1770}
  s187: {modulus: 195000, area: 0.00720, weight: 0.597, strength: 1770}
  s241: {modulus: 195000, area: 0.00927, weight: 0.770, strength: 1770}
  s313: {modulus: 195000, area: 0.01204, weight: 1.000, strength: 1770}
girder:
  section: box
  parts:
  - {from: 326, to: 574, section: stout}
  - {from: 1342, to: 1590, section: stout}
  profile:
  - {x: 0, z: 62}
  - {x: 958, z: 76, curve: 900}
  - {x: 1916, z: 62}
  bearings:
  - {name: P1, x: 0}
  - {name: P2, x: 83}
  - {name: P3, x: 174}
  - {name: T1, holds: [y, twist]}
  - {name: T2, holds: [y, twist]}
  - {name: P4, x: 1742}
  - {name: P5, x: 1833}
  - {name: P6, x: 1916}
  fixed_at: T1
  patches:
  - {from: 0, to: 140, load: 170}
  - {from: 1776, to: 1916, load: 170}
towers:
- {name: T1, x: 450, base_z: 0, top_z: 296, section: pylon}
- {name: T2, x: 1466, base_z: 0, top_z: 296, section: pylon}
fans:
- name: A
  tower: T1
  side: left
  spacing: [22, 20@14.5, 13@10]
  tower_z: 218
  tower_spacing: 2.2
  deck_y: 17.5
  tower_y: 2
  tower_offset: 2.5
  section: [8@s139, 8@s187, 7@s241, 11@s313]
- name: B
  tower: T1
  side: right
  spacing: [22, 33@14.5]
  tower_z: 218
  tower_spacing: 2.2
  deck_y: 17.5
  tower_y: 2
  tower_offset: 2.5
  section: [10@s139, 9@s187, 9@s241, 6@s313]
- name: C
  tower: T2
  side: left
  spacing: [22, 33@14.5]
  tower_z: 218
  tower_spacing: 2.2
  deck_y: 17.5
  tower_y: 2
  tower_offset: 2.5
  section: [10@s139, 9@s187, 9@s241, 6@s313]
- name: D
  tower: T2
  side: right
  spacing: [22, 20@14.5, 13@10]
  tower_z: 218
  tower_spacing: 2.2
  deck_y: 17.5
  tower_y: 2
  tower_offset: 2.5
  section: [8@s139, 8@s187, 7@s241, 11@s313]
balance: {min_stress: 300, max_stress: 600, max_step: 0.08, min_reaction: 1000}
